/** The commands probe and simulate. */
@NullMarked
package gaugestation.cli.instruments;

import org.jspecify.annotations.NullMarked;
