package gaugestation.hub.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.board.HubNotes;
import gaugestation.board.PageAnswer;
import gaugestation.hub.Backend;
import gaugestation.hub.Hub;
import gaugestation.hub.store.EventTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.records.EventStamp;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** A hub's database that is given events as text, and the figures that its pages then have. */
final class Recorded implements AutoCloseable {
  final HubDatabase database;
  final HubNotes notes = new HubNotes();
  private final ZoneId zone;

  /** The zone is that of the hub's first run. */
  Recorded(Path dir, Backend backend, ZoneId zone) throws IOException {
    this.database = HubDatabase.openToCollect(backend.folder(dir));
    this.zone = zone;
  }

  /** In one transaction, and not yet folded. */
  void store(List<Json> events) throws IOException {
    database.write(
        () -> {
          EventTable table = new EventTable(database, Hub.indexes(database));
          for (Json json : events) {
            HubEvent event = HubEvent.read(Json.text(json.object(), "station"), json.toString());
            assertThat(event.type()).isNotEqualTo(HubEvent.UNREADABLE);
            table.keep(event, false);
            database.insert(
                "INSERT INTO stations VALUES (?, 0, 0, 0, 0, 0, NULL) ON CONFLICT DO NOTHING",
                event.station());
          }
          return table.finish();
        });
  }

  void fold() throws IOException {
    TallyFold.all(database, zone);
  }

  HubPages pages(Clock clock) {
    return new HubPages(database, notes, Shifts.parse("06:10,14:00,22:00"), clock);
  }

  static JsonObject history(HubPages pages, Map<String, String> query) throws InterruptedException {
    PageAnswer answer = pages.answer("/history.json", query).orElseThrow();
    assertThat(answer.status()).as(answer.body()).isEqualTo(200);
    return Stations.json(answer.body());
  }

  /** A production part without a lot. */
  static Json result(String station, long seq, Instant time, String part, List<Json> features) {
    return new EventStamp(station.hashCode() + "-" + seq, station, time)
        .json("result")
        .put("seq", seq)
        .put("plan", "p" + part.length())
        .put("part", part)
        .put("verdict", "go")
        .put("features", features);
  }

  static Json voidOf(Json result) {
    JsonObject json = result.object();
    return new Json()
        .put("schema", 1)
        .put("type", "void")
        .put("id", "void" + Json.text(json, "id"))
        .put("station", json.get("station"))
        .put("time", json.get("time"))
        .put("result_id", json.get("id"))
        .put("result_seq", json.get("seq"));
  }

  /** The numbers are in the unit: mm, in or deg. Over is for rework, and under is scrap. */
  static Json size(String name, String unit, String min, String max, BigDecimal value) {
    String status =
        value.compareTo(new BigDecimal(max)) > 0
            ? "over"
            : value.compareTo(new BigDecimal(min)) < 0 ? "under" : "ok";
    Json json =
        feature(name, min + ".." + max, status)
            .put("display_unit", unit)
            .putIfAny("characteristic", unit.equals("deg") ? "angle" : null);
    Map.of("min", new BigDecimal(min), "max", new BigDecimal(max), "value", value)
        .forEach(
            (key, number) ->
                json.put(key, number)
                    .put(
                        key + "_mm",
                        unit.equals("deg")
                            ? null
                            : number.multiply(new BigDecimal(unit.equals("in") ? "25.4" : "1"))));
    return json;
  }

  /** Without a value, it is a limit gauge. */
  static Json feature(String name, String size, String status) {
    return new Json()
        .put("name", name)
        .put("size", size)
        .put("status", status)
        .put("unit", "mm")
        .put("source", "manual")
        .put(
            "disposition",
            Map.of("ok", "accept", "over", "rework", "under", "scrap", "uncertain", "review")
                .get(status));
  }

  @Override
  public void close() {
    database.close();
  }
}
