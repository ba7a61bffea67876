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
 */
public record PatternCodec(
    Pattern value,
    Pattern error,
    Pattern ignored,
    WireUnit unit,
    @Nullable Integer impliedDecimals,
    boolean ignoresUnit) {

  public PatternCodec(Pattern value, Pattern error, Pattern ignored, WireUnit unit) {
    this(value, error, ignored, unit, null, false);
  }

  public Frame decode(String line) {
    if (error.matcher(line).matches()) {
      return refusal(line, ". See the instrument's manual.");
    }
    Matcher match = value.matcher(line);
    if (match.matches()) {
      MatchedLine matched = new MatchedLine(line, match);
      if (matched.number().matches("[-+]?(\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9})")) {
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
              + "\". Put its sign and all its digits in the round brackets, and set the instrument to send no exponent.");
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
    BigDecimal number = new BigDecimal(matched.number());
    if (!matched.number().contains(".")) {
      // Gauges do count in whole micrometres, but not in whole millimetres or inches.
      if (impliedDecimals == null && actual != WireUnit.UM) {
        return refusal(
            line,
            " gives a number without a point. Say how many of its digits are decimals, such as implied_decimals = 3.");
      }
      number = number.movePointLeft(impliedDecimals == null ? 0 : impliedDecimals);
    }
    return new Frame.Answer(Frame.ONLY_CHANNEL, Reading.Value.of(number, actual, line));
  }

  private static Frame refusal(String line, String why) {
    return Frame.error(Frame.ONLY_CHANNEL, Reading.quote(line) + why);
  }
}
