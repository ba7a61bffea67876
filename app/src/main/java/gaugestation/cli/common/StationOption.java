package gaugestation.cli.common;

import gaugestation.hub.records.HubRecords;
import gaugestation.hub.store.HubDatabase;
import gaugestation.store.RecordSource;
import gaugestation.store.StationRecords;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whose records a command reads: the folder's own station, or at a hub all stations or one. */
public final class StationOption {
  @Option(
      names = "--station",
      paramLabel = "ID",
      description = "On a hub's folder: only this station (default: all).")
  private @Nullable String id;

  /** At a station, any id but its own is refused. */
  public @Nullable String id(Console console) {
    if (id != null && !console.isHub()) {
      console.folder().requireStation();
      if (!id.equals(console.folder().id())) {
        throw new BadInput(
            "This is the folder of the station \"%s\". For \"%s\", name its folder or the hub's with --dir."
                .formatted(console.folder().id(), id));
      }
    }
    return id;
  }

  public RecordSource records(Console console) throws IOException {
    String station = id(console);
    if (!console.isHub()) {
      return new StationRecords(console.database());
    }
    HubDatabase database = console.hub();
    try {
      return HubRecords.of(database, station);
    } catch (IOException | RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** As it was typed. */
  public Optional<String> typed() {
    return Optional.ofNullable(id);
  }
}
