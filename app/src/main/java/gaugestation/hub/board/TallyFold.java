package gaugestation.hub.board;

import static java.util.Objects.requireNonNull;

import gaugestation.hub.store.HubDatabase;
import java.io.IOException;
import java.sql.SQLException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds the changes that {@link TallyIndex} has noted to the tallies. */
public final class TallyFold {
  /** In one transaction, which bounds its memory and how long the collector waits. */
  private static final int MOST_BYTES = 2 << 20;

  private static final int KEYS_AT_ONCE = 50;
  private static final String STORED =
      "SELECT label, grain, start, stream, counts, sizes FROM (VALUES "
          + String.join(", ", Collections.nCopies(KEYS_AT_ONCE, "(?, ?, ?, ?)"))
          + ") AS wanted CROSS JOIN tallies WHERE label = column1 AND grain = column2 AND start = column3 AND stream = column4";

  private record Row(PartStream stream, Tally tally) {}

  /** One of the ways in which a stream's parts are counted. */
  private record Place(long label, Grain finest, Grain coarsest, PartStream stream, long hash) {
    Place(long label, Grain finest, Grain coarsest, PartStream stream) {
      this(label, finest, coarsest, stream, stream.hash());
    }
  }

  private final HubDatabase database;
  private final ZoneId zone;
  private final Map<TallyKey, Row> rows = new LinkedHashMap<>();

  private TallyFold(HubDatabase database, ZoneId zone) {
    this.database = database;
    this.zone = zone;
  }

  /**
   * Folds the oldest changes, and tells whether more are waiting.
   *
   * @param zone counts only the first time. Pages in another zone are right too, but read more
   *     rows.
   */
  public static boolean some(HubDatabase database, ZoneId zone) throws IOException {
    String sql = "SELECT number, length(changes) FROM tally_changes ORDER BY number LIMIT 2000";
    List<Map.Entry<Long, Long>> waiting =
        database.read(() -> database.query(sql, row -> Map.entry(row.getLong(1), row.getLong(2))));
    if (waiting.isEmpty()) {
      return false;
    }
    int taken = 0;
    for (long bytes = 0; taken < waiting.size() && bytes < MOST_BYTES; taken++) {
      bytes += waiting.get(taken).getValue();
    }
    long last = waiting.get(taken - 1).getKey();
    return database.write(
        () -> {
          database.update(
              "INSERT INTO tally_zone SELECT ? WHERE NOT EXISTS (SELECT 1 FROM tally_zone)",
              zone.getId());
          new TallyFold(database, zoneOf(database)).fold(last);
          return database.number("SELECT count(*) FROM tally_changes") > 0;
        });
  }

  /** Folds all that are waiting. */
  public static void all(HubDatabase database, ZoneId zone) throws IOException {
    boolean more;
    do {
      more = some(database, zone);
    } while (more);
  }

  /** In which the tallies' days begin. */
  static ZoneId zoneOf(HubDatabase database) throws SQLException {
    return database
        .query("SELECT zone FROM tally_zone", row -> ZoneId.of(row.getString(1)))
        .stream()
        .findFirst()
        .orElse(ZoneOffset.UTC);
  }

  private void fold(long last) throws SQLException {
    // Summed up by the hour first, since all but one of a slot's rows are that long or longer.
    Map<TallyIndex.Slot, Tally> hours = new LinkedHashMap<>();
    Map<PartStream, List<Place>> places = new HashMap<>();
    for (byte[] changes :
        database.query(
            "SELECT changes FROM tally_changes WHERE number <= ? ORDER BY number",
            row -> row.getBytes(1),
            last)) {
      TallyIndex.read(
          changes,
          (slot, tally) -> {
            add(
                places.computeIfAbsent(slot.stream(), TallyFold::places).get(0),
                Grain.FIVE_MINUTES,
                slot.start(),
                tally);
            hours
                .computeIfAbsent(
                    new TallyIndex.Slot(slot.stream(), pieceOf(slot.start())), any -> new Tally())
                .add(tally);
          });
    }
    hours.forEach(
        (slot, tally) -> {
          for (Grain grain : EnumSet.range(Grain.HOUR, Grain.YEAR)) {
            long start = grain.start(slot.start(), zone);
            for (Place place : requireNonNull(places.get(slot.stream()))) {
              if (grain.compareTo(place.finest()) >= 0 && grain.compareTo(place.coarsest()) <= 0) {
                add(place, grain, start, tally);
              }
            }
          }
        });
    addStored();
    store();
    database.update("DELETE FROM tally_changes WHERE number <= ?", last);
  }

  /** The start of its hour, or of its day where a day begins within that hour. */
  private long pieceOf(long time) {
    return Math.max(Grain.HOUR.start(time, zone), Grain.DAY.start(time, zone));
  }

  private static List<Place> places(PartStream stream) {
    List<Place> places = new ArrayList<>();
    places.add(new Place(TallyKey.MARKED, Grain.FIVE_MINUTES, Grain.DAY, stream));
    places.add(new Place(TallyKey.PLAIN, Grain.HOUR, Grain.YEAR, stream.with(Marks.NONE)));
    if (!stream.marks().lot().isEmpty()) {
      places.add(new Place(TallyKey.ofLot(stream.marks().lot()), Grain.DAY, Grain.YEAR, stream));
    }
    stream
        .marks()
        .tags()
        .forEach(
            (name, value) ->
                places.add(
                    new Place(
                        TallyKey.ofTag(name, value),
                        Grain.DAY,
                        Grain.YEAR,
                        stream.with(Marks.ofTag(name, value)))));
    return places;
  }

  private void add(Place place, Grain grain, long start, Tally tally) {
    rows.computeIfAbsent(
            new TallyKey(place.label(), grain, start, place.hash()),
            any -> new Row(place.stream(), new Tally()))
        .tally()
        .add(tally);
  }

  private void addStored() throws SQLException {
    List<TallyKey> keys = List.copyOf(rows.keySet());
    for (int first = 0; first < keys.size(); first += KEYS_AT_ONCE) {
      List<Long> values = new ArrayList<>();
      for (TallyKey key : keys.subList(first, Math.min(keys.size(), first + KEYS_AT_ONCE))) {
        values.addAll(List.of(key.label(), (long) key.grain().code(), key.start(), key.stream()));
      }
      // No row has this grain, and the one statement serves every number of keys.
      values.addAll(Collections.nCopies(4 * KEYS_AT_ONCE - values.size(), -1L));
      database.query(
          STORED,
          row -> {
            TallyKey key =
                new TallyKey(
                    row.getLong(1), Grain.ofCode(row.getInt(2)), row.getLong(3), row.getLong(4));
            Row change = requireNonNull(rows.get(key));
            Tally stored = new Tally(row.getBytes(5), row.getBytes(6));
            stored.add(change.tally());
            rows.put(key, new Row(change.stream(), stored));
            return key;
          },
          values.toArray());
    }
  }

  private void store() throws SQLException {
    for (Map.Entry<TallyKey, Row> row : rows.entrySet()) {
      TallyKey key = row.getKey();
      PartStream stream = row.getValue().stream();
      Tally tally = row.getValue().tally();
      if (tally.counts.results() == 0) {
        database.insert(
            "DELETE FROM tallies WHERE label = ? AND grain = ? AND start = ? AND stream = ?",
            key.label(),
            key.grain().code(),
            key.start(),
            key.stream());
      } else {
        database.insert(
            "INSERT INTO tallies VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (label, grain, start, stream) DO UPDATE SET counts = excluded.counts, sizes = excluded.sizes",
            key.label(),
            key.grain().code(),
            key.start(),
            key.stream(),
            stream.station(),
            stream.part(),
            stream.plan(),
            stream.revision(),
            stream.marks().text(),
            tally.counts.bytes(),
            tally.sizes());
      }
    }
  }
}
