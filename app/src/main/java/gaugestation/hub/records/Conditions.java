package gaugestation.hub.records;

import gaugestation.hub.store.HubDatabase;
import gaugestation.store.ResultStore;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditions of a query that apply, so that each database can choose its index by them. */
final class Conditions {
  private final List<String> sql = new ArrayList<>();
  private final List<Object> values = new ArrayList<>();

  Conditions and(String condition, Object... itsValues) {
    sql.add(condition);
    values.addAll(List.of(itsValues));
    return this;
  }

  /** Nothing is added for null. */
  Conditions andIfAny(String condition, @Nullable Object value) {
    return value == null
        ? this
        : and(condition, value instanceof String text ? HubDatabase.label(text) : value);
  }

  /**
   * The filter's conditions on a table of results, but for the tags. A lot or a serial number
   * narrows best, so beside one the others are written in a form that no index has.
   */
  Conditions andSelected(String table, ResultStore.Filter filter, @Nullable String station) {
    Instant from = filter.from();
    Instant before = filter.before();
    String serial = filter.serial();
    boolean narrow = serial != null || filter.lot() != null;
    return andIfAny(table + (isNarrow(filter) ? ".station || '' = ?" : ".station = ?"), station)
        .andIfAny(table + (narrow ? ".plan || '' = ?" : ".plan = ?"), filter.plan())
        .andIfAny(table + (serial != null ? ".lot || '' = ?" : ".lot = ?"), filter.lot())
        .andIfAny(table + ".revision = ?", filter.revision())
        .andIfAny(table + ".time >= ?", from == null ? null : from.toEpochMilli())
        .andIfAny(table + ".time < ?", before == null ? null : before.toEpochMilli())
        .andIfAny(table + ".serial = ?", serial == null ? null : Names.key(serial));
  }

  /**
   * Whether an index finds its results without going through a plan's or a station's whole past.
   */
  static boolean isNarrow(ResultStore.Filter filter) {
    return filter.lot() != null || filter.serial() != null || filter.from() != null;
  }

  /** The query's conditions follow its SQL. */
  Conditions andIn(String column, String select, Conditions inner) {
    return and(
        column + " IN (" + select + " WHERE " + String.join(" AND ", inner.sql) + ")",
        inner.values.toArray());
  }

  /** The conditions stand between the two pieces of SQL. */
  <T> List<T> query(
      HubDatabase database, String select, String rest, HubDatabase.RowReader<T> reader)
      throws IOException {
    return database.read(
        () ->
            database.query(
                select + " WHERE " + String.join(" AND ", sql) + " " + rest,
                reader,
                values.toArray()));
  }
}
