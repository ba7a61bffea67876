package gaugestation.cli.backup;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.OutputFile;
import gaugestation.cli.common.StationOption;
import gaugestation.cli.common.Subcommand;
import gaugestation.plan.StationFolder;
import gaugestation.store.backup.Backup;
import gaugestation.store.backup.BackupFailure;
import gaugestation.store.backup.BackupMount;
import gaugestation.text.BadInput;
import gaugestation.text.Printable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "backup",
    description =
        "Copy the records, plans and station.toml into one checked file. Safe while the station or the hub runs.",
    footer = {"", "Example: gauge-station backup --out /media/stick --keep 7"})
public final class BackupCommand extends Subcommand {
  @Option(
      names = "--out",
      paramLabel = "FOLDER|FILE",
      description = "A folder that exists, or a new .db file (default: the station's backups/).")
  private @Nullable String out; // A Path would drop the slash that says "folder".

  @Option(
      names = "--keep",
      paramLabel = "N",
      description = "Then remove all but this station's newest N backups from the folder.")
  private @Nullable Integer keep;

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "Wait up to so long for the stick or share of --out to be mounted.")
  private int waitSeconds;

  @Mixin private StationOption station = new StationOption();

  @Override
  public Integer call() throws IOException, InterruptedException {
    StationFolder folder = console.folder();
    BackupSource source = source();
    if (keep != null && keep < 1) {
      throw new BadInput("--keep must be 1 or more.");
    }
    if (waitSeconds < 0) {
      throw new BadInput("--wait must be 0 or more seconds.");
    }
    // A station's file from the hub says nothing of the hub's own backups.
    boolean isOwn = !(source instanceof BackupSource.OfStationAtHub);
    BackupFailure failure = new BackupFailure(folder.root());
    Path file;
    try {
      file = write(folder, source);
    } catch (IOException | RuntimeException e) {
      if (isOwn) {
        mark(failure, e);
      }
      throw e;
    }
    if (isOwn) {
      failure.clear();
    }
    if (keep != null) {
      prune(file.resolveSibling(""), source, file, keep);
    }
    return ExitStatus.DONE;
  }

  private BackupSource source() throws IOException {
    String id = station.id(console);
    if (console.isHub() && id != null) {
      // Refuses an unknown one before it is taken into a file's name.
      station.records(console).close();
      return new BackupSource.OfStationAtHub(console, id);
    } else if (console.isHub()) {
      return new BackupSource.OfHub(console);
    }
    console.folder().requireStation();
    return new BackupSource.OfStation(console);
  }

  /** Nobody reads what the nightly timer prints. */
  private void mark(BackupFailure failure, Exception cause) {
    try {
      failure.mark(
          cause instanceof FileSystemException file
              ? file.getFile() + ": " + Printable.reason(file)
              : String.valueOf(cause.getMessage()));
    } catch (IOException e) {
      console.tell(
          failure.file() + ": Cannot be written, so the station will not show this failure.");
    }
  }

  private Path write(StationFolder folder, BackupSource source)
      throws IOException, InterruptedException {
    Path place =
        out != null ? Path.of(out) : Files.createDirectories(folder.root().resolve("backups"));
    BackupMount mount = new BackupMount(folder.root());
    mount.await(place, waitSeconds, () -> TimeUnit.SECONDS.sleep(1));
    boolean intoFolder = Files.isDirectory(place);
    if (out != null
        && !Files.exists(place)
        && !out.endsWith(".db")
        && !OutputFile.isStationsOwn(place)) {
      // Made here, it might lie on the station's own card, under a stick that is not mounted.
      throw new BadInput(
          place,
          0,
          "There is no such folder. Make or mount it, or let --out name a new file that ends in .db.");
    }
    if (keep != null && !intoFolder) {
      throw new BadInput("--keep needs --out to be a folder, and " + place + " is none.");
    }

    Path file =
        intoFolder
            ? place.resolve(source.name() + "-" + Backup.FILE_TIME.format(Instant.now()) + ".db")
            : place;
    requireFree(file);
    String fault = source.write(file).orElse(null);
    mount.remember(file);
    if (fault != null) {
      // The copy stays for its sound records, but must not push an intact backup out.
      throw new IOException(
          "The records were copied, but are not intact, so no older backup was removed. "
              + fault
              + " See: gauge-station verify");
    }
    return file;
  }

  private static void requireFree(Path file) {
    if (Files.exists(file) || OutputFile.isStationsOwn(file)) {
      throw new BadInput(file, 0, "This name is taken. Let --out name a new file, or a folder.");
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInput(
          file, 0, "Its folder is missing or may not be written. Choose another place for --out.");
    }
  }

  /** The new one stays, whatever the clock said. */
  private void prune(Path folder, BackupSource source, Path fresh, int keep) throws IOException {
    String pattern = Pattern.quote(source.name()) + "-\\d{8}-\\d{6}-\\d{3}\\.db";
    try (Stream<Path> files = Files.list(folder)) {
      for (Path old :
          files
              .filter(file -> file.getFileName().toString().matches(pattern) && !file.equals(fresh))
              .sorted(Comparator.reverseOrder())
              .skip(keep - 1L)
              .toList()) {
        if (source.continues(fresh, old)) {
          Files.delete(old);
        } else {
          console.tell("Kept " + old + ", since it may have records that this station lacks.");
        }
      }
    }
  }
}
