package gaugestation.hub.store;

import gaugestation.store.backup.Backup;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** Takes a folder's records along when its hub is first started on PostgreSQL. */
public final class DatabaseMove {
  private DatabaseMove() {}

  /**
   * Opens the database for the running hub, which must hold the folder's lock. It refuses to leave
   * records behind.
   */
  public static HubDatabase openToCollect(HubFolder folder, Instant now, Consumer<String> news)
      throws IOException {
    String before = folder.rememberedUrl();
    boolean hasFile = Files.exists(folder.sqliteFile());
    if (folder.url() != null && before != null && !hasFile && !isBegun(folder)) {
      if (!before.equals(folder.url())) {
        throw new BadInput(
            "The hub's records are in %s, and %s is empty. To take them along, run \"gauge-station backup\", remove hub.json, restore that backup and start again. To start empty, only remove hub.json."
                .formatted(before, folder.url()));
      }
      news.accept(
          before
              + " is empty, though a hub has run on it. The hub collects what the stations still have. For the rest, stop it and restore a backup.");
    }
    HubDatabase database = HubDatabase.openToCollect(folder);
    try {
      if (database.isPostgres() && hasFile) {
        carryOver(database, now, news);
      }
      return database;
    } catch (IOException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  private static boolean isBegun(HubFolder folder) throws IOException {
    try (HubDatabase database = new HubDatabase(folder)) {
      return HubSchema.isBegun(database);
    }
  }

  private static void carryOver(HubDatabase server, Instant now, Consumer<String> news)
      throws IOException {
    HubFolder folder = server.folder();
    try (HubDatabase file = HubDatabase.openFile(folder.sqliteFile())) {
      if (isEmpty(server)) {
        news.accept("Copying " + file.name() + " to " + server.name() + ".");
        TableCopy.copy(file, server);
      } else if (!continues(server, file)) {
        throw new BadInput(
            "Both %s and %s have records, and they differ. Name an empty database to take those of hub.db along, or move hub.db away to go on with those of the server."
                .formatted(file.name(), server.name()));
      }
    }
    // In this order, so that after a cut in between the folder is still a hub's.
    folder.remember();
    news.accept(
        "The records are now in "
            + server.name()
            + ". hub.db is kept in "
            + setAside(folder, now)
            + ".");
  }

  public static boolean isEmpty(HubDatabase database) throws IOException {
    return database.read(() -> database.number("SELECT max(number) FROM events") == 0);
  }

  /** Whether the newer one has the older one's last event at the same number. */
  public static boolean continues(HubDatabase newer, HubDatabase older) throws IOException {
    List<Object[]> last =
        older.read(
            () ->
                older.query(
                    "SELECT number, id FROM events ORDER BY number DESC LIMIT 1",
                    row -> new Object[] {row.getLong(1), row.getString(2)}));
    return last.isEmpty()
        || newer.read(
                () ->
                    newer.number(
                        "SELECT count(*) FROM events WHERE number = ? AND id = ?", last.get(0)))
            == 1;
  }

  /** A new folder replaced-TIME. */
  public static Path aside(HubFolder folder, Instant now) throws IOException {
    return Files.createDirectories(
        folder.root().resolve("replaced-" + Backup.FILE_TIME.format(now)));
  }

  /** Moves hub.db and its log into a new folder, and returns that. */
  public static Path setAside(HubFolder folder, Instant now) throws IOException {
    Path aside = aside(folder, now);
    for (String ending : List.of("", "-wal", "-shm")) {
      Path old = SharedFiles.withEnding(folder.sqliteFile(), ending);
      if (Files.exists(old)) {
        Files.move(old, aside.resolve(old.getFileName()));
      }
    }
    return aside;
  }
}
