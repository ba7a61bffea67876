/** The workbooks that we hand people: the customer's forms, and the export. */
@NullMarked
package gaugestation.report.xlsx;

import org.jspecify.annotations.NullMarked;
