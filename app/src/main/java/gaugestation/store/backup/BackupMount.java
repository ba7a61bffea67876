package gaugestation.store.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.store.files.SharedFiles;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Keeps a backup from landing on the station's own card, under a mount point that is empty. */
public final class BackupMount {
  /** Waits for a second. */
  public interface Pause {
    void run() throws InterruptedException;
  }

  private final Path station;
  private final Path used;
  private final Path root;
  private final Predicate<Path> mounted;

  public BackupMount(Path stationFolder) throws IOException {
    this(stationFolder, Path.of("/"), BackupMount::isMountPoint);
  }

  BackupMount(Path stationFolder, Path root, Predicate<Path> mounted) throws IOException {
    this.station = real(stationFolder);
    this.used = station.resolve("backup-mounts");
    this.root = root;
    this.mounted = mounted;
  }

  /** By the device, since a service's sandbox binds plain folders over themselves. */
  static boolean isMountPoint(Path folder) {
    try {
      Path parent = folder.getParent();
      return parent == null
          || !Files.getAttribute(folder, "unix:dev").equals(Files.getAttribute(parent, "unix:dev"));
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns once the place lies on the mount that it should, and else refuses it. */
  public void await(Path place, int seconds, Pause pause) throws IOException, InterruptedException {
    Optional<BadInput> refusal = refusal(real(place));
    for (int left = seconds; left > 0 && refusal.isPresent(); left--) {
      pause.run();
      refusal = refusal(real(place));
    }
    if (refusal.isPresent()) {
      throw refusal.get();
    }
  }

  private Optional<BadInput> refusal(Path place) throws IOException {
    for (Path point : inFstab()) {
      if (place.startsWith(real(point)) && !mounted.test(real(point))) {
        return refusal(point, "though /etc/fstab names it. Mount it");
      }
    }
    for (String point : lines(used)) {
      if (place.startsWith(point) && !mounted.test(Path.of(point))) {
        return refusal(
            Path.of(point),
            "though earlier backups went to a mount. Mount it, or take its line out of " + used);
      }
    }
    boolean forMounts = Stream.of("media", "mnt").map(root::resolve).anyMatch(place::startsWith);
    return forMounts && mountOf(place).isEmpty() && !place.startsWith(station)
        ? refusal(place, "and /media and /mnt are for mounts. Mount the stick or share")
        : Optional.empty();
  }

  private static Optional<BadInput> refusal(Path point, String more) {
    return Optional.of(
        new BadInput(
            point,
            0,
            "Nothing is mounted here, "
                + more
                + ", or name another place with --out. No backup was written."));
  }

  /** Notes the mount that a backup went to, unless the station is on it too. */
  public void remember(Path backup) throws IOException {
    Optional<Path> point = mountOf(real(backup)).filter(mount -> !station.startsWith(mount));
    if (point.isPresent() && !lines(used).contains(point.get().toString())) {
      SharedFiles.create(used);
      Files.writeString(used, point.get() + "\n", StandardOpenOption.APPEND);
    }
  }

  private Optional<Path> mountOf(Path place) {
    return Stream.iterate(place, at -> at != null && !at.equals(root), Path::getParent)
        .filter(Files::isDirectory)
        .filter(mounted)
        .findFirst();
  }

  /** A bound folder is left out, since it may well be on the device of its parent. */
  private List<Path> inFstab() throws IOException {
    return lines(root.resolve("etc/fstab")).stream()
        .map(line -> line.split("\\s+", -1))
        .filter(fields -> fields.length > 2 && fields[1].matches("/.+"))
        .filter(fields -> fields.length < 4 || !fields[3].matches("(.*,)?r?bind(,.*)?"))
        .map(fields -> root.resolve(fields[1].substring(1).replace("\\040", " ")))
        .toList();
  }

  private static List<String> lines(Path file) throws IOException {
    String text = Files.isReadable(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    return text.lines().map(String::strip).filter(line -> line.matches("[^#].*")).toList();
  }

  /** With links followed, as far as the path exists. */
  private static Path real(Path path) throws IOException {
    Path whole = path.toAbsolutePath();
    Path parent = whole.getParent();
    return Files.exists(whole) || parent == null
        ? whole.toRealPath()
        : real(parent).resolve(whole.getFileName()).normalize();
  }
}
