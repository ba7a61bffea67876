package gaugestation.cli.backup;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.StationOption;
import gaugestation.cli.common.Subcommand;
import gaugestation.hub.records.HubAudit;
import gaugestation.hub.records.HubBackup;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import gaugestation.plan.StationFolder;
import gaugestation.store.ChainCheck;
import gaugestation.store.ChainFault;
import gaugestation.store.ChainHead;
import gaugestation.store.Database;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Check that no stored event was changed, removed or moved. Safe while the station runs.",
    footer = {
      "",
      "Whoever can rewrite the whole file is caught only against a head that was",
      "kept elsewhere: in a report, a backup's answer or the station's status."
    })
public final class VerifyCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A backup or a database (default: the folder's own).")
  private @Nullable Path file;

  @Option(
      names = "--head",
      paramLabel = "HASH",
      description =
          "Any earlier head of this station, or its first 16 digits. It must be in the chain.")
  private @Nullable String head;

  @Mixin private StationOption station = new StationOption();

  @Override
  public Integer call() throws IOException {
    Path named = file;
    boolean isFolder = named == null || Files.isDirectory(named);
    if (isFolder ? HubFolder.isHub(root()) : HubBackup.isOne(requireNonNull(named))) {
      try (HubDatabase hub =
          isFolder
              ? HubDatabase.openBegun(HubFolder.existing(root()))
              : HubDatabase.asItIs(requireNonNull(named))) {
        if (!isFolder) {
          HubBackup.requireWhole(hub);
        }
        return new HubVerdict(console)
            .tell(HubAudit.of(hub, station.typed().orElse(null), knownHead()));
      }
    } else if (named != null && station.typed().isPresent()) {
      throw new BadInput(named, 0, "Is no hub's, so it has only one station. Leave --station out.");
    }
    station.id(console);
    return ofStation();
  }

  private Path root() {
    return file == null ? console.folder().root() : file;
  }

  private int ofStation() throws IOException {
    ChainCheck.Outcome outcome = ChainCheck.of(database(), knownHead());
    ChainFault fault = outcome.fault();
    ChainHead found = outcome.head();
    console.print(
        new Json()
            .put("type", "verify")
            .put("intact", outcome.isIntact())
            .putAll(found.json())
            .put("event", fault == null ? null : fault.event())
            .put("message", fault == null ? null : fault.message())
            .put("head_at", outcome.knownAt())
            .put("restored_at", outcome.restoredAt() == 0 ? null : outcome.restoredAt())
            .put("format_1_events", outcome.earlier()),
        fault == null
            ? "Intact: " + Names.count(found.events(), "event") + ", with the head " + found.hash()
            : "Not intact. " + fault.message());
    console.out().flush();
    if (fault != null) {
      console.tell("Keep the file, and hold it against a backup: gauge-station verify BACKUP");
      return ExitStatus.FAILED;
    }
    if (outcome.knownAt() != null) {
      console.tell(
          "The head that you gave vouches for the first "
              + Names.count(outcome.knownAt(), "event")
              + ".");
    }
    if (outcome.restoredAt() > 0) {
      console.tell(
          "Event "
              + outcome.restoredAt()
              + " tells of a restore, which may have left records behind.");
    }
    if (outcome.earlier() > 0) {
      console.tell(
          outcome.linked()
              ? "Events 1 to "
                  + outcome.earlier()
                  + " were stored in format 1. A change from before their upgrade cannot be seen."
              : "The file is of format 1, which has no hashes. Without --head, a changed size cannot be seen.");
    }
    return ExitStatus.DONE;
  }

  private Path database() {
    Path database =
        file == null
            ? console.folder().database()
            : Files.isDirectory(file) ? new StationFolder(file).database() : file;
    if (file == null && !Database.isBegun(database)) {
      console.folder().requireStation();
    } else if (!Database.isBegun(database)) {
      throw new BadInput(database, 0, "There is no such file. Name a backup or a station.db.");
    }
    if (Files.exists(database) && !Files.isReadable(database)) {
      throw new BadInput(
          database, 0, "May not be read. Join the group that owns it, and log in again.");
    }
    return database;
  }

  private @Nullable String knownHead() {
    // On paper a head may stand in groups.
    String digits = head == null ? null : head.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    if (digits != null && !digits.matches("[0-9a-f]{16,64}")) {
      throw new BadInput(
          "--head must be 16 to 64 of the digits 0-9 and a-f, as a report, a backup or the status gives them.");
    }
    return digits;
  }
}
