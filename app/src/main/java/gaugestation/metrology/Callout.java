package gaugestation.metrology;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One characteristic as the drawing gives it, and what that means.
 *
 * @param text as it was typed
 * @param nominal absent where the drawing gives only limits
 * @param limits a geometric tolerance has no lower one, since zero is its ideal
 */
public record Callout(
    String text,
    @Nullable BigDecimal nominal,
    Limits limits,
    Unit unit,
    Side side,
    Characteristic kind,
    @Nullable BonusRule bonus) {

  /** A plain size. */
  public Callout(String text, @Nullable BigDecimal nominal, Limits limits, Unit unit, Side side) {
    this(text, nominal, limits, unit, side, Characteristic.SIZE, null);
  }

  public Callout as(Characteristic other, Unit in) {
    return new Callout(text, nominal, limits, in, side, other, bonus);
  }

  Callout on(Side other) {
    return new Callout(text, nominal, limits, unit, other, kind, bonus);
  }

  Callout written(String other) {
    return new Callout(other, nominal, limits, unit, side, kind, bonus);
  }

  /** Reads a callout that carries its own tolerance. */
  public static Callout parse(String text) {
    return parse(text, null);
  }

  /** Reads a callout; a bare size takes the general tolerance. */
  public static Callout parse(String text, @Nullable GeneralTolerance general) {
    return new TitleBlock(general, WorksStandard.NONE).callout(text);
  }

  public static boolean isUnitless(String text) {
    return text.replaceAll("(?i)max|min|dia|to|bis", "")
        .matches("[^\\p{L}\"″”°]*|Ø[^\\p{L}\"″”°]*");
  }

  /** Whether the text is a size and no more. */
  public static boolean isBareSize(String text) {
    return CalloutParser.isBareSize(text);
  }
}
