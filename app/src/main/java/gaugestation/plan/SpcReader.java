package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.statistics.Distribution;
import gaugestation.statistics.NelsonRules;
import gaugestation.statistics.SpcSettings;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlArray;

/** Reads a plan's [spc] table. */
final class SpcReader {
  private SpcReader() {}

  static SpcSettings read(TomlSection section) {
    Settings settings = section.settings();
    SpcSettings usual = SpcSettings.USUAL;
    int subgroup =
        settings.integer("subgroup", 1, SpcSettings.MAX_SUBGROUP).orElse(usual.subgroup());
    Integer baseline = settings.integer("baseline", 2, 5000).orElse(null);
    if (baseline != null && baseline < 2 * subgroup) {
      settings.reject(
          "baseline",
          "The baseline is counted in parts. 25 subgroups are usual: write " + 25 * subgroup + ".");
    }
    SpcSettings spc =
        new SpcSettings(
            subgroup,
            settings
                .integer("gauge_subgroup", 2, SpcSettings.MAX_GAUGE_SUBGROUP)
                .orElse(usual.gaugeSubgroup()),
            settings.choice("spread", Map.of("range", false, "s", true)).orElse(null),
            baseline,
            settings.integer("baseline_from", 1, Integer.MAX_VALUE).orElse(1),
            settings.value("rules").map(list -> rules(list, settings)).orElse(null),
            Map.of(),
            settings.decimal("required_cmk", 0.5, 10).orElse(null));
    section.finish();
    return spc;
  }

  private static Set<Integer> rules(Object value, Settings settings) {
    List<?> list = value instanceof TomlArray array ? array.toList() : List.of("");
    if (!list.stream()
        .allMatch(rule -> rule instanceof Long n && n >= 1 && n <= NelsonRules.COUNT)) {
      settings.reject("rules", "List Nelson rules from 1 to 8, such as [1, 2, 3], or [] for none.");
      return Set.of();
    }
    return list.stream()
        .map(rule -> ((Long) rule).intValue())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** From each [[features]] table, with the features that it gave. */
  static Map<String, Distribution> distributions(Map<TomlSection, List<Feature>> tables) {
    Map<String, Distribution> stated = new HashMap<>();
    tables.forEach((section, own) -> stated.putAll(distributions(section, own)));
    return stated;
  }

  /** The key is for each place of the callout's first characteristic. */
  private static Map<String, Distribution> distributions(TomlSection section, List<Feature> own) {
    Map<String, Distribution> names = new LinkedHashMap<>();
    Stream.of(Distribution.values()).forEach(each -> names.put(Names.of(each), each));
    Distribution stated = section.settings().choice("distribution", names).orElse(null);
    List<Feature> judged = own.stream().filter(feature -> feature.kind().isJudged()).toList();
    if (stated == null || judged.isEmpty()) {
      return Map.of();
    }
    Feature first = judged.get(0);
    BigDecimal min = first.limits().min();
    if (first.source() instanceof ValueSource.LimitGauge) {
      section
          .settings()
          .reject("distribution", "This feature has no values to model. Remove distribution.");
    } else if (min != null
        && (stated.isMagnitude() ? min.signum() != 0 : stated.isSkewed() && min.signum() < 0)) {
      section
          .settings()
          .reject(
              "distribution",
              "\"%s\" is for values that run from zero, such as a run-out. Write \"normal\" or \"trend\", or remove it."
                  .formatted(Names.of(stated)));
    }
    return judged.stream()
        .filter(feature -> feature.callout().equals(first.callout()))
        .collect(Collectors.toMap(Feature::name, feature -> stated, (one, other) -> one));
  }
}
