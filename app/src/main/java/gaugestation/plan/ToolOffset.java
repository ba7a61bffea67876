package gaugestation.plan;

import gaugestation.metrology.Unit;
import gaugestation.statistics.OffsetRule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A feature's [features.offset] table.
 *
 * @param factor by how much the offset changes when the size is to change by 1
 * @param unit the control's
 */
public record ToolOffset(
    String feature,
    int tool,
    String axis,
    OffsetRule rule,
    BigDecimal factor,
    Unit unit,
    @Nullable LineFile file) {
  /** Where the line for a control is kept. A relative path starts in the station's folder. */
  public record LineFile(MachineControl control, Path path) {}

  /** Such as "T3 X". */
  public String register() {
    return "T" + tool + " " + axis;
  }

  /** What the control's offset is for this change of the size, in the control's unit. */
  public BigDecimal inControl(BigDecimal sizeMm) {
    BigDecimal value = unit.fromMm(sizeMm.multiply(factor));
    return value.setScale(Math.min(value.scale(), unit == Unit.INCH ? 6 : 5), RoundingMode.HALF_UP);
  }

  /** The line that sets the offset, if the plan names a control. */
  public Optional<String> line(BigDecimal totalMm) {
    return Optional.ofNullable(file)
        .map(named -> named.control().line(tool, axis, inControl(totalMm)));
  }
}
