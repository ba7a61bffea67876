package gaugestation.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.cli.common.Console;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.drivers.linux.KernelClock;
import gaugestation.hub.records.HubBackup;
import gaugestation.inspection.ClockCheck;
import gaugestation.plan.SettingsFiles;
import gaugestation.plan.StationFolder;
import gaugestation.records.Notice;
import gaugestation.station.ClockTrust;
import gaugestation.store.ChainCheck;
import gaugestation.store.ChainFault;
import gaugestation.store.Database;
import gaugestation.store.ResultStore;
import gaugestation.store.backup.Backup;
import gaugestation.store.backup.BackupFailure;
import gaugestation.store.backup.PutBack;
import gaugestation.store.backup.Restore;
import gaugestation.store.backup.ResultsNotInBackup;
import gaugestation.store.backup.Salvage;
import gaugestation.store.files.RunLock;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    description = "Go back to a backup's records. Stop the station or the hub first.",
    footer = {
      "",
      "The present database is kept, in a folder replaced-TIME. Plans and",
      "station.toml come from the backup only where they are missing."
    })
public final class RestoreCommand extends Subcommand {
  private static final Pattern ID = Pattern.compile("(?m)^[ \\t]*id\\s*=\\s*[\"']([^\"']+)");

  @Parameters(
      paramLabel = "FILE",
      description = "A file that \"backup\" wrote, or a station.db that has lost records.")
  private Path file = Path.of("");

  @Option(
      names = "--other-station",
      description = "Go ahead though the backup is from a station with another id.")
  private boolean otherStation;

  @Option(
      names = "--put-back",
      description = "Also keep the later records that the present database still has.")
  private boolean putBack;

  private PutBack.@Nullable Outcome kept;

  /** The last result's number after the restore. */
  private long lastSeq;

  @Override
  @SuppressWarnings("try") // the lock is only held
  public Integer call() throws IOException {
    StationFolder folder = console.folder();
    if (HubBackup.isOne(file)) {
      if (Files.exists(folder.configFile()) || Database.isBegun(folder.database())) {
        throw ofAHub(file);
      } else if (putBack || otherStation) {
        throw new BadInput(
            "--put-back and --other-station are for a station. A hub asks the stations for what it lacks.");
      }
      return new HubRestore(console).from(file);
    }
    Backup.Contents backup = Backup.read(file);
    folder.refuseHub();
    // A forgotten --dir must not make a station of the home folder.
    if (console.namedDir().isEmpty() || backup.files().isEmpty()) {
      folder.requireStation();
    }
    requireSameStation(backup, folder);
    ChainFault fault = ChainCheck.ofEvents(file).fault();
    Files.createDirectories(folder.plansFolder());
    try (RunLock lock = RunLock.take(folder.root());
        Restore restore = new Restore(folder.database())) {
      List<String> differing = SettingsFiles.addMissing(folder, backup.files());
      Path aside = folder.root().resolve("replaced-" + Backup.FILE_TIME.format(Instant.now()));
      String id =
          folder.statedId().or(() -> Optional.ofNullable(stationOf(backup))).orElseGet(folder::id);
      ResultsNotInBackup lacking =
          restore
              .from(file, (restored, old) -> addSequel(restored, backup, old, id), aside)
              .orElse(null);
      report(backup, lacking, aside, differing);
      BackupFailure failure = new BackupFailure(folder.root());
      if (failure.time().isPresent()) {
        // Its old reason may well say to restore, which would now set good results aside.
        failure.mark("The database has been restored since. Take a new backup.");
        console.tell("Now take a backup, since the last one failed.");
      }
    }
    if (fault != null) {
      console.tell(file + ": Is not intact. " + fault.message());
    }
    return kept == null ? ExitStatus.DONE : PutBackCommand.tellOf(kept, console);
  }

  static BadInput ofAHub(Path file) {
    return new BadInput(
        file,
        0,
        "Has a hub's records, and this is a station. On the hub's folder, write one for this station with: gauge-station backup --station ID");
  }

  private void addSequel(
      Database restored, Backup.Contents backup, ResultsNotInBackup lacking, String id)
      throws IOException {
    StationFolder folder = console.folder();
    ResultStore store = new ResultStore(restored);
    ClockCheck clock = clock(folder, store);
    lastSeq = backup.results();
    if (putBack) {
      // Before the event of the restore, so that sound events get the hashes that they had.
      try (Salvage old = Salvage.of(folder.database())) {
        kept = PutBack.into(restored, old.events(), () -> clock.stamp(id));
        lastSeq += kept.results();
      }
    }
    store.note(
        new Notice(
            clock.stamp(id),
            "restored",
            new Json()
                .put("last_seq", lastSeq)
                .put("reused_to_seq", reusedTo(backup, lacking))
                .putIfAny("lost_plans", backup.lostPlans().isEmpty() ? null : backup.lostPlans())));
  }

  private void report(
      Backup.Contents backup,
      @Nullable ResultsNotInBackup lacking,
      Path aside,
      List<String> differing)
      throws IOException {
    ResultsNotInBackup counted = lacking == null ? ResultsNotInBackup.NOTHING : lacking;
    Long reusedTo = reusedTo(backup, counted);
    console.print(
        new Json()
            .put("type", "restored")
            .put("results", backup.results())
            .put("replaced", lacking == null ? null : aside)
            .put("not_in_backup", counted.results())
            .put("unsent", counted.unsent())
            .put("unreadable", !counted.complete())
            .put("unvoided", counted.unvoided())
            .put("gauge_events", counted.gaugeEvents())
            .put("reused_to_seq", reusedTo)
            .put("differing", differing)
            .put("put_back", kept == null ? null : kept.json()),
        "Restored "
            + backup.results()
            + " results."
            + (kept == null ? "" : " " + PutBackCommand.summary(kept)));
    console.out().flush();
    if (lacking != null) {
      tellOf(lacking, new StationFolder(aside).database());
    }
    if (reusedTo != null) {
      console.tell(
          "The numbers %s to %s were given to parts that the station no longer has, and will be given again."
              .formatted(lastSeq + 1, reusedTo));
    }
    tellOfDiffering(differing, console);
    if (lacking == null || (!lacking.complete() && (kept == null || kept.events() == 0))) {
      console.tell("Any gauge check that was recorded after the backup must be entered again.");
    }
  }

  static void tellOfDiffering(List<String> differing, Console console) {
    if (!differing.isEmpty()) {
      console.tell(
          "Kept as they are, though the backup's differ: "
              + String.join(", ", differing)
              + ". For the backup's, move them away and restore again.");
    }
  }

  /** The last of the numbers that will be given a second time; null if none is known to. */
  private @Nullable Long reusedTo(Backup.Contents backup, ResultsNotInBackup lacking) {
    long last = Math.max(backup.lastStored(), lacking.lastSeq());
    return last > lastSeq ? last : null;
  }

  /** A folder without a station.toml gets the backup's, and so becomes that station. */
  private void requireSameStation(Backup.Contents backup, StationFolder folder) {
    String theirs = stationOf(backup);
    if (!otherStation
        && theirs != null
        && Files.exists(folder.configFile())
        && !theirs.equals(folder.statedId().orElse(theirs))) {
      throw new BadInput(
          file,
          0,
          "Is a backup of the station \"%s\", but this is \"%s\". Nothing was changed. Name one of this station's backups, or correct the id in %s, or go ahead with --other-station."
              .formatted(theirs, folder.id(), folder.configFile()));
    }
  }

  /** A backup without records still has its station.toml. */
  private static @Nullable String stationOf(Backup.Contents backup) {
    byte[] settings = backup.files().get("station.toml");
    if (backup.station() != null || settings == null) {
      return backup.station();
    }
    Matcher id = ID.matcher(new String(settings, UTF_8));
    return id.find() ? id.group(1) : null;
  }

  static ClockCheck clock(StationFolder folder, ResultStore store) throws IOException {
    try {
      return ClockTrust.check(folder.config(), store);
    } catch (BadInput e) {
      // A mistake in station.toml must not hold a restore up.
      return new ClockCheck(Clock.systemUTC(), System::nanoTime, KernelClock::isSynchronized);
    }
  }

  private void tellOf(ResultsNotInBackup lacking, Path old) {
    console.tell("The database that was here is kept as " + old);
    if (kept != null) {
      return;
    }
    if (!lacking.gaugeEvents().isEmpty()) {
      console.tell(
          "The gauge book has lost these entries, so a worn gauge may be unlocked. Put them back before the next part:");
      lacking
          .gaugeEvents()
          .forEach(
              event ->
                  console.tell(
                      "  "
                          + Json.text(event, "time")
                          + " "
                          + Json.text(event, "gauge")
                          + " "
                          + Json.text(event, "type")));
    }
    for (long seq : lacking.unvoided()) {
      console.tell(
          "Result "
              + seq
              + " was voided after the backup, and now counts again. Only the kept database has its void.");
    }
    String remedy =
        "Put its records back, best before the next part, with: gauge-station put-back " + old;
    if (lacking.complete() && lacking.results() == 0) {
      console.tell("All of its results are in the backup.");
      if (!lacking.gaugeEvents().isEmpty() || !lacking.unvoided().isEmpty()) {
        console.tell(remedy);
      }
      return;
    }
    console.tell(
        "Its results that are not in the backup: "
            + lacking.results()
            + ". Of those, not sent to the broker: "
            + (lacking.unsent() == null ? "unknown" : lacking.unsent())
            + ".");
    if (!lacking.complete()) {
      console.tell("It is damaged, and results that cannot be read are not counted.");
    }
    console.tell(remedy);
    console.tell(
        "Or only save its results, with: gauge-station export --salvage " + old + " --out FILE");
  }
}
