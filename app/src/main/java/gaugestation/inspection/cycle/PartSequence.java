package gaugestation.inspection.cycle;

import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.PlanChange;
import gaugestation.inspection.ProcessState;
import gaugestation.inspection.Refusal;
import gaugestation.inspection.ShiftState;
import gaugestation.inspection.charting.ProcessCharts;
import gaugestation.inspection.offsets.ToolOffsets;
import gaugestation.plan.Feature;
import gaugestation.plan.PartTracking;
import gaugestation.plan.PlanFile;
import gaugestation.records.Alarm;
import gaugestation.records.FeatureResult;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.records.SerialState;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A job's parts, one after another: which is in hand, what it is called, and how it ends. It ends
 * as a result or is dropped, and the last result may be voided.
 */
final class PartSequence {
  private final EventRecorder recorder;
  private final JobResults results;
  private final PartLabels labels;
  private final FailedSteps failures;
  private final CheckTimer timer;
  private final ProcessCharts process;
  private final ToolOffsets offsets;
  private Job job;
  private PartInHand part;
  private @Nullable PlanFile recorded;

  PartSequence(Job job, EventRecorder recorder, LongSupplier nanos) throws IOException {
    this.job = job;
    this.recorder = recorder;
    this.failures = new FailedSteps(recorder);
    failures.abandon(FailedSteps.Reason.CUT_OFF);
    this.results = new JobResults(job, recorder.journal());
    this.labels = new PartLabels(job.plan().tracking());
    this.timer = new CheckTimer(job.plan().tracking().checkEvery(), recorder, nanos);
    this.process = new ProcessCharts(job, recorder, results.recent());
    this.offsets = new ToolOffsets(job, recorder, results.recent());
    this.part =
        new PartInHand(job.plan(), results.counts().total(), results.recent(), labels.kind());
    tryToRecordPlan();
  }

  Job job() {
    return job;
  }

  PartInHand inHand() {
    return part;
  }

  JobResults results() {
    return results;
  }

  ProcessState process() {
    return process.state(offsets.states());
  }

  ShiftState shift() {
    return labels.state(timer.check());
  }

  private void tryToRecordPlan() {
    try {
      catchUp();
    } catch (IOException e) {
      // On a full disk the job still starts. Each press tries again, and raises the alarm.
    }
  }

  /** What must be on record before a part is judged. */
  private void catchUp() throws IOException {
    failures.catchUp();
    if (!job.plan().file().equals(recorded)) {
      PlanChange.record(job, recorder);
      recorded = job.plan().file();
    }
  }

  private void startPart() {
    part = new PartInHand(job.plan(), results.counts().total(), results.recent(), labels.kind());
  }

  /** Which features are due depends on the count and the kind. */
  private void startPartIfUntouched() {
    if (part.isUntouched()) {
      startPart();
    }
  }

  /** After a crash the set-up and the next check stand as they did. */
  void resume(boolean firstOffDue) {
    if (!firstOffDue) {
      labels.releaseSetUp();
    }
    results.recent().stream()
        .filter(
            result ->
                result.kind() != PartKind.RECHECK && Objects.equals(result.job().lot(), job.lot()))
        .reduce((earlier, later) -> later)
        .ifPresent(last -> timer.countFrom(last.stamp().time()));
    startPartIfUntouched();
  }

  /** The same plan under another lot, name or tag. */
  void goOnAs(Job next) throws IOException {
    boolean otherLot = !Objects.equals(job.lot(), next.lot());

    results.changeJob(next, otherLot);
    job = next;
    tryToRecordPlan();
    if (otherLot) {
      labels.setUpAnew(!part.isUntouched());
      timer.restart();
    }
    startPartIfUntouched();
  }

  /** An empty value takes the tag off. */
  void giveTag(String key, String value) throws Refusal {
    PartTracking tracking = job.plan().tracking();
    String tag =
        tracking
            .tag(key)
            .orElseThrow(
                () ->
                    new Refusal(
                        Alarm.Code.UNKNOWN_TAG,
                        key,
                        tracking.tags().isEmpty() ? "-" : String.join(", ", tracking.tags())));
    // No value is better than the one before, which is known to be wrong now.
    job = job.withTags(Map.of(tag, ""));
    if (!value.isBlank()) {
      job = job.withTags(Map.of(tag, label(value)));
    }
  }

  private static String label(String text) throws Refusal {
    if (!PartTracking.isLabel(text.strip())) {
      throw new Refusal(Alarm.Code.BAD_LABEL, String.valueOf(PartTracking.LONGEST_LABEL));
    }
    return text.strip();
  }

  boolean isAnother(String serial) {
    return labels.isAnother(serial);
  }

  /** Steps and values that were taken under another number are not this part's. */
  void giveSerial(String text) throws Refusal, IOException {
    if (labels.isAnother(text)) {
      if (part.isBegun()) {
        drop(FailedSteps.Reason.SERIAL_CHANGED);
      }
      part.clearValues();
      labels.clear();
      startPartIfUntouched();
    }
    String serial = label(text);
    SerialState state = recorder.journal().stateOf(job.plan().name(), serial);
    boolean known = state == SerialState.MEASURED;
    if (state == SerialState.SCRAPPED) {
      throw new Refusal(Alarm.Code.PART_SCRAPPED, serial);
    } else if (known) {
      refuseIfSampled();
    }
    labels.giveSerial(serial, known);
    startPartIfUntouched();
  }

  void mark(PartKind kind) throws Refusal {
    refuseIfSampled();
    labels.mark(kind);
    startPartIfUntouched();
  }

  /** A first-off or a recheck has every feature checked. */
  private void refuseIfSampled() throws Refusal {
    if (!part.isUntouched() && !part.isWhole()) {
      throw new Refusal(Alarm.Code.PART_BEGUN);
    }
  }

  /** The feature is null if the tool may cut any of them. */
  void changeTool(@Nullable String feature) throws Refusal, IOException {
    // The part in hand was cut by the old tool, and must not pass as the new one's first-off.
    if (!part.isUntouched()) {
      throw new Refusal(Alarm.Code.PART_BEGUN);
    }
    String name =
        feature == null
            ? null
            : job.plan().features().stream()
                .map(Feature::name)
                .filter(known -> Names.key(known).equals(Names.key(feature)))
                .findFirst()
                .orElseThrow(() -> new Refusal(Alarm.Code.UNKNOWN_FEATURE, feature));
    recorder.notice("tool-change", job.heading().json().put("feature", name));
    labels.changeTool();
    startPart();
    offsets.changeTool(name, job);
    process.changeTool(name);
  }

  void giveCause(String cause) throws Refusal, IOException {
    process.explain(cause, job);
  }

  /** Tells whether a check has just come due, or been missed. */
  boolean tick() {
    return timer.tick(job);
  }

  void refuseIfIncomplete() throws Refusal, IOException {
    catchUp();
    if (labels.lacksSerial()) {
      throw new Refusal(Alarm.Code.SERIAL_MISSING);
    }
    part.refuseIfIncomplete();
  }

  void stepTaken(List<FeatureResult> step) throws IOException {
    failures.keep(job, labels, part.shownWith(step));
    part.stepTaken(step);
  }

  void finish(List<FeatureResult> lastStep) throws IOException {
    catchUp();
    Result result =
        recorder.result(job, part.finishedWith(lastStep), labels.serial(), labels.kind());
    results.add(result);
    labels.partDone(result, part.isWhole());
    timer.partDone(result);
    startPart();
    offsets.add(result, job);
    process.add(result);
  }

  /** The operator starts over, and may pick up another part. */
  void drop(FailedSteps.Reason why) {
    failures.abandon(why);
    labels.clear();
    startPart();
  }

  /** Those that an undo would take back before any step or part. */
  void clearEntries() {
    part.clearEntries();
    if (!part.isBegun()) {
      labels.clear();
      startPart();
    }
  }

  /** Takes back the step's entries, or else a step, or else the labels. False if there are none. */
  boolean undoInHand() throws IOException {
    long failed = FailedSteps.among(part.shown());
    if (part.undo()) {
      if (FailedSteps.among(part.shown()) < failed) {
        failures.abandon(FailedSteps.Reason.UNDO);
      }
      failures.keep(job, labels, part.shown());
    } else if (labels.isEmpty()) {
      return false;
    } else {
      clearEntries();
    }
    return true;
  }

  /** The result that an undo would void now. */
  Optional<Result> voidable() {
    return results.undoable().filter(any -> part.isUntouched() && labels.isEmpty());
  }

  void voidLast(Result last, @Nullable String by, String reason) throws IOException {
    recorder.voidResult(last, job, by, reason);
    results.takeBack(last);
    labels.takeBack();
    timer.takeBack();
    startPart();
    offsets.takeBack(last, job);
    process.takeBack(last);
  }
}
