package gaugestation.hub.store;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import gaugestation.store.files.SharedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import org.sqlite.SQLiteOpenMode;

/**
 * One connection to the hub's SQLite file or PostgreSQL server, for one thread. After a failure the
 * next use connects again.
 */
public final class HubDatabase implements AutoCloseable {
  /** Of a text in a column that may be indexed, which PostgreSQL limits. */
  private static final int LONGEST_LABEL = 200;

  public interface Work<T> {
    T run() throws SQLException, IOException;
  }

  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final HubFolder folder;

  /** Null on PostgreSQL. */
  private final @Nullable Path file;

  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private final Set<PreparedStatement> batched = new LinkedHashSet<>();
  private @Nullable Connection connection;
  private boolean inTransaction;
  private boolean soleWriter;
  private boolean readOnly;
  private boolean impatient;

  HubDatabase(HubFolder folder) {
    this(folder, folder.url() == null ? folder.sqliteFile() : null);
  }

  private HubDatabase(HubFolder folder, @Nullable Path file) {
    this.folder = folder;
    this.file = file;
  }

  /** Makes or upgrades the tables as needed. */
  public static HubDatabase open(HubFolder folder) throws IOException {
    return open(new HubDatabase(folder));
  }

  /** For a command, which must not answer from a database that has been emptied. */
  public static HubDatabase openBegun(HubFolder folder) throws IOException {
    try (HubDatabase database = new HubDatabase(folder)) {
      HubSchema.requireBegun(database);
    }
    return open(folder);
  }

  /** A hub's database in any SQLite file, which is made or upgraded as needed. */
  public static HubDatabase openFile(Path file) throws IOException {
    return open(new HubDatabase(new HubFolder(SharedFiles.folderOf(file), null, null), file));
  }

  /** The same, only to be read, and neither looked at nor upgraded. */
  public static HubDatabase asItIs(Path file) {
    HubDatabase database =
        new HubDatabase(new HubFolder(SharedFiles.folderOf(file), null, null), file);
    database.readOnly = true;
    return database;
  }

  private static HubDatabase open(HubDatabase database) throws IOException {
    try {
      if (database.file != null) {
        SharedFiles.create(database.file);
      }
      HubSchema.bringUp(database);
      return database;
    } catch (IOException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** For the running hub, which numbers the events and so must be the only one to add them. */
  public static HubDatabase openToCollect(HubFolder folder) throws IOException {
    HubDatabase database = open(folder);
    database.close();
    database.soleWriter = true;
    if (!database.isPostgres()) {
      database.read(() -> database.query("PRAGMA journal_mode = WAL", row -> true));
    }
    return database;
  }

  /** A connection for another thread. */
  public HubDatabase another() {
    return new HubDatabase(folder);
  }

  /** Another that gives up on a silent server, since somebody waits for its answers. */
  public HubDatabase anotherForPages() {
    HubDatabase database = another();
    database.impatient = true;
    return database;
  }

  public HubFolder folder() {
    return folder;
  }

  public boolean isPostgres() {
    return file == null;
  }

  /** For messages. */
  public String name() {
    return file == null ? folder.database() : file.normalize().toString();
  }

  /** Random, and the same for as long as the database lives. */
  public String hubId() throws IOException {
    return read(() -> query("SELECT id FROM hub", row -> row.getString(1)).get(0));
  }

  /**
   * Users' text as a column holds it: cut to length, and without the NUL that PostgreSQL refuses.
   */
  public static String label(String text) {
    String whole = text.replace('\0', '?');
    return whole.codePointCount(0, whole.length()) <= LONGEST_LABEL
        ? whole
        : whole.substring(0, whole.offsetByCodePoints(0, LONGEST_LABEL));
  }

  /** Follows a column of text, and takes one value: {@link #list}. */
  public String isAmong() {
    return isPostgres()
        ? " = ANY (ARRAY(SELECT json_array_elements_text(CAST(? AS json))))"
        : " IN (SELECT value FROM json_each(?))";
  }

  public static String list(Collection<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array.toString();
  }

  /** All of it is stored, or none. One within another joins it. */
  public <T> T write(Work<T> work) throws IOException {
    return transaction(isPostgres() ? "BEGIN" : "BEGIN IMMEDIATE", work);
  }

  /** Reads that all see the same moment. Keep it short on SQLite, whose log grows meanwhile. */
  public <T> T snapshot(Work<T> work) throws IOException {
    return transaction(
        isPostgres() ? "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" : "BEGIN", work);
  }

  private <T> T transaction(String begin, Work<T> work) throws IOException {
    if (inTransaction) {
      return read(work);
    }
    boolean committed = false;
    try {
      T result =
          read(
              () -> {
                update(begin);
                inTransaction = true;
                T done = work.run();
                update("COMMIT");
                return done;
              });
      committed = true;
      return result;
    } finally {
      inTransaction = false;
      if (!committed) {
        close();
      }
    }
  }

  public <T> T read(Work<T> work) throws IOException {
    try {
      return work.run();
    } catch (SQLException e) {
      close();
      SQLException first = e.getNextException() == null ? e : e.getNextException();
      throw new IOException(name() + ": " + first.getMessage() + remedy(first), first);
    }
  }

  private static String remedy(SQLException e) {
    String state = String.valueOf(e.getSQLState());
    if (state.startsWith("28") || state.equals("08004")) {
      return " Give the user as ?user=NAME, and the password with --database-password-file or $"
          + HubFolder.PASSWORD_VARIABLE
          + ".";
    }
    return state.equals("3D000") ? " Make it with: createdb" : "";
  }

  /** Whether the values were at fault and not the database, so that trying again cannot help. */
  public static boolean isFaultOfValues(IOException failure) {
    return failure.getCause() instanceof SQLException e
        && (e instanceof SQLiteException
            ? Set.of(SQLiteErrorCode.SQLITE_CONSTRAINT.code, SQLiteErrorCode.SQLITE_TOOBIG.code)
                .contains(e.getErrorCode())
            : String.valueOf(e.getSQLState()).matches("(22|23|54).*"));
  }

  /** Reads all rows at once, so give a query that may find many a LIMIT. */
  public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values)
      throws SQLException {
    flush();
    List<T> all = new ArrayList<>();
    try (ResultSet rows = prepare(sql, values).executeQuery()) {
      while (rows.next()) {
        all.add(reader.read(rows));
      }
    }
    return all;
  }

  /** In one read, however many rows there are. The reader must not use this connection. */
  public void forEach(String sql, RowReader<?> reader, @Nullable Object... values)
      throws IOException {
    snapshot(
        () -> {
          if (isPostgres()) {
            // A name for each query, since the server keeps the columns of a statement that it
            // knows.
            String cursor = "rows_" + Integer.toHexString(sql.hashCode());
            update("DECLARE " + cursor + " NO SCROLL CURSOR FOR " + sql, values);
            int fetched;
            do {
              fetched = query("FETCH 500 FROM " + cursor, reader).size();
            } while (fetched > 0);
            update("CLOSE " + cursor);
            return true;
          }
          flush();
          try (ResultSet rows = prepare(sql, values).executeQuery()) {
            while (rows.next()) {
              reader.read(rows);
            }
          }
          return true;
        });
  }

  public long number(String sql, @Nullable Object... values) throws SQLException {
    return query(sql, row -> row.getLong(1), values).get(0);
  }

  public void update(String sql, @Nullable Object... values) throws SQLException {
    flush();
    prepare(sql, values).execute();
  }

  /**
   * An insert that waits for the next query, update or commit, so that many make one trip to the
   * server. Only those of the same SQL keep their order.
   */
  public void insert(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = prepare(sql, values);
    statement.addBatch();
    batched.add(statement);
  }

  void flush() throws SQLException {
    for (PreparedStatement statement : batched) {
      statement.executeBatch();
    }
    batched.clear();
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

  private Connection connection() throws SQLException {
    if (connection != null) {
      return connection;
    } else if (inTransaction) {
      throw new SQLException("The connection was lost within a transaction.");
    }
    String url = folder.url();
    Connection open = url == null ? sqlite() : postgres(url);
    connection = open;
    if (url != null
        && soleWriter
        && number(
                "SELECT CAST(pg_try_advisory_lock(hashtext('gauge-station hub ' || current_schema())) AS int)")
            == 0) {
      throw new SQLException("Another hub is running on this database. Stop it first.");
    }
    return open;
  }

  private Connection sqlite() throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(10_000);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setGetGeneratedKeys(false);
    if (soleWriter) {
      // In kB: room for the last page of each station in each index.
      config.setCacheSize(-16_000);
    }
    config.setReadOnly(readOnly);
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    // As a URI, because the driver would take a "?" in a plain path for the start of options.
    return config.createConnection("jdbc:sqlite:" + requireNonNull(file).toUri());
  }

  private Connection postgres(String url) throws SQLException {
    Properties settings = new Properties();
    folder.password().ifPresent(password -> settings.setProperty("password", password));
    settings.setProperty("ApplicationName", "gauge-station");
    settings.setProperty("loginTimeout", "10");
    // A server that vanishes without a word would otherwise hold the hub for ever.
    settings.setProperty("socketTimeout", soleWriter ? "120" : impatient ? "30" : "0");
    settings.setProperty("tcpKeepAlive", "true");
    return DriverManager.getConnection(url, settings);
  }

  /** Rolls back what is not committed. */
  @Override
  public void close() {
    Connection open = connection;
    connection = null;
    statements.clear();
    batched.clear();
    try {
      if (open != null) {
        open.close();
      }
    } catch (SQLException e) {
      // What was committed is safe.
    }
  }
}
