/** Decides which files in the hub's plans/ are whole and may go out, and keeps their versions. */
@NullMarked
package gaugestation.hub.plans;

import org.jspecify.annotations.NullMarked;
