/** The commands backup and restore. */
@NullMarked
package gaugestation.cli.backup;

import org.jspecify.annotations.NullMarked;
