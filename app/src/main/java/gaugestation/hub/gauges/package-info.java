/** The plant's one gauge book: kept at the hub, and sent to the stations. */
@NullMarked
package gaugestation.hub.gauges;

import org.jspecify.annotations.NullMarked;
