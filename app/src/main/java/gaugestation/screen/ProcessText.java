package gaugestation.screen;

import static java.util.Objects.requireNonNull;

import gaugestation.inspection.ProcessState;
import gaugestation.plan.Feature;
import gaugestation.statistics.Trend;
import gaugestation.text.Language;
import java.math.BigDecimal;
import java.util.List;

/** What the control charts have to tell the operator. */
final class ProcessText {
  /** Stored by these names, whatever the screen's language; their keys are 1 to 6. */
  static final List<String> CAUSES =
      List.of("tool", "offset", "material", "temperature", "measurement", "other");

  private ProcessText() {}

  static String violation(ProcessState process, Language language) {
    List<ProcessState.Violation> open = process.unexplained();
    if (open.isEmpty()) {
      return "";
    }
    ProcessState.Violation last = open.get(open.size() - 1);
    return language.say("spc.violation", last.message(language), String.valueOf(last.seq()));
  }

  static String drift(ProcessState process, Language language) {
    return process
        .drifting()
        .map(
            charted -> drift(charted.feature(), requireNonNull(charted.trend()), process, language))
        .orElse("");
  }

  private static String drift(
      Feature feature, Trend trend, ProcessState process, Language language) {
    String text = ProcessState.message(feature, trend, language);
    // With an offset on the screen, a second figure would be applied on top of it.
    if (trend.correction() == null
        || process.offsets().stream()
            .anyMatch(state -> state.offset().feature().equals(feature.name()))) {
      return text;
    }
    BigDecimal correction = feature.unit().round(BigDecimal.valueOf(trend.correction()));
    return text
        + " "
        + language.say(
            "spc.correct",
            (correction.signum() > 0 ? "+" : "") + feature.unit().showWithSymbol(correction));
  }
}
