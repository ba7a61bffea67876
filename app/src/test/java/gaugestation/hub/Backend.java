package gaugestation.hub;

import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import java.io.IOException;
import java.nio.file.Path;

/** The hub's two databases. A test of the hub takes this as its parameter, and so runs on both. */
public enum Backend {
  SQLITE,
  POSTGRESQL;

  /** An empty hub, which commands find by its folder. */
  public HubFolder folder(Path dir) throws IOException {
    HubFolder folder =
        this == SQLITE
            ? HubFolder.toRun(dir, null, null)
            : HubFolder.toRun(dir, Postgres.server().freshUrl(), Postgres.server().passwordFile());
    HubDatabase.open(folder).close();
    folder.remember();
    return folder;
  }
}
