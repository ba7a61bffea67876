package gaugestation.hub.store;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import gaugestation.plan.StationFolder;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Printable;
import gaugestation.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A hub is a folder: plans/, and either hub.db or hub.json, which names a PostgreSQL database.
 *
 * @param url of PostgreSQL, or null for hub.db
 */
public record HubFolder(Path root, @Nullable String url, @Nullable Path passwordFile) {
  public static final String PASSWORD_VARIABLE = "GAUGE_STATION_DATABASE_PASSWORD";
  private static final String SQLITE = "hub.db";
  private static final String NOTE = "hub.json";

  public static boolean isHub(Path root) {
    return new StationFolder(root).isHub();
  }

  /** Refuses a folder on which no hub has run. */
  public static HubFolder existing(Path root) {
    if (!isHub(root)) {
      throw new BadInput(
          root.resolve(SQLITE), 0, "There is no such file. Name the hub's folder with --dir.");
    }
    return remembered(root);
  }

  /** Makes the folder if need be. What is not given is as it was at the last run. */
  public static HubFolder toRun(Path root, @Nullable String url, @Nullable Path passwordFile) {
    if (url != null && !url.startsWith("jdbc:postgresql:")) {
      throw new BadInput(
          "Write --database as jdbc:postgresql://HOST/NAME?user=USER, or leave it out for SQLite.");
    } else if (url != null && url.matches("(?is).*([?&](ssl)?password=|//[^/?]*@).*")) {
      throw new BadInput(
          "Anybody on this computer can read a command line, so keep the password out of --database. Add ?user=USER, and give the password with --database-password-file or $"
              + PASSWORD_VARIABLE
              + ".");
    } else if (Files.exists(root.resolve("station.toml"))
        || Files.exists(root.resolve("station.db"))) {
      throw new BadInput(
          root.toAbsolutePath().normalize(),
          0,
          "This is a station's folder. Give the hub one of its own with --dir.");
    }
    HubFolder last = url == null ? remembered(root) : new HubFolder(root, url, null);
    if (passwordFile != null && last.url == null) {
      throw new BadInput(
          "--database-password-file is for PostgreSQL. Add --database, or leave it out.");
    }
    HubFolder folder =
        passwordFile == null ? last : new HubFolder(root, last.url, passwordFile.toAbsolutePath());
    try {
      Files.createDirectories(folder.plans());
    } catch (IOException e) {
      throw new BadInput(
          folder.plans(),
          0,
          "Cannot be made: "
              + Printable.reason(e)
              + ". Name a folder that this user may write with --dir.");
    }
    return folder;
  }

  private static HubFolder remembered(Path root) {
    Path note = root.resolve(NOTE);
    if (!Files.exists(note)) {
      return new HubFolder(root, null, null);
    }
    try {
      JsonObject json = JsonParser.parseString(TextFile.read(note, 1)).getAsJsonObject();
      String file = Json.text(json, "password_file");
      String url = Json.text(json, "database");
      if (url != null) {
        return new HubFolder(root, url, file == null ? null : root.resolve(file));
      }
    } catch (JsonParseException | IllegalStateException e) {
      // Refused below: going on with an empty hub.db would hide the plant's records.
    }
    throw new BadInput(note, 0, "Names no database. Start the hub again with --database.");
  }

  /** That of the last run, or null if that was on hub.db or cannot be told. */
  @Nullable String rememberedUrl() {
    try {
      return remembered(root).url;
    } catch (BadInput e) {
      return null;
    }
  }

  /** Once the database has been reached, so that a mistyped address is not kept. */
  public void remember() throws IOException {
    if (url != null) {
      Path draft = SharedFiles.draftOf(root.resolve(NOTE));
      SharedFiles.create(draft);
      Files.writeString(
          draft,
          new Json()
                  .put("database", url)
                  .put("password_file", passwordFile == null ? null : passwordFile.toString())
              + "\n");
      SharedFiles.publish(draft, root.resolve(NOTE));
    }
  }

  public Path plans() {
    return root.resolve("plans");
  }

  public Path sqliteFile() {
    return root.resolve(SQLITE);
  }

  /** For messages. */
  public String database() {
    return url == null ? sqliteFile().normalize().toString() : url;
  }

  Optional<String> password() {
    return passwordFile == null
        ? Optional.ofNullable(System.getenv(PASSWORD_VARIABLE))
        : TextFile.read(passwordFile, 1).lines().findFirst();
  }
}
