package gaugestation.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.board.Board;
import gaugestation.board.StationTile;
import gaugestation.inspection.Job;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.records.Alarm;
import gaugestation.records.EventStamp;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real station's status, as a board shows it. Each test starts from a good part. */
class StatusOnBoardTest {
  private final FeedMessages topics = new FeedMessages("gauge-station", "st3");

  @TempDir Path dir;
  private Rig rig;
  private Board board;
  private String retained;

  @BeforeEach
  void passAPart() throws IOException {
    rig = new Rig(dir, Stations.SEAT).show("micrometer", "25.008");
    board = newBoard();
    rig.press();
    assertThat(shown().last()).isEqualTo("accept");
  }

  @AfterEach
  void stop() {
    rig.close();
  }

  private Board newBoard() {
    return new Board("tcp://b", rig.clock, event -> {}, news -> {});
  }

  private StationTile deliver(Board to) {
    assertThat(FeedSchema.faults(retained)).isEmpty();
    to.received("st3/status", retained.getBytes(UTF_8));
    return to.view().tiles().get(0);
  }

  /** A board that starts now must show the same as one that has seen it all. */
  private StationTile shown(String state, StationView view) {
    retained =
        topics
            .status(
                state,
                EventStamp.now("st3", rig.clock),
                view == null ? null : view.status(),
                Set.of(),
                0,
                null,
                new Json())
            .payload();
    StationTile tile = deliver(board);
    assertThat(deliver(newBoard()))
        .extracting(StationTile::state, StationTile::last, StationTile::alarms)
        .containsExactly(tile.state(), tile.last(), tile.alarms());
    return tile;
  }

  private StationTile shown() {
    return shown("online", rig.view);
  }

  @Test
  void aLockedGaugeShowsBeforeAnyPress() throws IOException {
    rig.bookWriter.retire("micrometer", "dropped", null);
    rig.inspector.take(Action.TICK);
    assertThat(shown().last()).isEqualTo("locked");
    assertThat(shown().alarms()).containsExactly("micrometer is locked");
  }

  @Test
  void aVoidDoesNotBringThePartBeforeItBack() {
    rig.press();
    rig.inspector.take(Action.UNDO);
    assertThat(shown().last()).isEqualTo("voided");
  }

  @Test
  void aPressWithoutAReadingEndsTheVerdictAndTheNextPartEndsTheAlarm() {
    rig.inspector.take(new CycleInput.RefusedPress(Alarm.Code.JOB_OPEN));
    assertThat(shown().last()).isEqualTo("not measured");
    assertThat(shown().alarms()).hasSize(1);
    rig.press();
    assertThat(shown().last()).isEqualTo("accept");
    assertThat(shown().alarms()).isEmpty();
  }

  @Test
  void aNewJobHasNoVerdict() throws IOException {
    rig.inspector.take(
        new CycleInput.StartJob(
            new Job(Stations.plan(dir, "revision = 'B'\n" + Stations.SEAT), null, null)));
    assertThat(shown().last()).isEmpty();
  }

  @Test
  void aStationThatIsNotRunningHasNoVerdictAndNoAlarm() {
    rig.inspector.take(new CycleInput.InstrumentLink("other", "unplugged"));
    assertThat(shown().alarms()).isNotEmpty();
    assertThat(shown("stopped", rig.view))
        .extracting(StationTile::last, tile -> tile.alarms().size(), StationTile::parts)
        .containsExactly("", 0, 1L);
    shown();
    retained = topics.will().payload();
    assertThat(deliver(board))
        .extracting(StationTile::last, tile -> tile.alarms().size(), StationTile::parts)
        .containsExactly("", 0, 1L);
  }

  @Test
  void aStationThatHasJustStartedDoesNotInheritItsLastRunsVerdict() {
    assertThat(shown("online", null).last()).isEmpty();
  }

  @Test
  void aBoardWithoutItsBrokerShowsNoVerdict() {
    board.away("gone");
    assertThat(board.view().tiles().get(0).last()).isEmpty();
  }

  /** A broker that crashed sends no last will, and may keep the old status. */
  @Test
  void aStatusThatIsNotRenewedIsNotBelieved() {
    long version = board.version();
    rig.pass(Duration.ofSeconds(31));
    assertThat(board.version()).isGreaterThan(version);
    Board late = newBoard();
    deliver(late);
    for (Board each : new Board[] {board, late}) {
      assertThat(each.view().tiles().get(0))
          .extracting(StationTile::state, StationTile::last)
          .containsExactly("unknown", "");
    }
    // A second one shows that the station runs, and only its clock is behind.
    assertThat(deliver(late).last()).isEqualTo("accept");
  }
}
