package gaugestation.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.text.Printable;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;

class HubBoardTest {
  private static final String ONLINE =
      "{'type':'status','state':'online','job':{'part':'Shaft'},'counts':{'parts':8,'no_go':2},'alarm':{'message':'No master'}}"
          .replace('\'', '"');

  private final HubNotes notes = new HubNotes();
  private final Board board = new Board("tcp://b", Clock.systemUTC(), notes, news -> {});

  private void send(String topic, String json) {
    board.received(topic, json.replace('\'', '"').getBytes(UTF_8));
  }

  private StationTile tile() {
    return board.view().tiles().get(0);
  }

  @Test
  void aTileLeadsWithWhatIsMostUrgent() {
    send("a/status", ONLINE);
    send("a/gauges/A", "{'id':'A','status':'due'}");
    send("a/gauges/B", "{'id':'B','status':'overdue'}");
    long version = board.version();
    notes.set("a", HubNotes.Subject.RECORDS, List.of("Lacks 3"));
    notes.set("a", HubNotes.Subject.PLANS, List.of("Refused\u001b"));
    notes.set("a", HubNotes.Subject.ALARM, List.of("Changed"));
    assertThat(board.version()).isGreaterThan(version);
    assertThat(tile().toDo())
        .containsExactly(
            "Changed",
            "No master",
            "B overdue",
            Printable.line("Refused\u001b"),
            "Lacks 3",
            "A due");

    send("a/status", "");
    assertThat(tile().toDo()).startsWith("Changed");
    notes.set("a", HubNotes.Subject.ALARM, List.of());
    assertThat(board.view().tiles()).isEmpty();
  }

  @Test
  void aGapIsLeftToTheHub() {
    for (int seq : List.of(1, 5)) {
      send("a/results", "{'type':'result','id':'%s','seq':%1$s,'verdict':'go'}".formatted(seq));
    }
    assertThat(tile().toDo()).isEmpty();
    assertThat(board.view().feed()).hasSize(2);
  }

  @Test
  void aRememberedStationKeepsItsJobButNothingThatMayBeOver() {
    board.remember("a", ONLINE);
    assertThat(tile())
        .isEqualTo(new StationTile("a", "unknown", "Shaft", 8, 2, "", List.of(), List.of(), 0));
    assertThat(board.view().feed()).isEmpty();
  }
}
