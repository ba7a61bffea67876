package gaugestation.hub.gauges;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.gauges.SharedEvent;
import gaugestation.gauges.StationLog;
import gaugestation.gauges.UsesElsewhere;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.hub.store.HubIndex;
import gaugestation.records.FeatureResult;
import gaugestation.records.MeasurementRecord;
import gaugestation.records.Result;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the tables of 1-gauges.sql. */
public final class GaugeIndex implements HubIndex {
  /** The kinds of row in gauge_events. */
  static final int LOG = 0;

  static final int MASTERING = 1;
  static final int UNREADABLE = 2;

  /** The results in a row of gauge_use_blocks. */
  static final int BLOCK = 1024;

  private static final String LINE =
      "INSERT INTO gauge_lines VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (gauge, id) DO ";

  private record Block(String gauge, String station, long block) {}

  private final HubDatabase database;
  private final Map<Block, Long> blocks = new HashMap<>();
  private final Map<List<String>, GaugeCount> counts = new HashMap<>();

  public GaugeIndex(HubDatabase database) {
    this.database = database;
  }

  static String key(String id) {
    return HubDatabase.label(Names.key(id));
  }

  /** The keys of the gauges whose log or count the event changes. */
  static Set<String> gaugesOf(HubEvent event) {
    Result result = event.result();
    if (result != null) {
      return naming(result).keySet();
    }
    String id = Json.text(event.json(), "gauge");
    return id != null
            && (SharedEvent.isOfSharedType(event.json()) || event.type().equals(StationLog.LEARNED))
        ? Set.of(key(id))
        : Set.of();
  }

  /** A reading bears its instrument's name, and a feature's gauges begin with their ids. */
  private static Map<String, Integer> naming(Result result) {
    Map<String, Integer> gauges = new HashMap<>();
    for (FeatureResult feature : result.features()) {
      List<MeasurementRecord.RawReading> readings = feature.measurement().readings();
      for (String id : feature.measurement().gauges()) {
        String key = key(id);
        int naming = readings.isEmpty() ? GaugeCount.UNKNOWN : GaugeCount.OWN_ID;
        for (MeasurementRecord.RawReading reading : readings) {
          naming = key(reading.instrument()).equals(key) ? GaugeCount.DEFAULT_NAME : naming;
        }
        gauges.merge(key, naming, Math::max);
      }
    }
    return gauges;
  }

  @Override
  public void add(HubEvent event) throws SQLException {
    Result result = event.result();
    if (result != null) {
      for (Map.Entry<String, Integer> gauge : naming(result).entrySet()) {
        database.insert(
            "INSERT INTO gauge_uses VALUES (?, ?, ?, ?)",
            gauge.getKey(),
            event.station(),
            result.seq(),
            event.number());
        blocks.merge(
            new Block(gauge.getKey(), event.station(), result.seq() / BLOCK), 1L, Long::sum);
        count(
            gauge.getKey(),
            event,
            new UsesElsewhere.Mark(1, result.seq(), event.id()),
            gauge.getValue());
      }
      return;
    }
    String released = Json.text(event.json(), "result_id");
    if (event.type().equals("disposition")
        && released != null
        && "accept".equals(Json.text(event.json(), "disposition"))) {
      database.insert(
          "INSERT INTO released_results VALUES (?) ON CONFLICT DO NOTHING",
          HubDatabase.label(released));
    }
    for (Map.Entry<String, Integer> filed : filed(event).entrySet()) {
      String key = filed.getKey();
      database.insert(
          "INSERT INTO gauge_events VALUES (?, ?, ?, ?)",
          key,
          filed.getValue(),
          event.station(),
          event.number());
      if (filed.getValue() == LOG) {
        addLines(key, event);
      }
    }
  }

  private void addLines(String key, HubEvent event) throws SQLException {
    if (event.type().equals(StationLog.LEARNED)) {
      // The hub has these already, unless it is new and their station cannot send them again.
      int place = 0;
      for (JsonObject line : StationLog.eventsIn(event.json())) {
        database.insert(
            LINE + "NOTHING",
            key,
            Json.text(line, "id"),
            Json.text(line, "station"),
            event.number(),
            place++,
            line.toString());
      }
    } else {
      database.insert(
          LINE + "UPDATE SET station = excluded.station, json = excluded.json",
          key,
          event.id(),
          event.station(),
          event.number(),
          0,
          event.text());
      count(
          key,
          event,
          new UsesElsewhere.Mark(0, 0, ""),
          event.json().has(SharedEvent.LOCAL) ? GaugeCount.DEFAULT_NAME : GaugeCount.UNKNOWN);
    }
  }

  /** Under which gauges an event that is no result goes, and as what. */
  private static Map<String, Integer> filed(HubEvent event) {
    Map<String, Integer> filed = new HashMap<>();
    if (event.type().equals("mastered")
        && event.json().get("masters") instanceof JsonArray masters) {
      for (JsonElement each : masters) {
        if (each instanceof JsonObject setting) {
          Stream.of(Json.text(setting, "instrument_id"), Json.text(setting, "master_id"))
              .filter(Objects::nonNull)
              .forEach(id -> filed.put(key(id), MASTERING));
        }
      }
    }
    gaugesOf(event).forEach(key -> filed.put(key, isReadable(event, key) ? LOG : UNREADABLE));
    return filed;
  }

  private static boolean isReadable(HubEvent event, String key) {
    return event.type().equals(StationLog.LEARNED)
        ? StationLog.isReadable(event.json(), key)
        : SharedEvent.isReadable(event.json(), key);
  }

  private void count(String key, HubEvent event, UsesElsewhere.Mark mark, int naming) {
    counts.merge(
        List.of(key, event.station()),
        new GaugeCount(key, event.station(), mark, naming),
        GaugeCount::plus);
  }

  @Override
  public void remove(HubEvent event) throws SQLException {
    Result result = event.result();
    if (result != null) {
      for (String key : gaugesOf(event)) {
        database.update(
            "DELETE FROM gauge_uses WHERE gauge = ? AND station = ? AND seq = ? AND event = ?",
            key,
            event.station(),
            result.seq(),
            event.number());
        blocks.merge(new Block(key, event.station(), result.seq() / BLOCK), -1L, Long::sum);
        count(key, event, new UsesElsewhere.Mark(-1, 0, ""), GaugeCount.UNKNOWN);
      }
      return;
    }
    for (Map.Entry<String, Integer> filed : filed(event).entrySet()) {
      database.update(
          "DELETE FROM gauge_events WHERE gauge = ? AND kind = ? AND station = ? AND event = ?",
          filed.getKey(),
          filed.getValue(),
          event.station(),
          event.number());
    }
  }

  @Override
  public void flush() throws SQLException {
    for (GaugeCount count : counts.values()) {
      count.addTo(database);
    }
    counts.clear();
    for (Map.Entry<Block, Long> uses : blocks.entrySet()) {
      Block block = uses.getKey();
      database.insert(
          "INSERT INTO gauge_use_blocks VALUES (?, ?, ?, ?) ON CONFLICT (gauge, station, block) DO UPDATE SET uses = gauge_use_blocks.uses + excluded.uses",
          block.gauge(),
          block.station(),
          block.block(),
          uses.getValue());
    }
    blocks.clear();
  }
}
