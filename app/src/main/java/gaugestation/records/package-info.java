/** What is stored and published, and its JSON: results, alarms, notices and the status. */
@NullMarked
package gaugestation.records;

import org.jspecify.annotations.NullMarked;
