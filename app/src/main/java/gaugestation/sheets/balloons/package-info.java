/** Reads balloon lists, from CSV or a workbook. */
@NullMarked
package gaugestation.sheets.balloons;

import org.jspecify.annotations.NullMarked;
