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
import gaugestation.inspection.charting.ProcessCharts;
import gaugestation.inspection.judging.FeatureJudge;
import gaugestation.inspection.mastering.MasterSettings;
import gaugestation.inspection.sizing.FeatureSizer;
import gaugestation.inspection.sizing.InstrumentSampler;
import gaugestation.inspection.sizing.PartTemperatures;
import gaugestation.inspection.sizing.UnitSwitchCheck;
import gaugestation.plan.Feature;
import gaugestation.plan.RequiredGauge;
import gaugestation.plan.ValueSource;
import gaugestation.records.Alarm;
import gaugestation.records.FeatureResult;
import gaugestation.records.GaugeEnd;
import gaugestation.records.PartCounts;
import gaugestation.records.Result;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One plan's round from press to verdict. Nothing here changes unless its record was stored. */
final class GaugingCycle {
  /** Enough for the run chart of a wide screen. */
  private static final int RECENT = 200;

  private static final long LONGEST_SWEEP = Duration.ofMinutes(1).toNanos();

  private final EventRecorder recorder;
  private final InstrumentSampler sampler;
  private final LongSupplier nanos;
  private final MasterSettings masters;
  private final PartTemperatures temperatures;
  private final GaugeMonitor gauges;
  private final ProcessCharts process;
  private final UnitSwitchCheck units;
  private final List<Map<String, Reading.Value>> sweep = new ArrayList<>();
  private long sweepBegan;
  private Job job;
  private PartInHand part;
  private PartCounts counts;
  private List<Result> recent;
  private @Nullable Result undoable;

  GaugingCycle(
      Job job,
      EventRecorder recorder,
      GaugeBookWriter bookWriter,
      Instruments bench,
      InstrumentSampler sampler,
      LongSupplier nanos)
      throws IOException {
    this.job = job;
    this.recorder = recorder;
    this.sampler = sampler;
    this.nanos = nanos;
    this.masters = new MasterSettings(job.plan(), recorder.journal(), nanos);
    this.temperatures = new PartTemperatures(job.plan().temperatureCorrection(), bench, nanos);
    this.counts = recorder.journal().counts(job.heading());
    this.recent = recorder.journal().recent(job.plan().name(), RECENT);
    this.units = new UnitSwitchCheck(recent);
    this.part = new PartInHand(job.plan(), counts.total(), recent);
    this.gauges = new GaugeMonitor(job.plan(), bookWriter, recorder, this::changedHands);
    this.process = new ProcessCharts(job, recorder, recent);
  }

  StationView view(Outcome outcome, DeviceLinks links, @Nullable Alarm alarm) {
    return new StationView(
        recorder.station(),
        job,
        prompt(),
        outcome,
        outcome == Outcome.JUDGED ? recent.get(recent.size() - 1).features() : part.shown(),
        gauges.gaugesInUse(),
        counts,
        recent,
        process.state(),
        links.instruments(),
        links.pedals(),
        alarm,
        undoable != null && !part.isBegun() && !part.hasEntries());
  }

  void markFailed(GaugeEnd end, @Nullable String feature) throws Refusal {
    part.markFailed(end, feature);
  }

  void markByPedal(GaugeEnd end) throws Refusal {
    part.markByPedal(end, prompt());
  }

  void doubtGauges(String unknownLine) {
    part.doubtGauges(unknownLine);
  }

  void confirmValue() {
    part.confirmValue();
  }

  void clearEntries() {
    part.clearEntries();
  }

  boolean restsOn(String instrument) {
    return part.restsOn(instrument);
  }

  void giveCause(String cause) throws Refusal, IOException {
    process.explain(cause, job);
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

  /** The operator's key, which also accepts an instrument's other decimals. */
  void askForMasters() throws Refusal {
    boolean accepted = units.acceptChange();
    if (!masters.askByKey() && !accepted) {
      throw new Refusal(Alarm.Code.NO_MASTER);
    }
  }

  private void nextPart() {
    part = new PartInHand(job.plan(), counts.total(), recent);
  }

  /** Nothing that was taken with the old gauge counts for the part in hand. */
  private void changedHands(RequiredGauge required) {
    List<Feature> users =
        job.plan().features().stream()
            .filter(feature -> feature.requiredGauges().contains(required))
            .toList();
    if (part.hasTaken(users)) {
      nextPart();
    }
    if (users.stream().anyMatch(feature -> feature.master().isPresent())) {
      masters.gaugeChanged();
    }
  }

  void switchToSpare() throws Refusal, IOException {
    gauges.switchToSpare(job.operator());
    masters.operatorKnows();
  }

  /** Goes on under another lot or name, if the plan is the same. */
  boolean goesOnAs(Job next) throws IOException {
    if (!job.plan().equals(next.plan())) {
      return false;
    }
    counts = recorder.journal().counts(next.heading());
    if (!Objects.equals(job.lot(), next.lot())) {
      undoable = null;
    }
    job = next;
    if (!part.isBegun() && !part.hasEntries()) {
      nextPart();
    }
    return true;
  }

  Prompt prompt() {
    List<Feature> toSet = masters.nextToSet();
    return toSet.isEmpty()
        ? temperatures.wanted().<Prompt>map(Prompt.Temperature::new).orElse(part.prompt())
        : masters.prompt(toSet);
  }

  /**
   * Tells whether a master or a temperature has just come due. That waits for the end of a part.
   */
  boolean tick() {
    return !part.isBegun() && !isSweeping() && (masters.checkTime() || temperatures.checkTime());
  }

  void type(String text) throws Refusal {
    if (prompt() instanceof Prompt.Temperature) {
      temperatures.type(text);
    } else {
      part.type(text);
    }
  }

  void typeAtScreen(@Nullable String picked, String value) throws Refusal {
    if (prompt() instanceof Prompt.Temperature) {
      temperatures.type(value);
    } else {
      part.typeAtScreen(picked, value);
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
    part.refuseIfIncomplete();
    temperatures.now();
    Prompt.Measure step = part.prompt();
    // The book seldom changes, so it is looked up while the instruments answer.
    GaugeBookLookUp book = gauges.lookUp();
    Map<String, Reading.Value> first = sampler.read(step.features(), book);
    refuseIfBookChanged(book, step);
    if (step.swept().isEmpty()) {
      return takeStep(List.of(first));
    }
    sweep.add(first);
    sweepBegan = nanos.getAsLong();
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
    gauges.refuseIfLocked(job.plan().features());
  }

  boolean isSweeping() {
    return !sweep.isEmpty();
  }

  /** One more sample. A gap could hide the highest point, so any fault ends the sweep. */
  Map<String, Reading.Value> sweepOn() throws Refusal {
    if (nanos.getAsLong() - sweepBegan > LONGEST_SWEEP) {
      throw new Refusal(Alarm.Code.SWEEP_BROKEN);
    }
    sweep.add(sampler.once(part.prompt().swept(), () -> {}));
    return sweep.get(sweep.size() - 1);
  }

  Outcome endSweep() throws Refusal, IOException {
    List<Map<String, Reading.Value>> samples = List.copyOf(sweep);
    dropSweep();
    refuseIfBookChanged(gauges.lookUp(), part.prompt());
    return takeStep(samples);
  }

  void dropSweep() {
    sweep.clear();
  }

  private Outcome setMasters(List<Feature> features) throws Refusal, IOException {
    gauges.refuseIfLocked(features);
    masters.refuseIfTakenUnawares();
    Map<String, Reading.Value> readings = sampler.read(features, () -> {});
    List<Json> described = masters.shifts().check(features, gauges.gaugesInUse(), readings);
    recorder.mastering(
        job.heading().json().put("masters", described), gauges.gaugesInUse().inMastering(features));
    if (part.hasTaken(
        features.stream().filter(f -> masters.shifts().discredit(f, readings)).toList())) {
      nextPart();
    }
    masters.set(features, readings);
    return Outcome.MASTERED;
  }

  private Outcome takeStep(List<Map<String, Reading.Value>> samples) throws Refusal, IOException {
    Prompt.Measure step = part.prompt();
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
      part.stepTaken(results);
      recorder.announce("step", new Json().put("step", step.step()).put("steps", step.steps()));
      return Outcome.STEP_TAKEN;
    }
    Result result = recorder.result(job, part.finishedWith(results));
    undoable = result;
    counts = counts.plus(result.disposition(), 1);
    List<Result> longer =
        new ArrayList<>(recent.subList(recent.size() < RECENT ? 0 : 1, recent.size()));
    longer.add(result);
    recent = Collections.unmodifiableList(longer);
    nextPart();
    masters.partDone();
    process.add(result, job, recent);
    return Outcome.JUDGED;
  }

  /** Where the step's pointers stand by these glances. They are shown, and never judged. */
  Map<String, BigDecimal> pointers(Map<String, Reading.Value> glances) {
    return prompt() instanceof Prompt.Measure step
        ? new FeatureSizer(gauges.gaugesInUse(), masters, null)
            .pointers(step.features(), glances, sweep)
        : Map.of();
  }

  /** Only the part just judged can be voided, so that a held key cannot eat into the lot. */
  Outcome undo() throws Refusal, IOException {
    if (part.undo()) {
      recorder.announce("undone", new Json().put("next_step", part.prompt().step()));
      return part.isBegun() ? Outcome.STEP_TAKEN : Outcome.NONE;
    }
    Result last = undoable;
    if (last == null) {
      throw new Refusal(Alarm.Code.NOTHING_TO_UNDO);
    }
    recorder.voidResult(last, job);
    undoable = null;
    counts = counts.plus(last.disposition(), -1);
    recent = List.copyOf(recent.subList(0, recent.size() - 1));
    nextPart();
    process.takeBack(last, job, recent);
    return Outcome.VOIDED;
  }
}
