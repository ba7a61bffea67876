package gaugestation.drivers.ascii;

import gaugestation.drivers.Reading;
import gaugestation.drivers.WireUnit;
import gaugestation.drivers.serial.Frame;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lines by the user's patterns, each of which must match a whole line.
 *
 * @param value its groups, joined, are the number: one group, or the sign and the digits. A further
 *     group may hold the unit.
 * @param unit of lines that name none
 * @param impliedDecimals of a number that has no point
 * @param ignoresUnit whether words in the line that look like a unit are none
 * @param otherUnit in place of {@code unit}, for what is no length. If it is empty, a line may name
 *     one.
 * @param stable must be found in a line, if the instrument marks a settled value
 */
public record PatternCodec(
    Pattern value,
    Pattern error,
    Pattern ignored,
    WireUnit unit,
    @Nullable Integer impliedDecimals,
    boolean ignoresUnit,
    @Nullable String otherUnit,
    @Nullable Pattern stable) {

  public PatternCodec(Pattern value, Pattern error, Pattern ignored, WireUnit unit) {
    this(value, error, ignored, unit, null, false, null, null);
  }

  /** The patterns may leave out the STX and the ETX of a frame. */
  public Frame decodeFramed(String frame) {
    if (!frame.matches("(?s)\\x02.*\\x03")) {
      return new Frame.Garbled(frame);
    }
    Frame whole = decode(frame);
    return whole instanceof Frame.Garbled ? decode(frame.substring(1, frame.length() - 1)) : whole;
  }

  public Frame decode(String line) {
    if (error.matcher(line).matches()) {
      return refusal(line, ". See the instrument's manual.");
    }
    Matcher match = value.matcher(line);
    if (match.matches()) {
      MatchedLine matched = new MatchedLine(line, match);
      if (matched
          .number()
          .matches("[-+]?(\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9})([eE][-+]?\\d{1,2})?")) {
        return read(line, matched);
      }
    }
    return ignored.matcher(line).matches() ? new Frame.Chatter() : new Frame.Garbled(line);
  }

  private Frame read(String line, MatchedLine matched) {
    Optional<String> leftOut = matched.leftOut();
    if (leftOut.isPresent()) {
      return refusal(
          line,
          " has a number of which \"pattern\" leaves out \""
              + leftOut.get()
              + "\". Put its sign, all its digits and any exponent in the round brackets.");
    }
    if (stable != null && !stable.matcher(line).find()) {
      return refusal(line, " is not marked as stable. Let it settle, and press again.");
    }
    Optional<String> named = ignoresUnit ? Optional.empty() : matched.ownWord();
    if (otherUnit != null
        && (!otherUnit.isEmpty() || named.filter(UnitWord::isNoLength).isPresent())) {
      return answer(line, matched, null, named.orElse(otherUnit));
    }
    WireUnit actual =
        ignoresUnit ? unit : matched.ownUnit().flatMap(UnitWord::certainUnit).orElse(unit);
    Optional<UnitWord> other =
        matched.possibleUnits().filter(word -> !ignoresUnit && word.unit() != actual).findFirst();
    if (other.isPresent()) {
      return refusal(
          line,
          " names the unit "
              + Reading.quote(other.get().text())
              + (other.get().unit() == null
                  ? ". Set the instrument to mm, um or in."
                  : ". Make \"unit\" and the instrument agree.")
              + " If that word is no unit, set ignore_unit = true.");
    }
    // Gauges do count in whole micrometres, but not in whole millimetres or inches.
    if (isWhole(matched) && impliedDecimals == null && actual != WireUnit.UM) {
      return refusal(
          line,
          " gives a number without a point. Say how many of its digits are decimals, such as implied_decimals = 3.");
    }
    return answer(line, matched, actual, null);
  }

  private static boolean isWhole(MatchedLine matched) {
    return matched.number().matches("[-+]?\\d+");
  }

  private Frame answer(
      String line, MatchedLine matched, @Nullable WireUnit length, @Nullable String other) {
    int implied = isWhole(matched) && impliedDecimals != null ? impliedDecimals : 0;
    BigDecimal number = new BigDecimal(matched.number()).movePointLeft(implied);
    // An exponent changes with the size, which must not look like a switch to other decimals.
    BigDecimal step =
        new BigDecimal(matched.number().replaceFirst("[eE].*", "")).ulp().movePointLeft(implied);
    return new Frame.Answer(
        Frame.ONLY_CHANNEL,
        length == null
            ? new Reading.Value(number, step, line, other)
            : new Reading.Value(length.toMm(number), length.toMm(step), line));
  }

  private static Frame refusal(String line, String why) {
    return Frame.error(Frame.ONLY_CHANNEL, Reading.quote(line) + why);
  }
}
