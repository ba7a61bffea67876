package gaugestation.screen;

import gaugestation.inspection.Job;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationView;
import gaugestation.plan.Feature;
import gaugestation.records.Disposition;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which feature the marker points at. It gets the chart, a gauge's mark and a typed value. */
final class FeatureFocus {
  /** A pick holds until the next press that counts. */
  private record Moment(@Nullable Job job, long seq, int step) {
    static Moment of(StationView view) {
      return new Moment(
          view.job(),
          view.recent().isEmpty() ? 0 : view.recent().get(view.recent().size() - 1).seq(),
          view.prompt() instanceof Prompt.Measure step ? step.step() : 0);
    }
  }

  private @Nullable Feature picked;
  private @Nullable Moment pickedAt;

  /** The index in the plan. */
  int of(StationView view) {
    List<Feature> asked = view.prompt().features();
    return picked(view)
        .or(() -> causeOfNoGo(view))
        .or(() -> view.prompt() instanceof Prompt.Measure step ? step.toType() : Optional.empty())
        // The chart stays with an earlier pick for as long as the steps allow.
        .or(() -> Optional.ofNullable(picked).filter(asked::contains))
        .or(() -> asked.stream().findFirst())
        .map(features(view)::indexOf)
        .orElse(0);
  }

  void move(StationView view, int by) {
    List<Feature> features = features(view);
    if (!features.isEmpty()) {
      picked = features.get(Math.floorMod(of(view) + by, features.size()));
      pickedAt = Moment.of(view);
    }
  }

  /** The picked feature, if this step takes a typed value for it. */
  Optional<Feature> pickedToType(StationView view) {
    return picked(view)
        .filter(
            feature ->
                view.prompt() instanceof Prompt.Measure step && step.typeable().contains(feature));
  }

  /** Once the picked feature has its value, the marker goes on to one that lacks it. */
  void valueEntered(StationView view) {
    if (view.prompt() instanceof Prompt.Measure step
        && (pickedToType(view).isEmpty()
            || step.typeable().stream()
                .anyMatch(f -> !f.equals(picked) && !step.typed().containsKey(f.name())))) {
      pickedAt = null;
    }
  }

  /** A pick of the last part must not catch the first value of a part that starts over. */
  void release() {
    pickedAt = null;
  }

  private Optional<Feature> picked(StationView view) {
    return Optional.ofNullable(picked).filter(feature -> Moment.of(view).equals(pickedAt));
  }

  private static Optional<Feature> causeOfNoGo(StationView view) {
    return view.verdict()
        .filter(result -> result.disposition() != Disposition.ACCEPT)
        .flatMap(
            result ->
                result.features().stream()
                    .filter(f -> f.disposition() == result.disposition())
                    .findFirst())
        .flatMap(
            cause ->
                features(view).stream().filter(f -> f.name().equals(cause.name())).findFirst());
  }

  private static List<Feature> features(StationView view) {
    Job job = view.job();
    return job == null ? List.of() : job.plan().features();
  }
}
