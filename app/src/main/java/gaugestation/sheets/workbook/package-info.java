/** Reads an xlsx workbook's cells as text, within limits. Loaded only for such a file. */
@NullMarked
package gaugestation.sheets.workbook;

import org.jspecify.annotations.NullMarked;
