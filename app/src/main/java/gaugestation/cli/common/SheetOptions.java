package gaugestation.cli.common;

import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.text.BadInput;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user says of a file that could be read in two ways. */
public final class SheetOptions {
  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      order = 40,
      description = "The file's heading for a column. In a study, a heading alone is the values'.")
  private List<String> columns = List.of();

  @Option(
      names = "--ignore",
      paramLabel = "HEADING",
      order = 41,
      description = "A column of the file that does not matter.")
  private List<String> ignored = List.of();

  @Option(
      names = "--keep",
      paramLabel = "LINE",
      split = ",",
      order = 42,
      description = "A line that holds readings, though it looks like a limit or a total.")
  private List<Integer> kept = List.of();

  @Option(
      names = "--unit",
      paramLabel = "mm|um|in",
      order = 43,
      description = "Of the file's sizes, where neither cell nor column names one.")
  private @Nullable String unit;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 44,
      description = "The code page of a file that is not Unicode, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 45,
      description = "The sheet of a workbook, where several would fit.")
  private @Nullable String sheet;

  public boolean isGiven() {
    return !columns.isEmpty()
        || !ignored.isEmpty()
        || !kept.isEmpty()
        || unit != null
        || encoding != null
        || sheet != null;
  }

  /** Its notes go to standard error. */
  public SheetSource source(Path file, Console console) {
    Map<String, String> headings = new LinkedHashMap<>();
    for (String column : columns) {
      String[] parts = column.split("=", 2);
      headings.put(parts.length == 2 ? parts[0].strip() : "value", parts[parts.length - 1].strip());
    }
    return new SheetSource(
        file,
        new SheetSource.Choices(
            encoding == null ? null : charset(encoding),
            unit == null ? null : unit(unit),
            headings,
            ignored,
            Set.copyOf(kept),
            sheet),
        note -> console.tell(note.toString()));
  }

  private static SheetUnit unit(String typed) {
    return SheetUnit.named(typed)
        .orElseThrow(() -> new BadInput("--unit \"" + typed + "\" is unknown. Use mm, um or in."));
  }

  public static Charset charset(String typed) {
    try {
      return Charset.forName(typed.matches("\\d+") ? "cp" + typed : typed);
    } catch (IllegalArgumentException e) {
      throw new BadInput(
          "--encoding \""
              + typed
              + "\" is unknown. Write it like windows-1250, KOI8-R or Shift_JIS.");
    }
  }
}
