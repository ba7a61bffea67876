package gaugestation.sheets.drawing;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One callout, to become one [[features]] table.
 *
 * @param id tells it from the other entries
 * @param name empty if the file gives none
 * @param unit of the numbers in the size that name none
 * @param bonusFrom the id of the size that earns its bonus
 * @param cautions what the setter should look at
 */
public record DrawingEntry(
    String id,
    int line,
    String name,
    Balloon balloon,
    String size,
    Unit unit,
    Side side,
    @Nullable String bonusFrom,
    List<String> cautions) {

  public DrawingEntry withBonusFrom(@Nullable String earner) {
    return new DrawingEntry(id, line, name, balloon, size, unit, side, earner, cautions);
  }

  public DrawingEntry withSize(String text, Unit in) {
    return new DrawingEntry(id, line, name, balloon, text, in, side, bonusFrom, cautions);
  }

  public DrawingEntry withName(String other) {
    return new DrawingEntry(id, line, other, balloon, size, unit, side, bonusFrom, cautions);
  }

  public DrawingEntry withCaution(String caution) {
    List<String> all = Stream.concat(cautions.stream(), Stream.of(caution)).toList();
    return new DrawingEntry(id, line, name, balloon, size, unit, side, bonusFrom, all);
  }

  public OmittedRow omitted(String reason) {
    return new OmittedRow(line, balloon.number(), size, reason);
  }
}
