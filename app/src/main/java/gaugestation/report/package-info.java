/** What we hand people and other systems: HTML, CSV and DFQ, and the statistics behind them. */
@NullMarked
package gaugestation.report;

import org.jspecify.annotations.NullMarked;
