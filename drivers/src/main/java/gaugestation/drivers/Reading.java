package gaugestation.drivers;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What an instrument gave when asked: a length, or the reason why there is none. */
public sealed interface Reading {

  /**
   * A valid length, or another quantity.
   *
   * @param resolutionMm one step of its last digit
   * @param raw the frame as it was received, for the record
   * @param unit null for a length. For any other quantity its sign, such as g, in which the two
   *     numbers then are
   */
  record Value(BigDecimal mm, BigDecimal resolutionMm, String raw, @Nullable String unit)
      implements Reading {

    /** A length. */
    public Value(BigDecimal mm, BigDecimal resolutionMm, String raw) {
      this(mm, resolutionMm, raw, null);
    }

    /** The value of a number whose decimals are those that the instrument shows. */
    public static Value of(BigDecimal number, WireUnit unit, String raw) {
      return new Value(unit.toMm(number), unit.toMm(number.ulp()), raw);
    }
  }

  /** No length. The detail is for the setter: what was seen, and what to do about it. */
  record Fault(Cause cause, String detail) implements Reading {}

  /**
   * Received text for a fault's detail: in quotes, cut short, with all but printable ASCII as hex.
   */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.chars()
        .limit(40)
        .forEach(
            c ->
                quoted.append(
                    c >= ' ' && c <= '~' ? Character.toString(c) : String.format("\\x%02x", c)));
    return quoted.append(text.length() > 40 ? "...\"" : "\"").toString();
  }

  /** Why there is no length. */
  enum Cause {
    DISCONNECTED,
    SILENT,
    LATE,
    GARBLED,
    /** The instrument, or its driver, reported an error. */
    ERROR
  }
}
