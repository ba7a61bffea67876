package gaugestation.sheets.qif;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import gaugestation.sheets.drawing.LimitsText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a QIF characteristic as a drawing would. */
final class QifCallout {
  /** A callout whose lengths are in this unit. */
  record Text(String size, Unit unit) {}

  private static final Map<String, String> FRAMES =
      Map.ofEntries(
          Map.entry("Straightness", "straightness"),
          Map.entry("Flatness", "flatness"),
          Map.entry("Circularity", "roundness"),
          Map.entry("Cylindricity", "cylindricity"),
          Map.entry("LineProfile", "line profile"),
          Map.entry("SurfaceProfile", "surface profile"),
          Map.entry("Parallelism", "parallelism"),
          Map.entry("Perpendicularity", "perpendicularity"),
          Map.entry("Angularity", "angularity"),
          Map.entry("Position", "position"),
          Map.entry("Concentricity", "concentricity"),
          Map.entry("Coaxiality", "coaxiality"),
          Map.entry("Symmetry", "symmetry"),
          Map.entry("CircularRunout", "run-out"),
          Map.entry("TotalRunout", "total run-out"));
  private static final Map<String, String> SIGNS =
      Map.of(
          "Diameter",
          "Ø",
          "SphericalDiameter",
          "SØ",
          "Radius",
          "R",
          "SphericalRadius",
          "SR",
          "Square",
          "□");
  private static final Pattern LINEAR =
      Pattern.compile(
          "(?:Spherical)?(?:Diameter|Radius)|(?:Curve)?Length|Width|Height|Depth|Thickness|Square|Distance(?:From|Between)|Chord|LinearCoordinate|UserDefinedLinear");

  private final QifIndex index;
  private final QifUnits units;
  private final String type;
  private final XmlElement definition;
  private final XmlElement nominal;

  QifCallout(
      QifIndex index, QifUnits units, String type, XmlElement definition, XmlElement nominal) {
    this.index = index;
    this.units = units;
    this.type = type;
    this.definition = definition;
    this.nominal = nominal;
  }

  /** More than one for a composite frame, or for a zone with a further one for each patch. */
  List<Text> write() {
    if (type.equals("UserDefinedAttribute")) {
      return List.of(new Text("visual", Unit.MM));
    } else if (FRAMES.containsKey(type) || type.equals("PointProfile")) {
      return frames();
    } else if (LINEAR.matcher(type).matches()) {
      return List.of(dimension("Linear"));
    } else if (type.matches("Angle.*|AngularCoordinate|UserDefinedAngular")) {
      return List.of(dimension("Angular"));
    } else if (type.matches("UserDefined(?:Mass|Force|Pressure|Time|Area|Speed)")) {
      return List.of(dimension(type.substring("UserDefined".length())));
    } else if (type.equals("UserDefinedUnit")) {
      return List.of(dimension("UserDefined"));
    }
    throw new MetrologyException(
        "QIF's type " + type + " is not imported. Add this feature by hand.");
  }

  private Text dimension(String quantity) {
    XmlElement tolerance =
        quantity.equals("UserDefined") ? nominal : definition.find("Tolerance").orElse(definition);
    XmlElement values =
        tolerance.find("DefinitionId").isPresent()
            ? index.follow(tolerance, "DefinitionId", "")
            : tolerance;
    Optional<QifUnits.Amount> target =
        nominal.find("TargetValue").map(value -> units.amount(value, quantity));
    Optional<QifUnits.Amount> min =
        values.find("MinValue").map(value -> units.amount(value, quantity));
    Optional<QifUnits.Amount> max =
        values.find("MaxValue").map(value -> units.amount(value, quantity));
    Unit unit =
        target
            .or(() -> max)
            .or(() -> min)
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "It has neither a target value nor limits. Add this feature by hand."))
            .unit();
    BigDecimal size = target.map(amount -> QifUnits.rounded(amount.number(), unit)).orElse(null);
    String sign = definition.isTrue("ControlledRadius") ? "CR" : SIGNS.getOrDefault(type, "");
    String mark = unit == Unit.DEGREE ? "°" : "";
    Unit lengths = unit.isLength() ? unit : Unit.MM;
    String kind = definition.text("DimensionType");
    if (min.isEmpty() && max.isEmpty()) {
      if (definition.find("NonTolerance").isEmpty() || !(unit.isLength() || unit == Unit.DEGREE)) {
        throw new MetrologyException(
            "It has no limits as numbers. Add this feature by hand, with its fit if it has one.");
      }
      String bare = sign + requireNonNull(size).toPlainString() + mark;
      return new Text(kind.equals("BASIC_OR_TED") ? bare + " basic" : "(" + bare + ")", lengths);
    } else if (kind.matches("BASIC_OR_TED|REFERENCE_OR_AUXILIARY")) {
      throw new MetrologyException(
          "It has limits, and is also marked as not to be judged. Ask which is meant.");
    } else if (!tolerance.text("DefinedAsLimit").matches("true|false|[01]")) {
      throw new MetrologyException(
          "It lacks DefinedAsLimit, so its values could be limits or deviations. Export the file again.");
    }
    BigDecimal base =
        tolerance.isTrue("DefinedAsLimit")
            ? BigDecimal.ZERO
            : target
                .orElseThrow(
                    () ->
                        new MetrologyException(
                            "It has deviations, but no target value. Add this feature by hand."))
                .number();
    Function<QifUnits.Amount, BigDecimal> limit =
        amount -> QifUnits.rounded(base.add(amount.in(unit)), unit);
    BigDecimal lower = min.map(limit).orElse(null);
    BigDecimal upper = max.map(limit).orElse(null);
    if (lower != null && upper != null && lower.compareTo(upper) >= 0) {
      throw new MetrologyException(
          "Its MinValue is not below its MaxValue. Ask which limits are meant.");
    }
    String text = new LimitsText(size, new Limits(lower, upper)).write(sign, mark);
    return new Text(
        unit.isLength() || unit == Unit.DEGREE ? text : text + " " + unit.symbol(), lengths);
  }

  private List<Text> frames() {
    for (String odd : List.of("UnequallyDisposedZone", "ToPointToleranceValue")) {
      if (definition.find(odd).isPresent()) {
        throw new MetrologyException(
            "Its "
                + odd
                + " is not imported. Add this feature by hand, with the limits of its deviation.");
      }
    }
    List<Text> frames = new ArrayList<>();
    definition.find("ToleranceValue").ifPresent(value -> frames.add(frame(definition, value, "")));
    for (XmlElement child : definition.children()) {
      if (child.name().matches("ToleranceZonePerUnit(?:Area|Length)")) {
        frames.add(frame(definition, required(child, "ToleranceValuePerUnit"), patch(child)));
      } else if (child.name().contains("CompositeSegment")) {
        frames.add(frame(child, required(child, "ToleranceValue"), ""));
      }
    }
    if (frames.isEmpty()) {
      throw new MetrologyException("It has no ToleranceValue. Add this feature by hand.");
    }
    return frames;
  }

  private static XmlElement required(XmlElement parent, String name) {
    return parent
        .find(name)
        .orElseThrow(
            () -> new MetrologyException("It has no " + name + ". Export the file again."));
  }

  private String patch(XmlElement zone) {
    Unit unit = units.amount(required(zone, "ToleranceValuePerUnit"), "Linear").unit();
    return Stream.concat(zone.all("UnitLength"), zone.all("*/*"))
        .filter(side -> side.name().matches(".*(?:Length|Width|Diameter)"))
        .map(side -> (side.name().endsWith("Diameter") ? "Ø" : "") + length(side, unit))
        .collect(Collectors.joining(" x ", " / ", ""));
  }

  private String length(XmlElement value, Unit unit) {
    return QifUnits.rounded(units.amount(value, "Linear").in(unit), unit).toPlainString();
  }

  private Text frame(XmlElement segment, XmlElement value, String patch) {
    QifUnits.Amount zone = units.amount(value, "Linear");
    Unit unit = zone.unit();
    Optional<XmlElement> outer = segment.find("OuterDisposition");
    if (zone.number().signum() < 0) {
      throw new MetrologyException("Its tolerance is negative. Ask what is meant.");
    } else if (type.equals("PointProfile") || outer.isPresent()) {
      BigDecimal upper =
          outer
              .map(found -> units.amount(found, "Linear").in(unit))
              .orElse(zone.number().multiply(new BigDecimal("0.5")));
      Limits limits =
          new Limits(upper.subtract(zone.number()), upper)
              .map(limit -> QifUnits.rounded(limit, unit));
      return new Text(new LimitsText(null, limits).write("", ""), unit);
    }
    String shape = segment.all("ZoneShape/*").map(XmlElement::name).findFirst().orElse("");
    return new Text(
        FRAMES.get(type)
            + (shape.equals("DiametricalZone") ? " Ø" : shape.equals("SphericalZone") ? " SØ" : " ")
            + length(value, unit)
            + patch
            + modifier(segment.text("MaterialCondition"), " ")
            + (definition.isTrue("FreeState") ? " (F)" : "")
            + (definition.isTrue("TangentPlane") ? " (T)" : "")
            + (definition.isTrue("StatisticalCharacteristic") ? " <ST>" : "")
            + segment
                .find("ProjectedToleranceZoneValue")
                .map(found -> " (P) " + length(found, unit))
                .orElse("")
            + segment
                .find("MaximumToleranceValue")
                .map(found -> " " + length(found, unit) + " MAX")
                .orElse("")
            + datums(segment),
        unit);
  }

  private static String modifier(String condition, String before) {
    return switch (condition) {
      case "MAXIMUM", "MAXIMUM_RPR" -> before + "(M)";
      case "LEAST", "LEAST_RPR" -> before + "(L)";
      case "", "NONE", "REGARDLESS" -> "";
      default ->
          throw new MetrologyException(
              "Its material condition \"" + condition + "\" is not known. Export the file again.");
    };
  }

  /** In their order of precedence. A label that no frame could hold is left out. */
  private String datums(XmlElement segment) {
    List<String> order = List.of("PRIMARY", "SECONDARY", "TERTIARY");
    return index.find(segment, "DatumReferenceFrameId").stream()
        .flatMap(frame -> frame.all("Datums/Datum"))
        .sorted(
            Comparator.comparingInt(
                datum -> order.indexOf(datum.text("Precedence/PrecedenceEnum")) & 3))
        .map(
            datum ->
                Stream.concat(
                        datum.all("SimpleDatum"), datum.all("CompoundDatum/Datum/SimpleDatum"))
                    .map(this::datum)
                    .collect(Collectors.joining("-")))
        .filter(label -> label.matches("(?:-?[A-Z]{1,2}\\d?(?:\\([ML]\\))?){1,4}"))
        .map(label -> " " + label)
        .collect(Collectors.joining());
  }

  private String datum(XmlElement simple) {
    String label =
        index.find(simple, "DatumDefinitionId").map(found -> found.text("DatumLabel")).orElse("");
    return (label.matches("[A-Z]{1,2}\\d?") ? label : "?")
        + modifier(simple.text("MaterialModifier"), "");
  }
}
