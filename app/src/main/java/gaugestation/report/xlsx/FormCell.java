package gaugestation.report.xlsx;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One box of a form.
 *
 * @param value text, a date, or a number that is shown with the decimals that it has
 * @param span in columns
 */
record FormCell(@Nullable Object value, Look look, int span) {
  enum Look {
    TITLE,
    HEADING,
    TEXT,
    CENTRED,
    /** Bold as well as red, for a printer without colours. */
    FAULT,
    /** These three have no box, and are aligned as they say. */
    LEFT,
    MIDDLE,
    RIGHT
  }

  static FormCell title(String text) {
    return new FormCell(text, Look.TITLE, 1);
  }

  static FormCell heading(String text) {
    return new FormCell(text, Look.HEADING, 1);
  }

  static FormCell text(@Nullable Object value) {
    return new FormCell(value, Look.TEXT, 1);
  }

  static FormCell centred(@Nullable Object value) {
    return new FormCell(value, Look.CENTRED, 1);
  }

  static FormCell result(@Nullable Object value, boolean good) {
    return new FormCell(value, good ? Look.CENTRED : Look.FAULT, 1);
  }

  static FormCell plain(@Nullable Object value) {
    return new FormCell(value, Look.LEFT, 1);
  }

  FormCell over(int columns) {
    return new FormCell(value, look, columns);
  }

  String shown() {
    return value == null
        ? ""
        : value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }
}
