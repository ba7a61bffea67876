package gaugestation.hub.gauges;

import gaugestation.gauges.SharedEvent;
import gaugestation.hub.store.HubDatabase;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The lines that go to the stations, in the order in which they came. A mark holds a place and a
 * hash of the lines up to it, so a station begins again if the hub is another or was restored.
 */
final class SharedLines {
  private static final int READ_AT_ONCE = 1000;

  record Line(String gauge, String id, String station) {}

  private final HubDatabase database;
  private final List<Line> all = new ArrayList<>();
  private final List<Line> shared = new ArrayList<>();
  private final List<Long> hashes = new ArrayList<>(List.of(0L));
  private final Set<List<String>> local = new HashSet<>();
  private long lastEvent;
  private long lastPlace;

  SharedLines(HubDatabase database) {
    this.database = database;
  }

  /** Reads the new ones, and tells of each one's gauge. */
  void read(Consumer<String> changed) throws SQLException {
    record Row(long event, long place, Line line, String json) {}
    List<Row> rows;
    do {
      rows =
          database.query(
              "SELECT event, place, gauge, id, station, json FROM gauge_lines WHERE event >= ? AND (event > ? OR place > ?) ORDER BY event, place LIMIT "
                  + READ_AT_ONCE,
              row ->
                  new Row(
                      row.getLong(1),
                      row.getLong(2),
                      new Line(row.getString(3), row.getString(4), row.getString(5)),
                      row.getString(6)),
              lastEvent,
              lastEvent,
              lastPlace);
      for (Row row : rows) {
        lastEvent = row.event();
        lastPlace = row.place();
        changed.accept(row.line().gauge());
        if (!SharedEvent.isBareInstrument(GaugeRows.parse(row.json()))) {
          all.add(row.line());
          share(row.line());
        }
      }
    } while (rows.size() == READ_AT_ONCE);
  }

  private void share(Line line) {
    if (!local.contains(List.of(line.gauge(), line.station()))) {
      hashes.add(hashes.get(shared.size()) * 0x100000001b3L + line.id().hashCode());
      shared.add(line);
    }
  }

  /** Notes whether the gauge is local at that station. */
  void heed(GaugeCount count) {
    List<String> where = List.of(count.gauge(), count.station());
    if ((count.isLocal() ? local.add(where) : local.remove(where))
        && all.stream()
            .anyMatch(
                line ->
                    line.gauge().equals(count.gauge()) && line.station().equals(count.station()))) {
      shared.clear();
      hashes.subList(1, hashes.size()).clear();
      all.forEach(this::share);
    }
  }

  int size() {
    return shared.size();
  }

  Line get(int place) {
    return shared.get(place);
  }

  String mark(int place) {
    return place == 0 ? "" : place + "-" + Long.toHexString(hashes.get(place));
  }

  /** How many lines a station with this mark has. */
  int place(String mark) {
    int dash = mark.indexOf('-');
    try {
      int place = dash < 1 ? 0 : Integer.parseInt(mark, 0, dash, 10);
      return place <= size() && mark(place).equals(mark) ? place : 0;
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  /** The events of these lines, by gauge and id. */
  Map<List<String>, String> texts(int from, int to) throws SQLException {
    List<Line> lines = shared.subList(from, to);
    return database
        .query(
            "SELECT gauge, id, json FROM gauge_lines WHERE gauge"
                + database.isAmong()
                + " AND id"
                + database.isAmong(),
            row -> Map.entry(List.of(row.getString(1), row.getString(2)), row.getString(3)),
            HubDatabase.list(lines.stream().map(Line::gauge).toList()),
            HubDatabase.list(lines.stream().map(Line::id).toList()))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
