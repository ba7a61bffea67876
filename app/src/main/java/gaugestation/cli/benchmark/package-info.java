/** The commands benchmark and soak. */
@NullMarked
package gaugestation.cli.benchmark;

import org.jspecify.annotations.NullMarked;
