/** From a press to a stored verdict. Here is what its parts share, and what they tell others. */
@NullMarked
package gaugestation.inspection;

import org.jspecify.annotations.NullMarked;
