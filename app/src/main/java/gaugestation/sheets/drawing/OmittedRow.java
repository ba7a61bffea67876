package gaugestation.sheets.drawing;

import gaugestation.text.Printable;
import org.jspecify.annotations.Nullable;

/**
 * A row of the file, or one line of its cell, that is not in the plan.
 *
 * @param reason ends with the remedy
 */
public record OmittedRow(int line, @Nullable String balloon, String text, String reason) {
  /** Such as: Balloon 7, "Ø5": ... */
  public String describe() {
    String shown = text.length() > 200 ? text.substring(0, 200) + "…" : text;
    return Printable.line(
        (balloon == null ? "" : "Balloon " + balloon + ". ")
            + (reason.contains('"' + text + '"') ? "" : '"' + shown + "\": ")
            + reason);
  }
}
