package gaugestation.cli.common;

import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import gaugestation.plan.StationFolder;
import gaugestation.store.Database;
import gaugestation.text.Json;
import gaugestation.text.TextOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that every command takes, and where its output goes. */
public final class Console extends TextOutput {
  @Option(
      names = "--dir",
      paramLabel = "DIR",
      scope = CommandLine.ScopeType.INHERIT,
      description =
          "The station's or the hub's folder (default: $GAUGE_STATION_DIR, else this folder).")
  private @Nullable Path dir;

  @Option(
      names = "--json",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Print one JSON object a line.")
  private boolean json;

  public Console(OutputStream out, OutputStream err) {
    super(out, err);
  }

  public Optional<Path> namedDir() {
    return Optional.ofNullable(dir);
  }

  public StationFolder folder() {
    return new StationFolder(
        dir != null ? dir : Path.of(System.getenv().getOrDefault("GAUGE_STATION_DIR", "")));
  }

  /** For reading. A folder that is no station does not get a database. */
  public Database database() throws IOException {
    if (!Files.exists(folder().database())) {
      folder().requireStation();
    }
    return Database.open(folder().database());
  }

  public boolean isHub() {
    return HubFolder.isHub(folder().root());
  }

  public HubDatabase hub() throws IOException {
    return HubDatabase.openBegun(HubFolder.existing(folder().root()));
  }

  public boolean json() {
    return json;
  }

  /** Prints the one or the other, as --json says. */
  public void print(Json object, String line) throws IOException {
    if (json) {
      print(object.object());
    } else {
      print(line);
    }
  }
}
