package gaugestation.inspection.cycle;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Instruments;
import gaugestation.drivers.Reading;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.Refusal;
import gaugestation.inspection.StationView;
import gaugestation.inspection.StationView.Outcome;
import gaugestation.inspection.judging.FeatureJudge;
import gaugestation.inspection.mastering.MasterSettings;
import gaugestation.inspection.sizing.FeatureSizer;
import gaugestation.inspection.sizing.InstrumentSampler;
import gaugestation.inspection.sizing.PartTemperatures;
import gaugestation.inspection.sizing.UnitSwitchCheck;
import gaugestation.plan.Feature;
import gaugestation.plan.People;
import gaugestation.plan.Plan;
import gaugestation.plan.RequiredGauge;
import gaugestation.plan.ValueSource;
import gaugestation.records.Alarm;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.GaugeEnd;
import gaugestation.records.Result;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One plan's round from press to verdict. Nothing here changes unless its record was stored. */
final class GaugingCycle {
  private final EventRecorder recorder;
  private final InstrumentSampler sampler;

  private final MasterSettings masters;
  private final PartTemperatures temperatures;
  private final GaugeMonitor gauges;
  private final PartSequence parts;
  private final UnitSwitchCheck units;
  private final SweepSamples sweep;
  private final Plan plan;
  private final GaugeBookWriter bookWriter;
  private @Nullable String shiftAcceptedBy;

  GaugingCycle(
      Job job,
      EventRecorder recorder,
      GaugeBookWriter bookWriter,
      Instruments bench,
      InstrumentSampler sampler,
      LongSupplier nanos)
      throws IOException {
    this.plan = job.plan();
    this.recorder = recorder;
    this.bookWriter = bookWriter;
    this.sampler = sampler;
    this.sweep = new SweepSamples(sampler, nanos);
    this.masters = new MasterSettings(job.plan(), recorder.journal(), nanos);
    this.temperatures = new PartTemperatures(job.plan().temperatureCorrection(), bench, nanos);
    this.parts = new PartSequence(job, recorder, nanos);
    this.units = new UnitSwitchCheck(parts.results().recent());
    this.gauges = new GaugeMonitor(job.plan(), bookWriter, recorder, this::changedHands);
  }

  StationView view(
      Outcome outcome, DeviceLinks links, @Nullable String loggedIn, @Nullable Alarm alarm) {
    JobResults results = parts.results();
    return new StationView(
        recorder.station(),
        parts.job(),
        prompt(),
        outcome,
        outcome == Outcome.JUDGED ? results.last().features() : part().shown(),
        gauges.gaugesInUse(),
        results.counts(),
        results.recent(),
        parts.process(),
        parts.shift(),
        loggedIn,
        links.instruments(),
        links.pedals(),
        alarm,
        parts.voidable().isPresent());
  }

  PartSequence parts() {
    return parts;
  }

  private PartInHand part() {
    return parts.inHand();
  }

  void markFailed(GaugeEnd end, @Nullable String feature) throws Refusal {
    part().markFailed(end, feature);
  }

  void markByPedal(GaugeEnd end) throws Refusal {
    part().markByPedal(end, prompt());
  }

  void doubtGauges(String unknownLine) {
    part().doubtGauges(unknownLine);
  }

  void confirmValue() {
    part().confirmValue();
  }

  boolean restsOn(String instrument) {
    return part().restsOn(instrument);
  }

  void askForTemperatures() {
    temperatures.askAgain();
  }

  void askForMaster(String instrument) {
    masters.askFor(instrument);
  }

  void takeBackMastering() {
    masters.takeBack();
  }

  /** Tells whether the gauge book has changed. */
  boolean refreshGauges() throws IOException {
    return gauges.refresh();
  }

  boolean hasUnfitGauge() {
    return gauges.gaugesInUse().hasUnfit();
  }

  /** The operator's key, which also accepts a shift, and an instrument's other decimals. */
  void askForMasters(Signature signature) throws Refusal {
    if (masters.shifts().isInDoubt()) {
      signature.require(People.Role.SETTER, Alarm.Code.SETTER_NEEDED);
      shiftAcceptedBy = signature.name();
    }
    boolean accepted = units.acceptChange();
    if (!masters.askByKey() && !accepted) {
      throw new Refusal(Alarm.Code.NO_MASTER);
    }
  }

  /** Nothing that was taken with the old gauge counts for the part in hand. */
  private void changedHands(RequiredGauge required) {
    List<Feature> users =
        plan.features().stream()
            .filter(feature -> feature.requiredGauges().contains(required))
            .toList();
    if (part().hasTaken(users)) {
      parts.drop(FailedSteps.Reason.GAUGE_CHANGED);
    }
    if (users.stream().anyMatch(feature -> feature.master().isPresent())) {
      masters.gaugeChanged();
    }
  }

  void switchToSpare() throws Refusal, IOException {
    gauges.switchToSpare(parts.job().operator());
    masters.operatorKnows();
  }

  /** Goes on under another lot or name, if the plan is the same. */
  boolean goesOnAs(Job next) throws IOException {
    if (!plan.asksTheSameAs(next.plan())) {
      return false;
    }
    parts.goOnAs(next);
    return true;
  }

  Prompt prompt() {
    List<Feature> toSet = masters.nextToSet();
    return toSet.isEmpty()
        ? temperatures.wanted().<Prompt>map(Prompt.Temperature::new).orElse(part().prompt())
        : masters.prompt(toSet);
  }

  /**
   * Tells whether a master or a temperature has just come due. That waits for the end of a part.
   */
  boolean tick() {
    return !part().isBegun() && !isSweeping() && (masters.checkTime() || temperatures.checkTime());
  }

  void type(String text) throws Refusal {
    if (prompt() instanceof Prompt.Temperature) {
      temperatures.type(text);
    } else {
      part().type(text);
    }
  }

  void typeAtScreen(@Nullable String picked, String value) throws Refusal {
    if (prompt() instanceof Prompt.Temperature) {
      temperatures.type(value);
    } else {
      part().typeAtScreen(picked, value);
    }
  }

  Outcome press() throws Refusal, IOException {
    tick();
    if (prompt() instanceof Prompt.SetMasters || gauges.gaugesInUse().hasLock()) {
      gauges.refresh();
      if (prompt() instanceof Prompt.SetMasters asked) {
        return setMasters(asked.features());
      }
      refuseIfLocked();
    }
    parts.refuseIfIncomplete();
    temperatures.now();
    Prompt.Measure step = part().prompt();
    // The book seldom changes, so it is looked up while the instruments answer.
    GaugeBookLookUp book = gauges.lookUp();
    Map<String, Reading.Value> first = sampler.read(step.features(), book);
    refuseIfBookChanged(book, step);
    if (step.swept().isEmpty()) {
      return takeStep(List.of(first));
    }
    sweep.begin(first);
    return Outcome.SWEEPING;
  }

  private void refuseIfBookChanged(GaugeBookLookUp book, Prompt asked) throws Refusal, IOException {
    if (gauges.refresh(book)) {
      refuseIfLocked();
      if (!asked.equals(prompt())) {
        // The operator answered a prompt that no longer stands: this may be a part, and no master.
        masters.operatorKnows();
        throw new Refusal(Alarm.Code.START_AGAIN);
      }
    }
  }

  /**
   * All of the plan's, since the part could not be finished, or rests on an earlier step's gauge.
   */
  private void refuseIfLocked() throws Refusal {
    gauges.refuseIfLocked(plan.features());
  }

  boolean isSweeping() {
    return sweep.isBegun();
  }

  Map<String, Reading.Value> sweepOn() throws Refusal {
    return sweep.takeOneMore(part().prompt().swept());
  }

  Outcome endSweep() throws Refusal, IOException {
    List<Map<String, Reading.Value>> samples = sweep.end();
    refuseIfBookChanged(gauges.lookUp(), part().prompt());
    return takeStep(samples);
  }

  void dropSweep() {
    sweep.end();
  }

  private Outcome setMasters(List<Feature> features) throws Refusal, IOException {
    gauges.refuseIfLocked(features);
    masters.refuseIfTakenUnawares();
    Map<String, Reading.Value> readings = sampler.read(features, () -> {});
    String acceptedBy = shiftAcceptedBy;
    shiftAcceptedBy = null;
    List<Json> described =
        masters.shifts().check(features, gauges.gaugesInUse(), readings, bookWriter);
    recorder.notice(
        "mastered",
        parts
            .job()
            .heading()
            .json()
            .put("masters", described)
            .putIfAny("shift_accepted_by", acceptedBy));
    if (part()
        .hasTaken(
            features.stream().filter(f -> masters.shifts().discredit(f, readings)).toList())) {
      parts.drop(FailedSteps.Reason.MASTER_SHIFT);
    }
    masters.set(features, readings);
    return Outcome.MASTERED;
  }

  private Outcome takeStep(List<Map<String, Reading.Value>> samples) throws Refusal, IOException {
    Prompt.Measure step = part().prompt();
    FeatureSizer sizer = new FeatureSizer(gauges.gaugesInUse(), masters, temperatures.now());
    List<FeatureResult> results = new ArrayList<>();
    for (Feature feature : step.features()) {
      if (feature.source() instanceof ValueSource.Measured measured) {
        units.check(feature, samples.get(0));
        results.add(sizer.ofReadings(feature, measured, samples));
      } else if (feature.source() instanceof ValueSource.LimitGauge) {
        results.add(
            FeatureJudge.ofGauge(feature, gauges.gaugesInUse(), step.failed().get(feature.name())));
      } else {
        results.add(sizer.ofTyped(feature, requireNonNull(step.typed().get(feature.name()))));
      }
    }
    if (step.step() < step.steps()) {
      parts.stepTaken(results);
      recorder.announce("step", new Json().put("step", step.step()).put("steps", step.steps()));
      return Outcome.STEP_TAKEN;
    }
    parts.finish(results);
    masters.partDone();
    return Outcome.JUDGED;
  }

  /** Where the step's pointers stand by these glances. They are shown, and never judged. */
  Map<String, BigDecimal> pointers(Map<String, Reading.Value> glances) {
    return prompt() instanceof Prompt.Measure step
        ? new FeatureSizer(gauges.gaugesInUse(), masters, null)
            .pointers(step.features(), glances, sweep.soFar())
        : Map.of();
  }

  /** Without a reason it voids nothing. */
  Outcome undo(Signature signature, @Nullable String reason) throws Refusal, IOException {
    if (parts.undoInHand()) {
      recorder.announce("undone", new Json().put("next_step", part().prompt().step()));
      return part().isBegun() ? Outcome.STEP_TAKEN : Outcome.NONE;
    }
    Result last = parts.voidable().orElse(null);
    if (last == null || reason == null) {
      throw new Refusal(Alarm.Code.NOTHING_TO_UNDO);
    } else if (last.disposition() != Disposition.ACCEPT) {
      signature.require(People.Role.QUALITY, Alarm.Code.QUALITY_NEEDED);
    } else {
      signature.require(People.Role.OPERATOR, Alarm.Code.BADGE_NEEDED);
    }
    parts.voidLast(last, signature.name(), reason);
    return Outcome.VOIDED;
  }
}
