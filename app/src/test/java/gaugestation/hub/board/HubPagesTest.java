package gaugestation.hub.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.board.PageAnswer;
import gaugestation.hub.Backend;
import gaugestation.hub.Hub;
import gaugestation.hub.Postgres;
import gaugestation.hub.store.EventTable;
import gaugestation.hub.store.HubEvent;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HubPagesTest {
  private static final Instant NOON = Instant.parse("2026-06-10T12:00:00Z");
  private static final Clock CLOCK = Clock.fixed(NOON, ZoneOffset.UTC);

  @TempDir Path dir;

  private static Json part(String station, int seq, String value) {
    return Recorded.result(
        station,
        seq,
        NOON.plusSeconds(seq),
        "Pin",
        List.of(Recorded.size("D", "in", "0.49", "0.51", new BigDecimal(value))));
  }

  private static PageAnswer answer(HubPages pages, String path, String... query)
      throws InterruptedException {
    return pages
        .answer(
            path,
            Stream.of(query)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])))
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void aControlChartHasTheLastSelectedPartsOfOneStationInOrder(Backend backend) throws Exception {
    try (Recorded hub = new Recorded(dir, backend, ZoneOffset.UTC);
        HubPages pages = hub.pages(CLOCK)) {
      List<Json> events = new ArrayList<>();
      for (int seq = 300; seq > 0; seq--) {
        events.add(
            part("a", seq, "0.50" + seq % 7)
                .put("tags", Map.of("spindle", "" + seq % 2))
                .put("lot", "L" + seq / 100)
                .put("kind", seq == 298 ? "recheck" : "production"));
      }
      events.addAll(List.of(Recorded.voidOf(events.get(0)), part("b", 297, "0.495")));
      hub.store(events);
      hub.fold();
      assertThat(Stations.at(Recorded.history(pages, Map.of()), "latest")).isEqualTo("null");
      assertThat(charted(pages, Map.of("station", "a", "tag", "spindle=0")))
          .isEqualTo(IntStream.rangeClosed(24, 148).mapToObj(half -> 2 * half).toList());
      assertThat(charted(pages, Map.of("lot", "L1")))
          .isEqualTo(IntStream.range(100, 200).boxed().toList());
    }
  }

  private static List<Integer> charted(HubPages pages, Map<String, String> query)
      throws InterruptedException {
    JsonObject feature =
        PlainFigures.objects(Recorded.history(pages, query).getAsJsonObject("latest"), "features")
            .get(0);
    return Json.list(feature, "points", point -> point.getAsJsonObject().get("seq").getAsInt());
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void aResultThatACloneSentFirstCountsOnceAtItsOwnStation(Backend backend) throws Exception {
    try (Recorded hub = new Recorded(dir, backend, ZoneOffset.UTC);
        HubPages pages = hub.pages(CLOCK)) {
      Json result = part("a", 1, "0.5");
      hub.database.write(
          () -> {
            EventTable table = new EventTable(hub.database, Hub.indexes(hub.database));
            table.keep(HubEvent.read("clone", result.toString()), false);
            return table.finish();
          });
      hub.fold();
      assertThat(Stations.at(Recorded.history(pages, Map.of()), "groups.0.name"))
          .isEqualTo("clone");
      hub.store(List.of(result));
      hub.fold();
      JsonObject page = Recorded.history(pages, Map.of());
      assertThat(
              Stream.of("counts.parts", "features.0.parts", "choices.stations")
                  .map(path -> Stations.at(page, path)))
          .containsExactly("1", "1", "[\"a\"]");
    }
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void oddResultsAndAddressesDoNoHarm(Backend backend) throws Exception {
    try (Recorded hub = new Recorded(dir, backend, ZoneOffset.UTC);
        HubPages pages = hub.pages(CLOCK)) {
      String odd = "'; --\n\0=%" + "ä".repeat(5000);
      hub.store(
          List.of(
              part("a", 1, "1e300").put("time", "1969-01-01T00:00:00Z").put("clock_unset", true),
              part("a", 2, "-1e-300").put("time", "+99999-01-01T00:00:00Z"),
              part("a", 3, "0.5").put("lot", odd).put("tags", Map.of("t", odd, "T", odd, "", "")),
              part("a", 4, "0.5")
                  .put(
                      "features",
                      List.of(
                          Recorded.feature(odd, odd, "ok").put("value_mm", 3),
                          Recorded.size("D", "mm", "1", "1", BigDecimal.ONE)))));
      hub.fold();
      JsonObject all = Recorded.history(pages, Map.of("range", "all"));
      assertThat(Stations.at(all, "counts.parts")).isEqualTo("4");
      assertThat(all.toString())
          .contains("clock was not set for 1 part")
          .doesNotContain("NaN", "Infinity");
      assertThat(
              Stations.at(
                  Recorded.history(
                      pages, Map.of("range", "all", "lot", odd, "tag", "t=" + odd, "by", "tag:t")),
                  "groups.0.parts"))
          .isEqualTo("1");
      assertThat(
              Stations.at(
                  Recorded.history(pages, Map.of("range", "all", "tag", "t=" + odd)),
                  "counts.parts"))
          .isEqualTo("1");
      assertThat(
              Stations.at(Recorded.history(pages, Map.of("station", odd, "part", odd)), "results"))
          .isEqualTo("0");
      Map<String, String> remedies =
          Map.of(
              "range=ever",
              "last-week",
              "from=20.12.2026",
              "2026-12-20",
              "to=1960-01-01",
              "before its end",
              "tag=spindle",
              "NAME=VALUE",
              "by=operator",
              "tag:NAME");
      for (Map.Entry<String, String> remedy : remedies.entrySet()) {
        PageAnswer answer = answer(pages, "/history.json", remedy.getKey());
        assertThat(answer.status() + " " + answer.body())
            .startsWith("400")
            .contains(remedy.getValue());
      }
      assertThat(pages.answer("/hub.db", Map.of())).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void theReportHasThePartsOfThePage(Backend backend) throws Exception {
    try (Recorded hub = new Recorded(dir, backend, ZoneOffset.UTC);
        HubPages pages = hub.pages(CLOCK)) {
      hub.store(
          IntStream.rangeClosed(1, 12)
              .mapToObj(
                  seq ->
                      part(seq > 8 ? "b" : "a", seq, seq == 2 ? "0.52" : "0.50" + seq % 3)
                          .put("lot", "<b>" + seq % 2))
              .toList());
      hub.fold();
      PageAnswer report = answer(pages, "/report", "station=a", "lot=<b>0", "part=Pin", "plan=p3");
      assertThat(report.download()).isEqualTo("report-p3-2026-06-10.html");
      assertThat(report.body())
          .contains("75.0 % (3 of 4)", "Wed 10 Jun 2026 06:10 to 14:00")
          .doesNotContain("<b>");
      assertThat(answer(pages, "/report").body()).contains("91.6 % (11 of 12)");
      assertThat(answer(pages, "/report", "range=yesterday").status()).isEqualTo(404);
      assertThat(answer(pages, "/report", "part=Pin").status()).isEqualTo(400);
    }
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void aNumberThatComesTwiceIsNotedForTheTrace(Backend backend) throws Exception {
    try (Recorded hub = new Recorded(dir, backend, ZoneOffset.UTC)) {
      Json first = part("a", 1, "0.5");
      hub.store(List.of(first, part("a", 2, "0.5"), part("b", 3, "0.5"), part("a", 3, "0.5")));
      Json again = part("a", 2, "0.5").put("id", "again");
      hub.store(
          List.of(
              Recorded.voidOf(first),
              again,
              Recorded.voidOf(again),
              part("a", 4, "0.5"),
              part("a", 4, "0.5").put("id", "also")));
      assertThat(
              hub.database.read(
                  () ->
                      hub.database.query(
                          "SELECT station || seq FROM repeated_seqs", row -> row.getString(1))))
          .containsExactlyInAnyOrder("a2", "a4");
    }
  }

  @Test
  void theHistorySaysWhenTheDatabaseIsAwayAndComesBackWithIt() throws Exception {
    try (Recorded hub = new Recorded(dir, Backend.POSTGRESQL, ZoneOffset.UTC);
        HubPages pages = hub.pages(CLOCK)) {
      hub.store(List.of(part("a", 1, "0.5")));
      hub.fold();
      Recorded.history(pages, Map.of());
      Recorded.history(pages, Map.of());
      Postgres.server().stop();
      try {
        PageAnswer answer = answer(pages, "/history.json");
        assertThat(answer.status() + " " + answer.body())
            .startsWith("503 The hub's database is away");
      } finally {
        Postgres.server().start();
      }
      // The second connection has not yet noticed that it is broken.
      assertThat(Stations.at(Recorded.history(pages, Map.of()), "counts.parts")).isEqualTo("1");
    }
  }
}
