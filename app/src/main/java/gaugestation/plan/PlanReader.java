package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.metrology.GeneralTolerance;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.WorksStandard;
import gaugestation.statistics.SpcSettings;
import gaugestation.text.Finding;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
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
    Map<String, InstrumentCard> instruments = station == null ? null : station.cards();
    TomlSection top = TomlSection.read(file, findings);
    Settings settings = top.settings();
    String part = top.textOrNumber("part").orElse(name);
    String revision = top.textOrNumber("revision").orElse(null);
    // After a bad class any will do, so that the bare sizes are not blamed too.
    GeneralTolerance general =
        top.parsed("general_tolerance", GeneralTolerance::parse)
            .orElse(settings.has("general_tolerance") ? GeneralTolerance.M : null);
    var defaults =
        new FeatureReader.Defaults(
            new TitleBlock(general, works, top.parsed("unit", Unit::parse).orElse(Unit.MM)),
            settings.decimal("warn_percent", 1, 100).orElse(WARN_PERCENT),
            instruments,
            audit);
    Integer remasterParts = settings.integer("remaster_parts", 1, 1_000_000).orElse(null);
    Duration remasterAfter =
        settings
            .decimal("remaster_minutes", 0.01, 100_000)
            .map(minutes -> Duration.ofMillis(Math.round(minutes.doubleValue() * 60_000)))
            .orElse(null);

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
    Map<TomlSection, Feature> read = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    for (TomlSection section : sections) {
      new FeatureReader(section, defaults)
          .read(names)
          .ifPresent(feature -> read.put(section, feature));
    }
    List<Feature> features = List.copyOf(read.values());
    read.forEach(
        (section, feature) ->
            new PlanAdvice(section, feature, features, defaults.titleBlock().unit())
                .give(instruments == null ? Map.of() : instruments));
    sections.forEach(TomlSection::finish);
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
    SpcSettings spc = top.table("spc").map(SpcReader::read).orElse(SpcSettings.USUAL);
    top.finish();
    return new Plan(
        name,
        part,
        revision,
        features,
        remasterParts,
        remasterAfter,
        temperatureCorrection,
        spc,
        station == null ? null : station.blocks());
  }
}
