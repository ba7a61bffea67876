/** Sends the files in the hub's plans/ to the stations, once they are whole. */
@NullMarked
package gaugestation.hub.plans;

import org.jspecify.annotations.NullMarked;
