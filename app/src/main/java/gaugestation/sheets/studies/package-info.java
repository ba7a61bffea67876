/** Reads the file of a gauge study, long or wide. */
@NullMarked
package gaugestation.sheets.studies;

import org.jspecify.annotations.NullMarked;
