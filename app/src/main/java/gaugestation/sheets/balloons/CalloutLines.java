package gaugestation.sheets.balloons;

import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Unit;
import gaugestation.sheets.drawing.CalloutTrial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts a cell of several lines into its callouts and their remarks. */
final class CalloutLines {
  static final int LONGEST = 2000;

  /** One callout, which may yet be refused. */
  record Line(String text, List<String> remarks) {}

  private static final String SIGNS =
      Stream.of(Characteristic.values())
          .filter(Characteristic::isGeometric)
          .map(Characteristic::signs)
          .collect(Collectors.joining("|"));
  private static final Pattern FRAME_START =
      Pattern.compile("(?:\\d{1,3}[xX] ?)?[|\\[]? ?(?:" + SIGNS + ")");
  private static final Pattern LOWER_SEGMENT =
      Pattern.compile("\\|? ?S?[Øø⌀]? ?[\\d.,]*+(?<=\\d)(?! ?[xX×])[^|±]*\\|.*");
  private static final Pattern CONTINUES =
      Pattern.compile(
          "(?i)(?:[-+−±] ?)?[\\d.,]*\\d°?|[-+−±].*\\d°?|\\(?(?:MAX|MIN|REF|BASIC|BSC|THRU(?: ALL)?|TYP)\\.?\\)?");
  private static final Pattern PLACES =
      Pattern.compile(
          "(?i)\\(?(?:occurs |in |typ\\.? )?(\\d{1,3}) ?(?:places?|plcs?|pl|holes|X)\\.?\\)?");
  private static final Pattern NUMBERED_REMARK =
      Pattern.compile(
          "(?i)S(?:IM|EP) REQT \\d|\\d+ (?:COPLANAR )?SURFACES|(?:[A-Z] - )?\\d+X INDIVIDUALLY|(?:SEE )?NOTE \\d+|[A-Z]\\d? ?(?:<-+>|↔) ?[A-Z]\\d?");
  private static final Pattern FREE_NUMBER =
      Pattern.compile("(?<![\\p{L}\\d])\\d|\\d[.,]\\d|(?<!\\p{L})(?:[MRØøG]|R[az]|HRC)\\d");

  private CalloutLines() {}

  static List<Line> split(String cell, Unit unit) {
    List<Line> lines = new ArrayList<>();
    List<String> leading = new ArrayList<>();
    for (String text :
        cell.lines()
            .map(line -> line.replaceAll("\\s+", " ").strip())
            .filter(line -> !line.isEmpty())
            .toList()) {
      int end = lines.size() - 1;
      Line last = end < 0 ? null : lines.get(end);
      Matcher places = PLACES.matcher(text);
      if (last == null && CONTINUES.matcher(text).matches() && !leading.isEmpty()) {
        lines.add(new Line(String.join(" ", leading) + " " + text, new ArrayList<>()));
      } else if (last != null && PLACES.matcher(last.text()).matches()) {
        lines.set(end, new Line(last.text().replaceAll("\\D", "") + "X " + text, last.remarks()));
      } else if (last != null && places.matches()) {
        lines.set(end, new Line(last.text() + " (" + places.group(1) + "X)", last.remarks()));
      } else if (last != null && CONTINUES.matcher(text).matches()) {
        boolean limits =
            text.matches("[\\d.,]+")
                && last.text().matches("[^-+−±/]*\\d")
                && CalloutTrial.isBare(last.text(), unit);
        lines.set(end, new Line(last.text() + (limits ? " / " : " ") + text, last.remarks()));
      } else if (last != null && LOWER_SEGMENT.matcher(text).matches() && sign(last).isPresent()) {
        // The segments of a composite frame share its sign and its remarks.
        lines.add(
            new Line(
                sign(last).orElseThrow() + " | " + text.replaceFirst("^\\| ?", ""),
                last.remarks()));
      } else if (isRemark(text, unit)) {
        (last == null ? leading : last.remarks()).add(text);
      } else {
        lines.add(new Line(text, new ArrayList<>(last == null ? leading : List.of())));
      }
    }
    return lines;
  }

  private static Optional<String> sign(Line frame) {
    Matcher start = FRAME_START.matcher(frame.text());
    return start.lookingAt() ? Optional.of(start.group()) : Optional.empty();
  }

  /** Words with a number in them may be a requirement, and must not pass as a remark. */
  private static boolean isRemark(String text, Unit unit) {
    return text.matches("[⌒⌢]")
        || NUMBERED_REMARK.matcher(text).matches()
        || (text.matches(".*\\p{L}{3}.*")
            && !FREE_NUMBER.matcher(text).find()
            && CalloutTrial.read(text, unit).isEmpty());
  }
}
