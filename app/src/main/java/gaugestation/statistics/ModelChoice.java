package gaugestation.statistics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a feature's model, from what kind of feature it is and from its values.
 *
 * @param stated the plan's choice, if it makes one
 */
public record ModelChoice(Bound bound, @Nullable Distribution stated) {
  /** What zero is to a feature. */
  public enum Bound {
    /** Nothing: its sizes lie between two limits. */
    NONE,
    /** Its lower limit, which may or may not be a natural bound. */
    LOWER_LIMIT,
    /** The bound of an error along one axis. */
    ONE_AXIS,
    /** The bound of an error in a plane. */
    TWO_AXES
  }

  public static final ModelChoice OF_A_SIZE = new ModelChoice(Bound.NONE, null);

  /** So many sigmas from zero, the bound no longer shapes the values. */
  private static final double CLEAR_OF_ZERO = 3;

  // What a model must gain in log-likelihood over the plainest one for the kind of feature.
  private static final double OFF_CENTRE = 2.5;
  private static final double OTHER_AXES = 1.5;
  private static final double LONG_TAIL = 6;

  /** There is none where the values do not vary. */
  Optional<ProcessModel> model(ValueSeries series) {
    boolean moving = stated == Distribution.TREND || (stated == null && series.hasMovingMean());
    return moving && series.moments().deviation() > 0
        ? Optional.of(new TrendModel(series.values(), series.resolution()))
        : steadyModel(series);
  }

  /** The model that the values would have if the process had held still. */
  Optional<ProcessModel> steadyModel(ValueSeries series) {
    Moments values = series.moments();
    if (values.deviation() == 0) {
      return Optional.empty();
    }
    ProcessModel normal = new NormalModel(values.mean(), values.deviation());
    if (stated == Distribution.NORMAL || values.min() < 0) {
      return Optional.of(normal);
    }
    Map<ProcessModel, Double> costs = new LinkedHashMap<>();
    if (stated != null && stated.isSkewed()) {
      addStated(costs, stated, series);
    } else if (leansOnZero(values)) {
      int usual = bound == Bound.TWO_AXES ? 2 : 1;
      if (values.mean() < CLEAR_OF_ZERO * values.deviation()) {
        addMagnitudes(costs, usual, 0, series);
        addMagnitudes(costs, 3 - usual, OTHER_AXES, series);
      } else {
        costs.put(normal, 0.0);
      }
      costs.put(LogNormalModel.of(values), LONG_TAIL);
    } else {
      return Optional.of(normal);
    }
    ValueClasses classes = new ValueClasses(series);
    costs.replaceAll((model, cost) -> cost - classes.logLikelihood(model));
    return Optional.of(Collections.min(costs.entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  /** A lower limit of zero is a bound if a normal process would have put several parts below it. */
  private boolean leansOnZero(Moments values) {
    return bound == Bound.LOWER_LIMIT
        ? values.count() * NormalModel.share(-values.mean() / values.deviation()) >= 3
        : bound != Bound.NONE;
  }

  private static void addStated(
      Map<ProcessModel, Double> costs, Distribution stated, ValueSeries series) {
    if (stated == Distribution.LOG_NORMAL) {
      costs.put(LogNormalModel.of(series.moments()), 0.0);
    } else {
      addMagnitudes(costs, stated == Distribution.FOLDED_NORMAL ? 1 : 2, 0, series);
      costs.keySet().removeIf(model -> model.distribution() != stated);
    }
  }

  private static void addMagnitudes(
      Map<ProcessModel, Double> costs, int axes, double cost, ValueSeries series) {
    Moments values = series.moments();
    double square = values.mean() * values.mean() + values.squares() / values.count();
    // Sheppard's correction takes out what the rounding of the readings has added.
    double unrounded = Math.max(square / 2, square - Math.pow(series.resolution(), 2) / 12);
    costs.put(MagnitudeModel.of(axes, 0, unrounded), cost);
    for (int twentieths = 10; twentieths <= 70; twentieths++) {
      costs.put(MagnitudeModel.of(axes, twentieths / 20.0, unrounded), cost + OFF_CENTRE);
    }
    costs.putIfAbsent(
        MagnitudeModel.of(axes, values.mean() / values.deviation(), unrounded), cost + OFF_CENTRE);
  }
}
