package gaugestation.screen;

import gaugestation.inspection.Job;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Plausibility;
import gaugestation.plan.Feature;
import gaugestation.plan.PartTracking;
import java.util.Optional;

/** What a burst of keys can stand for at this moment. docs/reference/screen.md gives the order. */
record ScannedCode(String code, StationView view) {

  /**
   * Where a value is asked for, a short or decimal number is that value; a code looks otherwise.
   */
  boolean isValue(boolean followsTyping) {
    if (!code.matches("[-+.,:'°\\d]+")) {
      return false;
    } else if (followsTyping) {
      return true;
    }
    boolean hasFraction = code.matches("[-+]?\\d{0,4}(?:[.,]\\d*°?|[:°][^-+]*)");
    if (!(view.prompt() instanceof Prompt.Measure step)) {
      return hasFraction || code.matches("[-+]?\\d{0,3}");
    } else if (view.shift().serialWanted()) {
      return hasFraction && step.toType().filter(this::isNearLimitsOf).isPresent();
    }
    boolean midPart = step.nextToType().isPresent() && (step.step() > 1 || !step.typed().isEmpty());
    return hasFraction || code.matches(midPart ? "[-+]?\\d+" : "[-+]?\\d{0,3}");
  }

  /** A serial number such as 2612.001 looks like a size, but not like this one. */
  private boolean isNearLimitsOf(Feature feature) {
    try {
      return !Plausibility.isFarOff(feature.unit().read(code), feature.limits());
    } catch (MetrologyException e) {
      return false;
    }
  }

  /** Also one that the plan lacks, so that its label is refused and not taken for a number. */
  Optional<CycleInput> asTag() {
    String[] pair = code.split(" *= *| +", 2);
    boolean tag =
        pair.length == 2
            && (tracking().tag(pair[0]).isPresent()
                || (code.contains("=") && !tracking().tags().isEmpty()));
    return tag ? Optional.of(new CycleInput.Tag(pair[0], pair[1])) : Optional.empty();
  }

  Optional<CycleInput> asSerial() {
    return tracking().serial() ? Optional.of(new CycleInput.Serial(code)) : Optional.empty();
  }

  private PartTracking tracking() {
    Job job = view.job();
    return job == null ? PartTracking.NONE : job.plan().tracking();
  }
}
