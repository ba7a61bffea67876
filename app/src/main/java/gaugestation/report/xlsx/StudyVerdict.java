package gaugestation.report.xlsx;

import gaugestation.report.FeatureStatistics;
import gaugestation.statistics.Baseline;
import gaugestation.statistics.Capability;
import gaugestation.statistics.Distribution;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PPAP's criteria for an initial process study, or why they do not apply. */
final class StudyVerdict {
  private static final int LEAST_READINGS = 100;
  private static final int LEAST_SUBGROUPS = 25;

  /** Among more parts, the odd point beyond a control limit is to be expected. */
  private static final int LONGEST_STUDY = 300;

  private static final BigDecimal MEETS = new BigDecimal("1.67");
  private static final BigDecimal MAY_DO = new BigDecimal("1.33");

  private StudyVerdict() {}

  /** Rounded down, so that 1.3296 neither shows nor counts as 1.33. */
  static @Nullable BigDecimal index(FeatureStatistics statistics, String name) {
    Capability.Index index = statistics.capability().indices().get(name);
    return index == null
        ? null
        : BigDecimal.valueOf(index.value())
            .setScale(9, RoundingMode.HALF_UP)
            .setScale(3, RoundingMode.FLOOR);
  }

  static String of(FeatureStatistics statistics, String indexName) {
    if (statistics.isGauged()) {
      return "No verdict: a check by attribute has no index. %s of %s parts failed."
          .formatted(statistics.rejects(), statistics.all().count());
    }
    BigDecimal index = index(statistics, indexName);
    List<String> reasons = reasons(statistics);
    if (index == null && reasons.isEmpty()) {
      reasons.add("the values do not vary");
    }
    return index == null || !reasons.isEmpty()
        ? "No verdict: " + String.join("; ", reasons) + "."
        : of(index);
  }

  static String of(BigDecimal index) {
    if (index.compareTo(MEETS) > 0) {
      return "Meets the criteria.";
    }
    return index.compareTo(MAY_DO) >= 0
        ? "May be acceptable; the customer decides."
        : "Does not meet the criteria.";
  }

  private static List<String> reasons(FeatureStatistics statistics) {
    List<String> reasons = new ArrayList<>();
    Baseline baseline = statistics.baseline();
    if (baseline.values().count() < LEAST_READINGS || baseline.subgroups() < LEAST_SUBGROUPS) {
      reasons.add(
          "it takes %s readings in %s subgroups, and there are %s in %s"
              .formatted(
                  LEAST_READINGS,
                  LEAST_SUBGROUPS,
                  baseline.values().count(),
                  baseline.subgroups()));
    }
    if (!statistics.feature().limits().isTwoSided()) {
      reasons.add(
          statistics.hasBonus()
              ? "there is only one limit, and the index is against the tolerance without bonus"
              : "there is only one limit");
    }
    if (statistics.hasChangedLimits()) {
      reasons.add("the limits changed among these parts");
    }
    if (statistics.hasPointsBeyond() && statistics.all().count() <= LONGEST_STUDY) {
      reasons.add("the process is not stable, with points beyond the control limits");
    } else if (statistics.capability().isUnstable()) {
      reasons.add(
          "the process is not stable, since "
              + statistics.capability().stability().orElseThrow().reason());
    }
    if (baseline.distribution() != Distribution.NORMAL || baseline.contradictsModel()) {
      reasons.add("the values are not normally distributed");
    }
    return reasons;
  }
}
