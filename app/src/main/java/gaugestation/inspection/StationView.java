package gaugestation.inspection;

import gaugestation.gauges.GaugesInUse;
import gaugestation.gauges.IssuedGauge;
import gaugestation.records.Alarm;
import gaugestation.records.FeatureResult;
import gaugestation.records.PartCounts;
import gaugestation.records.Result;
import gaugestation.records.StationStatus;
import gaugestation.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A station at one moment.
 *
 * @param shown the features of the part in hand, or of the last part
 * @param recent the plan's last results, the oldest first
 * @param loggedIn the name of whoever has shown a badge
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
    GaugesInUse gaugesInUse,
    PartCounts counts,
    List<Result> recent,
    ProcessState process,
    ShiftState shift,
    @Nullable String loggedIn,
    Map<String, Boolean> instruments,
    @Nullable Boolean pedal,
    @Nullable Alarm alarm,
    boolean undoVoids)
    implements StationStatus.Source {

  public static StationView withoutJob(
      String station,
      Outcome outcome,
      @Nullable String loggedIn,
      Map<String, Boolean> instruments,
      @Nullable Boolean pedal,
      @Nullable Alarm alarm) {
    return new StationView(
        station,
        null,
        new Prompt.ChooseJob(),
        outcome,
        List.of(),
        GaugesInUse.NONE,
        PartCounts.NONE,
        List.of(),
        ProcessState.NONE,
        ShiftState.NONE,
        loggedIn,
        instruments,
        pedal,
        alarm,
        false);
  }

  @Override
  public StationStatus status() {
    return new StationStatus(
        job == null ? null : job.heading(),
        counts,
        recent.isEmpty() ? null : recent.get(recent.size() - 1),
        Names.of(outcome),
        verdict().orElse(null),
        shift.check() == null ? null : shift.check().json(),
        shift.kind(),
        gaugesInUse.locked().stream().map(IssuedGauge::id).distinct().toList(),
        process.features().stream().map(ProcessState.Charted::json).toList(),
        process.troubles(),
        instruments,
        alarm);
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
            gaugesInUse,
            counts,
            recent,
            process,
            shift,
            loggedIn,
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
