package gaugestation.study;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Bench;
import gaugestation.drivers.Instrument;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.inspection.ClockCheck;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.inspection.cycle.Inspector;
import gaugestation.plan.Feature;
import gaugestation.plan.InspectionProcedure;
import gaugestation.plan.InstrumentCard;
import gaugestation.plan.PartTracking;
import gaugestation.plan.Plan;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.plan.ValueSource;
import gaugestation.station.PedalsAndButtons;
import gaugestation.station.StopSignals;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.files.RunLock;
import gaugestation.text.BadInput;
import gaugestation.text.TextOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes a study's readings through the station's own cycle, so that masters, wires, sweeps and
 * temperatures count exactly as they do for parts. Only the record goes elsewhere.
 */
public final class GuidedStudy {
  private final StudyVoice voice;
  private final StationFolder folder;
  private final StationConfig config;
  private final Feature feature;
  private final Plan plan;

  public GuidedStudy(
      TextOutput output, StationFolder folder, StationConfig config, Plan whole, Feature chosen) {
    this.voice = new StudyVoice(output, config.language());
    this.folder = folder;
    this.config = config;
    InspectionProcedure usual = chosen.procedure();
    // A feature that is only sampled in production is taken at every turn here.
    this.feature =
        chosen.with(
            new InspectionProcedure(
                usual.step(), 1, 1, usual.planes(), usual.corrected(), usual.classes()),
            null);
    this.plan =
        new Plan(
            whole.name(),
            whole.part(),
            whole.revision(),
            List.of(feature),
            List.of(),
            whole.remasterParts(),
            whole.remasterAfter(),
            usual.corrected() ? whole.temperatureCorrection() : null,
            whole.spc(),
            whole.blocks(),
            PartTracking.NONE,
            List.of(),
            whole.file());
  }

  /** Tells whether the study is complete. */
  @SuppressWarnings("try") // the lock is only held
  public boolean take(Path file, StudyDesign design) throws IOException, InterruptedException {
    if (design.kind() != StudyDesign.Kind.ATTRIBUTE
        && feature.source() instanceof ValueSource.LimitGauge) {
      throw new BadInput(
          feature.name()
              + " is checked with a limit gauge, which gives no sizes. Use: gauge-station study attribute");
    }
    Map<String, Instrument> instruments = new HashMap<>(config.instruments());
    // A pedal may hang on the jack of a multiplexer that this feature does not use.
    instruments
        .keySet()
        .removeIf(
            name ->
                !feature.instruments().contains(name)
                    && trigger(name) != InstrumentCard.Trigger.JACK);
    try (RunLock lock = RunLock.take(folder.root());
        Database database = Database.open(folder.database());
        Bench bench = new Bench(instruments, config.thermometers())) {
      StudySheet sheet = design.sheet(file, feature);
      StudyPrompts guide =
          new StudyPrompts(voice, sheet, design.kind(), feature, config.footSwitch() != null);
      EventRecorder recorder =
          new EventRecorder(
              config.id(),
              ClockCheck.trusting(Clock.systemUTC()),
              new StudyJournal(sheet, guide::saved, guide::takenBack));
      Inspector inspector =
          new Inspector(
              recorder,
              new GaugeBookWriter(GaugeStore.book(database), config.id()),
              bench,
              System::nanoTime);
      CycleThread cycle = new CycleThread(inspector, recorder);
      boolean handsFree =
          config.footSwitch() != null
              || instruments.keySet().stream()
                  .anyMatch(name -> trigger(name) != InstrumentCard.Trigger.NONE);
      StudyKeys keys = new StudyKeys(voice, cycle, inspector, sheet, guide, bench, handsFree);
      StopSignals.onStop(cycle::stop);
      try (PedalsAndButtons inputs = new PedalsAndButtons(config, folder, cycle)) {
        inputs.connect(bench);
        guide.introduce(file);
        recorder.observe(guide);
        recorder.observe(keys);
        inspector.take(new CycleInput.StartJob(new Job(plan, null, null)));
        keys.start();
        cycle.run(() -> {});
      }
      if (sheet.next().isPresent()) {
        voice.say("stopped", sheet.taken(), sheet.turns().size(), file);
      }
      return sheet.next().isEmpty();
    }
  }

  private InstrumentCard.Trigger trigger(String instrument) {
    return requireNonNull(config.cards().get(instrument)).trigger();
  }
}
