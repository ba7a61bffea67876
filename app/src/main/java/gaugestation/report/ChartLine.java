package gaugestation.report;

/** A level line over a stretch of a chart. Either end may lie beyond the chart. */
public record ChartLine(Kind kind, double y, double from, double to, String label) {
  /** Each has one look, in print.css and on the board. */
  public enum Kind {
    /** A size that must not be passed. */
    LIMIT,
    CONTROL,
    LEVEL
  }
}
