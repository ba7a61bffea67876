package gaugestation.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gaugestation.csv.Heading;
import gaugestation.csv.SheetSource;
import gaugestation.csv.Size;
import gaugestation.csv.SizeColumn;
import gaugestation.csv.SizeSheet;
import gaugestation.csv.Spreadsheet;
import gaugestation.inspection.Counts;
import gaugestation.inspection.Evaluation;
import gaugestation.inspection.Evidence;
import gaugestation.inspection.FeatureResult;
import gaugestation.inspection.GaugeEnd;
import gaugestation.inspection.Result;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Plausibility;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.plan.Source;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A file of finished sizes, a row a part and a column a feature, judged against a plan. */
public final class ReadingsFile {
  private static final int MAX_MISTAKES = 20;

  /**
   * One row's features, and its line in the file.
   *
   * @param unmeasured why the part has no verdict, and so no features; empty if it has one
   */
  public record Part(int line, List<FeatureResult> features, String unmeasured) {
    public boolean isMeasured() {
      return unmeasured.isEmpty();
    }
  }

  private final Path file;
  private final Spreadsheet sheet;
  private final Map<String, SizeColumn> columns = new LinkedHashMap<>();
  private final Plan plan;
  private final SizeSheet sizes;
  private final List<Finding> mistakes = new ArrayList<>();
  private Counts counts = Counts.NONE;
  private long unmeasured;

  private ReadingsFile(SheetSource source, Plan plan) {
    this.file = source.file();
    this.plan = plan;
    this.sheet =
        Spreadsheet.read(
            source, Heading.of(plan.features().stream().map(Feature::name).toList(), List.of()));
    plan.features()
        .forEach(f -> columns.put(f.name(), SizeColumn.of(sheet.place(f.name()), f.callout())));
    this.sizes = SizeSheet.ofReadings(sheet, List.copyOf(columns.values()), List.of());
  }

  /** Refuses the whole file, with its mistakes, unless every row can be read. */
  public static ReadingsFile read(SheetSource source, Plan plan) {
    ReadingsFile readings = new ReadingsFile(source, plan);
    readings.examine();
    return readings;
  }

  /** Judged anew from the text at each call, since a judged part is a hundred times its row. */
  public Stream<Part> parts() {
    return sheet.rows().map(this::part);
  }

  /** The measured ones, for a loop that may throw. */
  public <T> Iterable<T> each(Function<Part, T> made) {
    return () -> parts().filter(Part::isMeasured).map(made).iterator();
  }

  public Counts counts() {
    return counts;
  }

  /** How many parts have no verdict. */
  public long unmeasured() {
    return unmeasured;
  }

  /** Of the rows' cells, so the file's name, separator and encoding do not change it. */
  public String sha256() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      Stream.concat(Stream.of(sheet.titles()), sheet.rows().map(Spreadsheet.Row::cells))
          .forEach(
              cells ->
                  digest.update(
                      (String.join("\t", cells).replace(',', '.') + "\n").getBytes(UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private void examine() {
    parts().forEach(this::count);
    if (sheet.rows().findAny().isEmpty()) {
      reject(
          sheet.headerLine(), "There are no readings below this header. Add a row for each part.");
    }
    if (!mistakes.isEmpty()) {
      throw new BadInput(mistakes);
    }
  }

  private void count(Part part) {
    if (!part.isMeasured()) {
      unmeasured++;
      sheet
          .source()
          .note(part.line(), "Not measured. " + part.unmeasured() + " Measure the part again.");
    } else if (!part.features().isEmpty()) { // A refused row may have none.
      counts = counts.plus(Result.worst(part.features()), 1);
    }
  }

  private Part part(Spreadsheet.Row row) {
    List<FeatureResult> features = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (Feature feature : plan.features()) {
      try {
        if (feature.routine().every() == 1 || !row.cell(feature.name()).isEmpty()) {
          evaluate(feature, row, reasons).ifPresent(features::add);
        }
      } catch (MetrologyException e) {
        reject(row.line(), feature.name() + ": " + e.getMessage());
      }
    }
    return new Part(
        row.line(), reasons.isEmpty() ? features : List.of(), String.join(" ", reasons));
  }

  /** Empty if the cell is no measurement, for a reason that is added to the others. */
  private Optional<FeatureResult> evaluate(
      Feature feature, Spreadsheet.Row row, List<String> reasons) {
    String cell = row.cell(feature.name());
    if (cell.isEmpty()) {
      throw new MetrologyException("there is no reading. Fill it in, or remove the row.");
    }
    if (feature.source() instanceof Source.LimitGauge gauge && !cell.matches(".*\\d.*")) {
      GaugeEnd failed =
          switch (Names.key(cell).replace(' ', '-')) {
            case "pass", "ok" -> null;
            case "fail-go" -> GaugeEnd.GO;
            case "fail-no-go" -> GaugeEnd.NO_GO;
            default ->
                throw new MetrologyException(
                    "\""
                        + cell
                        + "\" does not say how the gauge fitted. Write pass, fail-go or fail-no-go.");
          };
      return Optional.of(Evaluation.ofGauge(feature, gauge.id(), failed));
    }
    Size size = sizes.size(row, requireNonNull(columns.get(feature.name())));
    if (size.isCode(feature.limits())) {
      reasons.add(feature.name() + ": " + cell + " stands for \"no value\".");
    } else if (Plausibility.isBelowZero(size.mm(), feature.limits())) {
      reasons.add(feature.name() + ": " + cell + " is below zero, which this size cannot be.");
    } else {
      return Optional.of(Evaluation.ofSize(feature, size.mm(), Evidence.of(Evidence.Origin.FILE)));
    }
    return Optional.empty();
  }

  private void reject(int line, String message) {
    mistakes.add(Finding.mistake(file, line, message));
    if (mistakes.size() == MAX_MISTAKES) {
      mistakes.add(
          Finding.mistake(
              file, line, "Not read beyond this line. Correct the mistakes above and try again."));
      throw new BadInput(mistakes);
    }
  }
}
