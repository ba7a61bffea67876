package gaugestation.hub.board;

import gaugestation.hub.store.HubDatabase;
import gaugestation.text.BadInput;
import java.sql.SQLException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the tallies for one page. It is for one snapshot of the database. */
final class TallyReader {
  /** For all of a page's queries together. */
  private static final int MOST_ROWS = 400_000;

  private static final int RECENT_ROWS = 200;
  private static final long RECENT_MS = Duration.ofDays(100).toMillis();
  private static final byte[] NO_SIZES = {};

  interface Sink {
    void accept(long start, PartStream stream, Tally tally);
  }

  private final HubDatabase database;
  private final ZoneId zone;
  private int rowsLeft = MOST_ROWS;

  TallyReader(HubDatabase database) throws SQLException {
    this.database = database;
    this.zone = TallyFold.zoneOf(database);
  }

  /**
   * The selected parts of these labels, in rows that each lie within one point. Rows shorter than a
   * day may be of other labels too. They have features only if a part is selected, and no
   * histograms.
   */
  void read(Selection selection, Collection<Long> labels, TimeAxis axis, Sink sink)
      throws SQLException {
    read(selection, labels, axis.edges(), false, sink);
  }

  /** The same for a whole range, with histograms. */
  Map<PartStream, Tally> sums(Selection selection, Collection<Long> labels, TimeRange range)
      throws SQLException {
    Map<PartStream, Tally> sums = new LinkedHashMap<>();
    read(
        selection,
        labels,
        range.edges(),
        true,
        (start, stream, tally) ->
            sums.merge(
                stream,
                tally,
                (sum, more) -> {
                  sum.add(more);
                  return sum;
                }));
    return sums;
  }

  private void read(
      Selection selection, Collection<Long> labels, List<Long> edges, boolean histograms, Sink sink)
      throws SQLException {
    Map<Marks, Boolean> matches = new HashMap<>();
    boolean sizes = !selection.part().isEmpty();
    for (Grain.Span span : Grain.cover(edges, zone)) {
      for (long label :
          labels.stream().map(each -> TallyKey.at(span.grain(), each)).distinct().toList()) {
        rowsLeft -=
            query(
                    "start, station, part, plan, revision, marks, counts"
                        + (sizes ? ", sizes" : ""),
                    selection,
                    label,
                    span,
                    "LIMIT ?",
                    rowsLeft,
                    row -> {
                      Marks marks = new Marks(row.getString(6));
                      if (matches.computeIfAbsent(marks, selection::matches)) {
                        sink.accept(
                            row.getLong(1),
                            new PartStream(
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                row.getString(5),
                                marks),
                            new Tally(
                                row.getBytes(7), sizes ? row.getBytes(8) : NO_SIZES, histograms));
                      }
                      return true;
                    })
                .size();
        if (rowsLeft == 0) {
          throw new BadInput(
              "This is too much for one page. Choose a part, a station or a shorter range.");
        }
      }
    }
  }

  /** The lots and tags of the selected station and part up to this time, the newest first. */
  List<Marks> recent(Selection selection, long from, long last) throws SQLException {
    Grain grain = last - from < Duration.ofDays(2).toMillis() ? Grain.HOUR : Grain.DAY;
    Grain.Span span =
        new Grain.Span(grain, grain.start(Math.max(from, last - RECENT_MS), zone), last + 1);
    return query(
            "marks",
            selection,
            TallyKey.MARKED,
            span,
            "ORDER BY start DESC, stream DESC LIMIT ?",
            RECENT_ROWS,
            row -> new Marks(row.getString(1)))
        .stream()
        .distinct()
        .toList();
  }

  /** Every station or part that has a result. */
  List<String> all(String column) throws SQLException {
    return database.query(
        "SELECT DISTINCT " + column + " FROM tallies WHERE label = ? AND grain = ? LIMIT 5000",
        row -> row.getString(1),
        TallyKey.PLAIN,
        Grain.YEAR.code());
  }

  private <T> List<T> query(
      String columns,
      Selection selection,
      long label,
      Grain.Span span,
      String rest,
      int limit,
      HubDatabase.RowReader<T> reader)
      throws SQLException {
    String sql =
        "SELECT "
            + columns
            + " FROM tallies WHERE label = ? AND grain = ? AND start >= ? AND start < ?";
    List<Object> values =
        new ArrayList<>(List.of(label, span.grain().code(), span.from(), span.before()));
    if (!selection.station().isEmpty()) {
      sql += " AND station = ?";
      values.add(selection.station());
    }
    if (!selection.part().isEmpty()) {
      sql += " AND part = ?";
      values.add(selection.part());
    }
    values.add(limit);
    return database.query(sql + " " + rest, reader, values.toArray());
  }
}
