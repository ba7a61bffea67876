/** The database's files without SQLite: their locks, pages and log. */
@NullMarked
package gaugestation.store.files;

import org.jspecify.annotations.NullMarked;
