/** From readings and typed values to a size. */
@NullMarked
package gaugestation.inspection.sizing;

import org.jspecify.annotations.NullMarked;
