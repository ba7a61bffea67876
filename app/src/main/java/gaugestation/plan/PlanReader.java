package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.DecimalTolerances;
import gaugestation.metrology.GeneralTolerance;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.WorksStandard;
import gaugestation.statistics.Distribution;
import gaugestation.statistics.SpcSettings;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads plans/NAME.toml. */
final class PlanReader {
  private static final int MAX_FEATURES = 500;
  private static final BigDecimal WARN_PERCENT = BigDecimal.valueOf(80);

  private PlanReader() {}

  /**
   * The plan is usable only if no mistake was added to the findings.
   *
   * @param station null if its devices do not matter or are not known
   */
  static Plan read(
      Path file,
      String name,
      @Nullable StationConfig station,
      WorksStandard works,
      GaugeAudit audit,
      List<Finding> findings) {
    return read(TomlSection.read(file, findings), name, station, works, audit, findings);
  }

  static Plan read(
      TomlSection top,
      String name,
      @Nullable StationConfig station,
      WorksStandard works,
      GaugeAudit audit,
      List<Finding> findings) {
    Map<String, InstrumentCard> instruments = station == null ? null : station.cards();
    Settings settings = top.settings();
    String part = top.textOrNumber("part").orElse(name);
    String revision = top.textOrNumber("revision").orElse(null);
    var defaults =
        new FeatureReader.Defaults(
            titleBlock(top, works),
            settings.decimal("warn_percent", 1, 100).orElse(WARN_PERCENT),
            instruments,
            audit);
    Integer remasterParts = settings.integer("remaster_parts", 1, 1_000_000).orElse(null);
    Duration remasterAfter = top.minutes("remaster_minutes").orElse(null);

    List<TomlSection> sections = top.array("features");
    if (sections.size() > MAX_FEATURES) {
      settings.reject("features", "A plan has at most " + MAX_FEATURES + " features. Split it.");
      sections = List.of();
    } else if (sections.isEmpty()
        && settings.mistakes().stream().noneMatch(m -> m.key().equals("features"))) {
      settings.reject(
          "features",
          "The plan has no feature. Add a [[features]] line, and a name and a size below it.");
    }
    Map<TomlSection, List<Feature>> read = features(sections, defaults, settings.has("unit"));
    List<Feature> all = read.values().stream().flatMap(List::stream).toList();
    Map<String, Distribution> distributions = SpcReader.distributions(read);
    List<ToolOffset> offsets =
        OffsetReader.read(read, defaults.titleBlock().unit(), settings.has("tags"));
    List<Feature> features = all.stream().filter(PlanReader::isInspected).toList();
    sections.forEach(TomlSection::finish);
    if (features.size() > MAX_FEATURES
        || (features.isEmpty() && !all.isEmpty() && findings.stream().allMatch(Finding::warning))) {
      settings.reject(
          "features",
          "A plan judges from 1 to "
              + MAX_FEATURES
              + " features, with each place of a count as one. Split it, or add one.");
    }
    if (!features.isEmpty()
        && features.stream().allMatch(feature -> feature.procedure().every() > 1)) {
      settings.reject(
          "features",
          "Some parts would pass with nothing checked. Remove \"every\" from one feature.");
    }
    Set<String> thermometers = station == null ? null : station.thermometers().keySet();
    TemperatureCorrection temperatureCorrection =
        top.table("temperature")
            .map(section -> TemperatureCorrection.read(section, thermometers))
            .orElse(null);
    SpcSettings spc =
        top.table("spc").map(SpcReader::read).orElse(SpcSettings.USUAL).with(distributions);
    PartTracking tracking = PartTracking.read(top, all);
    top.finish();
    return new Plan(
        name,
        part,
        revision,
        features,
        all.stream().filter(feature -> !isInspected(feature)).toList(),
        remasterParts,
        remasterAfter,
        temperatureCorrection,
        spc,
        station == null ? null : station.blocks(),
        tracking,
        offsets,
        top.content());
  }

  private static boolean isInspected(Feature feature) {
    return feature.kind().isJudged() || feature.kind() == Characteristic.COORDINATE;
  }

  private static TitleBlock titleBlock(TomlSection top, WorksStandard works) {
    // After a bad class any will do, so that the bare sizes are not blamed too.
    GeneralTolerance general =
        top.parsed("general_tolerance", GeneralTolerance::parse)
            .orElse(top.settings().has("general_tolerance") ? GeneralTolerance.M : null);
    Unit unit = top.parsed("unit", Unit::parse).orElse(Unit.MM);
    Map<String, BigDecimal> byKey = new HashMap<>();
    top.table("title_block")
        .ifPresent(
            table -> {
              for (String key : DecimalTolerances.KEYS) {
                table
                    .parsed(key, text -> DecimalTolerances.parse(key, text, unit))
                    .ifPresent(tolerance -> byKey.put(key, tolerance));
              }
              table.finish();
            });
    if (general != null && byKey.keySet().stream().anyMatch(key -> !key.equals("angle"))) {
      top.settings()
          .reject(
              "general_tolerance",
              "A bare size would have two tolerances. Remove this, or leave only angle in [title_block].");
    }
    return new TitleBlock(general, works, unit, new DecimalTolerances(byKey));
  }

  private static Map<TomlSection, List<Feature>> features(
      List<TomlSection> sections, FeatureReader.Defaults defaults, boolean unitStated) {
    Map<TomlSection, List<Feature>> read = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    for (TomlSection section : sections) {
      List<Feature> own = new FeatureReader(section, defaults).read();
      read.put(section, own);
      List<String> wanted =
          own.isEmpty()
              ? section.textOrNumber("name").stream().toList()
              : own.stream().map(Feature::name).toList();
      wanted.stream()
          .filter(name -> !names.add(Names.key(name)))
          .findFirst()
          .ifPresent(
              name ->
                  section
                      .settings()
                      .reject(
                          "name",
                          "Another feature is called \""
                              + name
                              + "\" too. Give each its own name."));
    }
    List<Feature> unlinked = read.values().stream().flatMap(List::stream).toList();
    read.replaceAll((section, own) -> BonusLinks.link(section, own, unlinked));
    List<Feature> features = read.values().stream().flatMap(List::stream).toList();
    Map<String, InstrumentCard> cards = defaults.instruments();
    read.forEach(
        (section, own) ->
            own.stream()
                .limit(1)
                .forEach(
                    first ->
                        new PlanAdvice(section, first, features, defaults.titleBlock().unit())
                            .give(cards == null ? Map.of() : cards, unitStated)));
    return read;
  }
}
