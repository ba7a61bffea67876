/** The plant's memory: collects every station's events, and asks for those that it lacks. */
@NullMarked
package gaugestation.hub;

import org.jspecify.annotations.NullMarked;
