package gaugestation.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import gaugestation.records.Disposition;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the stored events that tell a part's story. */
public final class AuditEvents {
  private static final int PAGE = 500;

  /** An event with its place among all. */
  public record Placed(long position, JsonObject json) {
    public String text(String key) {
      return Objects.toString(Json.text(json, key), "");
    }
  }

  /**
   * A result that is not void, as its index tells it.
   *
   * @param serial in the form that serial numbers are compared in
   */
  public record Indexed(
      long seq,
      long position,
      @Nullable String serial,
      @Nullable String lot,
      Disposition disposition) {}

  private static final String INDEXED = "SELECT seq, position, serial, lot, disposition FROM ";
  private static final String STANDING =
      " AND plan = ? AND seq NOT IN (SELECT seq FROM voids) ORDER BY seq";

  private final Database database;

  public AuditEvents(Database database) {
    this.database = database;
  }

  private List<Placed> query(String sql, @Nullable Object... values) throws IOException {
    return database.read(() -> database.query(sql, AuditEvents::placed, values));
  }

  private static Placed placed(ResultSet row) throws SQLException {
    try {
      return new Placed(row.getLong(1), JsonParser.parseString(row.getString(2)).getAsJsonObject());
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

  /** Under any plan, the voided ones too. */
  public List<Placed> results(String serial) throws IOException {
    return query(
        "SELECT position, json FROM result_labels CROSS JOIN results USING (seq) CROSS JOIN events USING (position) WHERE serial = ? ORDER BY seq",
        Names.key(serial));
  }

  public Optional<Placed> voidOf(long seq) throws IOException {
    return query("SELECT position, json FROM voids JOIN events USING (position) WHERE seq = ?", seq)
        .stream()
        .findFirst();
  }

  /** Where the plan's neighbouring parts stand, or the ends of the record if there are none. */
  public long positionBefore(String plan, long seq) throws IOException {
    return database.read(
        () ->
            database.number(
                "SELECT coalesce((SELECT position FROM results WHERE plan = ? AND seq < ? AND seq NOT IN (SELECT seq FROM voids) ORDER BY seq DESC LIMIT 1), 0)",
                plan,
                seq));
  }

  public long positionAfter(String plan, long seq) throws IOException {
    return database.read(
        () ->
            database.number(
                "SELECT coalesce((SELECT position FROM results WHERE plan = ? AND seq > ? AND seq NOT IN (SELECT seq FROM voids) ORDER BY seq LIMIT 1), ?)",
                plan,
                seq,
                Long.MAX_VALUE));
  }

  /** Those of a type, other than results, that lie between the two places and are wanted. */
  public List<Placed> between(String type, long after, long before, Predicate<Placed> wanted)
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

  public List<Placed> all(String type, Predicate<Placed> wanted) throws IOException {
    return between(type, 0, Long.MAX_VALUE, wanted);
  }

  /** The last one of a type before this place that is wanted. */
  public Optional<Placed> lastBefore(String type, long position, Predicate<Placed> wanted)
      throws IOException {
    long before = position;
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

  public List<Indexed> rechecks(String plan) throws IOException {
    return indexed("result_labels CROSS JOIN results USING (seq) WHERE kind = 'recheck'", plan);
  }

  /** The production parts and first-offs that were not good, and have no serial number. */
  public List<Indexed> unnumberedNoGo(String plan) throws IOException {
    return indexed(
        "results LEFT JOIN result_labels USING (seq) WHERE verdict = 'no-go' AND serial IS NULL AND kind IS NOT 'recheck'",
        plan);
  }

  private List<Indexed> indexed(String from, String plan) throws IOException {
    return database.read(
        () ->
            database.query(
                INDEXED + from + STANDING,
                row ->
                    new Indexed(
                        row.getLong(1),
                        row.getLong(2),
                        row.getString(3),
                        row.getString(4),
                        Names.parse(Disposition.class, row.getString(5))),
                plan));
  }

  /** Runs the work with no other writer in between, so that what it has looked up still holds. */
  public <T> T together(Database.Work<T> work) throws IOException {
    return database.write(work);
  }
}
