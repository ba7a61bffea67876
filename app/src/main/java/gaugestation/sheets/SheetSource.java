package gaugestation.sheets;

import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file, and what its user says of it.
 *
 * @param notes takes all that was left out or assumed
 */
public record SheetSource(Path file, Choices choices, Consumer<Finding> notes) {

  /**
   * What the command line settles.
   *
   * @param columns the file's headings, by the names of the columns that they stand for
   * @param ignored headings
   * @param kept lines that hold readings, whatever they look like
   * @param sheet the name of a workbook's tab
   */
  public record Choices(
      @Nullable Charset encoding,
      @Nullable SheetUnit unit,
      Map<String, String> columns,
      List<String> ignored,
      Set<Integer> kept,
      @Nullable String sheet) {}

  private static final Choices NO_OPTIONS =
      new Choices(null, null, Map.of(), List.of(), Set.of(), null);

  /** For a file that is read without options of its own. */
  public SheetSource(Path file, Consumer<Finding> notes) {
    this(file, NO_OPTIONS, notes);
  }

  public void note(int line, String message) {
    notes.accept(new Finding(file, line, message, true));
  }

  public BadInput refusal(int line, String message) {
    return new BadInput(file, line, message);
  }

  public BadInput tooManyCells(SheetLine row, SheetLine header) {
    return refusal(
        row.number(),
        "This row has %s cells and the header %s. If that comes from decimal commas, save the file with semicolons; otherwise name every column."
            .formatted(Math.max(row.width(), row.cells().size()), header.cells().size()));
  }

  /** Ends a remedy, with the option that would do as well if there is one. */
  @SuppressWarnings("ReferenceEquality") // Options that were not used are still on offer.
  public String or(String option) {
    return choices == NO_OPTIONS ? "." : ", or give " + option + ".";
  }
}
