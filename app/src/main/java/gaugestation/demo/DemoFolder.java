package gaugestation.demo;

import com.google.gson.JsonPrimitive;
import gaugestation.plan.StationFolder;
import gaugestation.store.files.RunLock;
import gaugestation.text.BadInput;
import gaugestation.text.Resources;
import gaugestation.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The demo's station: ordinary files in an ordinary folder. */
public final class DemoFolder {
  public static final String PLAN = "shaft";

  private static final String MARK = "# Written anew by each demo.";

  private DemoFolder() {}

  /** Makes the folder, and refuses one in which simulated parts would mix with real ones. */
  public static void prepare(Path dir) throws IOException {
    StationFolder folder = new StationFolder(dir);
    folder.refuseHub();
    boolean used =
        Files.exists(folder.configFile())
            || Files.exists(folder.database())
            || !folder.planNames().isEmpty();
    if (used
        && !(Files.exists(folder.configFile())
            && TextFile.read(folder.configFile(), 1).startsWith(MARK))) {
      throw new BadInput(
          dir,
          0,
          "This folder holds a real station. Give the demo an empty one, or leave --dir out.");
    }
    Files.createDirectories(folder.plansFolder());
    // Before the ports of a demo that runs there are touched.
    RunLock.take(dir).close();
  }

  public static StationFolder write(Path dir, String id, String brokerUrl) throws IOException {
    StationFolder folder = new StationFolder(dir);
    // A JSON string is a TOML string too.
    String ports =
        new JsonPrimitive(dir.toAbsolutePath().normalize().toString())
            .toString()
            .replaceFirst("\"$", "");
    Files.writeString(
        folder.configFile(),
        MARK
            + "\n"
            + Resources.text(DemoFolder.class, "station.toml").formatted(brokerUrl, ports, id));
    for (String plan : List.of(PLAN, "bush")) {
      Files.writeString(
          folder.plansFolder().resolve(plan + ".toml"),
          Resources.text(DemoFolder.class, plan + ".toml"));
    }
    DemoGauges.enter(folder);
    return folder;
  }
}
