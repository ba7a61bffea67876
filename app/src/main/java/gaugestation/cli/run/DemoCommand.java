package gaugestation.cli.run;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.demo.DemoFolder;
import gaugestation.demo.DemoHub;
import gaugestation.demo.DemoNeighbours;
import gaugestation.demo.EmbeddedBroker;
import gaugestation.demo.ShaftLine;
import gaugestation.inspection.Job;
import gaugestation.screen.ShopTerminal;
import gaugestation.station.LiveStation;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Run a simulated shaft line with its own broker. Space is the pedal.",
    footer = {"", "It works in a new temporary folder, unless --dir names one."})
public final class DemoCommand extends Subcommand {
  private static final int USUAL_PARTS = 60;
  private static final int MOST_STATIONS = 20;
  private static final int SCREEN_PACE_MS = 300;

  @Option(
      names = "--headless",
      description =
          "No screen: print events as JSON, press " + USUAL_PARTS + " parts through, and exit.")
  private boolean headless;

  @Option(names = "--parts", paramLabel = "N", description = "Press N parts through and exit.")
  private @Nullable Integer parts;

  @Option(names = "--pace-ms", paramLabel = "MS", description = "The pause between those presses.")
  private @Nullable Integer paceMs;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The broker's port on 127.0.0.1 (default: any free one).")
  private int port;

  @Option(
      names = "--stations",
      paramLabel = "N",
      description = "Run N stations on the one broker, for watch. They go on until stopped.")
  private int stations = 1;

  @Option(
      names = "--web",
      paramLabel = "PORT",
      description = "Also run a hub, with its page on this port and a week of records.")
  private @Nullable Integer web;

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkOptions();
    boolean noScreen = headless || console.json() || !ShopTerminal.isPresent();
    boolean lasting = (stations > 1 || web != null) && parts == null;
    Integer toPress =
        parts == null && noScreen
            ? Integer.valueOf(lasting ? Integer.MAX_VALUE : USUAL_PARTS)
            : parts;
    Duration pace =
        Duration.ofMillis(paceMs != null ? paceMs : noScreen && !lasting ? 0 : SCREEN_PACE_MS);
    Path dir =
        console.namedDir().isPresent()
            ? console.namedDir().get()
            : Files.createTempDirectory("gauge-station-demo-");
    DemoFolder.prepare(dir);

    try (EmbeddedBroker broker = new EmbeddedBroker(port);
        ShaftLine line = new ShaftLine(dir, 0);
        DemoHub hub = web == null ? null : new DemoHub(dir, broker, web);
        DemoNeighbours neighbours =
            new DemoNeighbours(console, broker.url(), hub != null, parts, pace)) {
      LiveStation live =
          new LiveStation(console, DemoFolder.write(dir, 0, broker.url(), hub != null));
      for (int number = 1; number < stations; number++) {
        neighbours.start(dir, number);
      }
      tellWhereToLook(broker, hub);
      live.run(
          new Job(live.plan(DemoFolder.PLAN), "DEMO-1", null),
          noScreen ? LiveStation.Front.LINES : LiveStation.Front.SCREEN,
          cycle -> {
            if (toPress != null) {
              line.pressThrough(cycle, toPress, pace);
            }
            return line.observer();
          });
      if (toPress != null && line.made() >= toPress) {
        neighbours.awaitParts();
      } else if (noScreen && !lasting) {
        console.tell("The demo ended after " + line.made() + " of " + toPress + " parts.");
      }
    }
    console.tell(
        "The demo's records are kept. See them with: gauge-station export --format csv --dir "
            + (web == null ? dir : dir.resolve(DemoFolder.HUB)));
    return ExitStatus.DONE;
  }

  private void checkOptions() {
    if ((parts != null && parts < 0)
        || (paceMs != null && paceMs < 0)
        || port < 0
        || port > 65_535) {
      throw new BadInput("--parts and --pace-ms must be 0 or more, and --port from 0 to 65535.");
    }
    if (web != null && (web < 0 || web > 65_535)) {
      throw new BadInput("--web must be from 0 to 65535.");
    }
    if (stations < 1 || stations > MOST_STATIONS) {
      throw new BadInput("--stations must be from 1 to " + MOST_STATIONS + ".");
    }
  }

  private void tellWhereToLook(EmbeddedBroker broker, @Nullable DemoHub hub) {
    if (hub == null) {
      console.tell("See the board with: gauge-station watch --url " + broker.url() + " --web 8080");
    } else {
      console.tell("The board is at " + hub.url());
      console.tell("Edit a plan in " + hub.folder().plans() + ", and the stations get it.");
    }
    console.tell(
        "Watch the feed with: mosquitto_sub -h 127.0.0.1 -p "
            + broker.port()
            + " -t 'gauge-station/#' -v");
  }
}
