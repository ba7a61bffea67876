package gaugestation.store;

import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;

/** Decides whether a file may be used as a station's database, before anything is written to it. */
public final class OpeningCheck {
  private OpeningCheck() {}

  /** Also refuses a database that has lost records. Returns its format's version. */
  static int of(Database database, int newest) throws IOException {
    Path file = database.file();
    LossCheck check = new LossCheck(file);
    // A connection that may write would, on closing, move the log into a file that is refused.
    try (Database readOnly = Database.asItIs(file, false)) {
      Database look = DamageCheck.hasLog(file) ? readOnly : database;
      look.examine(
          () -> {
            check.refuseIfLacking(look, version(look, newest));
            return true;
          });
      return inspect(look, newest, check.suggestsHoles());
    }
  }

  /** Refuses a file that is foreign, newer or plainly damaged, and returns its format's version. */
  public static int inspect(Database database, int newest, boolean suspect) throws IOException {
    long bytes = Files.size(database.file());
    int found = database.examine(() -> version(database, newest));
    if (found > 0 && !database.examine(() -> DamageCheck.looksWhole(database, bytes, suspect))) {
      throw DamageCheck.refusal(database.file());
    }
    return found;
  }

  static int version(Database database, int newest) throws SQLException {
    String sql =
        "SELECT user_version, application_id, (SELECT count(*) FROM sqlite_schema) FROM pragma_user_version, pragma_application_id";
    List<Integer> found =
        database.query(sql, row -> List.of(row.getInt(1), row.getInt(2), row.getInt(3))).get(0);
    if (found.get(2) > 0 && found.get(1) != Schema.APPLICATION_ID) {
      throw new BadInput(
          database.file(),
          0,
          "Is another program's database. Move it out of the station's folder.");
    }
    if (found.get(0) > newest) {
      throw new BadInput(
          database.file(),
          0,
          "Was written by a newer Gauge Station (format %s; this one reads up to %s). Upgrade the program."
              .formatted(found.get(0), newest));
    }
    return found.get(0);
  }
}
