package gaugestation.gauges;

import gaugestation.metrology.MetrologyException;
import gaugestation.text.Json;
import gaugestation.text.Names;
import org.jspecify.annotations.Nullable;

/** Who answers for a change to the book, and why. Either may be missing, unless it lifts a lock. */
public record SignOff(@Nullable String by, @Nullable String reason) {
  public static final SignOff NONE = new SignOff(null, null);

  public SignOff {
    by = by == null || by.isBlank() ? null : by.strip();
    reason = reason == null || reason.isBlank() ? null : reason.strip();
  }

  /** The one rule for every change but a new check, which is the proper way out of a lock. */
  void requireIfUnlocked(GaugeState before, GaugeState after) {
    boolean unlocked =
        before.status().locks()
            && (!after.status().locks()
                || (before.override().isEmpty() && after.override().isPresent()));
    if (unlocked && (by == null || reason == null)) {
      throw new MetrologyException(
          "%s is %s, and this would unlock it. Record a new check, or answer for the change with --by NAME and --reason TEXT."
              .formatted(before.gauge().id(), Names.of(before.status())));
    }
  }

  Json json() {
    return new Json().putIfAny("by", by).putIfAny("reason", reason);
  }
}
