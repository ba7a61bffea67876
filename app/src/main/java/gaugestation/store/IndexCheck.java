package gaugestation.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.records.Result;
import gaugestation.text.Json;
import gaugestation.text.Sha256;
import java.nio.file.Files;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds the index tables against the events. Each event's rows are looked up as it passes, and the
 * running counts are made again in temporary tables, so that memory does not grow with the records.
 * A fault's message goes on from the name of its event, if it has one.
 */
final class IndexCheck {
  private final Database database;

  /** For each table, what looks a row up or counts it again. */
  private final Map<IndexTable, String> statements = new EnumMap<>(IndexTable.class);

  private final Map<IndexTable, Long> rows = new EnumMap<>(IndexTable.class);

  /** The first result that names each plan's file which is not there. */
  private final Map<String, Long> missingPlans = new LinkedHashMap<>();

  private final Set<String> lostPlans = new HashSet<>();
  private @Nullable ChainFault fault;
  private @Nullable SQLException failure;

  IndexCheck(Database database) {
    this.database = database;
  }

  /** Keeps what goes wrong for the end, since a later event that was changed matters more. */
  void take(EventLog.Stored stored) {
    if (fault != null || failure != null) {
      return;
    }
    try {
      prepare();
      JsonObject event = parse(stored);
      if (!stored.type().equals(Json.text(event, "type"))) {
        fault =
            new ChainFault(
                stored.position(),
                "was changed: it is filed under another type than its text has.");
        return;
      }
      for (EventIndex.Row row : EventIndex.rowsOf(database, stored.position(), event)) {
        take(row, stored.position());
      }
      notePlan(event, stored);
    } catch (SQLException e) {
      failure = e;
    } catch (RuntimeException e) {
      fault = new ChainFault(stored.position(), "is not an event as the station writes them.");
    }
  }

  private static JsonObject parse(EventLog.Stored stored) {
    return JsonParser.parseString(new String(stored.text(), UTF_8)).getAsJsonObject();
  }

  private void prepare() throws SQLException {
    if (!statements.isEmpty()) {
      return;
    }
    for (IndexTable each : IndexTable.values()) {
      if (each.isRunningCount()) {
        database.execute(
            "CREATE TEMP TABLE due_%s (%s, PRIMARY KEY (%s)) WITHOUT ROWID"
                .formatted(
                    each.table, String.join(", ", each.columns()), String.join(", ", each.keys())));
        statements.put(each, each.insertInto("due_" + each.table));
      } else {
        statements.put(
            each,
            "SELECT count(*) FROM "
                + each.table
                + " WHERE "
                + String.join(" IS ? AND ", each.columns())
                + " IS ?");
      }
    }
  }

  private void take(EventIndex.Row row, long position) throws SQLException {
    String sql = Objects.requireNonNull(statements.get(row.table()));
    if (row.table().isRunningCount()) {
      database.update(sql, row.values().toArray());
    } else if (database.number(sql, row.values().toArray()) == 1) {
      rows.merge(row.table(), 1L, Long::sum);
    } else if (fault == null) {
      fault =
          new ChainFault(
              position,
              "and the table "
                  + row.table().table
                  + " disagree: its row there was changed or removed.");
    }
  }

  private void notePlan(JsonObject event, EventLog.Stored stored) throws SQLException {
    String plan = Json.text(event, "plan_sha256");
    if (stored.type().equals(EventIndex.PUT_BACK) || stored.type().equals("restored")) {
      lostPlans.addAll(Json.list(event, "lost_plans", JsonElement::getAsString));
    } else if (stored.type().equals(Result.TYPE)
        && plan != null
        && database.number("SELECT count(*) FROM plan_files WHERE sha256 = ?", plan) == 0) {
      missingPlans.putIfAbsent(plan, stored.position());
    }
  }

  /** After the last event. */
  Optional<ChainFault> finish(boolean linked) throws SQLException {
    if (failure != null) {
      throw failure;
    }
    prepare();
    for (IndexTable table : IndexTable.values()) {
      if (fault == null) {
        fault = table.isRunningCount() ? wrongCount(table) : strayRow(table, linked);
      }
    }
    if (fault == null) {
      // In a station's own file that table would excuse a removal, with no event to show for it.
      if (!Files.exists(LastEventMark.fileOf(database.file()))) {
        lostPlans.addAll(new PlanStore(database).lackedByBackup());
      }
      fault = wrongPlan();
    }
    // SQLite's own indexes answer many queries in place of their tables.
    if (fault == null && !DamageCheck.passes(database, "main.integrity_check")) {
      fault =
          new ChainFault(null, "The events fit their hashes, but SQLite finds the file damaged.");
    }
    return Optional.ofNullable(fault);
  }

  private @Nullable ChainFault wrongCount(IndexTable table) throws SQLException {
    String columns = String.join(", ", table.columns());
    String difference =
        "SELECT json_array(%1$s) FROM (SELECT %1$s FROM %2$s EXCEPT SELECT %1$s FROM %3$s) LIMIT 1";
    String due = "due_" + table.table;
    List<String> has =
        database.query(difference.formatted(columns, table.table, due), row -> row.getString(1));
    List<String> lacks =
        database.query(difference.formatted(columns, due, table.table), row -> row.getString(1));
    return has.isEmpty() && lacks.isEmpty()
        ? null
        : new ChainFault(
            null,
            "The table %s (%s) and the events disagree: it has %s, where they give %s."
                .formatted(
                    table.table,
                    columns,
                    has.isEmpty() ? "no row" : has.get(0),
                    lacks.isEmpty() ? "none" : lacks.get(0)));
  }

  /** Every row that is due has been found, so only a surplus is left to look for. */
  private @Nullable ChainFault strayRow(IndexTable table, boolean linked) throws SQLException {
    long count = database.number("SELECT count(*) FROM " + table.table);
    if (count == rows.getOrDefault(table, 0L)) {
      return null;
    }
    String sql =
        "SELECT %s, json_array(%s) FROM %s t"
            .formatted(
                table.columns().contains("position")
                    ? "position"
                    : "(SELECT position FROM results WHERE seq = t.seq)",
                String.join(", ", table.columns()),
                table.table);
    try (Statement statement = database.connection().createStatement();
        ResultSet all = statement.executeQuery(sql)) {
      while (all.next()) {
        long position = all.getLong(1);
        String row = all.getString(2);
        EventLog.Stored event = EventLog.at(database, linked, position).orElse(null);
        if (event == null && position > 0) {
          return new ChainFault(
              position, "is lost, or a row was added to the table " + table.table + ": " + row);
        } else if (event != null && !gives(event, table, JsonParser.parseString(row))) {
          return new ChainFault(
              position,
              "and the table " + table.table + " disagree: the event does not give the row " + row);
        }
      }
    }
    return new ChainFault(null, "The table " + table.table + " has a row that no event gives.");
  }

  private boolean gives(EventLog.Stored event, IndexTable table, JsonElement values)
      throws SQLException {
    return EventIndex.rowsOf(database, event.position(), parse(event)).stream()
        .anyMatch(
            row ->
                row.table() == table
                    && new Json().put("row", row.values()).object().get("row").equals(values));
  }

  private @Nullable ChainFault wrongPlan() throws SQLException {
    List<String> changed =
        database.query(
            "SELECT sha256, coalesce(content, '') FROM plan_files",
            row ->
                Sha256.of(Objects.requireNonNullElse(row.getBytes(2), new byte[0]))
                        .equals(row.getString(1))
                    ? ""
                    : String.valueOf(row.getString(1)));
    for (String plan : changed) {
      if (!plan.isEmpty()) {
        long first =
            database.number("SELECT min(position) FROM events WHERE instr(json, ?) > 0", plan);
        return first == 0
            ? new ChainFault(
                null, "The plan's file " + plan + " was changed in the table plan_files.")
            : new ChainFault(
                first,
                "names the plan's file " + plan + ", which was changed in the table plan_files.");
      }
    }
    return missingPlans.entrySet().stream()
        .filter(plan -> !lostPlans.contains(plan.getKey()))
        .map(
            plan ->
                new ChainFault(
                    plan.getValue(),
                    "names the plan's file "
                        + plan.getKey()
                        + ", which the table plan_files lacks."))
        .findFirst()
        .orElse(null);
  }
}
