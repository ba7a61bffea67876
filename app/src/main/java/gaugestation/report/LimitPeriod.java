package gaugestation.report;

import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.text.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive parts of a feature that were held against the same limits.
 *
 * @param <T> the limits, or what they come from
 */
final class LimitPeriod<T> {
  final T limits;
  final long firstSeq;

  /** Of the first part. */
  final @Nullable String revision;

  final String size;
  long lastSeq;
  long parts;
  long rejects;

  private LimitPeriod(T limits, Result first, FeatureResult feature) {
    this.limits = limits;
    this.firstSeq = first.seq();
    this.revision = first.job().revision();
    this.size = feature.size();
  }

  /** Adds the part to the last period, or to a new one if its limits are others. */
  static <T> void extend(
      List<LimitPeriod<T>> periods, T limits, Result result, FeatureResult feature) {
    if (periods.isEmpty() || !last(periods).limits.equals(limits)) {
      periods.add(new LimitPeriod<>(limits, result, feature));
    }
    LimitPeriod<T> period = last(periods);
    period.lastSeq = result.seq();
    period.parts++;
    period.rejects += feature.disposition() == Disposition.ACCEPT ? 0 : 1;
  }

  static <T> LimitPeriod<T> last(List<LimitPeriod<T>> periods) {
    return periods.get(periods.size() - 1);
  }

  String numbers() {
    return firstSeq == lastSeq ? String.valueOf(firstSeq) : firstSeq + " to " + lastSeq;
  }

  Json json() {
    return new Json().put("first_seq", firstSeq).put("last_seq", lastSeq).put("n", parts);
  }
}
