/** The study commands. */
@NullMarked
package gaugestation.cli.study;

import org.jspecify.annotations.NullMarked;
