package gaugestation.report.xlsx;

import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.records.Disposition;
import gaugestation.records.JobHeading;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.records.ResultSink;
import gaugestation.report.FinalStates;
import gaugestation.report.ResultSource;
import gaugestation.store.RecordSource;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The parts that a form may report on: those selected, of one revision, and not voided. */
public final class FormParts {
  private final ResultSource selected;

  /** The part that the user named, or else the last one. Its revision is the form's. */
  private final Result reference;

  private final boolean named;
  final boolean spansStations;
  private final @Nullable Plan plan;

  private FormParts(
      ResultSource selected,
      Result reference,
      boolean named,
      boolean spansStations,
      @Nullable Plan plan) {
    this.selected = selected;
    this.reference = reference;
    this.named = named;
    this.spansStations = spansStations;
    this.plan =
        plan != null && Objects.equals(plan.revision(), reference.job().revision()) ? plan : null;
  }

  /**
   * Empty if no result is selected.
   *
   * @param plan as it is today, if its file is still there
   * @param seq the number of the first article or master sample, if the user names it
   */
  public static Optional<FormParts> of(
      RecordSource records, ResultStore.Filter filter, @Nullable Plan plan, @Nullable Long seq)
      throws IOException {
    ResultSource all = sink -> records.forEach(filter, sink);
    ResultSource selected =
        records.spansStations() ? new FinalStates(records, filter).counted(all) : all;
    List<ResultSink.Stored> last = new ArrayList<>();
    List<ResultSink.Stored> named = new ArrayList<>();
    selected.forEach(
        stored -> {
          if (!stored.voided()) {
            last.clear();
            last.add(stored);
          }
          if (seq != null && stored.seq() == seq) {
            named.add(stored);
          }
        });
    if (named.size() > 1) {
      throw new BadInput(
          "--seq %s stands for %s results. Choose among them with %s."
              .formatted(
                  seq, named.size(), records.spansStations() ? "--station" : "--from or --to"));
    } else if (seq != null && (named.isEmpty() || named.get(0).voided())) {
      throw new BadInput(
          "--seq %s %s. Take a result's number from: gauge-station export --format csv"
              .formatted(
                  seq, named.isEmpty() ? "is not among the selected results" : "was voided"));
    }
    return last.stream()
        .findAny()
        .map(
            end ->
                new FormParts(
                    selected,
                    ResultJson.read((seq == null ? end : named.get(0)).json()),
                    seq != null,
                    records.spansStations(),
                    plan));
  }

  JobHeading job() {
    return reference.job();
  }

  /** Null if the plan is gone or has moved on, so that it says nothing of these parts' drawing. */
  @Nullable Plan plan() {
    return plan;
  }

  /** The production parts. */
  void forEach(ResultSink sink) throws IOException {
    forEach(Result::isProduction, sink);
  }

  private void forEach(Predicate<Result> wanted, ResultSink sink) throws IOException {
    selected.forEach(
        stored -> {
          if (!stored.voided()) {
            Result result = ResultJson.read(stored.json());
            if (wanted.test(result) && Objects.equals(result.job().revision(), job().revision())) {
              sink.accept(stored);
            }
          }
        });
  }

  /**
   * The named part. Or else the first that has every feature with today's limits, or else the very
   * first. Its verdict plays no part: a better one is for a person to choose. But a set-up piece
   * counts only if it was good.
   */
  Result firstArticle() throws IOException {
    if (named) {
      return reference;
    }
    List<Result> found = new ArrayList<>();
    forEach(
        result ->
            result.isProduction()
                || (result.kind() == PartKind.FIRST_OFF
                    && result.disposition() == Disposition.ACCEPT),
        stored -> {
          if (found.isEmpty() || !isComplete(found.get(found.size() - 1))) {
            Result result = ResultJson.read(stored.json());
            if (found.isEmpty() || isComplete(result)) {
              found.add(result);
            }
          }
        });
    return found.isEmpty() ? reference : found.get(found.size() - 1);
  }

  private boolean isComplete(Result result) {
    for (Feature feature : plan == null ? List.<Feature>of() : plan.features()) {
      if (feature.kind().isJudged()
          && result
              .feature(feature.name())
              .filter(taken -> FormLine.meets(taken, feature))
              .isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
