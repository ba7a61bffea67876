package gaugestation.hub.records;

import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.LinkTable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Walks through all that the hub has of one station, in short reads. */
final class StationEvents {
  private static final int PAGE = 200;

  /**
   * An event's link in a chain.
   *
   * @param parted when the station was found not to have it any more, or 0
   */
  record Link(long position, String hash, long parted, KeptEvent event) {}

  interface Visitor<T> {
    /** False to stop. */
    boolean visit(T next) throws IOException;
  }

  private final HubDatabase database;
  private final String station;

  StationEvents(HubDatabase database, String station) {
    this.database = database;
    this.station = station;
  }

  /** The station's present chain, with the links that it has not confirmed. */
  void chain(Visitor<Link> visitor) throws IOException {
    links("links", "0", visitor);
  }

  /** By position. After several restores a position can come more than once. */
  void formerLinks(Visitor<Link> visitor) throws IOException {
    links("former_links", "l.parted", visitor);
  }

  private void links(String table, String parted, Visitor<Link> visitor) throws IOException {
    long position = Long.MIN_VALUE;
    String hash = "";
    List<Link> page;
    do {
      page =
          new Conditions()
              .and(
                  "l.station = ? AND l.position >= ? AND (l.position > ? OR l.hash > ?)",
                  station,
                  position,
                  position,
                  hash)
              .query(
                  database,
                  "SELECT "
                      + KeptEvent.COLUMNS
                      + ", l.position AS at, l.hash, "
                      + parted
                      + " AS parted FROM "
                      + table
                      + " l LEFT JOIN events e ON e.number = l.event"
                      + KeptEvent.WITH_RESULTS,
                  "ORDER BY l.position"
                      + (table.equals("links") ? "" : ", l.hash")
                      + " LIMIT "
                      + PAGE,
                  row ->
                      new Link(
                          row.getLong("at"),
                          row.getString("hash"),
                          row.getLong("parted"),
                          KeptEvent.read(row)));
      for (Link link : page) {
        if (!visitor.visit(link)) {
          return;
        }
        position = link.position();
        hash = link.hash();
      }
    } while (page.size() == PAGE);
  }

  Optional<String> hashAt(long position) throws IOException {
    return Optional.ofNullable(
        database
            .read(() -> new LinkTable(database, station).hashes(position, position))
            .get(position));
  }

  /** Those that the present chain does not have up to this position, in the order of arrival. */
  void outside(long position, Visitor<KeptEvent> visitor) throws IOException {
    long[] numbers =
        database.read(
            () -> {
              LongStream.Builder found = LongStream.builder();
              database.forEach(
                  "SELECT n FROM (SELECT event AS n FROM results WHERE station = ? UNION ALL SELECT number FROM events WHERE type <> 'result' AND station = ?) own WHERE NOT EXISTS (SELECT 1 FROM links l WHERE l.event = n AND l.station = ? AND l.position + 0 <= ?)",
                  row -> found.add(row.getLong(1)),
                  station,
                  station,
                  station,
                  position);
              return found.build().sorted().toArray();
            });
    for (long number : numbers) {
      if (!visitor.visit(event(number))) {
        return;
      }
    }
  }

  /** Its number is 0 if only the table results has it. */
  KeptEvent event(long number) throws IOException {
    return database
        .read(
            () ->
                database.query(
                    "SELECT "
                        + KeptEvent.COLUMNS
                        + " FROM (SELECT CAST(? AS BIGINT) AS n) wanted LEFT JOIN events e ON e.number = n LEFT JOIN results r ON r.event = n",
                    KeptEvent::read,
                    number))
        .get(0);
  }

  boolean wasLinked(long event) throws IOException {
    return database.read(() -> new LinkTable(database, station).wasLinked(event));
  }
}
