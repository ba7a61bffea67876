package gaugestation.study;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Unit;
import gaugestation.records.Disposition;
import gaugestation.records.EventStamp;
import gaugestation.records.FeatureResult;
import gaugestation.report.CsvWriter;
import gaugestation.sheets.Spreadsheet;
import gaugestation.statistics.studies.StudyTurn;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The file of a study at the station: a row for each turn in the order of taking, filled in as the
 * readings come. It holds its own order, so a study can be broken off and taken up again.
 */
public final class StudySheet {
  private static final List<String> COLUMNS =
      List.of("part", "appraiser", "trial", "value", "reference", "feature", "time");

  /** The value and the time are empty until the turn is taken. */
  private record Line(StudyTurn turn, String value, String reference, String time) {
    boolean isOpen() {
      return value.isEmpty();
    }
  }

  private final Path file;
  private final String feature;

  /** Null for decisions. */
  private final @Nullable Unit unit;

  private final boolean referenced;

  /** The rows that were filled since it was opened, in their order. */
  private final Deque<Integer> filled = new ArrayDeque<>();

  private List<Line> lines = List.of();

  private StudySheet(Path file, String feature, @Nullable Unit unit, boolean referenced) {
    this.file = file;
    this.feature = Printable.line(feature);
    this.unit = unit;
    this.referenced = referenced;
  }

  /** Writes the empty sheet, with what is known of each part if it has a column for that. */
  public static StudySheet begin(
      Path file,
      String feature,
      @Nullable Unit unit,
      boolean referenced,
      List<StudyTurn> turns,
      UnaryOperator<String> truth) {
    StudySheet sheet = new StudySheet(file, feature, unit, referenced);
    try {
      sheet.save(
          turns.stream().map(turn -> new Line(turn, "", truth.apply(turn.part()), "")).toList());
    } catch (IOException e) {
      throw new BadInput(
          file, 0, "Cannot be written: " + Printable.reason(e) + ". Choose another place.");
    }
    return sheet;
  }

  /** Saving rewrites the file, so one with anything else in it is refused. */
  public static StudySheet resume(
      Path file, String feature, @Nullable Unit unit, boolean referenced) throws IOException {
    StudySheet sheet = new StudySheet(file.toRealPath(), feature, unit, referenced);
    Spreadsheet table = Spreadsheet.read(file, List.of(), COLUMNS);
    if (!table.titles().equals(sheet.titles()) || table.headerLine() > 1) {
      throw new BadInput(
          file,
          table.headerLine(),
          "This is not the sheet of such a study: its first row would be "
              + String.join(",", sheet.titles())
              + ". Name a new file, or leave out --take to evaluate this one.");
    }
    List<Line> lines = new ArrayList<>();
    table
        .rows()
        .forEach(
            row -> {
              Function<String, String> cell = column -> Spreadsheet.unguarded(row.cell(column));
              if (!Names.key(cell.apply("feature")).equals(Names.key(sheet.feature))) {
                throw new BadInput(
                    file,
                    row.line(),
                    "This study is of \""
                        + cell.apply("feature")
                        + "\". Name that with --feature, or name a new file.");
              } else if (!row.cell("trial").matches("\\d{1,4}")) {
                throw new BadInput(
                    file,
                    row.line(),
                    "\""
                        + row.cell("trial")
                        + "\" is no trial's number. Correct it, or remove the row.");
              }
              lines.add(
                  new Line(
                      new StudyTurn(
                          cell.apply("part"),
                          cell.apply("appraiser"),
                          Integer.parseInt(row.cell("trial"))),
                      cell.apply("value"),
                      cell.apply("reference"),
                      cell.apply("time")));
            });
    if (lines.isEmpty()) {
      throw new BadInput(file, 1, "This sheet has no rows. Remove it, or name a new file.");
    }
    sheet.lines = lines;
    return sheet;
  }

  public List<StudyTurn> turns() {
    return lines.stream().map(Line::turn).toList();
  }

  /** As it is written; empty if there is none. */
  String reference(String part) {
    return lines.stream()
        .filter(line -> line.turn().part().equals(part))
        .map(Line::reference)
        .findFirst()
        .orElse("");
  }

  public int taken() {
    return (int) lines.stream().filter(line -> !line.isOpen()).count();
  }

  /** Empty when the study is complete. */
  public Optional<StudyTurn> next() {
    return lines.stream().filter(Line::isOpen).map(Line::turn).findFirst();
  }

  /** Fills in the next turn. It is on the disk when this returns. */
  public void add(FeatureResult result, EventStamp stamp) throws IOException {
    String value =
        unit != null
            ? unit.show(requireNonNull(result.value()))
            : result.disposition() == Disposition.ACCEPT ? "pass" : "fail";
    fill(
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).isOpen())
            .findFirst()
            .orElseThrow(),
        value,
        stamp.utc());
  }

  /** Empties the turn that was taken last, if there is any. */
  public Optional<StudyTurn> takeBack() throws IOException {
    // The times decide only among readings from before, since a clock may be set back.
    Optional<Integer> last =
        Optional.ofNullable(filled.peekLast())
            .or(
                () ->
                    IntStream.range(0, lines.size())
                        .filter(i -> !lines.get(i).isOpen())
                        .boxed()
                        .max(
                            Comparator.<Integer, String>comparing(i -> lines.get(i).time())
                                .thenComparing(Comparator.naturalOrder())));
    if (last.isPresent()) {
      fill(last.get(), "", "");
    }
    return last.map(i -> lines.get(i).turn());
  }

  private void fill(int index, String value, String time) throws IOException {
    List<Line> changed = new ArrayList<>(lines);
    changed.set(
        index, new Line(lines.get(index).turn(), value, lines.get(index).reference(), time));
    save(changed);
    if (value.isEmpty()) {
      filled.pollLast();
    } else {
      filled.addLast(index);
    }
  }

  private List<String> titles() {
    return COLUMNS.stream()
        .filter(name -> referenced || !name.equals("reference"))
        .map(
            name ->
                unit != null && name.matches("value|reference")
                    ? name + " (" + unit.symbol() + ")"
                    : name)
        .toList();
  }

  /** As a number, a negative size is not taken for a formula. */
  private static @Nullable Object cell(String text) {
    return text.matches("-\\d+([.,]\\d+)?")
        ? new BigDecimal(text.replace(',', '.'))
        : text.isEmpty() ? null : text;
  }

  /** The file is replaced in one step, so a power cut leaves the old sheet or the new. */
  private void save(List<Line> changed) throws IOException {
    StringWriter text = new StringWriter();
    CsvWriter csv = new CsvWriter(text, false);
    csv.row(titles().toArray());
    for (Line line : changed) {
      StudyTurn turn = line.turn();
      List<@Nullable Object> cells =
          new ArrayList<>(List.of(turn.part(), turn.appraiser(), turn.trial()));
      cells.add(cell(line.value()));
      if (referenced) {
        cells.add(cell(line.reference()));
      }
      cells.add(feature);
      cells.add(line.time().isEmpty() ? null : line.time());
      csv.row(cells.toArray());
    }
    Path draft =
        file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.writeString(
          draft,
          text.toString(),
          StandardOpenOption.CREATE_NEW,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    lines = changed;
    try (FileChannel folder = FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
      folder.force(true);
    } catch (IOException e) {
      // Some file systems cannot sync a folder. The reading is in the file all the same.
    }
  }
}
