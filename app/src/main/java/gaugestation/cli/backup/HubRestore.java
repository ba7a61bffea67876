package gaugestation.cli.backup;

import gaugestation.cli.common.Console;
import gaugestation.cli.common.ExitStatus;
import gaugestation.hub.records.HubAudit;
import gaugestation.hub.records.HubBackup;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import gaugestation.plan.SettingsFiles;
import gaugestation.store.files.RunLock;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The restore command on a hub's backup. */
record HubRestore(Console console) {
  @SuppressWarnings("try") // the lock is only held
  int from(Path file) throws IOException {
    Path root = console.folder().root();
    if (console.namedDir().isEmpty() && !console.isHub()) {
      // A forgotten --dir must not make a hub of the home folder.
      throw new BadInput(
          file, 0, "Is a hub's backup. Name the hub's folder, or a new one, with --dir.");
    }
    try (HubDatabase backup = HubDatabase.asItIs(file)) {
      HubBackup.requireWhole(backup);
      HubFolder folder = HubFolder.toRun(root, null, null);
      if (Files.exists(folder.sqliteFile()) && Files.isSameFile(file, folder.sqliteFile())) {
        throw new BadInput(
            file, 0, "This is the hub's own database. Name a file that \"backup\" wrote.");
      }
      Optional<String> fault = HubAudit.of(backup, null, null).firstFault();
      try (RunLock lock = RunLock.take(root, "hub")) {
        Path replaced = HubBackup.restore(backup, folder, Instant.now()).orElse(null);
        List<String> differing =
            SettingsFiles.addMissing(console.folder(), HubBackup.files(backup));
        long results = HubBackup.results(backup);
        console.print(
            new Json()
                .put("type", "restored")
                .put("results", results)
                .put("replaced", replaced)
                .put("differing", differing),
            "Restored " + results + " results into " + folder.database() + ".");
        console.out().flush();
        if (replaced != null) {
          console.tell("The records that were there are kept in " + replaced);
        }
        RestoreCommand.tellOfDiffering(differing, console);
      }
      console.tell(
          "Start the hub. It asks the stations that have hub = true for all that came after the backup.");
      fault.ifPresent(message -> console.tell(file + ": Is not intact. " + message));
    }
    return ExitStatus.DONE;
  }
}
