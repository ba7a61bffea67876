package gaugestation.sheets.layouts;

import gaugestation.sheets.SizeColumn;

/**
 * A feature that a report must have a row for.
 *
 * @param expected its limits and unit
 * @param gauged whether a cell may hold a word in place of a size
 */
public record ReportFeature(String name, SizeColumn expected, boolean gauged) {}
