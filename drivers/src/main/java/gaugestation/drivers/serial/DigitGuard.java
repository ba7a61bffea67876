package gaugestation.drivers.serial;

import gaugestation.drivers.Reading;
import gaugestation.drivers.Settings;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notices a lost digit. The port drops a byte with bad parity silently, and what is left of such a
 * frame is still a number. But one instrument at one resolution always sends the same digits, so
 * these are learnt from two frames, or given by the {@code format} setting. So is its unit.
 */
public final class DigitGuard {
  private static final Pattern NUMBER = Pattern.compile("(\\d*)\\.(\\d+)");

  private static final Pattern UNIT = Pattern.compile("\\.\\d+ *([a-z]*)");

  /** The digits before and after the point, and whether the first is a filling zero. */
  public record Shape(int whole, int decimals, boolean padded) {
    static Optional<Shape> of(String frame) {
      Matcher number = NUMBER.matcher(frame);
      if (!number.find()) {
        return Optional.empty();
      }
      String whole = number.group(1);
      return Optional.of(
          new Shape(
              whole.length(),
              number.group(2).length(),
              whole.length() > 1 && whole.startsWith("0")));
    }

    boolean hasDigitsOf(@Nullable Shape other) {
      return other != null && whole == other.whole && decimals == other.decimals;
    }

    /** An instrument that does not fill up with zeros rightly goes from 10.00 to 9.99. */
    boolean lacksDigitsOf(Shape other) {
      return whole + decimals < other.whole + other.decimals
          && (decimals < other.decimals || other.padded);
    }

    @Override
    public String toString() {
      return "0".repeat(whole) + "." + "0".repeat(decimals);
    }
  }

  private final @Nullable Shape given;
  private @Nullable Shape known;
  private @Nullable Shape previous;
  private @Nullable String knownUnit;
  private @Nullable String previousUnit;

  public DigitGuard(@Nullable Shape given) {
    this.given = given;
    this.known = given;
  }

  /** With the digits of the {@code format} setting, if it is given. */
  public static DigitGuard of(Settings settings) {
    Optional<String> format = settings.text("format");
    Optional<Shape> shape = format.flatMap(Shape::of);
    if (format.isPresent() && shape.isEmpty()) {
      settings.reject(
          "format",
          "\"format\" must show the digits that the instrument sends, such as \"+000.000\".");
    }
    return new DigitGuard(shape.orElse(null));
  }

  /** Takes a frame that is known to be whole. */
  public Dialogue.Trust learn(String frame) {
    known = Shape.of(frame).orElseThrow();
    return new Dialogue.Trust.Sound();
  }

  /** Without filling zeros, 10.01 with a digit lost looks as whole as the 9.99 before it. */
  public boolean widthMayVary() {
    return given == null && (known == null || !known.padded());
  }

  public Dialogue.Trust check(String frame) {
    Dialogue.Trust unit = checkUnit(frame);
    Dialogue.Trust digits = checkDigits(frame);
    return digits instanceof Dialogue.Trust.Sound ? unit : digits;
  }

  /** Another unit must come twice, since "um" is one byte from "mm". None at all is a cut frame. */
  private Dialogue.Trust checkUnit(String frame) {
    String unit = UNIT.matcher(frame).results().findFirst().orElseThrow().group(1);
    boolean repeated = unit.equals(previousUnit);
    previousUnit = unit;
    boolean sound =
        unit.isEmpty()
            ? unit.equals(knownUnit) || (knownUnit == null && (repeated || given != null))
            : unit.equals(knownUnit) || repeated;
    if (sound) {
      knownUnit = unit;
      return new Dialogue.Trust.Sound();
    }
    return new Dialogue.Trust.Doubtful(
        "it sent "
            + Reading.quote(frame)
            + ", and its unit is not that of the frames before. Check the cable.");
  }

  private Dialogue.Trust checkDigits(String frame) {
    Shape shape = Shape.of(frame).orElseThrow();
    Shape before = previous;
    previous = shape;
    if (known != null
        && !shape.hasDigitsOf(known)
        && (given != null || shape.lacksDigitsOf(known))) {
      return new Dialogue.Trust.Doubtful(
          "it sent "
              + Reading.quote(frame)
              + ", not digits like "
              + known
              + ". Check the cable, and the instrument's unit and resolution.");
    }
    if (known != null && shape.hasDigitsOf(known)) {
      known = known.padded() ? known : shape;
    } else if (shape.hasDigitsOf(before)) {
      known = shape;
    } else {
      return new Dialogue.Trust.Doubtful(
          "no second frame had the digits of "
              + Reading.quote(frame)
              + ". Check the cable, or raise timeout_ms.");
    }
    return new Dialogue.Trust.Sound();
  }

  public void reset() {
    known = given;
    previous = null;
    knownUnit = null;
    previousUnit = null;
  }
}
