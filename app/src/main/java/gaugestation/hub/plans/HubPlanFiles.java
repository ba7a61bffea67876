package gaugestation.hub.plans;

import gaugestation.gauges.GaugeBook;
import gaugestation.plan.FileStamp;
import gaugestation.plan.HubPlan;
import gaugestation.plan.PlanFile;
import gaugestation.plan.StationFolder;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which files in the hub's plans/ are plans, and whether one may go out. */
public final class HubPlanFiles {
  private final StationFolder folder;

  /** Like a station's, the folder has plans/ and perhaps fits.csv. */
  public HubPlanFiles(Path root) {
    this.folder = new StationFolder(root);
  }

  /** The plans' files by name. What looks like a plan and is none goes into the findings. */
  Map<String, Path> list(List<Finding> findings) {
    if (!Files.isDirectory(folder.plansFolder())) {
      throw new BadInput(folder.plansFolder(), 0, "There is no such folder. Make it, or mount it.");
    }
    Map<String, List<Path>> byKey = new TreeMap<>();
    for (Path file : folder.list()) {
      String name = StationFolder.planNameOf(file).orElse(null);
      if (name == null || name.startsWith("~") || name.startsWith("#")) {
        if (String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".toml.txt")) {
          findings.add(
              new Finding(
                  file, 0, "This is not read as a plan. Remove \".txt\" from its name.", true));
        }
      } else if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        findings.add(
            new Finding(
                file,
                0,
                "A link or a folder is not sent as a plan. Put the file itself here.",
                true));
      } else if (!HubPlan.isName(name)) {
        findings.add(
            Finding.mistake(
                file,
                0,
                "Give it a name of up to 200 bytes in UTF-8, without \\ or control characters."));
      } else {
        byKey.computeIfAbsent(Names.key(name), any -> new ArrayList<>()).add(file);
      }
    }
    Map<String, Path> files = new TreeMap<>();
    for (List<Path> alike : byKey.values()) {
      for (Path file : alike) {
        files.put(StationFolder.planNameOf(file).orElseThrow(), file);
        if (alike.size() > 1) {
          Path other = alike.get(file.equals(alike.get(0)) ? 1 : 0);
          findings.add(
              Finding.mistake(
                  file,
                  0,
                  "A station would take it for "
                      + other.getFileName()
                      + ". Rename or remove one of them."));
        }
      }
    }
    return files;
  }

  /**
   * Throws {@link BadInput} for a file that must not go out.
   *
   * @param before the last version that went out under this name
   * @param others how many other plans go out
   */
  HubPlan read(String name, Path file, @Nullable HubPlan before, long others) {
    if (others >= HubPlan.MOST_PLANS) {
      throw new BadInput(
          file,
          0,
          "The hub sends up to " + HubPlan.MOST_PLANS + " plans. Remove one that is not needed.");
    }
    HubPlan plan;
    try {
      plan = new HubPlan(name, HubPlan.bytesOf(file));
    } catch (IOException e) {
      throw new BadInput(
          file, 0, "Cannot be read: " + Printable.reason(e) + ". Let the hub's user read it.");
    }
    if (before != null && before.sha256().equals(plan.sha256())) {
      return before;
    }
    PlanFile content = plan.read(folder, null, GaugeBook.audit(List.of())).file();
    Optional<String> sign =
        CutOffCheck.sign(content, before == null ? null : PlanFile.of(file, before.bytes()));
    if (sign.isPresent()) {
      throw new BadInput(
          file,
          0,
          "It may be cut off, since "
              + sign.get()
              + ". If it is whole, end it with the line: # end");
    }
    return plan;
  }

  Optional<FileStamp> fitsStamp() {
    return FileStamp.of(folder.fitsFile());
  }

  Path plansFolder() {
    return folder.plansFolder();
  }

  /** Adds every mistake and warning to the findings, and returns the plans' names. */
  public List<String> check(PlanTable table, List<Finding> findings) throws IOException {
    Map<String, PlanTable.Release> releases = table.releases();
    Map<String, Path> files = list(findings);
    findings.addAll(folder.checkPlans(null, () -> GaugeBook.audit(List.of()), files));
    Set<Path> faulty =
        findings.stream()
            .filter(finding -> !finding.warning())
            .map(Finding::file)
            .collect(Collectors.toSet());
    long out = files.keySet().stream().filter(name -> isOut(releases.get(name))).count();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      PlanTable.Release last = releases.get(file.getKey());
      try {
        if (!faulty.contains(file.getValue()) && !faulty.contains(folder.fitsFile())) {
          read(
              file.getKey(),
              file.getValue(),
              last == null ? null : last.plan(),
              isOut(last) ? 0 : out++);
        }
      } catch (BadInput e) {
        findings.addAll(e.findings());
      }
    }
    return List.copyOf(files.keySet());
  }

  static boolean isOut(PlanTable.@Nullable Release release) {
    return release != null && !release.removed();
  }
}
