package gaugestation.store;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import gaugestation.records.Disposition;
import gaugestation.records.Result;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A station's own events. */
public final class AuditEvents implements EventTrail {
  private static final int PAGE = 500;

  private static final String INDEXED = "SELECT position, id, seq, serial, lot, disposition FROM ";
  private static final String STANDING =
      " AND plan = ? AND seq NOT IN (SELECT seq FROM voids) ORDER BY seq";

  private final Database database;

  public AuditEvents(Database database) {
    this.database = database;
  }

  private List<Placed> query(String sql, @Nullable Object... values) throws IOException {
    return database.read(() -> database.query(sql, AuditEvents::placed, values));
  }

  private static Place at(long position) {
    return new Place("", position, 0);
  }

  private static Placed placed(ResultSet row) throws SQLException {
    try {
      return new Placed(
          at(row.getLong(1)), JsonParser.parseString(row.getString(2)).getAsJsonObject());
    } catch (JsonParseException | IllegalStateException e) {
      throw new BadInput(
          "Event "
              + row.getLong(1)
              + " in station.db is damaged. See what else is with: gauge-station verify");
    }
  }

  public Optional<Placed> result(long seq) throws IOException {
    return query(
            "SELECT position, json FROM results JOIN events USING (position) WHERE seq = ?", seq)
        .stream()
        .findFirst();
  }

  @Override
  public List<Placed> numbered(long seq) throws IOException {
    return result(seq).stream().toList();
  }

  @Override
  public Place placeOf(Result stored) throws IOException {
    return result(stored.seq()).orElseThrow().place();
  }

  @Override
  public List<Placed> results(String serial) throws IOException {
    return query(
        "SELECT position, json FROM result_labels CROSS JOIN results USING (seq) CROSS JOIN events USING (position) WHERE serial = ? ORDER BY seq",
        Names.key(serial));
  }

  @Override
  public Optional<Placed> voidOf(long seq, String id) throws IOException {
    return voidOf(seq);
  }

  public Optional<Placed> voidOf(long seq) throws IOException {
    return query("SELECT position, json FROM voids JOIN events USING (position) WHERE seq = ?", seq)
        .stream()
        .findFirst();
  }

  @Override
  public long positionBefore(Result stored) throws IOException {
    return database.read(
        () ->
            database.number(
                "SELECT coalesce((SELECT position FROM results WHERE plan = ? AND seq < ? AND seq NOT IN (SELECT seq FROM voids) ORDER BY seq DESC LIMIT 1), 0)",
                stored.job().plan(),
                stored.seq()));
  }

  @Override
  public long positionAfter(Result stored) throws IOException {
    return database.read(
        () ->
            database.number(
                "SELECT coalesce((SELECT position FROM results WHERE plan = ? AND seq > ? AND seq NOT IN (SELECT seq FROM voids) ORDER BY seq LIMIT 1), ?)",
                stored.job().plan(),
                stored.seq(),
                Long.MAX_VALUE));
  }

  @Override
  public List<Placed> between(
      String type, String station, long after, long before, Predicate<Placed> wanted)
      throws IOException {
    List<Placed> found = new ArrayList<>();
    List<Placed> page;
    long from = after;
    do {
      page =
          query(
              "SELECT position, json FROM events WHERE type = ? AND type <> 'result' AND position > ? AND position < ? ORDER BY position LIMIT "
                  + PAGE,
              type,
              from,
              before);
      page.stream().filter(wanted).forEach(found::add);
      from = page.isEmpty() ? from : page.get(page.size() - 1).position();
    } while (page.size() == PAGE);
    return found;
  }

  @Override
  public List<Placed> all(String type, Predicate<Placed> wanted) throws IOException {
    return between(type, "", 0, Long.MAX_VALUE, wanted);
  }

  @Override
  public Optional<Placed> lastBefore(String type, Place place, Predicate<Placed> wanted)
      throws IOException {
    long before = place.position();
    while (true) {
      List<Placed> page =
          query(
              "SELECT position, json FROM events WHERE type = ? AND type <> 'result' AND position < ? ORDER BY position DESC LIMIT 20",
              type,
              before);
      Optional<Placed> found = page.stream().filter(wanted).findFirst();
      if (found.isPresent() || page.isEmpty()) {
        return found;
      }
      before = page.get(page.size() - 1).position();
    }
  }

  /** The last one. */
  public Optional<String> decisionOn(long seq) throws IOException {
    return query(
            "SELECT position, json FROM events WHERE type = 'disposition' AND type <> 'result' AND position > (SELECT position FROM results WHERE seq = ?1) AND json ->> 'result_seq' = ?1 ORDER BY position DESC LIMIT 1",
            seq)
        .stream()
        .findFirst()
        .map(event -> event.text("disposition"));
  }

  @Override
  public List<Placed> decisionsOn(Set<String> ids) throws IOException {
    return all("disposition", event -> ids.contains(event.text("result_id")));
  }

  @Override
  public List<Placed> decisions(ResultStore.Filter selected) throws IOException {
    List<Placed> standing = new ArrayList<>();
    for (Placed decision :
        all("disposition", event -> event.text("plan").equals(selected.plan()))) {
      if (voidOf(Long.parseLong(decision.text("result_seq"))).isEmpty()) {
        standing.add(decision);
      }
    }
    return standing;
  }

  @Override
  public List<Indexed> rechecks(ResultStore.Filter selected) throws IOException {
    return indexed(
        "result_labels CROSS JOIN results USING (seq) WHERE kind = 'recheck'", selected.plan());
  }

  @Override
  public List<Indexed> unnumberedNoGo(ResultStore.Filter selected) throws IOException {
    return indexed(
        "results LEFT JOIN result_labels USING (seq) WHERE verdict = 'no-go' AND serial IS NULL AND kind IS NOT 'recheck'",
        selected.plan());
  }

  private List<Indexed> indexed(String from, @Nullable String plan) throws IOException {
    return database.read(
        () ->
            database.query(
                INDEXED + from + STANDING,
                row ->
                    new Indexed(
                        at(row.getLong(1)),
                        row.getString(2),
                        row.getLong(3),
                        row.getString(4),
                        row.getString(5),
                        Names.parse(Disposition.class, row.getString(6))),
                plan));
  }

  /** Runs the work with no other writer in between, so that what it has looked up still holds. */
  public <T> T together(Database.Work<T> work) throws IOException {
    return database.write(work);
  }
}
