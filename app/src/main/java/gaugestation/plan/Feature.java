package gaugestation.plan;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.BonusRule;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Characteristic;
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
 * @param size its callout as it is shown and stored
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
    List<RequiredGauge> requiredGauges,
    String size,
    Balloon balloon,
    @Nullable BonusSource bonus) {

  /** The feature whose size earns this one's bonus. */
  public record BonusSource(BonusRule rule, Feature earner) {}

  public Feature with(InspectionProcedure otherProcedure, @Nullable BonusSource otherBonus) {
    return new Feature(
        name,
        callout,
        side,
        warning,
        rule,
        otherProcedure,
        source,
        thread,
        requiredGauges,
        size,
        balloon,
        otherBonus);
  }

  /** False if it is worked out from other features. */
  public boolean isTaken() {
    return !(source instanceof ValueSource.Coordinates);
  }

  public Characteristic kind() {
    return callout.kind();
  }

  /** Its limits with all the bonus that it could earn. */
  public Limits widestLimits() {
    return bonus == null
        ? limits()
        : limits().map(bonus.rule().largest(bonus.earner().limits())::add);
  }

  /** How a reading becomes a pitch diameter, if it must. */
  public Optional<ThreadMethod> method() {
    return Optional.ofNullable(thread).map(ThreadCheck::method);
  }

  /** The balloon, the name, and for a measured thread the sign of its diameter. */
  public String label() {
    String sign =
        thread == null || source instanceof ValueSource.LimitGauge ? "" : " " + thread.symbol();
    return balloon.before(name) + sign;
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
