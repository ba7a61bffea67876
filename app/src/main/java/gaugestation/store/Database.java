package gaugestation.store;

import gaugestation.store.files.SharedFiles;
import gaugestation.store.files.UseLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** One connection to station.db, for one thread. */
public final class Database implements AutoCloseable {
  private static final int BUSY_TIMEOUT_MS = 10_000;

  private enum Access {
    SYNCED,
    UNSYNCED,
    READ_ONLY
  }

  public interface Work<T> {
    T run() throws SQLException, IOException;
  }

  public interface Change {
    void run() throws SQLException;
  }

  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Path file;
  private final Access access;
  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private @Nullable Connection connection;
  private boolean writing;
  private @Nullable LastEventMark lastEvent;
  private boolean eventAdded;
  private String standIns = "";
  private @Nullable Object identity;
  private @Nullable UseLock use;

  private Database(Path file, Access access) {
    this.file = file;
    this.access = access;
  }

  /** Makes or upgrades the database as needed. Every commit is on the disk when it returns. */
  public static Database open(Path file) throws IOException {
    return open(file, System.err::println);
  }

  /** An upgrade that takes long tells the listener how far it is, every few seconds. */
  public static Database open(Path file, Consumer<String> progress) throws IOException {
    return open(file, Schema.scripts(), progress);
  }

  static Database open(Path file, List<String> migrations, Consumer<String> progress)
      throws IOException {
    Database database = new Database(file, Access.SYNCED);
    try {
      database.use = UseLock.share(file);
      DamageCheck.refuseIfEmptied(file);
      SharedFiles.create(file);
      // Looked at before anything is written, so that a file that is not ours stays as it is.
      int found = OpeningCheck.of(database, migrations.size());
      new Upgrade(database, migrations, progress).from(found);
      DamageCheck.markBegun(file);
      return database;
    } catch (IOException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** False only if there has never been one. */
  public static boolean isBegun(Path file) {
    return Files.exists(file) || Files.exists(LastEventMark.fileOf(file));
  }

  /** For a short read of a file that is begun. The search for damage is left to {@link #open}. */
  public static Database glance(Path file) throws IOException {
    return glance(file, System.err::println);
  }

  public static Database glance(Path file, Consumer<String> progress) throws IOException {
    int newest = Schema.scripts().size();
    Database database =
        new Database(file, DamageCheck.hasLog(file) ? Access.READ_ONLY : Access.SYNCED);
    try {
      database.use = UseLock.share(file);
      DamageCheck.refuseIfEmptied(file);
      if (database.examine(() -> OpeningCheck.version(database, newest)) == newest) {
        return database;
      }
    } catch (IOException | RuntimeException e) {
      database.close();
      throw e;
    }
    database.close();
    return open(file, progress);
  }

  /** A connection for another thread, which reads or keeps notes that may be lost. */
  public Database unsynced() {
    Database other = new Database(file, Access.UNSYNCED);
    other.standIns = standIns;
    return other;
  }

  /** Connects now, and not at the first use. */
  public void attach() throws IOException {
    read(() -> number("SELECT count(*) FROM feed"));
  }

  /** Neither looked at nor upgraded. */
  public static Database asItIs(Path file, boolean writable) {
    return new Database(file, writable ? Access.SYNCED : Access.READ_ONLY);
  }

  Path file() {
    return file;
  }

  /** Reads every page, and refuses any damage. */
  public void requireWhole() throws IOException {
    if (!examine(() -> DamageCheck.isWhole(this))) {
      throw DamageCheck.refusal(file);
    }
  }

  <T> T examine(Work<T> work) throws IOException {
    try {
      return read(work);
    } catch (IOException e) {
      if (DamageCheck.isShownBy(e)) {
        throw DamageCheck.refusal(file);
      }
      throw e;
    }
  }

  /** From now on a file of format 1 is read as it is. */
  void readAsFormat1() throws SQLException {
    connection();
    standIns = Schema.standIns();
    execute(standIns);
  }

  /**
   * Runs the work in one transaction: all of it is stored, or none. One within another joins it.
   */
  public <T> T write(Work<T> work) throws IOException {
    if (writing) {
      return read(work);
    }
    boolean committed = false;
    writing = true;
    try {
      T result =
          read(
              () -> {
                if (!standIns.isEmpty()) {
                  // SQLite would let the stand-ins be written, and forget it.
                  throw new SQLException("read-only", "", SQLiteErrorCode.SQLITE_READONLY.code);
                }
                update("BEGIN IMMEDIATE");
                T done = work.run();
                // Only a synced commit may be marked: the mark must never be ahead of the disk.
                LastEventMark mark = eventAdded && access == Access.SYNCED ? lastEvent : null;
                requireSameFile();
                update("COMMIT");
                if (mark != null) {
                  mark.raise(file);
                }
                return done;
              });
      committed = true;
      return result;
    } finally {
      writing = false;
      lastEvent = null;
      eventAdded = false;
      if (!committed) {
        close();
      }
    }
  }

  /** Within a transaction, which asks the file only once. */
  public LastEventMark lastEvent() throws SQLException {
    if (lastEvent == null) {
      lastEvent = LastEventMark.lastIn(this);
    }
    return lastEvent;
  }

  void added(LastEventMark event) {
    lastEvent = event;
    eventAdded = true;
  }

  public void change(Change change) throws IOException {
    write(
        () -> {
          change.run();
          return true;
        });
  }

  public <T> T read(Work<T> work) throws IOException {
    // After an error such as a full disk the connection cannot be trusted to keep transactions.
    // Closing rolls back, and the next use opens a new one.
    try {
      return work.run();
    } catch (SQLException e) {
      close();
      IOException failure = new IOException(file + ": " + reason(e), e);
      throw DamageCheck.isShownBy(failure)
          ? new IOException(DamageCheck.refusal(file).getMessage(), e)
          : failure;
    }
  }

  private static @Nullable String reason(SQLException e) {
    int code = e.getErrorCode();
    if (code == SQLiteErrorCode.SQLITE_READONLY.code) {
      return "it or its folder may not be written. Join the group that owns them and log in again, or see whether the disk has become read-only.";
    } else if (code == SQLiteErrorCode.SQLITE_BUSY.code) {
      return "another command kept it busy, as a long judge --store does. Try again when that has ended.";
    }
    return e.getMessage();
  }

  /** Reads all rows at once: a read left open would keep the write-ahead log growing. */
  public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values)
      throws SQLException {
    List<T> all = new ArrayList<>();
    try (ResultSet rows = prepare(sql, values).executeQuery()) {
      while (rows.next()) {
        all.add(reader.read(rows));
      }
    }
    return all;
  }

  public long number(String sql, @Nullable Object... values) throws SQLException {
    return query(sql, row -> row.getLong(1), values).get(0);
  }

  public void update(String sql, @Nullable Object... values) throws SQLException {
    prepare(sql, values).execute();
  }

  void execute(String script) throws SQLException {
    try (Statement statement = connection().createStatement()) {
      statement.executeUpdate(script);
    }
  }

  private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection().prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  /** SQLite would go on writing to a file that no longer has a name. */
  private void requireSameFile() throws SQLException {
    Object now;
    try {
      now = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    } catch (IOException e) {
      now = null;
    }
    identity = identity == null ? now : identity;
    if (now == null || !now.equals(identity)) {
      throw new SQLException("it was removed or replaced while in use. Start again.");
    }
  }

  Connection connection() throws SQLException {
    if (connection == null) {
      requireSameFile();
      SQLiteConfig config = new SQLiteConfig();
      config.setBusyTimeout(BUSY_TIMEOUT_MS);
      config.enforceForeignKeys(true);
      config.setGetGeneratedKeys(false);
      config.setReadOnly(access == Access.READ_ONLY);
      // As a URI, because the driver would take a "?" in a plain path for the start of options.
      connection =
          config.createConnection(
              "jdbc:sqlite:" + file.toUri() + (isOutOfReach() ? "?immutable=1" : ""));
      execute("PRAGMA synchronous = " + (access == Access.SYNCED ? "FULL" : "NORMAL"));
      // The feed's connection gets to the checkpoint first, so that no verdict waits for one.
      execute("PRAGMA wal_autocheckpoint = " + (access == Access.SYNCED ? 4000 : 1000));
      if (!standIns.isEmpty()) {
        execute(standIns);
      }
    }
    return connection;
  }

  /** In such a folder SQLite cannot make the files that it reads a database in WAL mode with. */
  private boolean isOutOfReach() {
    return !Files.isWritable(SharedFiles.folderOf(file)) && !Files.exists(SharedFiles.logOf(file));
  }

  @Override
  public void close() {
    Connection open = connection;
    connection = null;
    statements.clear();
    try {
      if (open != null) {
        open.close();
      }
    } catch (SQLException e) {
      // All that was committed is in the log, and the next open recovers it.
    }
    // Also after a failed write. A command ends there, and a station still has its RunLock.
    if (use != null) {
      use.close();
    }
  }
}
