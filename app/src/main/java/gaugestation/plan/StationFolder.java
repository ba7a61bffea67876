package gaugestation.plan;

import gaugestation.drivers.Outputs;
import gaugestation.drivers.Spelling;
import gaugestation.drivers.Wiring;
import gaugestation.metrology.WorksStandard;
import gaugestation.metrology.workshop.BlockSet;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Printable;
import gaugestation.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A station is a folder: station.toml, plans/NAME.toml and station.db. */
public final class StationFolder {
  private static final String TOML = ".toml";

  private final Path root;

  public StationFolder(Path root) {
    this.root = root;
  }

  public Path root() {
    return root;
  }

  public Path configFile() {
    return root.resolve("station.toml").normalize();
  }

  public Path plansFolder() {
    return root.resolve("plans").normalize();
  }

  public Path fitsFile() {
    return root.resolve("fits.csv").normalize();
  }

  public Path database() {
    return root.resolve("station.db").normalize();
  }

  public static boolean isStationId(String text) {
    return StationReader.ID.matcher(text).matches();
  }

  /** A hub's folder has plans too, but no station. */
  public boolean isHub() {
    return Files.exists(root.resolve("hub.db")) || Files.exists(root.resolve("hub.json"));
  }

  public void refuseHub() {
    if (isHub()) {
      throw new BadInput(
          root.toAbsolutePath().normalize(),
          0,
          "This is a hub's folder, and this command is for a station. Run it at the station, or name a station's folder with --dir.");
    }
  }

  /** Refuses a folder that is no station, which is most often a forgotten --dir. */
  public void requireStation() {
    refuseHub();
    if (!Files.exists(configFile())) {
      String remedy =
          Files.exists(root.resolve("station.toml.txt"))
              ? "Rename station.toml.txt."
              : "Name the station's folder with --dir, or make one with: gauge-station init";
      throw new BadInput(configFile(), 0, "There is no such file. " + remedy);
    }
  }

  public StationConfig config() {
    requireStation();
    return faultless(new StationReader(configFile())::read);
  }

  /** The id, even if something else in station.toml is wrong: a backup must not wait for that. */
  public String id() {
    return statedId().orElse("station");
  }

  /** Empty if station.toml is too broken to tell. */
  public Optional<String> statedId() {
    return collect(configFile(), new StationReader(configFile())::read, new ArrayList<>())
        .map(StationConfig::id)
        .filter(StationFolder::isStationId);
  }

  /** Even if something else in station.toml is wrong. */
  public Optional<BrokerConfig> broker() {
    return collect(configFile(), new StationReader(configFile())::read, new ArrayList<>())
        .map(StationConfig::broker);
  }

  /** Where the plan is, or would be. */
  public Path planFile(String plan) {
    Path usual = plansFolder().resolve(plan + TOML);
    return Files.exists(usual) ? usual : planFiles().getOrDefault(plan, usual);
  }

  /** The station's own fits; none without a fits.csv. */
  public WorksStandard worksStandard() {
    return faultless(this::readFits);
  }

  private WorksStandard readFits(List<Finding> findings) {
    return Files.exists(fitsFile()) ? FitsReader.read(fitsFile(), findings) : WorksStandard.NONE;
  }

  /** The gauge blocks that station.toml names, if there is one. Its devices do not matter here. */
  public Optional<BlockSet> blocks() {
    return Files.exists(configFile())
        ? faultless(
            findings ->
                TomlSection.read(configFile(), findings).table("blocks").map(BlocksReader::read))
        : Optional.empty();
  }

  /** Those that can be read, whatever else is wrong. A station that lists none is not parsed. */
  public People people() {
    try {
      return Files.isRegularFile(configFile()) && TextFile.read(configFile(), 1).contains("people")
          ? People.read(TomlSection.read(configFile(), new ArrayList<>()).array("people"))
          : People.NONE;
    } catch (BadInput e) {
      return People.NONE;
    }
  }

  /** The lamps and the gate, even if something else in station.toml is wrong. */
  public Optional<Outputs> outputs() {
    requireStation();
    return faultless(
        findings ->
            TomlSection.read(configFile(), findings)
                .table("outputs")
                .map(section -> StationReader.signals(section, new Wiring()).outputs()));
  }

  public List<String> planNames() {
    return List.copyOf(planFiles().keySet());
  }

  /** The plan alone, where no instrument will be read. */
  public Plan plan(String typed) {
    return plan(typed, null, GaugeAudit.NONE);
  }

  /** The plan, for a station with these instruments and gauges. */
  public Plan plan(String typed, @Nullable StationConfig station, GaugeAudit audit) {
    Map<String, Path> files = planFiles();
    String name =
        files.containsKey(typed)
            ? typed
            : files.keySet().stream()
                .filter(known -> known.equalsIgnoreCase(withoutEnding(typed)))
                .findFirst()
                .orElse(typed);
    Path file = files.get(name);
    if (file == null) {
      String remedy =
          files.isEmpty() ? "Put a NAME.toml there." : Spelling.remedy(typed, files.keySet());
      throw new BadInput(plansFolder(), 0, "There is no plan \"" + typed + "\". " + remedy);
    }
    WorksStandard works = worksStandard();
    return faultless(findings -> PlanReader.read(file, name, station, works, audit, findings));
  }

  /** A version of a plan that is not in its file. Throws {@link BadInput} for its mistakes. */
  public Plan plan(String name, byte[] bytes, @Nullable StationConfig station, GaugeAudit audit) {
    WorksStandard works = worksStandard();
    return faultless(
        findings ->
            PlanReader.read(
                TomlSection.of(plansFolder().resolve(name + TOML), bytes, findings),
                name,
                station,
                works,
                audit,
                findings));
  }

  /** Every mistake and warning in the station's files. */
  public List<Finding> check(GaugeAudit audit) {
    requireStation();
    List<Finding> all = new ArrayList<>();
    StationConfig station =
        collect(configFile(), new StationReader(configFile())::read, all).orElse(null);
    all.addAll(checkPlans(station, () -> audit, planFiles()));
    for (Path file : list()) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(TOML + ".txt")) {
        all.add(
            new Finding(
                file, 0, "This is not read as a plan. Remove \".txt\" from its name.", true));
      }
    }
    return all;
  }

  /** Every mistake and warning in fits.csv and in these plans. */
  public List<Finding> checkPlans(
      @Nullable StationConfig station, Supplier<GaugeAudit> audit, Map<String, Path> files) {
    List<Finding> all = new ArrayList<>();
    WorksStandard works = collect(fitsFile(), this::readFits, all).orElse(WorksStandard.NONE);
    files.forEach(
        (name, file) ->
            collect(
                file,
                findings -> PlanReader.read(file, name, station, works, audit.get(), findings),
                all));
    return all;
  }

  /** Empty if the file could not be read at all. */
  private static <T> Optional<T> collect(
      Path file, Function<List<Finding>, T> reader, List<Finding> all) {
    List<Finding> findings = new ArrayList<>();
    try {
      T read = reader.apply(findings);
      all.addAll(inOrder(findings));
      return Optional.of(read);
    } catch (BadInput e) {
      all.addAll(
          e.findings().isEmpty()
              ? List.of(Finding.mistake(file, 0, String.valueOf(e.getMessage())))
              : e.findings());
      return Optional.empty();
    }
  }

  private static <T> T faultless(Function<List<Finding>, T> reader) {
    List<Finding> findings = new ArrayList<>();
    T read = reader.apply(findings);
    findings.removeIf(Finding::warning);
    if (!findings.isEmpty()) {
      throw new BadInput(inOrder(findings));
    }
    return read;
  }

  private static List<Finding> inOrder(List<Finding> findings) {
    return findings.stream().distinct().sorted(Comparator.comparingInt(Finding::line)).toList();
  }

  /** Empty for a file that is hidden, or does not end in .toml. */
  public static Optional<String> planNameOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return Optional.of(withoutEnding(name))
        .filter(plan -> !name.startsWith(".") && !plan.equals(name));
  }

  Map<String, Path> planFiles() {
    Map<String, Path> files = new TreeMap<>();
    for (Path file : list()) {
      planNameOf(file).ifPresent(name -> files.put(name, file));
    }
    return files;
  }

  private static String withoutEnding(String name) {
    return name.regionMatches(true, name.length() - TOML.length(), TOML, 0, TOML.length())
        ? name.substring(0, name.length() - TOML.length())
        : name;
  }

  /** All that is in plans/. */
  public List<Path> list() {
    try (Stream<Path> files = Files.list(plansFolder())) {
      return files.sorted().toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw new BadInput(
          plansFolder(),
          0,
          "Cannot be listed: "
              + Printable.reason(e)
              + ". It must be a folder that this user can read.");
    }
  }
}
