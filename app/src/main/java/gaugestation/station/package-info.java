/** Opens a folder's instruments, store, feed and screen, and runs them. */
@NullMarked
package gaugestation.station;

import org.jspecify.annotations.NullMarked;
