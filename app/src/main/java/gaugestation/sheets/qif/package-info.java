/** Reads the characteristics of a QIF 3 file. */
@NullMarked
package gaugestation.sheets.qif;

import org.jspecify.annotations.NullMarked;
