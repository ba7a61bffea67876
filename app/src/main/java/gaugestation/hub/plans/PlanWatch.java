package gaugestation.hub.plans;

import static java.util.Objects.requireNonNull;

import gaugestation.plan.FileStamp;
import gaugestation.plan.HubPlan;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows the hub's plans/, and takes a file, or its removal, only once that has come to rest. */
public final class PlanWatch {
  public static final Duration REST = Duration.ofSeconds(2);

  /**
   * What one look has found.
   *
   * @param held why each file that does not go out is held back
   * @param resting whether no file is still changing
   */
  public record Outcome(List<PlanTable.Release> changes, List<String> held, boolean resting) {}

  /** A file as it has been since a time. It has no stamp if it is gone. */
  private record Seen(Optional<FileStamp> stamp, long since) {}

  /** Holds while the file, fits.csv and the room for more plans stay the same. */
  private record Mistake(List<?> about, String reason) {}

  private final HubPlanFiles files;
  private final Map<String, Seen> seen = new HashMap<>();
  private final Map<String, Mistake> mistakes = new TreeMap<>();
  private final Map<String, Map.Entry<Optional<FileStamp>, HubPlan>> passed = new HashMap<>();
  private @Nullable Set<Path> beingWritten;

  public PlanWatch(HubPlanFiles files) {
    this.files = files;
  }

  /** The changes are those against these releases. The time is in nanoseconds. */
  public Outcome look(Map<String, PlanTable.Release> releases, long now) {
    List<Finding> findings = new ArrayList<>();
    Map<String, Path> listed;
    try {
      listed = files.list(findings);
    } catch (BadInput e) {
      // A share that is away has not had its plans removed.
      return new Outcome(List.of(), List.of(HubPlan.reason(e)), true);
    }
    Set<String> names = new TreeSet<>(listed.keySet());
    releases.forEach((name, release) -> names.add(name));
    seen.keySet().retainAll(names);
    passed.keySet().retainAll(listed.keySet());
    mistakes.keySet().retainAll(listed.keySet());
    beingWritten = null;
    Set<Path> faulty = findings.stream().map(Finding::file).collect(Collectors.toSet());
    long out = releases.values().stream().filter(HubPlanFiles::isOut).count();
    List<PlanTable.Release> changes = new ArrayList<>();
    boolean resting = true;
    for (String name : names) {
      Path file = listed.get(name);
      PlanTable.Release last = releases.get(name);
      boolean isOut = HubPlanFiles.isOut(last);
      HubPlan before = last == null ? null : last.plan();
      Seen state = see(name, file, now);
      if (now - state.since < REST.toNanos()) {
        resting = false;
      } else if (file == null && before != null && isOut) {
        changes.add(new PlanTable.Release(before, true));
      } else if (file != null && !faulty.contains(file)) {
        HubPlan plan = whole(name, file, state.stamp, before, isOut ? 0 : out);
        if (plan != null && (!isOut || before == null || !before.sha256().equals(plan.sha256()))) {
          changes.add(new PlanTable.Release(plan, false));
          out += isOut ? 0 : 1;
        }
      }
    }
    List<String> held = new ArrayList<>(mistakes.values().stream().map(Mistake::reason).toList());
    findings.forEach(finding -> held.add(HubPlan.reason(new BadInput(List.of(finding)))));
    return new Outcome(changes, held, resting);
  }

  private Seen see(String name, @Nullable Path file, long now) {
    Optional<FileStamp> stamp = Optional.ofNullable(file).flatMap(FileStamp::of);
    return requireNonNull(
        seen.compute(
            name,
            (any, old) -> old != null && old.stamp.equals(stamp) ? old : new Seen(stamp, now)));
  }

  /** Null for a file that must not go out. Each is read once for as long as it stays the same. */
  private @Nullable HubPlan whole(
      String name, Path file, Optional<FileStamp> stamp, @Nullable HubPlan before, long others) {
    var known = passed.get(name);
    if (known != null && known.getKey().equals(stamp)) {
      return known.getValue();
    }
    List<?> about = List.of(stamp, files.fitsStamp(), others < HubPlan.MOST_PLANS);
    Mistake mistake = mistakes.get(name);
    if (mistake != null && mistake.about.equals(about)) {
      return null;
    }
    beingWritten = beingWritten == null ? OpenFiles.writtenIn(files.plansFolder()) : beingWritten;
    if (beingWritten.contains(file.getFileName())) {
      mistakes.put(
          name,
          new Mistake(
              List.of(),
              file.getFileName()
                  + ": A program is still writing it. Let that finish, or close it."));
      return null;
    }
    try {
      HubPlan plan = files.read(name, file, before, others);
      if (!FileStamp.of(file).equals(stamp)) {
        return null;
      }
      mistakes.remove(name);
      passed.put(name, Map.entry(stamp, plan));
      return plan;
    } catch (BadInput e) {
      mistakes.put(name, new Mistake(about, HubPlan.reason(e)));
    } catch (RuntimeException | StackOverflowError e) {
      // One file must not keep the others back.
      mistakes.put(
          name,
          new Mistake(
              about, HubPlan.bounded(file.getFileName() + ": It cannot be read as a plan: " + e)));
    }
    return null;
  }
}
