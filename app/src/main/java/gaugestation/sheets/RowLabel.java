package gaugestation.sheets;

/**
 * A row's label that is unlike those of the other rows.
 *
 * @param numbered whether the row has a number like the others in another column
 */
record RowLabel(String text, Kind kind, boolean numbered) {
  /** The surest sign of a row that holds no readings comes first. */
  enum Kind {
    /** Such as "Mean". */
    SUMMARY_WORD,
    /** A word where the others are numbers, single letters or empty. */
    WORD,
    /** Nothing where the others have a number. */
    MISSING,
    /** A number of another form, or a word of its own among words. */
    OTHER
  }
}
