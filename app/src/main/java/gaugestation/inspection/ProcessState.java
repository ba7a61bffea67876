package gaugestation.inspection;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Decimals;
import gaugestation.plan.Feature;
import gaugestation.records.ControlLimitsJson;
import gaugestation.records.UnitJson;
import gaugestation.statistics.ChartSampling;
import gaugestation.statistics.ControlLimits;
import gaugestation.statistics.Trend;
import gaugestation.text.Json;
import gaugestation.text.Language;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the control charts and the offsets say of the running job.
 *
 * @param unexplained the violations that have no cause yet, the oldest first
 */
public record ProcessState(
    List<Charted> features, List<Violation> unexplained, List<OffsetState> offsets) {
  static final ProcessState NONE = new ProcessState(List.of(), List.of(), List.of());

  /** The limits are absent until the baseline is complete. */
  public record Charted(
      Feature feature,
      ChartSampling sampling,
      @Nullable ControlLimits limits,
      @Nullable Trend trend) {
    public Json json() {
      Json json =
          new Json()
              .put("feature", feature.name())
              .put("chart", sampling.kind())
              .put("subgroup", sampling.size())
              .put("rules", new TreeSet<>(sampling.rules()))
              .put("quiet", sampling.quiet());
      if (limits != null) {
        json.putAll(ControlLimitsJson.of(limits));
      }
      if (trend != null) {
        json.put("drift", ProcessState.json(trend));
      }
      return UnitJson.of(json, feature.unit());
    }
  }

  /** A rule that a feature has begun to break, at the result with this number. */
  public record Violation(String id, String feature, int rule, long seq) {
    public String message(Language language) {
      return feature + ": " + language.say("spc.rule-" + rule);
    }
  }

  public static Json json(Trend trend) {
    return new Json()
        .put("per_part_mm", Decimals.round(trend.perPart(), 7))
        .put("parts_left", trend.partsLeft())
        .put(
            "correction_mm",
            trend.correction() == null ? null : Decimals.round(trend.correction(), 4));
  }

  public static String message(Feature feature, Trend trend, Language language) {
    return language.say(
        trend.perPart() > 0 ? "spc.rising" : "spc.falling", feature.name(), trend.partsLeft());
  }

  /** What somebody has to see to, in English. */
  public List<String> troubles() {
    return Stream.concat(
            offsets.stream().filter(OffsetState::isWorn).map(worn -> worn.wornMessage(Language.EN)),
            unexplained.stream().map(open -> open.message(Language.EN)))
        .distinct()
        .toList();
  }

  /** The drifting feature that will meet its limit first. */
  public Optional<Charted> drifting() {
    return features.stream()
        .filter(charted -> charted.trend() != null)
        .min(Comparator.comparing(charted -> requireNonNull(charted.trend()).partsLeft()));
  }
}
