package gaugestation.hub.gauges;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.gauges.PlantLog;
import gaugestation.hub.store.HubDatabase;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that the hub has under one key: the plant's gauge, and the stations' local instruments. */
record GaugeRows(String key, List<Line> lines, List<GaugeCount> counts) {
  record Line(String gauge, String station, JsonObject event) {}

  /** By key. The keys are those that are wanted, or null for all. */
  static List<GaugeRows> read(HubDatabase database, @Nullable Collection<String> keys)
      throws SQLException {
    String select = "SELECT gauge, station, json FROM gauge_lines";
    String order = " ORDER BY event, place";
    HubDatabase.RowReader<Line> reader =
        row -> new Line(row.getString(1), row.getString(2), parse(row.getString(3)));
    Map<String, List<Line>> lines =
        (keys == null
                ? database.query(select + order, reader)
                : database.query(
                    select + " WHERE gauge" + database.isAmong() + order,
                    reader,
                    HubDatabase.list(keys)))
            .stream()
                .collect(Collectors.groupingBy(Line::gauge, TreeMap::new, Collectors.toList()));
    Map<String, List<GaugeCount>> counts = GaugeCount.read(database, keys);
    return lines.entrySet().stream()
        .map(
            each ->
                new GaugeRows(
                    each.getKey(), each.getValue(), counts.getOrDefault(each.getKey(), List.of())))
        .toList();
  }

  static JsonObject parse(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }

  boolean isLocalAt(String station) {
    return counts.stream().anyMatch(count -> count.isLocal() && count.station().equals(station));
  }

  PlantLog sharedLog() {
    Set<String> local =
        counts.stream()
            .filter(GaugeCount::isLocal)
            .map(GaugeCount::station)
            .collect(Collectors.toSet());
    return log(line -> !local.contains(line.station()));
  }

  PlantLog logAt(String station) {
    return isLocalAt(station) ? log(line -> line.station().equals(station)) : sharedLog();
  }

  private PlantLog log(Predicate<Line> wanted) {
    return new PlantLog(lines.stream().filter(wanted).map(Line::event).toList());
  }
}
