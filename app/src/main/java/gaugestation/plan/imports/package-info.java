/** Writes a plan from what a file says of a drawing. */
@NullMarked
package gaugestation.plan.imports;

import org.jspecify.annotations.NullMarked;
