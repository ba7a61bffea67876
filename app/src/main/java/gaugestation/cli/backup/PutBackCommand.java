package gaugestation.cli.backup;

import com.google.gson.JsonObject;
import gaugestation.cli.common.Console;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.hub.records.HubBackup;
import gaugestation.inspection.ClockCheck;
import gaugestation.plan.StationFolder;
import gaugestation.store.Database;
import gaugestation.store.EventIndex;
import gaugestation.store.ResultStore;
import gaugestation.store.backup.PutBack;
import gaugestation.store.backup.Salvage;
import gaugestation.store.files.RunLock;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "put-back",
    description =
        "Add the records that a replaced or damaged database has and the station lacks. Stop the station first.",
    footer = {"", "Example: gauge-station put-back replaced-20261220-081500-230"})
public final class PutBackCommand extends Subcommand {
  @Parameters(
      paramLabel = "DATABASE",
      description = "A folder replaced-TIME, a station.db or a backup. It is only read.")
  private Path named = Path.of("");

  @Option(
      names = "--other-station",
      description = "Go ahead though the records are from a station with another id.")
  private boolean otherStation;

  @Override
  @SuppressWarnings("try") // the lock is only held
  public Integer call() throws IOException {
    StationFolder folder = console.folder();
    folder.requireStation();
    Path source = source(folder);
    String id = folder.id();
    PutBack.Outcome outcome;
    try (RunLock lock = RunLock.take(folder.root());
        Salvage salvage = Salvage.of(source)) {
      requireSameStation(salvage, source, id);
      try (Database database = Database.open(folder.database())) {
        ClockCheck clock = RestoreCommand.clock(folder, new ResultStore(database));
        outcome = PutBack.into(database, salvage.events(), () -> clock.stamp(id));
      }
    }
    console.print(
        new Json().put("type", EventIndex.PUT_BACK).putAll(outcome.json()), summary(outcome));
    console.out().flush();
    return tellOf(outcome, console);
  }

  private Path source(StationFolder folder) throws IOException {
    Path file = Files.isDirectory(named) ? new StationFolder(named).database() : named;
    if (!Files.isRegularFile(file) && !Files.isRegularFile(SharedFiles.logOf(file))) {
      throw new BadInput(
          file, 0, "There is no such file. Name a folder replaced-TIME, a database or a backup.");
    } else if (Files.exists(file)
        && Files.exists(folder.database())
        && Files.isSameFile(file, folder.database())) {
      throw new BadInput(
          file,
          0,
          "This is the station's own database. If it is damaged, use: gauge-station restore BACKUP --put-back");
    } else if (HubBackup.isOne(file)) {
      throw RestoreCommand.ofAHub(file);
    } else if (Files.exists(file) && isJson(file)) {
      throw new BadInput(
          file,
          0,
          "Is an export, which has no hashes, voids or gauge checks. Name the database that it came from.");
    }
    return file;
  }

  private static boolean isJson(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      return new String(bytes.readNBytes(20), StandardCharsets.UTF_8).contains("{\"schema\"");
    }
  }

  private void requireSameStation(Salvage salvage, Path source, String id) throws IOException {
    String theirs =
        salvage
            .station()
            .orElseThrow(
                () ->
                    new BadInput(
                        source,
                        0,
                        "No record can be read in it. Name a folder replaced-TIME, a database or a backup."));
    if (!otherStation && !theirs.equals(id)) {
      throw new BadInput(
          source,
          0,
          "Has the records of the station \"%s\", but this is \"%s\". Nothing was changed. If the id was changed since, go ahead with --other-station."
              .formatted(theirs, id));
    }
  }

  static void tellOf(PutBack.LeftOut left, Console console) {
    JsonObject event = left.event();
    console.tell(
        "Left out, since %s: %s %s of %s"
            .formatted(
                left.reason(),
                Json.text(event, "time"),
                Json.text(event, "type"),
                event.has("result_seq")
                    ? "the old result " + Json.text(event, "result_seq")
                    : Json.text(event, "gauge")));
  }

  static String summary(PutBack.Outcome outcome) {
    return outcome.events() == 0
        ? "Nothing was put back."
        : "Put back "
            + Names.count(outcome.results(), "result")
            + " and "
            + Names.count(outcome.events() - outcome.results(), "other event")
            + ".";
  }

  /** Returns the exit status, which says whether the station still lacks anything. */
  static int tellOf(PutBack.Outcome outcome, Console console) {
    if (outcome.renumbered() > 0) {
      console.tell(
          "With a new number, and the old one under \"was\": "
              + Names.count(outcome.renumbered(), "result")
              + ".");
    }
    if (outcome.overtaken()) {
      console.tell(
          "They stand behind parts that were measured after them. Charts show them there, and a recall that reaches either lists both.");
    }
    if (outcome.unchecked() > 0) {
      console.tell(
          "Without a hash to check them by: " + Names.count(outcome.unchecked(), "event") + ".");
    }
    outcome
        .lostPlans()
        .forEach(
            plan ->
                console.tell(
                    "The text of the plan "
                        + plan
                        + " is lost. Its results still have their limits."));
    outcome.leftOut().forEach(left -> tellOf(left, console));
    if (outcome.unreadable() > 0) {
      console.tell(
          "Damaged or changed, and so lost: "
              + Names.count(outcome.unreadable(), "event")
              + ". \"export --salvage\" names the results among them.");
    }
    if (outcome.unreadable() == 0 && outcome.leftOut().isEmpty()) {
      return ExitStatus.DONE;
    }
    console.tell(
        "A worn gauge may be unlocked. Look at \"gauges list\", and enter any missing check before the next part.");
    return ExitStatus.FAILED;
  }
}
