package gaugestation.report;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One feature with one pair of limits, and what its stored values show of it. */
final class DfqCharacteristic {
  /**
   * The format has one pair of limits for all values, so other limits are another characteristic.
   */
  record Key(String name, Limits limits, Unit unit, boolean attribute, @Nullable String diameter) {
    static Key of(FeatureResult feature) {
      return new Key(
          feature.name(),
          feature.limits().map(BigDecimal::stripTrailingZeros),
          feature.unit(),
          feature.value() == null,
          feature.diameter());
    }
  }

  private final Key key;
  private final String callout;
  private List<String> gauges;
  private int decimals;
  private String suffix = "";

  DfqCharacteristic(FeatureResult first) {
    this.key = Key.of(first);
    this.callout = first.size();
    this.gauges = first.measurement().gauges();
    Stream.of(key.limits().min(), key.limits().max()).filter(Objects::nonNull).forEach(this::widen);
  }

  String name() {
    return key.name();
  }

  void see(FeatureResult feature) {
    if (feature.value() != null) {
      widen(feature.value());
    }
    // A characteristic names one gauge, which must then be true of all its values.
    if (!gauges.equals(feature.measurement().gauges())) {
      gauges = List.of();
    }
  }

  private void widen(BigDecimal size) {
    decimals = Math.max(decimals, key.unit().fromMm(size).scale());
  }

  /** The index runs through the whole file; the number is the feature's within its part. */
  void describe(DfqLines out, int index, String number, DfqText text) throws IOException {
    suffix = "/" + index;
    out.field("K2001", suffix, number);
    out.field("K2002", suffix, text.prose(key.name(), 80));
    out.field("K2004", suffix, key.attribute() ? "1" : "0");
    if (!key.attribute()) {
      out.field("K2022", suffix, String.valueOf(decimals));
      BigDecimal min = key.limits().min();
      BigDecimal max = key.limits().max();
      size(out, "K2101", nominal());
      size(out, "K2110", min);
      size(out, "K2111", max);
      out.fieldIfAny("K2120", suffix, min == null ? "" : "1");
      out.fieldIfAny("K2121", suffix, max == null ? "" : "1");
      out.field("K2142", suffix, key.unit().symbol());
    }
    out.fieldIfAny("K2401", suffix, gauges.isEmpty() ? "" : text.key(gauges.get(0), 40));
    out.field(
        "K2900",
        suffix,
        text.prose(
            callout
                + (key.diameter() == null || key.attribute()
                    ? ""
                    : ", " + key.diameter() + " diameter"),
            255));
  }

  /** The drawing's own, or else the middle. A lone limit has none. */
  private @Nullable BigDecimal nominal() {
    try {
      Callout parsed = TitleBlock.NONE.withUnit(key.unit()).callout(callout);
      if (parsed.nominal() != null
          && parsed.limits().map(BigDecimal::stripTrailingZeros).equals(key.limits())) {
        return parsed.nominal();
      }
    } catch (MetrologyException e) {
      // A thread, or a size under the plan's general tolerance: the text alone does not tell.
    }
    return key.limits().isTwoSided() ? key.limits().middle() : null;
  }

  private void size(DfqLines out, String field, @Nullable BigDecimal mm) throws IOException {
    if (mm != null) {
      out.field(field, suffix, key.unit().show(mm));
    }
  }

  /** Writes the field or fields that begin a value, and returns the index for the rest. */
  String begin(DfqLines out, FeatureResult feature) throws IOException {
    if (key.attribute()) {
      // The sample size is in thousandths.
      out.field("K0020", suffix, "1000");
      out.field("K0021", suffix, feature.disposition() == Disposition.ACCEPT ? "0" : "1");
    } else {
      size(out, "K0001", feature.value());
    }
    return suffix;
  }
}
