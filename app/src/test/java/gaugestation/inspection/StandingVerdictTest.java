package gaugestation.inspection;

import static gaugestation.Stations.SEAT;
import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.plan.InstrumentCard;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A GO leaves the screen and the lamps as soon as it could be taken for another part's. */
class StandingVerdictTest {
  @TempDir Path dir;
  private Rig rig;

  @BeforeEach
  void passAPart() throws IOException {
    rig = new Rig(dir, SEAT).show("micrometer", "25.008");
    rig.press();
    rig.pass(Duration.ofSeconds(5));
    assertThat(rig.view.verdict()).isPresent();
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private void isRefusedAs(String code) {
    assertThat(at(rig.last(), "code")).isEqualTo(code);
    assertThat(rig.view.outcome()).isEqualTo(StationView.Outcome.NOT_MEASURED);
    assertThat(rig.view.counts().total()).isOne();
  }

  @Test
  void aPressThatHadToWaitIsRefused() {
    long pressed = rig.nanos.get();
    rig.pass(Duration.ofMillis(600));
    rig.inspector.pressedAt(pressed);
    isRefusedAs("press-late");
    assertThat(rig.discardedBefore).isEqualTo(rig.nanos.get());
  }

  @Test
  void soIsAMultiplexersJack() {
    long pressed = rig.nanos.get();
    rig.pass(Duration.ofSeconds(3));
    var jack =
        new InstrumentCard("m", null, InstrumentCard.Manner.ASKED, InstrumentCard.Trigger.JACK);
    rig.inspector.triggeredAt(pressed, "micrometer", jack);
    isRefusedAs("press-late");
  }

  @Test
  void aDataButtonThatTakesNoStepTakesItAway() {
    var button =
        new InstrumentCard("m", null, InstrumentCard.Manner.PUSHED, InstrumentCard.Trigger.BUTTON);
    rig.inspector.triggeredAt(rig.nanos.get(), "another", button);
    assertThat(rig.view.verdict()).isEmpty();
  }

  @Test
  void aLateSpaceStillEndsASweep() throws IOException {
    rig.close();
    rig = new Rig(dir, SEAT + "sweep = 'max'\n").show("micrometer", "25.008");
    rig.inspector.pressedAt(0);
    rig.readingTime = Duration.ofSeconds(1);
    IntStream.range(0, 6).forEach(i -> rig.inspector.sweepOn());
    rig.inspector.pressedAt(rig.nanos.get() - Duration.ofMillis(900).toNanos());
    assertThat(at(rig.last(), "verdict")).isEqualTo("go");
  }

  @Test
  void theFailPedalNeverLeavesAGo() {
    rig.inspector.failedAt(rig.nanos.get(), GaugeEnd.EITHER);
    isRefusedAs("no-gauge");
  }

  @Test
  void norDoesARefusedEntry() {
    rig.inspector.type("25.1");
    assertThat(rig.view.verdict()).isEmpty();
  }

  @Test
  void aNewLotStartsWithoutOne() {
    rig.inspector.startJob(new Job(rig.view.job().plan(), "L2", null));
    assertThat(rig.view.verdict()).isEmpty();
    assertThat(rig.view.shown()).isEmpty();
  }

  @Test
  void aLostPedalTakesItAwaySinceItsPressesAreNotHeard() {
    rig.inspector.pedalChanged("footswitch", "unplugged");
    assertThat(rig.view.verdict()).isEmpty();
  }

  @Test
  void soDoesAGaugeThatIsFoundUnfit() throws IOException {
    rig.keeper.retire("micrometer", "dropped", null);
    rig.inspector.tick();
    assertThat(rig.view.verdict()).isEmpty();
  }
}
