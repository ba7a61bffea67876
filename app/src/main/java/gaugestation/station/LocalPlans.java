package gaugestation.station;

import gaugestation.plan.FileStamp;
import gaugestation.plan.HubPlan;
import gaugestation.plan.StationFolder;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.Names;
import gaugestation.text.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files in a station's plans/, as the hub's plans meet them. */
final class LocalPlans {
  /**
   * What has a plan's name in some letter case.
   *
   * @param sha256 null for what is not simply that plan's file, such as a link
   */
  record Found(Path file, @Nullable String sha256) {}

  private record Hashed(FileStamp stamp, String sha256) {}

  private final StationFolder folder;
  private final Map<Path, Hashed> hashes = new HashMap<>();
  private Map<String, List<Path>> byKey = Map.of();

  LocalPlans(StationFolder folder) {
    this.folder = folder;
  }

  void list() {
    List<Path> files = folder.list();
    hashes.keySet().retainAll(Set.copyOf(files));
    byKey = new HashMap<>();
    for (Path file : files) {
      StationFolder.planNameOf(file)
          .ifPresent(
              name -> byKey.computeIfAbsent(Names.key(name), any -> new ArrayList<>()).add(file));
    }
  }

  /** As of the last {@link #list}. */
  Optional<Found> find(String plan) {
    List<Path> files = byKey.getOrDefault(Names.key(plan), List.of());
    if (files.isEmpty()) {
      return Optional.empty();
    }
    // Where there are two, the one that is spelt otherwise is in the way.
    Path file =
        files.stream()
            .filter(each -> !each.endsWith(plan + ".toml"))
            .findFirst()
            .orElse(files.get(0));
    boolean own = files.size() == 1 && StationFolder.planNameOf(file).equals(Optional.of(plan));
    return Optional.of(new Found(file, own ? sha256(file) : null));
  }

  private @Nullable String sha256(Path file) {
    FileStamp stamp = FileStamp.of(file).orElse(null);
    if (stamp == null || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return null;
    }
    try {
      Hashed known = hashes.get(file);
      if (known == null || !known.stamp.equals(stamp)) {
        known = new Hashed(stamp, Sha256.of(HubPlan.bytesOf(file)));
        hashes.put(file, known);
      }
      return known.sha256;
    } catch (IOException e) {
      return null;
    }
  }

  /**
   * A power cut leaves the old file or the new one.
   *
   * @param old null if there is none
   * @return false if somebody has changed the file since it was found, which is then left alone
   */
  boolean write(HubPlan plan, @Nullable Found old) throws IOException {
    Path plans = folder.plansFolder();
    if (Files.isSymbolicLink(plans)) {
      throw new IOException("plans is a link, and must be a folder");
    } else if (!Files.exists(plans)) {
      Files.createDirectory(plans);
      SharedFiles.sync(SharedFiles.folderOf(plans));
    }
    Path file = old == null ? plans.resolve(plan.name() + ".toml") : old.file;
    // One name for all drafts, so that crashes leave no more than one behind.
    Path draft = plans.resolve(".from-hub");
    Files.deleteIfExists(draft);
    try {
      SharedFiles.create(draft);
      Files.write(
          draft,
          plan.bytes(),
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC,
          LinkOption.NOFOLLOW_LINKS);
      boolean untouched =
          old == null
              ? Files.notExists(file, LinkOption.NOFOLLOW_LINKS)
              : Sha256.of(HubPlan.bytesOf(file)).equals(old.sha256);
      if (untouched) {
        SharedFiles.publish(draft, file);
      }
      return untouched;
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
