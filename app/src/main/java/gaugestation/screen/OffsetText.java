package gaugestation.screen;

import gaugestation.inspection.OffsetState;
import gaugestation.inspection.ProcessState;
import gaugestation.plan.ToolOffset;
import gaugestation.statistics.OffsetFilter;
import gaugestation.text.Language;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.stream.Collectors;

/** The tools' offsets as the operator would type them into the control. */
final class OffsetText {
  private OffsetText() {}

  /** The one that has changed last comes first, so that it is seen when the rows are full. */
  static String offsets(ProcessState process, Language language) {
    String all =
        process.offsets().stream()
            .sorted(
                Comparator.comparingLong(state -> state.last() == null ? 0 : -state.last().seq()))
            .map(state -> offset(state, language))
            .collect(Collectors.joining(" · "));
    return all.isEmpty() ? "" : language.say("offset.title", all);
  }

  private static String offset(OffsetState state, Language language) {
    ToolOffset offset = state.offset();
    String text =
        offset.register()
            + " "
            + signed(offset.inControl(state.total()))
            + " "
            + offset.unit().symbol();
    OffsetState.Step last = state.last();
    if (state.filter().action() == OffsetFilter.Action.IMPLAUSIBLE) {
      return text + " " + language.say("offset.ignored");
    }
    return last == null
        ? text
        : text
            + " "
            + language.say(
                "offset.step", signed(offset.inControl(last.mm())), String.valueOf(last.seq()));
  }

  private static String signed(BigDecimal value) {
    return (value.signum() > 0 ? "+" : "") + value.toPlainString();
  }

  /** A correction stands out until the next part. */
  static TextColour colour(ProcessState process) {
    return process.offsets().stream()
            .anyMatch(state -> state.filter().action() == OffsetFilter.Action.CORRECT)
        ? TextColour.ASKING
        : TextColour.LIVE;
  }

  static String worn(ProcessState process, Language language) {
    return process.offsets().stream()
        .filter(OffsetState::isWorn)
        .map(state -> state.wornMessage(language))
        .findFirst()
        .orElse("");
  }
}
