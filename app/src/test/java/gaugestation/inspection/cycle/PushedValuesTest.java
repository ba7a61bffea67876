package gaugestation.inspection.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.Event;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A value that an instrument pushed serves only the step that it was meant for. */
class PushedValuesTest {
  private static final String D = Stations.feature("D", "10 ±0.05") + "instrument = 'u'\n";

  @TempDir Path dir;

  @Test
  void whatCameDuringASweepIsDroppedAndTheSweptPartCanBeCancelled() throws IOException {
    String runOut = Stations.feature("R", "max 0.02") + "instrument = 'v'\nsweep = 'run-out'\n";
    try (Rig rig = new Rig(dir, D + runOut).show("u", "10.2").show("v", "0.001")) {
      rig.inspector.take(Action.PRESS);
      IntStream.range(0, 6).forEach(i -> rig.inspector.take(Action.SAMPLE));
      rig.pass(Duration.ofSeconds(2));
      rig.inspector.take(Action.RELEASE);
      assertThat(Stations.at(rig.last(), "verdict")).isEqualTo("no-go");
      assertThat(rig.discardedBefore).isEqualTo(Duration.ofSeconds(2).toNanos());
      rig.inspector.take(new CycleInput.Cancel("u"));
      assertThat(Stations.at(rig.last(), "type")).isEqualTo("void");
    }
  }

  @Test
  void aCancelledMasterIsAskedForAgainAndAWaitingValueIsNoMaster() throws IOException {
    try (Rig rig = new Rig(dir, "remaster_minutes = 1\n" + D + "master = 10\n")) {
      rig.show("u", "0.080").press();
      rig.inspector.take(new CycleInput.Cancel("u"));
      assertThat(Stations.at(rig.show("u", "0.000").press(), "type")).isEqualTo("mastered");
      assertThat(Stations.at(rig.show("u", "0.100").press(), "features.0.value_mm"))
          .isEqualTo("10.1");
      rig.pass(Duration.ofSeconds(61));
      rig.inspector.take(Action.TICK);
      assertThat(rig.discardedBefore).isEqualTo(Duration.ofSeconds(61).toNanos());
    }
  }

  @Test
  void aValueThatFollowsReadyAtOnceIsKept() throws IOException {
    try (Rig rig = new Rig(dir, D)) {
      rig.recorder.observe(
          new StationObserver() {
            @Override
            public void happened(Event event) {
              rig.pass(Duration.ofSeconds(1));
            }
          });
      rig.pass(Duration.ofSeconds(5));
      rig.inspector.take(new CycleInput.Start(new Json(), rig.view.job()));
      assertThat(Stations.at(rig.last(), "type")).isEqualTo("ready");
      assertThat(rig.discardedBefore).isEqualTo(Duration.ofSeconds(5).toNanos());
    }
  }

  @Test
  void aCancelGoesBackToTheStepThatTookTheValue() throws IOException {
    String later =
        Stations.feature("E", "5 ±1")
            + "instrument = 'v'\nstep = 2\n"
            + Stations.feature("F", "5 ±1")
            + "instrument = 'v'\nstep = 3\n";
    try (Rig rig = new Rig(dir, D + later).show("u", "10").show("v", "5")) {
      rig.press();
      rig.press();
      rig.inspector.take(new CycleInput.Cancel("u"));
      assertThat(Stations.at(rig.last(), "next_step")).isEqualTo("1");
    }
  }
}
