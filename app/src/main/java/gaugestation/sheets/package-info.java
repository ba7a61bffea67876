/** Reads tables, sizes and dates however a spreadsheet saved them. */
@NullMarked
package gaugestation.sheets;

import org.jspecify.annotations.NullMarked;
