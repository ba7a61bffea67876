/** The hub's database, in SQL that SQLite and PostgreSQL both take. */
@NullMarked
package gaugestation.hub.store;

import org.jspecify.annotations.NullMarked;
