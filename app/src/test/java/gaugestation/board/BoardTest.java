package gaugestation.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoardTest {
  private final List<JsonObject> events = new ArrayList<>();
  private final Board board = new Board("tcp://b", Clock.systemUTC(), events::add, news -> {});

  private void send(String topic, String json) {
    board.received(topic, json.replace('\'', '"').getBytes(UTF_8));
  }

  private void result(int seq, String status) {
    send(
        "a/results",
        "{'type':'result','id':'r%d','seq':%d,'verdict':'%s','features':[{'name':'D','value_mm':%d,'status':'%s'}]}"
            .formatted(seq, seq, status.equals("ok") ? "go" : "no-go", seq, status));
  }

  private List<String> told() {
    return events.stream()
        .map(event -> event.has("seq") ? Stations.at(event, "seq") : Stations.at(event, "type"))
        .toList();
  }

  private StationTile tile() {
    return board.view().tiles().get(0);
  }

  @Test
  void repeatsAreDroppedAndGapsShown() {
    IntStream.of(10, 8, 9, 10, 11, 11, 15).forEach(seq -> result(seq, "ok"));
    assertThat(told()).containsExactly("10", "8", "9", "11", "gap", "15");
    assertThat(events.get(4).toString()).contains("\"from_seq\":12,\"to_seq\":14,\"missing\":3");
    assertThat(tile().missed()).isEqualTo(3);
  }

  @Test
  void theRetainedTopicsAloneMakeATile() {
    send(
        "a/status",
        "{'type':'status','state':'online','job':{'part':'Shaft','lot':'7'},'counts':{'parts':10000,'no_go':1},'last':{'disposition':'scrap'},'alarm':{'message':'m'}}");
    send("a/gauges/P%2F1", "{'type':'gauge','id':'P/1','status':'worn'}");
    send("a/gauges/Q", "{'type':'gauge','id':'Q','status':'ok'}");
    assertThat(tile())
        .isEqualTo(
            new StationTile(
                "a",
                "online",
                "Shaft lot 7",
                10000,
                1,
                "scrap",
                List.of("m"),
                List.of("P/1 worn"),
                0));
    assertThat(tile().yieldText()).isEqualTo("99.9 %");
    send("a/status", "{'type':'status','state':'lost'}");
    assertThat(tile())
        .extracting(StationTile::state, StationTile::parts)
        .containsExactly("lost", 10000L);
    board.away("gone");
    assertThat(tile().state()).isEqualTo("unknown");
    send("a/status", "");
    assertThat(board.view().tiles()).isEmpty();
    assertThat(board.view().skipped()).isZero();
  }

  private void status(String more) {
    send("a/status", "{'type':'status','state':'online','counts':{'parts':1}," + more + "}");
  }

  @Test
  void aNewLotHasNoVerdictThoughThePlanHasALastPart() {
    status("'last':{'seq':1,'disposition':'accept'},'outcome':'judged','standing':null");
    assertThat(tile().last()).isEmpty();
  }

  @Test
  void aResultThatOvertakesItsStatusEndsTheVerdictBeforeIt() {
    status("'outcome':'judged','standing':{'seq':1,'disposition':'accept'}");
    assertThat(tile().last()).isEqualTo("accept");
    result(2, "over");
    assertThat(tile().last()).isEmpty();
  }

  @Test
  void anOlderStationsGoStandsOnlyWhileNothingSpeaksAgainstIt() {
    String good = "'last':{'seq':1,'disposition':'accept'}";
    status(good + ",'alarm':{'message':'m'}");
    assertThat(tile().last()).isEmpty();
    status(good);
    assertThat(tile().last()).isEqualTo("accept");
    send("a/gauges/P", "{'type':'gauge','id':'P','status':'worn'}");
    assertThat(tile().last()).isEmpty();
    send("a/gauges/P", "");
    send("a/events", "{'type':'void','id':'v','result_seq':2}");
    assertThat(tile().last()).isEmpty();
  }

  @Test
  void aLastWillAloneGivesNoCounts() {
    send("a/status", "{'type':'status','state':'lost'}");
    assertThat(Stations.at(board.page("a").object(), "tiles.0.parts")).isEqualTo("null");
  }

  @Test
  void chartsHoldOnlyPartsOfTheRunningPlanAndTolerance() {
    for (int seq = 1; seq <= 5; seq++) {
      send(
          "a/results",
          "{'id':'r%d','seq':%d,'verdict':'go','plan':'p','features':[{'name':'D','value_mm':1,'max_mm':%d}]}"
              .formatted(seq, seq, seq < 4 ? 3 : 2));
    }
    assertThat(Stations.at(board.page("a").object(), "detail.features.0.parts")).isEqualTo("2");
    status("'job':{'plan':'q'}");
    assertThat(Stations.at(board.page("a").object(), "detail.features")).isEqualTo("[]");
  }

  @Test
  void aCautionShowsUntilAStatusComesWithoutIt() {
    send(
        "a/status",
        "{'type':'status','state':'online','counts':{},'cautions':[{'code':'backup-failed','message':'No stick.'}]}");
    assertThat(tile().alarms()).containsExactly("No stick.");
    send("a/status", "{'type':'status','state':'online','counts':{},'cautions':[]}");
    assertThat(tile().alarms()).isEmpty();
  }

  @Test
  void whatIsMalformedIsCountedAndLeavesNoTrace() {
    List<String> bad =
        List.of(
            "",
            "{",
            "[]",
            "7",
            "{}",
            "{} {}",
            "{id:1}",
            "[".repeat(100_000),
            "{'id':'x','seq':'one','verdict':'go'}",
            "{'id':'x','seq':1e999,'verdict':'go'}");
    bad.forEach(text -> send("a/results", text));
    board.received("a/status", new byte[] {'{', '"', (byte) 0xff, '"', ':', '1', '}'});
    assertThat(board.view().skipped()).isEqualTo(bad.size() + 1);
    assertThat(board.view().tiles()).isEmpty();
  }

  @Test
  void fieldsOfAnyKindInAnyPlaceAreBorne() {
    Random random = new Random(3);
    List<String> odd =
        List.of(
            "null",
            "-1",
            "0",
            "2",
            "9e14",
            "1e-320",
            "'x'",
            "'\\u001b[2J'",
            "[]",
            "[1,{}]",
            "{}",
            "true");
    for (int i = 1; i < 2000; i++) {
      for (String[] message :
          new String[][] {
            {
              "status",
              "{'state':'online','counts':{'parts':?,'no_go':?},'job':?,'instruments':?,'violations':?,'spc':[{'feature':'D','subgroup':?,'rules':?,'centre':?,'centre_mm':?,'spread_centre_mm':?,'drift':?}]}"
            },
            {
              "results",
              "{'type':'result','id':'"
                  + i
                  + "','seq':"
                  + i
                  + ",'verdict':'go','time':?,'features':[?,{'name':'D','value_mm':?,'min_mm':?,'status':?}]}"
            },
            {"gauges/g", "{'status':'due','id':?,'wear_percent':?}"}
          }) {
        send(
            "a/" + message[0],
            Pattern.compile("\\?")
                .matcher(message[1])
                .replaceAll(hole -> Matcher.quoteReplacement(odd.get(random.nextInt(odd.size())))));
      }
      assertThat(board.page("a").toString()).doesNotContain("NaN", "Infinity", "\\u001b");
    }
    assertThat(board.view().skipped()).isZero();
  }

  @Test
  void aVoidLeavesTheChartsAndThePareto() {
    result(1, "ok");
    result(2, "over");
    result(3, "over");
    send("a/events", "{'type':'void','id':'v','result_seq':3}");
    JsonObject detail = board.page("a").object().getAsJsonObject("detail");
    assertThat(detail.get("rejects")).hasToString("[{\"name\":\"D\",\"count\":1}]");
    assertThat(detail.get("features").toString()).contains("\"seq\":2").doesNotContain("\"seq\":3");
  }
}
