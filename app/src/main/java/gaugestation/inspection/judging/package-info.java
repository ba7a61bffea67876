/** From a size, or a limit gauge's feel, to a verdict. */
@NullMarked
package gaugestation.inspection.judging;

import org.jspecify.annotations.NullMarked;
