package gaugestation.cli.instruments;

import gaugestation.drivers.Reading;
import gaugestation.metrology.Unit;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys of an analog probe, from its volts on two masters and at the ends of its travel. */
final class ProbeCalibration {
  private static final Pattern VOLTS =
      Pattern.compile("(-?[\\d.]+) V(?:, outside (\\S+) to (\\S+) V)?\r");

  /** The share of the travel that is given up at each end, for drift and noise. */
  private static final BigDecimal MARGIN = new BigDecimal("0.02");

  /** A reading, and what the driver showed of its wire meanwhile. */
  record Sample(Reading reading, String traffic) {}

  /** Has the setter do something, and then reads the probe. */
  interface Setter {
    Sample after(String task) throws IOException, InterruptedException;
  }

  private ProbeCalibration() {}

  /** The sizes are the smaller and the larger master's. */
  static Map<String, BigDecimal> take(List<BigDecimal> sizes, boolean stops, Setter setter)
      throws IOException, InterruptedException {
    Map<String, BigDecimal> keys = new LinkedHashMap<>();
    BigDecimal low = onMaster(sizes.get(0), setter);
    BigDecimal high = onMaster(sizes.get(1), setter);
    keys.put("low_volts", low);
    keys.put("low_mm", sizes.get(0));
    keys.put("high_volts", high);
    keys.put("high_mm", sizes.get(1));
    if (stops) {
      keys.putAll(clipKeys(low.min(high), low.max(high), setter));
    }
    return keys;
  }

  private static BigDecimal onMaster(BigDecimal size, Setter setter)
      throws IOException, InterruptedException {
    Sample sample = setter.after("Put the master of " + Unit.MM.showWithSymbol(size) + " in");
    Matcher volts = volts(sample);
    if (volts.group(2) != null) {
      throw noVoltage(sample);
    }
    return new BigDecimal(volts.group(1));
  }

  private static Map<String, BigDecimal> clipKeys(BigDecimal least, BigDecimal most, Setter setter)
      throws IOException, InterruptedException {
    Matcher out = volts(setter.after("Take the master out, leave the probe's tip free"));
    Matcher in = volts(setter.after("Hold the probe's tip pushed in to its stop"));
    List<BigDecimal> ends =
        Stream.of(out, in).map(end -> new BigDecimal(end.group(1))).sorted().toList();
    BigDecimal margin = ends.get(1).subtract(ends.get(0)).multiply(MARGIN);
    BigDecimal bottom = ends.get(0).add(margin);
    BigDecimal top = ends.get(1).subtract(margin);
    // What the driver refuses already stays refused.
    for (Matcher end : List.of(out, in)) {
      if (end.group(2) != null) {
        bottom = bottom.max(new BigDecimal(end.group(2)));
        top = top.min(new BigDecimal(end.group(3)));
      }
    }
    if (least.compareTo(bottom) <= 0 || most.compareTo(top) >= 0) {
      throw new IOException(
          "The masters give %s and %s V, which is not well inside the %s to %s V of the probe's stops. Move the probe in its holder or lower the amplifier's gain, and calibrate again."
              .formatted(least, most, ends.get(0), ends.get(1)));
    }
    Map<String, BigDecimal> keys = new LinkedHashMap<>();
    keys.put("clip_low_volts", bottom.setScale(3, RoundingMode.CEILING));
    keys.put("clip_high_volts", top.setScale(3, RoundingMode.FLOOR));
    return keys;
  }

  private static Matcher volts(Sample sample) throws IOException {
    Matcher volts = VOLTS.matcher(sample.traffic());
    if (!volts.find()) {
      throw noVoltage(sample);
    }
    return volts;
  }

  private static IOException noVoltage(Sample sample) {
    return new IOException(
        "No voltage: "
            + (sample.reading() instanceof Reading.Fault fault
                ? fault.detail()
                : "only an ads1115 instrument is calibrated."));
  }
}
