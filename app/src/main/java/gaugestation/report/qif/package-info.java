/** Stored results as a QIF 3 document. */
@NullMarked
package gaugestation.report.qif;

import org.jspecify.annotations.NullMarked;
