package gaugestation.inspection.judging;

import static java.util.Objects.requireNonNull;

import gaugestation.plan.Feature;
import gaugestation.plan.ValueSource;
import gaugestation.records.FeatureResult;
import gaugestation.records.MeasurementRecord;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges what rests on other features of the same part: a position from x and y, and a bonus. */
public final class PositionJudge {
  private PositionJudge() {}

  /**
   * The results in the features' order, as far as they can be had. A position takes in its x and y.
   */
  public static List<FeatureResult> complete(List<Feature> features, List<FeatureResult> taken) {
    if (features.stream().allMatch(f -> f.bonus() == null && f.kind().isJudged())) {
      return taken;
    }
    Map<String, FeatureResult> byName = new HashMap<>();
    taken.forEach(result -> byName.put(result.name(), result));
    List<FeatureResult> results = new ArrayList<>();
    for (Feature feature : features) {
      FeatureResult result =
          feature.source() instanceof ValueSource.Coordinates from
              ? position(feature, from, byName)
              : byName.get(feature.name());
      Feature.BonusSource source = feature.bonus();
      if (result != null && feature.kind().isJudged()) {
        results.add(
            source == null || result.value() == null
                ? result
                : withBonus(feature, result, bonus(source, byName)));
      }
    }
    return results;
  }

  private static @Nullable FeatureResult position(
      Feature feature, ValueSource.Coordinates from, Map<String, FeatureResult> taken) {
    BigDecimal squares = BigDecimal.ZERO;
    List<MeasurementRecord.RawReading> readings = new ArrayList<>();
    MeasurementRecord.Origin origin = MeasurementRecord.Origin.MANUAL;
    for (Feature axis : List.of(from.x(), from.y())) {
      FeatureResult result = taken.get(axis.name());
      if (result == null) {
        return null;
      }
      BigDecimal value = requireNonNull(result.value());
      squares = squares.add(value.subtract(requireNonNull(axis.callout().nominal())).pow(2));
      readings.add(
          new MeasurementRecord.RawReading(
              readings.isEmpty() ? "x" : "y", axis.unit().showWithSymbol(value), value, null));
      origin = result.measurement().origin();
    }
    BigDecimal position =
        feature.unit().round(squares.sqrt(MathContext.DECIMAL64).multiply(BigDecimal.valueOf(2)));
    Json basic =
        new Json()
            .put("x_mm", from.x().callout().nominal())
            .put("y_mm", from.y().callout().nominal());
    return FeatureJudge.ofSize(
        feature,
        position,
        new MeasurementRecord(
            origin, readings, List.of(), List.of(), List.of(), null, null, basic.object()));
  }

  /** None without a measured size. Of several planes, the one that earns least counts. */
  private static BigDecimal bonus(Feature.BonusSource source, Map<String, FeatureResult> taken) {
    Feature earner = source.earner();
    return Stream.ofNullable(taken.get(earner.name()))
        .flatMap(PositionJudge::planes)
        .map(
            size ->
                source
                    .rule()
                    .earnedBy(requireNonNull(size.value()), earner.limits(), earner.side()))
        .min(Comparator.naturalOrder())
        .orElse(BigDecimal.ZERO);
  }

  private static FeatureResult withBonus(Feature feature, FeatureResult result, BigDecimal bonus) {
    return FeatureResult.worstOf(
        planes(result)
            .map(
                plane ->
                    FeatureJudge.ofSize(
                        feature, requireNonNull(plane.value()), plane.measurement(), bonus))
            .toList());
  }

  private static Stream<FeatureResult> planes(FeatureResult result) {
    return result.planes().isEmpty() ? Stream.of(result) : result.planes().stream();
  }
}
