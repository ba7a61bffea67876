package gaugestation.inspection.judging;

import static java.util.Objects.requireNonNull;

import gaugestation.plan.Feature;
import gaugestation.plan.PartTracking;
import gaugestation.plan.Plan;
import gaugestation.plan.ValueSource;
import gaugestation.records.FeatureResult;
import gaugestation.records.MeasurementRecord;
import gaugestation.records.PartCounts;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.readers.PartLabelColumns;
import gaugestation.sheets.readers.ReadingsFile;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of finished sizes, judged against a plan. */
public final class JudgedFile {
  /**
   * One row's features, and its line in the file.
   *
   * @param column its letters, where each part has a column; else empty
   * @param labels its serial number, kind and tags, as far as the file has them
   * @param unmeasured why the part has no verdict, and so no features; empty if it has one
   */
  public record Part(
      int line,
      String column,
      List<FeatureResult> features,
      String unmeasured,
      Map<String, String> labels) {
    /** Such as "12", or "E3" for a column that begins in that cell. */
    public String place() {
      return column + line;
    }

    public @Nullable String serial() {
      return labels.get(PartLabelColumns.SERIAL);
    }

    /** Empty if the file names one that there is not. */
    public Optional<PartKind> kind() {
      String word =
          Names.key(labels.getOrDefault(PartLabelColumns.KIND, "production")).replace(' ', '-');
      return Stream.of(PartKind.values()).filter(kind -> Names.of(kind).equals(word)).findFirst();
    }

    public boolean isMeasured() {
      return unmeasured.isEmpty();
    }
  }

  private final Map<String, Feature> features = new HashMap<>();
  private final Plan plan;
  private final ReadingsFile file;
  private PartCounts counts = PartCounts.NONE;
  private long unmeasured;
  private boolean hasSerials;

  /** Refuses the whole file, with its mistakes, unless every row can be read. */
  public JudgedFile(SheetSource source, Plan plan) {
    this.plan = plan;
    List<ReadingsFile.Column> columns = new ArrayList<>();
    for (Feature feature : plan.only(Feature::isTaken).features()) {
      features.put(feature.name(), feature);
      boolean gauged = feature.source() instanceof ValueSource.LimitGauge;
      boolean sampled = feature.procedure().every() != 1;
      columns.add(new ReadingsFile.Column(feature.name(), feature.callout(), gauged, sampled));
    }
    PartTracking tracking = plan.tracking();
    file =
        new ReadingsFile(
            source,
            columns,
            new PartLabelColumns(
                tracking.serial(), !tracking.equals(PartTracking.NONE), tracking.tags()),
            row -> {
              Part part = judge(row);
              count(part, source);
              return mistakeInLabels(part);
            });
  }

  private Optional<String> mistakeInLabels(Part part) {
    hasSerials |= part.serial() != null;
    if (plan.tracking().serial() && part.serial() == null) {
      return Optional.of("This part has no serial number, and the plan needs one. Fill it in.");
    } else if (part.kind().isEmpty()) {
      return Optional.of("The kind must be production, first-off or recheck, or be left empty.");
    }
    return part.labels().entrySet().stream()
        .filter(label -> !PartTracking.isLabel(label.getValue()))
        .findFirst()
        .map(
            label ->
                "%s: write one line of up to %s letters."
                    .formatted(label.getKey(), PartTracking.LONGEST_LABEL));
  }

  public boolean hasSerials() {
    return hasSerials;
  }

  private void count(Part part, SheetSource source) {
    if (!part.isMeasured()) {
      unmeasured++;
      String where = part.column().isEmpty() ? "" : " in column " + part.column();
      source.note(
          part.line(),
          "Not measured" + where + ". " + part.unmeasured() + " Measure the part again.");
    } else if (!part.features().isEmpty()) { // A refused row may have none.
      counts = counts.plus(Result.worst(part.features()), 1);
    }
  }

  private Part judge(ReadingsFile.Part row) {
    return new Part(
        row.line(),
        row.column(),
        PositionJudge.complete(plan.features(), row.entries().stream().map(this::judge).toList()),
        row.unmeasured(),
        row.labels());
  }

  private FeatureResult judge(ReadingsFile.Entry entry) {
    Feature feature = requireNonNull(features.get(entry.feature()));
    BigDecimal size = entry.mm();
    return size != null
        ? FeatureJudge.ofSize(feature, size, MeasurementRecord.of(MeasurementRecord.Origin.FILE))
        : FeatureJudge.ofGauge(
            feature, ((ValueSource.LimitGauge) feature.source()).id(), entry.failed());
  }

  /** Judged anew from the text at each call, since a judged part is a hundred times its row. */
  public Stream<Part> parts() {
    return file.parts().map(this::judge);
  }

  /** The measured ones, for a loop that may throw. */
  public <T> Iterable<T> each(Function<Part, T> made) {
    return () -> parts().filter(Part::isMeasured).map(made).iterator();
  }

  public PartCounts counts() {
    return counts;
  }

  /** How many parts have no verdict. */
  public long unmeasured() {
    return unmeasured;
  }

  public String sha256() {
    return file.sha256();
  }
}
