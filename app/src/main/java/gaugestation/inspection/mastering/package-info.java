/** Setting minimeters on their masters, and knowing when to do it again. */
@NullMarked
package gaugestation.inspection.mastering;

import org.jspecify.annotations.NullMarked;
