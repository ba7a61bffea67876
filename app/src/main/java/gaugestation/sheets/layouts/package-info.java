/** Turns the layouts of shops' reports and registers into the plain tables that readers take. */
@NullMarked
package gaugestation.sheets.layouts;

import org.jspecify.annotations.NullMarked;
