/** What the commands read from a hub's folder, its check, and its backups. */
@NullMarked
package gaugestation.hub.records;

import org.jspecify.annotations.NullMarked;
