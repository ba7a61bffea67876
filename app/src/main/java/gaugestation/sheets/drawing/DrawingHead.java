package gaugestation.sheets.drawing;

import gaugestation.metrology.Unit;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What holds for the whole drawing, as far as a file or the command line states it.
 *
 * @param general the ISO 2768 class
 * @param tolerances the title block's, as they are written, by the keys of a plan's [title_block]
 */
public record DrawingHead(
    @Nullable String part,
    @Nullable String revision,
    @Nullable Unit unit,
    @Nullable String general,
    Map<String, String> tolerances) {

  /** This one's statements, and the other's where this has none. */
  public DrawingHead over(DrawingHead other) {
    Map<String, String> all = new HashMap<>(other.tolerances);
    all.putAll(tolerances);
    return new DrawingHead(
        part == null ? other.part : part,
        revision == null ? other.revision : revision,
        unit == null ? other.unit : unit,
        general == null ? other.general : general,
        all);
  }

  public DrawingHead withUnit(@Nullable Unit other) {
    return new DrawingHead(part, revision, other, general, tolerances);
  }

  /** A plan that names no unit is in millimetres. */
  public Unit planUnit() {
    return unit == null ? Unit.MM : unit;
  }
}
