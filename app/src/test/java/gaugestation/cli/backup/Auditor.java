package gaugestation.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Works on a database as the sqlite3 shell does, and on its chain by docs/reference/verify.md. */
public record Auditor(Path file) {
  /** Takes a file of format 2 back to the tables of format 1. */
  static final String UNCHAIN =
      "ALTER TABLE events DROP COLUMN hash; ALTER TABLE events DROP COLUMN previous; DROP INDEX events_by_type; DROP TABLE earlier_links; DROP TABLE result_labels; DROP TABLE plan_files; DROP TABLE plan_versions; DROP TABLE open_part; DROP TABLE uses_elsewhere; DROP TABLE hub_gauges; PRAGMA user_version = 1";

  List<String> ask(String sql) throws SQLException {
    List<String> values = new ArrayList<>();
    try (Connection shell = DriverManager.getConnection("jdbc:sqlite:" + file);
        ResultSet rows = shell.createStatement().executeQuery(sql)) {
      while (rows.next()) {
        values.add(rows.getString(1));
      }
    }
    return values;
  }

  public void tamper(String sql) throws SQLException {
    String drops =
        String.join(
            "",
            ask("SELECT 'DROP TRIGGER ' || name || ';' FROM sqlite_schema WHERE type = 'trigger'"));
    try (Connection shell = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = shell.createStatement()) {
      statement.executeUpdate("PRAGMA synchronous = OFF;" + drops + sql);
    }
  }

  /** The head after no event, after one, and so on. */
  List<String> heads() throws SQLException, NoSuchAlgorithmException {
    List<String> heads = new ArrayList<>(List.of("0".repeat(64)));
    for (String text : ask("SELECT json FROM events ORDER BY position")) {
      byte[] both = (heads.get(heads.size() - 1) + text).getBytes(UTF_8);
      heads.add(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(both)));
    }
    return heads;
  }

  String head() throws SQLException, NoSuchAlgorithmException {
    List<String> heads = heads();
    return heads.get(heads.size() - 1);
  }

  public void rehash() throws SQLException, NoSuchAlgorithmException {
    List<String> heads = heads();
    StringBuilder sql = new StringBuilder();
    for (int at = 1; at < heads.size(); at++) {
      sql.append(
          "UPDATE events SET previous = x'%s', hash = x'%s' WHERE position = %s;"
              .formatted(heads.get(at - 1), heads.get(at), at));
    }
    tamper(sql.toString());
  }
}
