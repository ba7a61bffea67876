/** What we hand people and other systems: HTML, CSV and DFQ. */
@NullMarked
package gaugestation.report;

import org.jspecify.annotations.NullMarked;
