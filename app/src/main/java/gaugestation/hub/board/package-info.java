/** The board's memory: running totals of the results, and the hub's pages that show them. */
@NullMarked
package gaugestation.hub.board;

import org.jspecify.annotations.NullMarked;
