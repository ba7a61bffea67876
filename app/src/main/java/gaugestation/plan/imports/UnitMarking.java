package gaugestation.plan.imports;

import gaugestation.metrology.Unit;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.sheets.drawing.DrawingEntry;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the unit into a callout that is not in the plan's. */
final class UnitMarking {
  private static final Pattern NUMBER = Pattern.compile("\\d*[.,]?\\d+");

  private UnitMarking() {}

  /** Each way is read back, and counts only if it asks for the same. Empty if none does. */
  static Optional<DrawingEntry> inUnit(DrawingEntry entry, Unit plan) {
    String size = entry.size();
    if (entry.unit() == plan || CalloutTrial.read(size, entry.unit()).isEmpty()) {
      return Optional.of(entry);
    }
    String mark = " " + entry.unit().symbol();
    Stream<String> behindOne =
        NUMBER
            .matcher(size)
            .results()
            .map(number -> size.substring(0, number.end()) + mark + size.substring(number.end()));
    return Stream.concat(
            Stream.of(size, size + mark, size + (entry.unit() == Unit.INCH ? " µin" : " µm")),
            Stream.concat(behindOne, Stream.of(size.replaceAll("\\d*[.,]\\d+", "$0" + mark))))
        .filter(marked -> CalloutTrial.isSame(size, entry.unit(), marked, plan))
        .filter(marked -> marked.equals(size) || !CalloutTrial.isBare(size, entry.unit()))
        .findFirst()
        .map(marked -> entry.withSize(marked, plan));
  }
}
