/** The calc commands. */
@NullMarked
package gaugestation.cli.calc;

import org.jspecify.annotations.NullMarked;
