package gaugestation.inspection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A station at one moment.
 *
 * @param shown the features of the part in hand, or of the last part
 * @param recent the plan's last results, the oldest first
 * @param instruments whether each is connected
 * @param pedal whether it is connected; null if there is only the keyboard
 * @param undoVoids whether an undo would void a stored part
 */
public record StationView(
    String station,
    @Nullable Job job,
    Prompt prompt,
    Outcome outcome,
    List<FeatureResult> shown,
    Outfit outfit,
    Counts counts,
    List<Result> recent,
    ProcessState process,
    Map<String, Boolean> instruments,
    @Nullable Boolean pedal,
    @Nullable Alarm alarm,
    boolean undoVoids) {

  static StationView of(
      String station,
      @Nullable Cycle cycle,
      Outcome outcome,
      Map<String, Boolean> instruments,
      @Nullable Boolean pedal,
      @Nullable Alarm alarm) {
    if (cycle == null) {
      return new StationView(
          station,
          null,
          new Prompt.ChooseJob(),
          outcome,
          List.of(),
          Outfit.NONE,
          Counts.NONE,
          List.of(),
          ProcessState.NONE,
          instruments,
          pedal,
          alarm,
          false);
    }
    List<Result> recent = cycle.recent();
    List<FeatureResult> shown =
        outcome == Outcome.JUDGED
            ? recent.get(recent.size() - 1).features()
            : cycle.part().results();
    return new StationView(
        station,
        cycle.job(),
        cycle.prompt(),
        outcome,
        shown,
        cycle.gauges().outfit(),
        cycle.counts(),
        recent,
        cycle.process().state(),
        instruments,
        pedal,
        alarm,
        cycle.undoVoids());
  }

  /** The verdict that stands, if the last press gave one. */
  public Optional<Result> verdict() {
    return outcome == Outcome.JUDGED
        ? Optional.of(recent.get(recent.size() - 1))
        : Optional.empty();
  }

  /** The view from the moment when the pedal goes down for the next part. */
  public StationView withoutVerdict() {
    return outcome != Outcome.JUDGED
        ? this
        : new StationView(
            station,
            job,
            prompt,
            Outcome.MEASURING,
            List.of(),
            outfit,
            counts,
            recent,
            process,
            instruments,
            pedal,
            alarm,
            undoVoids);
  }

  /** What came of the last press or key. */
  public enum Outcome {
    NONE,
    MEASURING,
    SWEEPING,
    MASTERED,
    STEP_TAKEN,
    /** The verdict is the last of the recent results. */
    JUDGED,
    NOT_MEASURED,
    VOIDED
  }

  /** The feature's result on the screen; of several planes, the latest. */
  public Optional<FeatureResult> shown(String feature) {
    return shown.stream().filter(f -> f.name().equals(feature)).reduce((earlier, later) -> later);
  }
}
