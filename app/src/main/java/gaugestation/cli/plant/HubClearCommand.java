package gaugestation.cli.plant;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.hub.store.AlarmTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "clear",
    description = "Take a station's alarms off the hub's board. They stay on record.",
    footer = {"", "Example: gauge-station hub clear st3 --by Quality --reason 'new SD card'"})
final class HubClearCommand extends Subcommand {
  @Parameters(paramLabel = "STATION", description = "The station's id.")
  private String station = "";

  @Option(names = "--by", paramLabel = "NAME", required = true, description = "Who looked into it.")
  private String by = "";

  @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "What was found.")
  private String reason = "";

  @Override
  public Integer call() throws IOException {
    if (by.isBlank() || reason.isBlank()) {
      throw new BadInput("Give a name with --by, and say with --reason what was found.");
    }
    try (HubDatabase database = HubDatabase.open(HubFolder.existing(console.folder().root()))) {
      AlarmTable alarms = new AlarmTable(database);
      List<AlarmTable.Entry> cleared =
          database.write(() -> alarms.clear(station, by, reason, Instant.now()));
      if (cleared.isEmpty()) {
        throw new BadInput(
            "The hub has no open alarm for \"" + station + "\". Check the id against the board.");
      }
      for (AlarmTable.Entry alarm : cleared) {
        console.print(alarm.json(), "Cleared: " + alarm.message());
      }
    }
    return ExitStatus.DONE;
  }
}
