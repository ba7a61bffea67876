package gaugestation.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.drivers.Reading;
import gaugestation.drivers.WireUnit;
import gaugestation.inspection.ClockCheck;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.Inspector;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.Plan;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.store.Database;
import gaugestation.store.ResultStore;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The week before a demo: the real cycle judges simulated parts under a clock that runs fast. */
final class DemoPast {
  static final String PIN = "pin";
  private static final Duration LENGTH = Duration.ofDays(7);
  private static final Duration JOB = Duration.ofHours(8);
  private static final int PARTS_A_JOB = 12;
  private static final List<String> OPERATORS = List.of("Amal", "Birgit", "Chen");

  private final Instant start = Instant.now().minus(LENGTH);
  private final Map<String, Reading> displays = new HashMap<>();
  private final int number;
  private final Workpieces pieces;
  private long nanos;

  private DemoPast(int number) {
    this.number = number;
    this.pieces =
        new Workpieces(
            number,
            true,
            (instrument, mm) ->
                displays.put(instrument, Reading.Value.of(mm, WireUnit.MM, mm.toPlainString())));
  }

  static void work(StationFolder folder, int number) throws IOException {
    // Not synced, since a wait for the disk at each part would hold the demo up.
    try (Database opened = Database.open(folder.database());
        Database database = opened.unsynced()) {
      new DemoPast(number).work(folder, database);
    }
  }

  private void work(StationFolder folder, Database database) {
    StationConfig config = folder.config();
    Clock clock = ((InstantSource) () -> start.plusNanos(nanos)).withZone(ZoneOffset.UTC);
    EventRecorder recorder =
        new EventRecorder(config.id(), ClockCheck.trusting(clock), new ResultStore(database));
    recorder.observe(pieces);
    Inspector inspector =
        new Inspector(
            recorder,
            DemoGauges.writer(database, config),
            names -> Map.copyOf(displays),
            () -> nanos);
    Plan shaft = plan(folder, config, DemoFolder.PLAN);
    Plan pin = plan(folder, config, PIN);
    for (int job = 0; job < LENGTH.dividedBy(JOB); job++) {
      boolean pins = (job + number) % 3 == 1;
      inspector.take(
          new CycleInput.StartJob(
              new Job(
                  pins ? pin : shaft,
                  (pins ? "P-" : "S-") + (101 + job / 3),
                  OPERATORS.get(job % 3),
                  pins ? Map.of("spindle", "1") : Map.of())));
      for (int part = 0; part < PARTS_A_JOB; part++) {
        nanos += JOB.toNanos() / PARTS_A_JOB;
        if (pins) {
          inspector.take(new CycleInput.Tag("spindle", String.valueOf(1 + part % 2)));
          inspector.take(new CycleInput.Serial("P" + (10_000 * (number + 1) + pieces.made())));
        }
        judgeOne(inspector);
      }
    }
  }

  private static Plan plan(StationFolder folder, StationConfig config, String name) {
    return folder.plan(name, DemoFolder.plan(name).getBytes(UTF_8), config, GaugeAudit.NONE);
  }

  /** A part takes a press for each step, and now and then one for the master. */
  private void judgeOne(Inspector inspector) {
    pieces.toolChange().ifPresent(inspector::take);
    int before = pieces.made();
    for (int presses = 0; pieces.made() == before && presses < 4; presses++) {
      inspector.take(CycleInput.Action.PRESS);
    }
  }
}
