/** The gauges commands. */
@NullMarked
package gaugestation.cli.gauges;

import org.jspecify.annotations.NullMarked;
