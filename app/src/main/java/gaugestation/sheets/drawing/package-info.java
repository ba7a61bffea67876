/** What a file says of a drawing, whichever its format. */
@NullMarked
package gaugestation.sheets.drawing;

import org.jspecify.annotations.NullMarked;
