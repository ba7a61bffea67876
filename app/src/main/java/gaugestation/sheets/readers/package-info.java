/** One reader for each kind of file that people hand us. */
@NullMarked
package gaugestation.sheets.readers;

import org.jspecify.annotations.NullMarked;
