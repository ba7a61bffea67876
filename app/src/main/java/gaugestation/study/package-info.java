/** A gauge study that is taken at the station, through its own cycle. */
@NullMarked
package gaugestation.study;

import org.jspecify.annotations.NullMarked;
