package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** How every report and export words a stored feature. */
public final class FeatureText {
  private FeatureText() {}

  /** Its name behind its balloon. */
  public static String label(FeatureResult feature) {
    return feature.balloon().before(feature.name());
  }

  /** The callout, and for a measured thread which diameter. */
  public static String callout(FeatureResult feature) {
    return feature.diameter() == null || feature.value() == null
        ? feature.size()
        : feature.size() + ", " + feature.diameter() + " diameter";
  }

  /** Empty for a visual check, which has none. */
  public static String limits(Limits limits, Unit unit) {
    return limits.equals(Limits.NONE) ? "" : limits.show(unit);
  }

  /** The value in its callout's unit, never rounded across a limit. There must be one. */
  public static BigDecimal value(FeatureResult feature) {
    BigDecimal kept = requireNonNull(feature.value());
    Unit unit = feature.unit();
    BigDecimal number = unit.fromMm(kept);
    Limits limits = feature.limitsWithBonus();
    return limits.contains(kept) == limits.map(unit::fromMm).contains(number)
        ? number
        : kept.divide(
            unit.toMm(BigDecimal.ONE),
            number.scale() + 3,
            limits.isUnder(kept) ? RoundingMode.FLOOR : RoundingMode.CEILING);
  }

  /** The stored callout read again, if its text alone gives the stored limits. */
  public static Optional<Callout> parsed(FeatureResult feature) {
    TitleBlock block = TitleBlock.NONE.withUnit(feature.unit() == Unit.INCH ? Unit.INCH : Unit.MM);
    try {
      return Requirement.read(feature.size(), block, text -> false).parts().stream()
          .map(Requirement.Part::callout)
          .filter(Objects::nonNull)
          .filter(callout -> callout.limits().isSameAs(feature.limits()))
          .findFirst();
    } catch (MetrologyException e) {
      // A thread, or a size under the plan's general tolerance.
      return Optional.empty();
    }
  }

  /** The features that were not good, with their values. */
  static String faults(List<FeatureResult> features) {
    return features.stream()
        .filter(feature -> feature.disposition() != Disposition.ACCEPT)
        .map(
            feature ->
                label(feature)
                    + " "
                    + Names.of(feature.status())
                    + (feature.value() == null
                        ? ""
                        : " " + feature.unit().showWithSymbol(feature.value()))
                    + (feature.bonus() == null
                        ? ""
                        : " with a bonus of " + feature.unit().showWithSymbol(feature.bonus())))
        .collect(Collectors.joining(", "));
  }
}
