package gaugestation.inspection;

import gaugestation.plan.ToolOffset;
import gaugestation.statistics.OffsetFilter;
import gaugestation.text.Language;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Where a tool's offset stands.
 *
 * @param last its last correction; null if it has had none since the tool was changed
 */
public record OffsetState(ToolOffset offset, OffsetFilter filter, @Nullable Step last) {
  /** A change of the size, and the number of the result that led to it. */
  public record Step(BigDecimal mm, long seq) {}

  public BigDecimal total() {
    return filter.total();
  }

  public boolean isWorn() {
    return filter.isWorn();
  }

  public String wornMessage(Language language) {
    return language.say("alarm.tool-worn", String.valueOf(offset.tool()), offset.feature());
  }
}
