package gaugestation.sheets.qif;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import gaugestation.metrology.UnitNames;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gives each value of a QIF file its unit. Names are free text, so the factors decide. */
final class QifUnits {
  /** A number in the unit in which the plan will have it. */
  record Amount(BigDecimal number, Unit unit) {
    BigDecimal in(Unit other) {
      if (unit == other) {
        return number;
      } else if (unit.isLength() && other.isLength()) {
        return unit.toMm(number).divide(other.toMm(BigDecimal.ONE), MathContext.DECIMAL64);
      }
      return UnitNames.convert(number, unit, other)
          .orElseThrow(
              () ->
                  new MetrologyException(
                      "Its values are in " + unit + " and in " + other + ". Give them one unit."));
    }
  }

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d{1,12}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,2})?");

  private final XmlElement root;

  QifUnits(XmlElement root) {
    this.root = root;
  }

  /**
   * The value of an element.
   *
   * @param quantity as the schema's names begin, such as Linear, Angular or Mass
   */
  Amount amount(XmlElement value, String quantity) {
    BigDecimal number = number(value);
    if (quantity.equals("UserDefined")) {
      return named(number, value.attributes().getOrDefault("unitName", ""));
    }
    Optional<XmlElement> unit = unit(value, quantity);
    BigDecimal factor =
        unit.flatMap(found -> found.find("UnitConversion/Factor"))
            .map(QifUnits::number)
            .orElse(BigDecimal.ONE);
    String name = unit.map(found -> found.text("UnitName")).orElse("");
    if (factor.signum() <= 0
        || (isNear(factor, 1) && name.matches("(?i)mm|millimet.*|in|inch.*|deg.*"))) {
      throw new MetrologyException(
          "The unit \"" + name + "\" lacks its factor to the SI unit. Correct FileUnits.");
    } else if (quantity.equals("Angular")) {
      return new Amount(
          isNear(factor, Math.PI / 180)
              ? number
              : number.multiply(factor).multiply(BigDecimal.valueOf(180 / Math.PI)),
          Unit.DEGREE);
    } else if (!quantity.equals("Linear")) {
      return named(number, name);
    }
    return isNear(factor, 0.0254)
        ? new Amount(number, Unit.INCH)
        : new Amount(
            isNear(factor, 0.001) ? number : number.multiply(factor).movePointRight(3), Unit.MM);
  }

  /** Clears binary noise such as 25.399999999999999, as the station rounds a computed size. */
  static BigDecimal rounded(BigDecimal number, Unit unit) {
    BigDecimal round =
        unit.isLength()
            ? unit.fromMm(unit.round(unit.toMm(number)))
            : number.setScale(6, RoundingMode.HALF_UP);
    return new BigDecimal(Decimals.plain(round));
  }

  private Optional<XmlElement> unit(XmlElement value, String quantity) {
    String own = value.attributes().get(quantity.toLowerCase(Locale.ROOT) + "Unit");
    if (own == null) {
      return root.find("FileUnits/PrimaryUnits/PMI" + quantity + "Unit")
          .or(() -> root.find("FileUnits/PrimaryUnits/" + quantity + "Unit"));
    }
    return Optional.of(
        root.all("FileUnits/*/*")
            .filter(
                unit ->
                    unit.name().endsWith(quantity + "Unit") && unit.text("UnitName").equals(own))
            .findFirst()
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "Its unit \""
                            + own
                            + "\" is not among the file's FileUnits. Export the file again.")));
  }

  private static Amount named(BigDecimal number, String name) {
    return new Amount(
        number,
        UnitNames.find(name)
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "Its unit \"" + name + "\" is not known. Add this feature by hand.")));
  }

  private static BigDecimal number(XmlElement value) {
    if (!NUMBER.matcher(value.text()).matches()) {
      throw new MetrologyException(
          "Its "
              + value.name()
              + " \""
              + value.text()
              + "\" is not a number. Export the file again.");
    }
    return new BigDecimal(value.text());
  }

  private static boolean isNear(BigDecimal factor, double known) {
    return Math.abs(factor.doubleValue() / known - 1) < 1e-6;
  }
}
