/** The tool offsets of the running job. */
@NullMarked
package gaugestation.inspection.offsets;

import org.jspecify.annotations.NullMarked;
