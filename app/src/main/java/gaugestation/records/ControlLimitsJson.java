package gaugestation.records;

import gaugestation.metrology.Decimals;
import gaugestation.statistics.ControlLimits;
import gaugestation.text.Json;

/** Control limits as the feed and the commands give them. */
public final class ControlLimitsJson {
  private static final int DECIMALS = 8;

  private ControlLimitsJson() {}

  /** A p chart's lines are shares, so their keys do not end in _mm. */
  public static Json of(ControlLimits limits) {
    ControlLimits.Lines spread = limits.spread();
    return spread == null
        ? lines("", limits.mean(), "")
        : lines("", limits.mean(), "_mm")
            .put("sigma_within_mm", Decimals.round(limits.within(), DECIMALS))
            .putAll(lines("spread_", spread, "_mm"))
            .put("resolution_mm", Decimals.round(limits.resolution(), DECIMALS));
  }

  private static Json lines(String prefix, ControlLimits.Lines lines, String suffix) {
    return new Json()
        .put(prefix + "centre" + suffix, Decimals.round(lines.centre(), DECIMALS))
        .put(prefix + "lcl" + suffix, Decimals.round(lines.lower(), DECIMALS))
        .put(prefix + "ucl" + suffix, Decimals.round(lines.upper(), DECIMALS));
  }
}
