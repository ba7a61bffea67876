/** The control charts of the running job. */
@NullMarked
package gaugestation.inspection.charting;

import org.jspecify.annotations.NullMarked;
