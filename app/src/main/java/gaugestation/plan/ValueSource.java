package gaugestation.plan;

import gaugestation.metrology.Formula;
import gaugestation.metrology.Sweep;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a feature's value comes from. */
public sealed interface ValueSource {

  /**
   * Instruments: read directly, or as deviations from a master.
   *
   * @param formulaText null where the formula is a single instrument
   * @param settle how far readings may still move when they count as settled
   */
  record Measured(
      Formula formula,
      @Nullable String formulaText,
      @Nullable Master master,
      @Nullable Sweep sweep,
      @Nullable BigDecimal settle,
      Duration settleTime,
      List<String> instruments)
      implements ValueSource {
    public Measured(
        Formula formula,
        @Nullable String formulaText,
        @Nullable Master master,
        @Nullable Sweep sweep,
        @Nullable BigDecimal settle,
        Duration settleTime) {
      this(
          formula,
          formulaText,
          master,
          sweep,
          settle,
          settleTime,
          formula.names().distinct().toList());
    }
  }

  /** A GO and NO-GO gauge in the operator's hand, or with no id the operator's eye. */
  record LimitGauge(@Nullable String id) implements ValueSource {}

  /** A position, from the two features that take its x and y. */
  record Coordinates(Feature x, Feature y) implements ValueSource {}

  /** The keyboard, or a file of readings. */
  record Typed() implements ValueSource {}
}
