package gaugestation.sheets.balloons;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Unit;
import gaugestation.sheets.drawing.CalloutTrial;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a row's kind, or else its name, says that its numbers are. */
record RowKind(String kind, String name) {
  private static final Pattern ROUGHNESS = Pattern.compile("(?<!\\p{L})R[azqt](?!\\p{L})");

  static RowKind of(BalloonRow row, String description) {
    return new RowKind(
        row.text(BalloonColumn.KIND) + ", " + description, row.text(BalloonColumn.NAME));
  }

  boolean is(String words) {
    return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?!\\p{L})").matcher(kind).find();
  }

  /** The word of a tolerance that runs from zero, such as "flatness" or "Ra". */
  Optional<String> zoneWord() {
    return Stream.concat(Stream.of(kind.split(", ", -1)), Stream.of(name))
        .flatMap(
            text ->
                geometric(text.replaceFirst("(?:[ ._]?\\d+|(?: to| wrt)?(?: [A-Z])+)$", ""))
                    .stream())
        .findFirst()
        .or(
            () ->
                ROUGHNESS.matcher(kind + " " + name).results().map(MatchResult::group).findFirst());
  }

  /** Such a word within a longer name, where "Position of hole" may well be a distance. */
  Optional<String> zoneWordInName() {
    return Stream.of((name + " " + kind).split("[\\s,_\\d]+", -1))
        .limit(30)
        .flatMap(word -> geometric(word).stream())
        .findFirst();
  }

  private static Optional<String> geometric(String word) {
    return word.isBlank() || word.matches("(?s).*\\d.*")
        ? Optional.empty()
        : CalloutTrial.first(word + " 1", Unit.MM)
            .map(Callout::kind)
            .filter(Characteristic::isGeometric)
            .map(Characteristic::noun);
  }

  /** What a drawing writes before such a size. */
  String sign() {
    return is("diameter|dia|durchmesser") || name.matches("(?i)diameter\\d*")
        ? "Ø"
        : is("radius") || name.matches("(?i)radius\\d*") ? "R" : "";
  }

  boolean isAngle() {
    return is("angle|angular|winkel");
  }

  /** Whether it is of a kind that is never a plain length. */
  boolean isNoLength() {
    return is(
            "roughness|surface (?:finish|texture)|finish|hardness|weight|mass|torque|force|gd&t|gtol|geometric|fcf")
        || name.matches(
            "(?is).*(?:roughness|surface finish|hardness|weight|torque|rauheit|härte|gewicht).*")
        || name.matches("(?is)(?:.* )?(?:angle|winkel|force)(?: ?\\d+)?");
  }
}
