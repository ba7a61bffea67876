package gaugestation.report;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Callout;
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
  private final CharacteristicKey key;
  private final FeatureResult first;
  private List<String> gauges;
  private int decimals;
  private boolean hasBonus;
  private String suffix = "";

  DfqCharacteristic(FeatureResult first) {
    this.key = CharacteristicKey.of(first);
    this.first = first;
    this.gauges = first.measurement().gauges();
    Stream.of(key.limits().min(), key.limits().max()).filter(Objects::nonNull).forEach(this::widen);
  }

  String name() {
    return key.name();
  }

  @Nullable String balloon() {
    return first.balloon().number();
  }

  boolean hasBonus() {
    return hasBonus;
  }

  void see(FeatureResult feature) {
    hasBonus |= feature.bonus() != null;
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
    out.fieldIfAny("K2005", suffix, first.balloon().critical() ? "4" : "");
    if (!key.attribute()) {
      out.field("K2022", suffix, String.valueOf(decimals));
      BigDecimal min = key.limits().min();
      BigDecimal max = key.limits().max();
      size(out, "K2101", nominal());
      size(out, "K2110", min);
      size(out, "K2111", max);
      out.fieldIfAny("K2120", suffix, min == null ? "" : "1");
      out.fieldIfAny("K2121", suffix, max == null ? "" : "1");
      out.field("K2142", suffix, text.prose(key.unit().symbol(), 20));
    }
    out.fieldIfAny("K2401", suffix, gauges.isEmpty() ? "" : text.key(gauges.get(0), 40));
    out.field("K2900", suffix, text.prose(remark(), 255));
  }

  private String remark() {
    Balloon balloon = first.balloon();
    return FeatureText.callout(first)
        + (hasBonus ? "; upper limit without bonus" : "")
        + (balloon.critical() ? "; critical" : "")
        + (balloon.zone() == null ? "" : "; zone " + balloon.zone())
        + (balloon.note() == null ? "" : "; " + balloon.note());
  }

  /** The drawing's own, or else the middle. A lone limit has none. */
  private @Nullable BigDecimal nominal() {
    return FeatureText.parsed(first)
        .map(Callout::nominal)
        .orElse(key.limits().isTwoSided() ? key.limits().middle() : null);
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
      out.field("K0001", suffix, FeatureText.value(feature).toPlainString());
    }
    return suffix;
  }
}
