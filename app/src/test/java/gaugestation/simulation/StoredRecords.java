package gaugestation.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.text.Sha256;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The database as an auditor would query it, past the station's own code. */
final class StoredRecords implements AutoCloseable {
  private final Connection connection;

  StoredRecords(Path file) throws SQLException {
    connection = DriverManager.getConnection("jdbc:sqlite:" + file);
  }

  String ask(String sql) {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(sql)) {
      return row.next() ? row.getString(1) : null;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Makes every write to the table fail, even in the middle of a transaction. Null ends that. */
  void failWritesTo(String table) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute("DROP TRIGGER IF EXISTS full_disk");
      if (table != null) {
        statement.execute(
            "CREATE TRIGGER full_disk BEFORE INSERT ON "
                + table
                + " BEGIN SELECT RAISE(ABORT, 'database or disk is full'); END");
      }
    }
  }

  /** As docs/reference/verify.md defines it. */
  String head() {
    String head = "0".repeat(64);
    for (String event :
        ask("SELECT group_concat(json, char(10) ORDER BY position) FROM events").lines().toList()) {
      head = Sha256.of((head + event).getBytes(UTF_8));
    }
    return head;
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
