package gaugestation.cli.backup;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.OutputFile;
import gaugestation.cli.common.Subcommand;
import gaugestation.plan.SettingsFiles;
import gaugestation.plan.StationFolder;
import gaugestation.store.ChainFault;
import gaugestation.store.ChainHead;
import gaugestation.store.backup.Backup;
import gaugestation.store.backup.BackupFailure;
import gaugestation.store.backup.BackupMount;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Printable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "backup",
    description =
        "Copy the records, plans and station.toml into one checked file. Safe while the station runs.",
    footer = {"", "Example: gauge-station backup --out /media/stick --keep 7"})
public final class BackupCommand extends Subcommand {
  static final DateTimeFormatter FILE_TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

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

  @Override
  public Integer call() throws IOException, InterruptedException {
    StationFolder folder = console.folder();
    folder.requireStation();
    if (keep != null && keep < 1) {
      throw new BadInput("--keep must be 1 or more.");
    }
    if (waitSeconds < 0) {
      throw new BadInput("--wait must be 0 or more seconds.");
    }
    BackupFailure failure = new BackupFailure(folder.root());
    Path file;
    try {
      file = write(folder);
    } catch (IOException | RuntimeException e) {
      mark(failure, e);
      throw e;
    }
    failure.clear();
    if (keep != null) {
      prune(file.resolveSibling(""), folder.id(), file, keep);
    }
    return ExitStatus.DONE;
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

  private Path write(StationFolder folder) throws IOException, InterruptedException {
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
    String id = folder.id();
    Path file =
        intoFolder ? place.resolve(id + "-" + FILE_TIME.format(Instant.now()) + ".db") : place;
    requireFree(file);
    Backup.Written written = Backup.write(folder.database(), SettingsFiles.read(folder), file);
    mount.remember(file);
    ChainHead head = written.chain().head();
    ChainFault fault = written.chain().fault();
    console.print(
        new Json()
            .put("type", "backup")
            .put("file", file)
            .put("results", written.results())
            .put("intact", fault == null)
            .putAll(head.json()),
        "Wrote "
            + file
            + " with "
            + written.results()
            + " results."
            + (fault == null ? " Its head is " + head.hash() : ""));
    if (fault != null) {
      // The copy stays for its sound records, but must not push an intact backup out.
      throw new IOException(
          "The records were copied, but are not intact, so no older backup was removed. "
              + fault.message()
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
  private void prune(Path folder, String id, Path fresh, int keep) throws IOException {
    String pattern = Pattern.quote(id) + "-\\d{8}-\\d{6}-\\d{3}\\.db";
    try (Stream<Path> files = Files.list(folder)) {
      for (Path old :
          files
              .filter(file -> file.getFileName().toString().matches(pattern) && !file.equals(fresh))
              .sorted(Comparator.reverseOrder())
              .skip(keep - 1L)
              .toList()) {
        if (Backup.continues(fresh, old)) {
          Files.delete(old);
        } else {
          console.tell("Kept " + old + ", since it may have records that this station lacks.");
        }
      }
    }
  }
}
