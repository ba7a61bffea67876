package gaugestation.demo;

import com.google.gson.JsonPrimitive;
import gaugestation.hub.store.HubFolder;
import gaugestation.plan.StationFolder;
import gaugestation.store.Database;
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

  public static final String HUB = "hub";
  static final String HUB_MARK = "made-by-demo";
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
    if (HubFolder.isHub(dir.resolve(HUB)) && !Files.exists(dir.resolve(HUB).resolve(HUB_MARK))) {
      throw new BadInput(
          dir, 0, "This folder holds a real hub. Give the demo an empty one, or leave --dir out.");
    } else if (used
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

  static String id(int number) {
    return number == 0 ? "demo" : "demo-" + (number + 1);
  }

  /** Stations are numbered from 0. With a hub they listen to it, and have a week behind them. */
  public static StationFolder write(Path dir, int number, String brokerUrl, boolean hub)
      throws IOException {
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
            + Resources.text(DemoFolder.class, "station.toml")
                .formatted(brokerUrl, ports, id(number), hub ? "\nhub = true" : ""));
    for (String plan : List.of(PLAN, "bush")) {
      Path file = folder.plansFolder().resolve(plan + ".toml");
      // What an earlier demo's hub has sent must not look like a local edit.
      if (!hub || !Files.exists(file)) {
        Files.writeString(file, plan(plan));
      }
    }
    boolean fresh = !Database.isBegun(folder.database());
    DemoGauges.enter(folder, !hub || number == 0);
    if (hub && fresh) {
      DemoPast.work(folder, number);
    }
    return folder;
  }

  static String plan(String name) {
    return Resources.text(DemoFolder.class, name + ".toml");
  }
}
