package gaugestation.sheets.drawing;

import java.util.List;

/** All that a file says of a drawing. Each of its rows is among the entries or the omitted. */
public record Drawing(DrawingHead head, List<DrawingEntry> entries, List<OmittedRow> omitted) {}
