package gaugestation.inspection;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Instruments;
import gaugestation.drivers.Reading;
import gaugestation.inspection.StationView.Outcome;
import gaugestation.metrology.Sweep;
import gaugestation.plan.Feature;
import gaugestation.plan.Need;
import gaugestation.plan.Source;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One plan's round from press to verdict. Nothing here changes unless its record was stored. */
final class Cycle {
  /** Enough for the run chart of a wide screen. */
  private static final int RECENT = 200;

  private static final long LONGEST_SWEEP = Duration.ofMinutes(1).toNanos();

  private final Recorder recorder;
  private final Sampler sampler;
  private final LongSupplier nanos;
  private final MasterSettings masters;
  private final Temperatures temperatures;
  private final GaugeWatch gauges;
  private final ProcessWatch process;
  private final UnitWatch units;
  private final List<Map<String, Reading.Value>> sweep = new ArrayList<>();
  private long sweepBegan;
  private Job job;
  private PartInHand part;
  private Counts counts;
  private List<Result> recent;
  private @Nullable Result undoable;

  Cycle(
      Job job,
      Recorder recorder,
      GaugeRack rack,
      Instruments bench,
      Sampler sampler,
      LongSupplier nanos)
      throws IOException {
    this.job = job;
    this.recorder = recorder;
    this.sampler = sampler;
    this.nanos = nanos;
    this.masters = new MasterSettings(job.plan(), recorder.journal(), nanos);
    this.temperatures = new Temperatures(job.plan().climate(), bench, nanos);
    this.counts = recorder.journal().counts(job.heading());
    this.recent = recorder.journal().recent(job.plan().name(), RECENT);
    this.units = new UnitWatch(recent);
    this.part = new PartInHand(job.plan(), counts.total(), recent);
    this.gauges = new GaugeWatch(job.plan(), rack, recorder, this::changedHands);
    this.process = new ProcessWatch(job, recorder, recent);
  }

  Job job() {
    return job;
  }

  PartInHand part() {
    return part;
  }

  MasterSettings masters() {
    return masters;
  }

  Temperatures temperatures() {
    return temperatures;
  }

  GaugeWatch gauges() {
    return gauges;
  }

  ProcessWatch process() {
    return process;
  }

  /** The operator's key, which also accepts an instrument's other decimals. */
  void askForMasters() throws Refusal {
    boolean accepted = units.acceptChange();
    if (!masters.askByKey() && !accepted) {
      throw new Refusal(Alarm.Code.NO_MASTER);
    }
  }

  Counts counts() {
    return counts;
  }

  List<Result> recent() {
    return recent;
  }

  private void nextPart() {
    part = new PartInHand(job.plan(), counts.total(), recent);
  }

  /** Nothing that was taken with the old gauge counts for the part in hand. */
  private void changedHands(Need need) {
    List<Feature> users =
        job.plan().features().stream().filter(feature -> feature.needs().contains(need)).toList();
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

  /** Goes on with the same plan under another lot or name. */
  void relabel(Job next) throws IOException {
    counts = recorder.journal().counts(next.heading());
    if (!Objects.equals(job.lot(), next.lot())) {
      undoable = null;
    }
    job = next;
    if (!part.isBegun() && !part.hasEntries()) {
      nextPart();
    }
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
    if (prompt() instanceof Prompt.SetMasters || gauges.outfit().hasLock()) {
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
    BookLookUp book = gauges.lookUp();
    Map<String, Reading.Value> first = sampler.read(step.features(), book);
    refuseIfBookChanged(book, step);
    if (step.swept().isEmpty()) {
      return takeStep(List.of(first));
    }
    sweep.add(first);
    sweepBegan = nanos.getAsLong();
    return Outcome.SWEEPING;
  }

  private void refuseIfBookChanged(BookLookUp book, Prompt asked) throws Refusal, IOException {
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
    gauges.outfit().refuseIfLocked(job.plan().features());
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
    Outfit outfit = gauges.outfit();
    outfit.refuseIfLocked(features);
    masters.refuseIfTakenUnawares();
    Map<String, Reading.Value> readings = sampler.read(features, () -> {});
    List<String> used =
        features.stream()
            .flatMap(feature -> outfit.of(feature).stream())
            .filter(issued -> issued.need().kind() != Need.Kind.WIRES)
            .map(GaugeRack.Issued::id)
            .toList();
    recorder.mastering(
        job.heading().json().put("masters", masters.shifts().check(features, outfit, readings)),
        used);
    if (part.hasTaken(
        features.stream().filter(f -> masters.shifts().discredit(f, readings)).toList())) {
      nextPart();
    }
    masters.set(features, readings);
    return Outcome.MASTERED;
  }

  private Outcome takeStep(List<Map<String, Reading.Value>> samples) throws Refusal, IOException {
    Prompt.Measure step = part.prompt();
    Sizing sizing = new Sizing(gauges.outfit(), masters, temperatures.now());
    List<FeatureResult> results = new ArrayList<>();
    for (Feature feature : step.features()) {
      if (feature.source() instanceof Source.Measured measured) {
        units.check(feature, samples.get(0));
        results.add(sizing.ofReadings(feature, measured, samples));
      } else if (feature.source() instanceof Source.LimitGauge) {
        results.add(
            Evaluation.ofGauge(feature, gauges.outfit(), step.failed().get(feature.name())));
      } else {
        results.add(sizing.ofTyped(feature, requireNonNull(step.typed().get(feature.name()))));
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
    Map<String, BigDecimal> pointers = new HashMap<>();
    Sizing sizing = new Sizing(gauges.outfit(), masters, null);
    for (Feature feature :
        prompt() instanceof Prompt.Measure step ? step.features() : List.<Feature>of()) {
      if (feature.source() instanceof Source.Measured source
          && glances.keySet().containsAll(feature.instruments())) {
        // A run-out has a size only over the sweep so far.
        boolean runOut = source.sweep() == Sweep.RUN_OUT;
        var still =
            new Source.Measured(
                source.formula(), source.formulaText(), source.master(), null, null, Duration.ZERO);
        try {
          pointers.put(
              feature.name(),
              requireNonNull(
                  sizing
                      .ofReadings(
                          feature,
                          runOut ? source : still,
                          runOut && isSweeping() ? sweep : List.of(glances))
                      .value()));
        } catch (Refusal refusal) {
          // An empty fixture has no size to point at.
        }
      }
    }
    return pointers;
  }

  boolean undoVoids() {
    return undoable != null && !part.isBegun() && !part.hasEntries();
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
