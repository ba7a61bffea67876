package gaugestation.plan;

import gaugestation.metrology.Callout;
import gaugestation.metrology.DecisionRule;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ThreadMethod;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One size on the drawing, and how it is taken.
 *
 * @param side from the callout, or else from the plan
 * @param warning a good size outside these limits is near its limit
 * @param requiredGauges what it takes from the gauge book
 */
public record Feature(
    String name,
    Callout callout,
    Side side,
    Limits warning,
    DecisionRule rule,
    InspectionProcedure procedure,
    ValueSource source,
    @Nullable ThreadCheck thread,
    List<RequiredGauge> requiredGauges) {

  /** How a reading becomes a pitch diameter, if it must. */
  public Optional<ThreadMethod> method() {
    return Optional.ofNullable(thread).map(ThreadCheck::method);
  }

  /** The name, and for a measured thread the sign of its diameter. */
  public String label() {
    return thread == null || source instanceof ValueSource.LimitGauge
        ? name
        : name + " " + thread.symbol();
  }

  public int step() {
    return procedure.step();
  }

  public Limits limits() {
    return callout.limits();
  }

  public Unit unit() {
    return callout.unit();
  }

  /** The instruments that a press reads for this feature. */
  public List<String> instruments() {
    return source instanceof ValueSource.Measured measured ? measured.instruments() : List.of();
  }

  public Optional<Master> master() {
    return source instanceof ValueSource.Measured measured
        ? Optional.ofNullable(measured.master())
        : Optional.empty();
  }
}
