/** The commands watch, judge, stats, report and export. */
@NullMarked
package gaugestation.cli.results;

import org.jspecify.annotations.NullMarked;
