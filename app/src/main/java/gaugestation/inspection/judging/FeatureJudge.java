package gaugestation.inspection.judging;

import gaugestation.gauges.GaugesInUse;
import gaugestation.metrology.Limits;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that turn a size or a limit gauge's feel into a status and a disposition. */
public final class FeatureJudge {
  private FeatureJudge() {}

  /** Judges a finished size. One that lies on a limit is good. */
  public static FeatureResult ofSize(
      Feature feature, BigDecimal size, MeasurementRecord measurement) {
    return ofSize(feature, size, measurement, null);
  }

  static FeatureResult ofSize(
      Feature feature, BigDecimal size, MeasurementRecord measurement, @Nullable BigDecimal bonus) {
    Limits limits = bonus == null ? feature.limits() : feature.limits().map(bonus::add);
    Limits warning = bonus == null ? feature.warning() : feature.warning().map(bonus::add);
    FeatureStatus status;
    Disposition disposition = Disposition.ACCEPT;
    if (!feature.kind().isJudged()) {
      status = FeatureStatus.OK;
    } else if (feature.rule().isUncertain(size, limits)) {
      status = FeatureStatus.UNCERTAIN;
      disposition = Disposition.REVIEW;
    } else if (limits.contains(size)) {
      status = warning.contains(size) ? FeatureStatus.OK : FeatureStatus.NEAR_LIMIT;
    } else {
      status = limits.isOver(size) ? FeatureStatus.OVER : FeatureStatus.UNDER;
      disposition =
          feature.side() == Side.UNKNOWN
              ? Disposition.REVIEW
              : status == materialLeft(feature.side()) ? Disposition.REWORK : Disposition.SCRAP;
    }
    return result(feature, size, status, disposition, measurement, bonus);
  }

  /** Judges a limit gauge as a file reports it. */
  public static FeatureResult ofGauge(
      Feature feature, @Nullable String gauge, @Nullable GaugeEnd failed) {
    return byTaylor(
        feature,
        MeasurementRecord.ofGauge(
            MeasurementRecord.Origin.FILE, Stream.ofNullable(gauge).toList(), failed));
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
      return result(feature, null, FeatureStatus.OK, Disposition.ACCEPT, measurement, null);
    } else if (failed == GaugeEnd.EITHER) {
      return result(feature, null, FeatureStatus.UNCERTAIN, Disposition.REVIEW, measurement, null);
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
        measurement,
        null);
  }

  private static FeatureStatus materialLeft(Side side) {
    return side == Side.OUTSIDE ? FeatureStatus.OVER : FeatureStatus.UNDER;
  }

  private static FeatureResult result(
      Feature feature,
      @Nullable BigDecimal size,
      FeatureStatus status,
      Disposition disposition,
      MeasurementRecord measurement,
      @Nullable BigDecimal bonus) {
    ThreadCheck thread = feature.thread();
    return new FeatureResult(
        feature.name(),
        feature.size(),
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
        List.of(),
        feature.kind(),
        feature.balloon(),
        bonus);
  }
}
