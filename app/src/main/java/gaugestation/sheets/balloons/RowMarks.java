package gaugestation.sheets.balloons;

import gaugestation.metrology.BonusRule;
import gaugestation.metrology.Callout;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Unit;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.text.Names;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes into a callout what a row's count, modifier and not-judged columns say. */
final class RowMarks {
  private static final Pattern YES =
      Pattern.compile("(?i)x|y|yes|ja|true|1|✓|✔|basic|bsc|ref\\.?|reference");
  private static final Pattern NO = Pattern.compile("(?i)n|no|nein|false|0");
  private static final Pattern ZONE =
      Pattern.compile("(?:\\d{1,3} ?[xX] ?)?\\D*?\\d*[.,]?\\d+(?: ?(?:mm|in)\\b)?");

  private RowMarks() {}

  static boolean isUnjudged(BalloonRow row, RowKind kind) {
    return isBasic(row, kind) || isYes(row, BalloonColumn.REFERENCE) || kind.is("reference|ref");
  }

  private static boolean isBasic(BalloonRow row, RowKind kind) {
    return isYes(row, BalloonColumn.BASIC)
        || kind.is("basic|bsc")
        || row.texts(BalloonColumn.REFERENCE).stream().anyMatch("basic"::equalsIgnoreCase);
  }

  private static boolean isYes(BalloonRow row, BalloonColumn column) {
    return row.texts(column).stream().anyMatch(cell -> YES.matcher(cell).matches());
  }

  static Stream<String> doubts(BalloonRow row) {
    return Stream.of(BalloonColumn.BASIC, BalloonColumn.REFERENCE)
        .flatMap(
            column ->
                row.texts(column).stream()
                    .filter(cell -> !YES.matcher(cell).matches() && !NO.matcher(cell).matches())
                    .map(
                        cell ->
                            "Its "
                                + Names.of(column)
                                + " column says \""
                                + cell
                                + "\", which is not taken for yes."));
  }

  static String withUnjudged(String text, BalloonRow row, RowKind kind, Unit unit) {
    if (!isUnjudged(row, kind)
        || CalloutTrial.first(text, unit)
            .filter(callout -> !callout.kind().isJudged())
            .isPresent()) {
      return text;
    } else if (!CalloutTrial.isBare(text, unit)) {
      throw new MetrologyException(
          "It is marked as not to be judged, but is no bare size. Remove the mark, or its tolerance.");
    }
    return isBasic(row, kind)
        ? text + " basic"
        : text.replaceFirst("^(\\d{1,3}[xX] )?(.*)", "$1($2)");
  }

  static String withModifier(String text, BalloonRow row, Unit unit, Consumer<String> cautions) {
    String word = row.text(BalloonColumn.MODIFIER);
    // A zone of zero cannot be read until it has its modifier.
    Callout frame =
        CalloutTrial.first(text, unit)
            .or(
                () ->
                    CalloutTrial.first(
                        text.replaceFirst("(?<![\\d.,])[0.,]*0(?![\\d.,])", "1"), unit))
            .orElse(null);
    if (word.matches("(?i)|no|0(?:[.,]0*)?") || frame == null) {
      return text;
    }
    String letter =
        word.matches("(?i)MMC|\\(?M\\)?|Ⓜ")
            ? "M"
            : word.matches("(?i)LMC|\\(?L\\)?|Ⓛ")
                ? "L"
                : word.matches("(?i)RFS|\\(?S\\)?|Ⓢ") ? "" : null;
    BonusRule own = frame.bonus();
    if (!frame.kind().isGeometric() || letter == null) {
      cautions.accept("Its modifier column says \"" + word + "\", which is not applied.");
      return text;
    } else if (own != null && !letter.equals(own.atMostMaterial() ? "M" : "L")) {
      throw new MetrologyException("Its frame and its modifier column differ. Ask which is meant.");
    }
    return own != null || letter.isEmpty()
        ? text
        : ZONE.matcher(text).replaceFirst("$0 (" + letter + ")");
  }

  static int count(BalloonRow row) {
    String cell = row.text(BalloonColumn.COUNT);
    if (!cell.matches("(?i)|0*[1-9]\\d{0,2}(?:[.,]0+)? ?(?:[x×]|pl\\p{L}*\\.?)?")) {
      throw new MetrologyException(
          "Its count \"" + cell + "\" is no number of places. Write it like 4.");
    }
    return cell.isEmpty() ? 1 : Integer.parseInt(cell.replaceFirst("\\D.*", ""));
  }

  /** A callout with a count of its own keeps it. */
  static String withCount(String text, int count, Unit unit) {
    int own = CalloutTrial.read(text, unit).map(Requirement::count).orElse(1);
    if (count == 1 || own > 1) {
      return text;
    }
    // "4X 45°" is a chamfer.
    return text.matches("45 ?°") ? text + " (" + count + "X)" : count + "X " + text;
  }
}
