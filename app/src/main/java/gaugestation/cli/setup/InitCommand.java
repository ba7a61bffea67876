package gaugestation.cli.setup;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.plan.StationFolder;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Printable;
import gaugestation.text.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "init", description = "Write a commented starter station. Never overwrites a file.")
public final class InitCommand extends Subcommand {
  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The station's name in results and topics (default: station-1).")
  private String id = "station-1";

  @Option(
      names = "--fits",
      description =
          "Also write fits.csv, an example of a works standard: Schlesinger's fits. In a station that exists, write that alone.")
  private boolean fits;

  @Override
  public Integer call() throws IOException {
    StationFolder folder = console.folder();
    folder.refuseHub();
    if (!StationFolder.isStationId(id)) {
      throw new BadInput(
          "--id is part of the MQTT topics. Use up to 64 letters, digits, dots, dashes and underscores.");
    }
    if (fits && Files.exists(folder.fitsFile())) {
      throw new BadInput(
          folder.fitsFile(),
          0,
          "This table exists already. Edit it, or name a new folder with --dir.");
    }
    if (!fits || !Files.exists(folder.configFile())) {
      writeStation(folder);
    }
    if (fits) {
      write(folder.fitsFile(), Resources.text(InitCommand.class, "fits.csv"));
    }
    console.tell(
        "Edit these files, then try: gauge-station check"
            + console.namedDir().map(dir -> " --dir " + dir).orElse(""));
    return ExitStatus.DONE;
  }

  private void writeStation(StationFolder folder) throws IOException {
    if (Files.exists(folder.configFile())) {
      throw new BadInput(
          folder.configFile(),
          0,
          "This station exists already. Edit it, or name a new folder with --dir.");
    }
    try {
      Files.createDirectories(folder.plansFolder());
    } catch (IOException e) {
      throw new BadInput(
          folder.plansFolder(),
          0,
          "Cannot be made: " + Printable.reason(e) + ". Name another folder with --dir.");
    }
    write(
        folder.configFile(),
        Resources.text(InitCommand.class, "station.toml").replace("station-1", id));
    if (folder.planNames().isEmpty()) {
      write(
          folder.plansFolder().resolve("shaft.toml"),
          Resources.text(InitCommand.class, "shaft.toml"));
    }
  }

  private void write(Path file, String text) throws IOException {
    Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    console.print(new Json().put("file", file), "Wrote " + file);
    console.out().flush();
  }
}
