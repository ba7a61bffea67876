package gaugestation.hub.records;

import gaugestation.hub.store.HubDatabase;
import java.io.IOException;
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
