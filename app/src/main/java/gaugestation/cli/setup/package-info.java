/** The commands init, check and completion. */
@NullMarked
package gaugestation.cli.setup;

import org.jspecify.annotations.NullMarked;
