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
  private final ResultNumber first;

  /** Of the first part. */
  final @Nullable String revision;

  final String size;
  private ResultNumber last;
  long parts;
  long rejects;

  private LimitPeriod(T limits, Result result, FeatureResult feature, ResultNumber number) {
    this.limits = limits;
    this.first = number;
    this.last = number;
    this.revision = result.job().revision();
    this.size = feature.size();
  }

  /**
   * Adds the part to the last period, or to a new one if its limits are others. Stations may take
   * turns with different limits at every part, so there it goes to any period that has its limits.
   *
   * @return whether its period is the last
   */
  static <T> boolean extend(
      List<LimitPeriod<T>> periods,
      T limits,
      Result result,
      FeatureResult feature,
      boolean spansStations) {
    ResultNumber number = ResultNumber.of(result, spansStations);
    int at = spansStations ? 0 : Math.max(0, periods.size() - 1);
    while (at < periods.size() && !periods.get(at).limits.equals(limits)) {
      at++;
    }
    if (at == periods.size()) {
      periods.add(new LimitPeriod<>(limits, result, feature, number));
    }
    LimitPeriod<T> period = periods.get(at);
    period.last = number;
    period.parts++;
    period.rejects += feature.disposition() == Disposition.ACCEPT ? 0 : 1;
    return at == periods.size() - 1;
  }

  static <T> LimitPeriod<T> last(List<LimitPeriod<T>> periods) {
    return periods.get(periods.size() - 1);
  }

  String numbers() {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }

  Json json() {
    return first.json("first").putAll(last.json("last")).put("n", parts);
  }
}
