package gaugestation.inspection;

import gaugestation.metrology.Side;
import gaugestation.plan.Feature;
import gaugestation.plan.ThreadCheck;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that turn a size or a limit gauge's feel into a status and a disposition. */
public final class Evaluation {
  private Evaluation() {}

  /** Judges a finished size. One that lies on a limit is good. */
  public static FeatureResult ofSize(Feature feature, BigDecimal size, Evidence evidence) {
    Status status;
    Disposition disposition = Disposition.ACCEPT;
    if (feature.rule().isUncertain(size, feature.limits())) {
      status = Status.UNCERTAIN;
      disposition = Disposition.REVIEW;
    } else if (feature.limits().contains(size)) {
      status = feature.warning().contains(size) ? Status.OK : Status.NEAR_LIMIT;
    } else {
      status = feature.limits().isOver(size) ? Status.OVER : Status.UNDER;
      disposition =
          feature.side() == Side.UNKNOWN
              ? Disposition.REVIEW
              : status == materialLeft(feature.side()) ? Disposition.REWORK : Disposition.SCRAP;
    }
    return result(feature, size, status, disposition, evidence);
  }

  /** Judges a limit gauge as a file reports it. */
  public static FeatureResult ofGauge(Feature feature, String gauge, @Nullable GaugeEnd failed) {
    return byTaylor(feature, Evidence.ofGauge(Evidence.Origin.FILE, List.of(gauge), failed));
  }

  static FeatureResult ofGauge(Feature feature, Outfit outfit, @Nullable GaugeEnd failed) {
    return byTaylor(
        feature,
        outfit.nameGauges(
            feature, Evidence.ofGauge(Evidence.Origin.LIMIT_GAUGE, List.of(), failed)));
  }

  /** A result from a file, with the gauge that is in use and any override on it. */
  public static FeatureResult withGauge(Feature feature, Outfit outfit, FeatureResult result) {
    return result.evidence().gauges().isEmpty()
        ? result
        : byTaylor(feature, outfit.nameGauges(feature, result.evidence()));
  }

  /** If GO does not go, material is left; if NO-GO goes, too much is gone. */
  private static FeatureResult byTaylor(Feature feature, Evidence evidence) {
    GaugeEnd failed = evidence.failed();
    if (failed == null) {
      return result(feature, null, Status.OK, Disposition.ACCEPT, evidence);
    } else if (failed == GaugeEnd.EITHER) {
      return result(feature, null, Status.UNCERTAIN, Disposition.REVIEW, evidence);
    }
    Status status =
        feature.side() == Side.UNKNOWN
            ? Status.UNCERTAIN
            : (failed == GaugeEnd.GO) == (feature.side() == Side.OUTSIDE)
                ? Status.OVER
                : Status.UNDER;
    return result(
        feature,
        null,
        status,
        failed == GaugeEnd.GO ? Disposition.REWORK : Disposition.SCRAP,
        evidence);
  }

  private static Status materialLeft(Side side) {
    return side == Side.OUTSIDE ? Status.OVER : Status.UNDER;
  }

  private static FeatureResult result(
      Feature feature,
      @Nullable BigDecimal size,
      Status status,
      Disposition disposition,
      Evidence evidence) {
    ThreadCheck thread = feature.thread();
    return new FeatureResult(
        feature.name(),
        feature.callout().text(),
        thread == null ? null : Names.of(thread.diameter()),
        feature.unit(),
        feature.limits(),
        feature.warning(),
        feature.rule(),
        size,
        status,
        disposition,
        evidence,
        size == null || disposition != Disposition.ACCEPT
            ? null
            : feature.routine().classOf(size, feature.limits()).orElse(null),
        List.of());
  }
}
