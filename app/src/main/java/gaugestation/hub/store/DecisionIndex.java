package gaugestation.hub.store;

import gaugestation.text.Json;
import java.sql.SQLException;
import java.util.Optional;

/** The table decisions. */
public final class DecisionIndex implements HubIndex {
  private final HubDatabase database;

  DecisionIndex(HubDatabase database) {
    this.database = database;
  }

  /** The id of the result that it decides on, as the table has it. */
  public static Optional<String> subjectOf(HubEvent event) {
    return event.type().equals("disposition")
        ? Optional.ofNullable(Json.text(event.json(), "result_id")).map(HubDatabase::label)
        : Optional.empty();
  }

  @Override
  public void add(HubEvent event) throws SQLException {
    change("INSERT INTO decisions VALUES (?, ?)", event);
  }

  @Override
  public void remove(HubEvent event) throws SQLException {
    change("DELETE FROM decisions WHERE result_id = ? AND event = ?", event);
  }

  private void change(String sql, HubEvent event) throws SQLException {
    String subject = subjectOf(event).orElse(null);
    if (subject != null) {
      database.update(sql, subject, event.number());
    }
  }
}
