/** The commands that see all stations. */
@NullMarked
package gaugestation.cli.plant;

import org.jspecify.annotations.NullMarked;
