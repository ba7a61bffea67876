package gaugestation.sheets.balloons;

import gaugestation.metrology.Typography;
import gaugestation.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a balloon list can mean, with its headings as {@link #key} gives them. */
enum BalloonColumn {
  BALLOON(
      "(?:char(?:acteristic)?|ball?oon|bubble|dim(?:ension)?|feature|item|pos|merkmals?) ?(?:no|nr|num|number|id|#)|ball?oon|bubble|stamp ?text",
      "item|char|no|nr|#|number|pos|id|lfd nr"),
  NAME(
      "(?:characteristic|feature|char) name|name|merkmal|bezeichnung",
      "characteristics?|features?|label|description|(?:characteristic|feature) description"),
  CALLOUT(
      "(?:drawing |design |full )?(?:requirements?|specifications?|spec|call ?out)|dimension specification|anforderung|spezifikation",
      "value|dimensions?|size"),
  NOMINAL(
      "nominal(?: value| size| dimension)?|nom|target(?: value)?|nennmass|nennwert|soll(?:wert|mass)",
      ""),
  PLUS("(?:\\+|plus) ?(?:tol|tolerance)|(?:tol|tolerance) ?(?:\\+|plus)|\\+|plus", ""),
  MINUS("(?:-|minus) ?(?:tol|tolerance)|(?:tol|tolerance) ?(?:-|minus)|-|minus", ""),
  UPPER(
      "upper (?:tol|tolerance|dev|deviation)|(?:tol|tolerance) (?:upper|max)|obere toleranz|oberes abmass",
      "upper"),
  LOWER(
      "lower (?:tol|tolerance|dev|deviation)|(?:tol|tolerance) (?:lower|min)|untere toleranz|unteres abmass",
      "lower"),
  TOLERANCE("(?:± ?)?(?:tol|tolerances?|toleranz)(?: ?±)?|±", ""),
  LIMITS("(?:spec(?:ification)? )?limits", ""),
  MAX(
      "(?:upper|high|max) (?:spec(?:ification)? |tolerance )?limit|upper spec|usl|utl|max|höchstmass|osg",
      "maximum"),
  MIN(
      "(?:lower|low|min) (?:spec(?:ification)? |tolerance )?limit|lower spec|lsl|ltl|min|mindestmass|usg",
      "minimum"),
  UNIT("units?(?: of measure(?:ment)?)?|uom|einheit", ""),
  COUNT("quantity|qty|occurrences|places|(?:no|number) of places|count|anzahl", ""),
  KIND("(?:sub ?|characteristic |char |data |dimension )?type|kind|art", ""),
  IMPORTANCE(
      "(?:characteristic )?(?:designator|classification|class)|(?:key|critical)(?: characteristic)?|criticality|importance|kc|ctq",
      ""),
  PLACE("(?:reference|ref|drawing) (?:location|zone)|sheet zone|location|zone|sheet|place", ""),
  METHOD(
      "(?:inspection |measurement )?method|designed(?: qualified)? tooling|gau?ge(?: id)?|prüfmittel",
      ""),
  MODIFIER("bonus(?: tol(?:erance)?)?(?: mmc lmc(?: or)? rfs)?|modifier|material condition", ""),
  BASIC("basic", ""),
  REFERENCE("(?:for )?reference(?: only)?", ""),
  NOTE("notes?|instructions?|hinweis", ""),
  SIDE("side|inside outside", ""),
  BONUS_FROM("bonus from", "");

  /** Those that give the limits as numbers. */
  static final List<BalloonColumn> TOLERANCES =
      List.of(PLUS, MINUS, UPPER, LOWER, TOLERANCE, LIMITS, MAX, MIN);

  private final Pattern sure;
  private final Pattern loose;

  BalloonColumn(String sure, String loose) {
    this.sure = Pattern.compile(sure);
    this.loose = Pattern.compile(loose);
  }

  /** Without case, punctuation, line breaks and a leading field number such as "5.". */
  static String key(String heading) {
    return Names.key(Typography.plain(heading))
        .replaceFirst("^\\d{1,2}[a-z]?[.):] ?|^\\d{1,2} ", "")
        .replaceAll("(?<=\\p{L})-(?=\\p{L})|[^\\p{L}\\p{N}#±+-]+", " ")
        .replaceAll(" +", " ")
        .strip();
  }

  static Optional<BalloonColumn> of(String key) {
    return Stream.of(values())
        .filter(
            column -> !key.isEmpty() && (column.isSure(key) || column.loose.matcher(key).matches()))
        .findFirst();
  }

  /** False for a word that lists also use for other things, and that gives way to a better one. */
  boolean isSure(String key) {
    return sure.matcher(key).matches();
  }

  boolean mayRepeat() {
    return Set.of(KIND, IMPORTANCE, PLACE, METHOD, NOTE, REFERENCE).contains(this);
  }
}
