/** Backup, restore and salvage. */
@NullMarked
package gaugestation.store.backup;

import org.jspecify.annotations.NullMarked;
