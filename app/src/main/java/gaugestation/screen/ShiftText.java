package gaugestation.screen;

import static java.util.Objects.requireNonNull;

import gaugestation.inspection.Job;
import gaugestation.inspection.ShiftState;
import gaugestation.inspection.StationView;
import gaugestation.records.CheckState;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** The line that tells the next part's serial number, tags and kind, and when it is due. */
final class ShiftText {
  private ShiftText() {}

  /** What matters most comes first, since the line may be cut. Empty for a plain plan. */
  static String of(StationView view, long nanos, Language language) {
    ShiftState shift = view.shift();
    Job job = view.job();
    List<String> parts = new ArrayList<>();
    if (shift.kind() != PartKind.PRODUCTION) {
      parts.add(language.say("shift." + Names.of(shift.kind())));
    }
    if (shift.serial() != null) {
      parts.add(shift.serial());
    }
    if (shift.toolChanged()) {
      parts.add(language.say("shift.tool-changed"));
    }
    ShiftState.Check check = shift.check();
    if (check != null) {
      long seconds = secondsToCheck(view, nanos);
      parts.add(
          language.say(
              "shift." + Names.of(check.state()),
              String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)));
    }
    for (String tag : job == null ? List.<String>of() : job.plan().tracking().tags()) {
      parts.add(tag + " " + requireNonNull(job).tags().getOrDefault(tag, "?"));
    }
    return String.join(" │ ", parts);
  }

  /** Or since it came due. It is 0 without check_minutes. */
  static long secondsToCheck(StationView view, long nanos) {
    ShiftState.Check check = view.shift().check();
    if (check == null) {
      return 0;
    }
    long left = check.dueNanos() - nanos;
    return TimeUnit.NANOSECONDS.toSeconds(
        Math.max(0, check.state() == CheckState.WAITING ? left : -left));
  }

  static TextColour colour(StationView view) {
    ShiftState.Check check = view.shift().check();
    Job job = view.job();
    if (check != null && check.state() != CheckState.WAITING) {
      return TextColour.CAUTION;
    } else if (view.shift().kind() != PartKind.PRODUCTION) {
      return TextColour.ASKING;
    }
    return job != null && job.tags().size() < job.plan().tracking().tags().size()
        ? TextColour.AMBER
        : TextColour.LIVE;
  }

  /** What a verdict's caption says of its part beside the number. */
  static String ofResult(Result result, Language language) {
    return (result.serial() == null ? "" : " · " + result.serial())
        + (result.isProduction() ? "" : " · " + language.say("kind." + Names.of(result.kind())));
  }
}
