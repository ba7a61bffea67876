package gaugestation.inspection.judging;

import gaugestation.gauges.GaugesInUse;
import gaugestation.metrology.Side;
import gaugestation.plan.Feature;
import gaugestation.plan.ThreadCheck;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.FeatureStatus;
import gaugestation.records.GaugeEnd;
import gaugestation.records.MeasurementRecord;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules that turn a size or a limit gauge's feel into a status and a disposition. */
public final class FeatureJudge {
  private FeatureJudge() {}

  /** Judges a finished size. One that lies on a limit is good. */
  public static FeatureResult ofSize(
      Feature feature, BigDecimal size, MeasurementRecord measurement) {
    FeatureStatus status;
    Disposition disposition = Disposition.ACCEPT;
    if (feature.rule().isUncertain(size, feature.limits())) {
      status = FeatureStatus.UNCERTAIN;
      disposition = Disposition.REVIEW;
    } else if (feature.limits().contains(size)) {
      status = feature.warning().contains(size) ? FeatureStatus.OK : FeatureStatus.NEAR_LIMIT;
    } else {
      status = feature.limits().isOver(size) ? FeatureStatus.OVER : FeatureStatus.UNDER;
      disposition =
          feature.side() == Side.UNKNOWN
              ? Disposition.REVIEW
              : status == materialLeft(feature.side()) ? Disposition.REWORK : Disposition.SCRAP;
    }
    return result(feature, size, status, disposition, measurement);
  }

  /** Judges a limit gauge as a file reports it. */
  public static FeatureResult ofGauge(Feature feature, String gauge, @Nullable GaugeEnd failed) {
    return byTaylor(
        feature, MeasurementRecord.ofGauge(MeasurementRecord.Origin.FILE, List.of(gauge), failed));
  }

  public static FeatureResult ofGauge(
      Feature feature, GaugesInUse gaugesInUse, @Nullable GaugeEnd failed) {
    return byTaylor(
        feature,
        gaugesInUse.nameGauges(
            feature,
            MeasurementRecord.ofGauge(MeasurementRecord.Origin.LIMIT_GAUGE, List.of(), failed)));
  }

  /** A result from a file, with the gauge that is in use and any override on it. */
  public static FeatureResult withGauge(
      Feature feature, GaugesInUse gaugesInUse, FeatureResult result) {
    return result.measurement().gauges().isEmpty()
        ? result
        : byTaylor(feature, gaugesInUse.nameGauges(feature, result.measurement()));
  }

  /** If GO does not go, material is left; if NO-GO goes, too much is gone. */
  private static FeatureResult byTaylor(Feature feature, MeasurementRecord measurement) {
    GaugeEnd failed = measurement.failed();
    if (failed == null) {
      return result(feature, null, FeatureStatus.OK, Disposition.ACCEPT, measurement);
    } else if (failed == GaugeEnd.EITHER) {
      return result(feature, null, FeatureStatus.UNCERTAIN, Disposition.REVIEW, measurement);
    }
    FeatureStatus status =
        feature.side() == Side.UNKNOWN
            ? FeatureStatus.UNCERTAIN
            : (failed == GaugeEnd.GO) == (feature.side() == Side.OUTSIDE)
                ? FeatureStatus.OVER
                : FeatureStatus.UNDER;
    return result(
        feature,
        null,
        status,
        failed == GaugeEnd.GO ? Disposition.REWORK : Disposition.SCRAP,
        measurement);
  }

  private static FeatureStatus materialLeft(Side side) {
    return side == Side.OUTSIDE ? FeatureStatus.OVER : FeatureStatus.UNDER;
  }

  private static FeatureResult result(
      Feature feature,
      @Nullable BigDecimal size,
      FeatureStatus status,
      Disposition disposition,
      MeasurementRecord measurement) {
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
        measurement,
        size == null || disposition != Disposition.ACCEPT
            ? null
            : feature.procedure().classOf(size, feature.limits()).orElse(null),
        List.of());
  }
}
