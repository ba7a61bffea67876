/** The cycle: what each press, key and cable does. Start at CycleInput. */
@NullMarked
package gaugestation.inspection.cycle;

import org.jspecify.annotations.NullMarked;
