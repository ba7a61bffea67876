package gaugestation.hub.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.Stations;
import gaugestation.hub.Backend;
import gaugestation.hub.PlantStation;
import gaugestation.hub.WiredPlant;
import gaugestation.station.HeadlessLines;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the SQL of docs/reference/grafana.md on the real server, as the user that it makes. */
class GrafanaViewsTest {
  /** As Grafana writes it out. */
  private static final String FILTER =
      "time BETWEEN '2026-03-02T12:00:00Z' AND '2026-03-02T13:00:00Z'";

  private static final String PLAN =
      Stations.SEAT.replace("Seat", "Bearing seat")
          + Stations.feature("Angle", "45° ±0.5°")
          + Stations.feature("Length", "1 in ±0.01");

  @TempDir Path dir;

  private static void measure(PlantStation station, int second, String mm, String... before) {
    station.rig.nanos.set(Duration.ofSeconds(second).toNanos());
    Stream.of(before).map(HeadlessLines::input).forEach(station.rig.inspector::take);
    Stream.of("value Angle 45.2", "value Length 1.005")
        .map(HeadlessLines::input)
        .forEach(station.rig.inspector::take);
    assertThat(Stations.at(station.rig.show("micrometer", mm).press(), "type")).isEqualTo("result");
  }

  private static List<String> rows(Connection connection, String sql) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet found = statement.executeQuery(sql.replace("$__timeFilter(time)", FILTER))) {
      while (found.next()) {
        List<String> cells = new ArrayList<>();
        for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
          Object cell = found.getObject(i);
          cells.add(
              cell instanceof BigDecimal number
                  ? number.stripTrailingZeros().toPlainString()
                  : cell instanceof java.sql.Timestamp time
                      ? time.toInstant().toString().substring(11)
                      : String.valueOf(cell));
        }
        rows.add(String.join(" ", cells));
      }
    }
    return rows;
  }

  private static void fill(WiredPlant plant) throws IOException {
    PlantStation a = plant.station("a", PLAN);
    PlantStation b = plant.station("b", PLAN);
    measure(a, 10, "25.008", "first-off");
    measure(a, 20, "25.017", "serial X");
    measure(b, 30, "25.009", "serial X");
    measure(a, 40, "25.010", "tool-change Angle");
    measure(b, 50, "25.011");
    measure(b, 60, "25.012");
    b.rig.lines("undo");
    measure(b, 4000, "25.013");
    plant.collect(a, b);
    String old =
        "{\"type\":\"result\",\"id\":\"%1$s\",\"station\":\"old\",\"time\":\"%2$s\",\"seq\":%1$s,\"plan\":\"q\",\"part\":\"Q\",\"verdict\":\"go\",\"disposition\":\"accept\",\"features\":[{\"name\":%3$s,\"value_mm\":12.7,\"max_mm\":25.4,\"status\":\"ok\",\"disposition\":\"accept\",\"size\":\"1 max\",\"unit\":\"in\",\"rule\":\"simple-acceptance\",\"source\":\"file\"}]}";
    String time = "2026-03-02T12:30:00.123Z";
    plant.hear(
        "old",
        List.of(
            old.formatted(1, time, "\"a\\u0000b \\\\u0000\""),
            old.formatted(2, time, "\"half a pair \\ud800\""),
            old.formatted(3, time, "unquoted"),
            old.formatted(4, "+1000000-01-01T00:00:00Z", "\"late\"")));
  }

  @Test
  void theQueriesOfTheDocsGiveTheProductionPartsInTheirUnits() throws Exception {
    List<String> docs =
        Pattern.compile("(?s)```sql\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/reference/grafana.md")))
            .results()
            .map(block -> block.group(1).replace("'shaft'", "'p'"))
            .toList();
    assertThat(docs).hasSize(5);
    try (WiredPlant plant = new WiredPlant(dir, Backend.POSTGRESQL)) {
      fill(plant);
      plant.change(docs.get(0).replace("public", plant.column("SELECT current_schema()").get(0)));
      try (Connection grafana =
          DriverManager.getConnection(
              plant.database().folder().url().replace("user=hub", "user=grafana"),
              "grafana",
              "choose-one")) {
        assertThat(rows(grafana, docs.get(1)))
            .containsExactly("12:00:20Z a 25.017", "12:00:40Z a 25.01", "12:00:50Z b 25.011");
        assertThat(rows(grafana, docs.get(2)))
            .map(row -> row.replaceFirst(".*?Z ", ""))
            .containsExactly("a 50", "b 100", "old 100");
        assertThat(rows(grafana, docs.get(3))).containsExactly("p Bearing seat 1");
        assertThat(rows(grafana, docs.get(4))).containsExactly("12:00:40Z a Angle");
        assertThat(
                rows(
                    grafana,
                    "SELECT station, kind FROM judged WHERE plan = 'p' AND kind <> 'production' ORDER BY time"))
            .containsExactly("a first-off", "b recheck");
        assertThat(
                rows(
                    grafana,
                    "SELECT feature, value, max, unit, value_mm FROM sizes WHERE station = 'a' AND seq = 3 AND feature < 'M' ORDER BY 1"))
            .containsExactly(
                "Angle 45.2 45.5 deg null",
                "Bearing seat 25.01 25.015 mm 25.01",
                "Length 1.005 1.01 in 25.527");
        assertThat(
                rows(
                    grafana,
                    "SELECT time, feature, value, max, unit FROM sizes WHERE station = 'old' ORDER BY seq"))
            .hasSize(2)
            .startsWith("12:30:00.123Z a?b \\u0000 0.5 1 in");
        assertThat(rows(grafana, "SELECT * FROM open_alarms")).isEmpty();
        for (String forbidden :
            List.of("SELECT 1 FROM events", "DELETE FROM open_alarms RETURNING 1")) {
          assertThatThrownBy(() -> rows(grafana, forbidden))
              .hasMessageContaining("permission denied");
        }

        // So few rows would else be read without an index.
        rows(grafana, "SELECT set_config('enable_seqscan', 'off', false)");
        assertThat(String.join("\n", rows(grafana, "EXPLAIN " + docs.get(2))))
            .contains("results_for_views");
        assertThat(String.join("\n", rows(grafana, "EXPLAIN " + docs.get(3))))
            .contains("results_for_views");
        assertThat(
                String.join(
                    "\n", rows(grafana, "EXPLAIN SELECT * FROM station_events WHERE " + FILTER)))
            .contains("events_for_views");
      }
    }
  }
}
