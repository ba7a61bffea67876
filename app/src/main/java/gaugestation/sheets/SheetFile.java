package gaugestation.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import gaugestation.drivers.Spelling;
import gaugestation.sheets.workbook.WorkbookReader;
import gaugestation.text.FileBytes;
import gaugestation.text.Names;
import gaugestation.text.TextFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A CSV file or an xlsx workbook, told apart by its content. */
public final class SheetFile {
  private static final int MAX_MEGABYTES = 64;
  private static final String ZIP = "PK\3\4";
  private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";

  private final SheetSource source;
  private final @Nullable TextFile text;
  private final List<SheetGrid> tabs;

  private SheetFile(SheetSource source, @Nullable TextFile text, List<SheetGrid> tabs) {
    this.source = source;
    this.text = text;
    this.tabs = tabs;
  }

  /**
   * Reads the file once, as it may be a pipe.
   *
   * @param names that the file is likely to hold, which may tell its code page
   */
  public static SheetFile read(SheetSource source, List<String> names) {
    byte[] bytes = FileBytes.read(source.file(), MAX_MEGABYTES);
    String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (start.equals(ZIP)) {
      return new SheetFile(source, null, chosen(source, tabs(source, bytes)));
    } else if (start.equals(COMPOUND_FILE)) {
      throw source.refusal(
          0,
          new String(bytes, UTF_16LE).contains("EncryptedPackage")
              ? "Is a workbook with a password. Save a copy without one, as .xlsx or CSV."
              : "Is a workbook of the old kind (.xls), or another Office file. Save it as .xlsx or CSV.");
    } else if (source.choices().sheet() != null) {
      throw source.refusal(0, "--sheet: this is a text file, which has no sheets. Leave it out.");
    }
    TextFile text = TextFile.of(source.file(), bytes, source.choices().encoding(), names);
    if (!text.doubt().isEmpty()) {
      source.note(
          0, text.doubt() + " If that is wrong, save it as UTF-8" + source.or("--encoding"));
    }
    return new SheetFile(source, text, List.of());
  }

  private static List<SheetGrid> tabs(SheetSource source, byte[] bytes) {
    return WorkbookReader.read(source.file(), bytes).stream()
        .map(
            tab ->
                new SheetGrid(
                    tab.name(),
                    tab.lines().stream()
                        .map(
                            l ->
                                new SheetLine(
                                    l.number(), l.cells(), 0, l.numeric(), SheetLine.Origin.NONE))
                        .filter(line -> !line.cells().isEmpty())
                        .toList(),
                    tab.lines().stream()
                        .filter(WorkbookReader.Line::hidden)
                        .map(WorkbookReader.Line::number)
                        .toList()))
        .toList();
  }

  private static List<SheetGrid> chosen(SheetSource source, List<SheetGrid> tabs) {
    String name = source.choices().sheet();
    List<SheetGrid> chosen =
        tabs.stream()
            .filter(
                tab ->
                    name == null
                        ? !tab.lines().isEmpty()
                        : Names.key(tab.name()).equals(Names.key(name)))
            .toList();
    if (chosen.isEmpty()) {
      throw source.refusal(
          0,
          name == null
              ? "No visible sheet has any rows. If the table is on a hidden sheet, unhide it."
              : "--sheet: no visible sheet is called \"%s\". %s"
                  .formatted(
                      name, Spelling.remedy(name, tabs.stream().map(SheetGrid::name).toList())));
    }
    return chosen;
  }

  /**
   * A workbook's visible sheets that have rows, or the one that the user chose. A text is one
   * sheet, cut at the separator that makes the most of a table of it.
   */
  public List<SheetGrid> sheets() {
    return text == null ? tabs : List.of(CsvLines.likeliest(source.file(), text.text()).grid());
  }

  /** The cell itself, unless it has letters whose code page could not be told. */
  public String readable(String cell, int line) {
    if (text != null && text.isUnreadable(cell)) {
      throw source.refusal(
          line,
          "The code page of this line's letters cannot be told. Save the file as UTF-8"
              + source.or("--encoding, such as windows-1250"));
    }
    return cell;
  }

  boolean isWorkbook() {
    return text == null;
  }

  /** A text under each separator that it may have, read only as far as it is used. */
  List<CsvLines> cuts() {
    return text == null ? List.of() : CsvLines.cuts(source.file(), text.text());
  }
}
