package gaugestation.inspection.sizing;

import gaugestation.inspection.NoValueCheck;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.Refusal;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Correction;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Plausibility;
import gaugestation.plan.Feature;
import gaugestation.records.Alarm;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that have been typed for one step. */
public final class TypedValues {
  private final Map<String, BigDecimal> values = new HashMap<>();
  private Prompt.@Nullable Queried queried;
  private String doubted = "";

  public Map<String, BigDecimal> values() {
    return Map.copyOf(values);
  }

  public Prompt.@Nullable Queried queried() {
    return queried;
  }

  /** With a query, a value far from the limits waits until it is confirmed or typed again. */
  public void put(Feature feature, String text, boolean query) throws Refusal {
    // Even a refused value may have been meant to correct the one before it.
    values.remove(feature.name());
    Prompt.Queried before = queried;
    queried = null;
    BigDecimal value;
    try {
      value = feature.unit().read(text);
    } catch (MetrologyException e) {
      throw new Refusal(Alarm.Code.BAD_VALUE, text);
    }
    if (Callout.isUnitless(text)
        && Plausibility.mayBeMillimetres(value, feature.callout())
        && !(query && text.equals(doubted))) {
      doubted = text;
      throw new Refusal(Alarm.Code.UNIT_DOUBTED, feature.name(), text);
    }
    NoValueCheck.ofTyped(feature, value);
    boolean again =
        before != null && before.feature().equals(feature) && before.value().compareTo(value) == 0;
    if (query && !again && isFarOff(feature, value)) {
      queried = new Prompt.Queried(feature, value);
    } else {
      values.put(feature.name(), value);
    }
  }

  private static boolean isFarOff(Feature feature, BigDecimal typed) {
    try {
      return Plausibility.isFarOff(
          feature
              .method()
              .map(method -> Correction.apply(typed, method.corrections(typed)))
              .orElse(typed),
          feature.widestLimits());
    } catch (MetrologyException e) {
      return true;
    }
  }

  public void confirm() {
    if (queried != null) {
      values.put(queried.feature().name(), queried.value());
      queried = null;
    }
  }

  public boolean isEmpty() {
    return values.isEmpty() && queried == null;
  }

  public void clear() {
    values.clear();
    doubted = "";
    queried = null;
  }
}
