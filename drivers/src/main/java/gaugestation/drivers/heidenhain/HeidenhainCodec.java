package gaugestation.drivers.heidenhain;

import gaugestation.drivers.Reading;
import gaugestation.drivers.WireUnit;
import gaugestation.drivers.serial.Frame;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An ND 281 B's line: sign, ten columns of number, a blank, then unit, sorting and series marks.
 */
public final class HeidenhainCodec {
  public static final String REQUEST = "\u0002";

  private static final Pattern FRAME =
      Pattern.compile("(?=.{15}$)([-+]) *(\\d+\\.\\d+)(?<=^.{11}) ([ \"?])[ <=>?]([ ASGD])");

  /** The series marks of values from the unit's memory. A is the present value of a series. */
  private static final Map<String, String> HELD =
      Map.of("S", "minimum", "G", "maximum", "D", "difference");

  private HeidenhainCodec() {}

  public static Frame decode(String line) {
    return decode(line, false);
  }

  static Frame decode(String line, boolean peakHold) {
    Matcher frame = FRAME.matcher(line);
    if (!frame.matches()) {
      return new Frame.Garbled(line);
    }
    if (frame.group(3).equals("?")) {
      return Frame.error(
          Frame.ONLY_CHANNEL,
          "its fault mark is set. Clear the error on its display, and cross the reference mark.");
    }
    if (!peakHold && HELD.containsKey(frame.group(4))) {
      return Frame.error(
          Frame.ONLY_CHANNEL,
          "it sent a held "
              + HELD.get(frame.group(4))
              + ", which may be another part's. Set its display to ACTL, or set peak_hold = true.");
    }
    return new Frame.Answer(
        Frame.ONLY_CHANNEL,
        Reading.Value.of(
            new BigDecimal(frame.group(1) + frame.group(2)),
            frame.group(3).equals(" ") ? WireUnit.MM : WireUnit.IN,
            line));
  }
}
