package gaugestation.statistics.studies;

import gaugestation.statistics.Moments;
import java.util.List;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Several masters, each measured again and again: the bias at each, and a straight line through all
 * the single biases. The tests are AIAG's, two-sided at 5 %.
 *
 * @param masters by size
 * @param line null with one master, which gives a study of bias alone
 */
public record LinearityStudy(List<Master> masters, @Nullable Line line) {

  /**
   * The readings of one master.
   *
   * @param margin half the width of the bias's 95 % interval
   * @param t null if the readings do not vary
   */
  public record Master(
      double reference, int n, double bias, double deviation, double margin, @Nullable Double t) {
    static Master of(double reference, List<Double> values) {
      Moments moments = new Moments();
      values.forEach(moments::add);
      double bias = moments.mean() - reference;
      double error = moments.deviation() / Math.sqrt(values.size());
      return new Master(
          reference,
          values.size(),
          bias,
          moments.deviation(),
          criticalT(values.size() - 1) * error,
          error == 0 ? null : bias / error);
    }
  }

  /**
   * The bias against the reference.
   *
   * @param deviation of the single biases about the line
   * @param centre the mean reference
   * @param spread the sum of the references' squares about it
   */
  public record Line(
      int n,
      double slope,
      double intercept,
      double deviation,
      double centre,
      double spread,
      double explained) {
    public double at(double reference) {
      return intercept + slope * reference;
    }

    private double standardError(double reference) {
      return deviation * Math.sqrt(1.0 / n + Math.pow(reference - centre, 2) / spread);
    }

    /** Half the width of the 95 % band. */
    public double margin(double reference) {
      return critical() * standardError(reference);
    }

    public double critical() {
      return criticalT(n - 2);
    }

    public double slopeT() {
      return slope * Math.sqrt(spread) / deviation;
    }

    public double interceptT() {
      return intercept / standardError(0);
    }

    /** Between the masters too: the band is narrowest there. */
    boolean holdsZero(double from, double to) {
      // Here the bias is largest against its standard error.
      double worst = at(centre) == 0 ? centre : centre + slope * spread / (n * at(centre));
      return DoubleStream.of(from, to, Math.max(from, Math.min(to, worst)))
          .allMatch(x -> Math.abs(at(x)) <= margin(x));
    }
  }

  /** Each master needs two readings or more, and those of one at least must vary. */
  public static LinearityStudy of(SortedMap<Double, List<Double>> readings) {
    List<Master> masters =
        readings.entrySet().stream()
            .map(each -> Master.of(each.getKey(), each.getValue()))
            .toList();
    return new LinearityStudy(masters, masters.size() < 2 ? null : fit(masters));
  }

  /** The single biases enter by their masters' means and their scatter about those. */
  private static Line fit(List<Master> masters) {
    int n = masters.stream().mapToInt(Master::n).sum();
    double centre = sum(masters, Master::reference) / n;
    double meanBias = sum(masters, Master::bias) / n;
    double spread = sum(masters, each -> Math.pow(each.reference() - centre, 2));
    double slope =
        sum(masters, each -> (each.reference() - centre) * (each.bias() - meanBias)) / spread;
    double residuals =
        sum(
                masters,
                each -> Math.pow(each.bias() - meanBias - slope * (each.reference() - centre), 2))
            + masters.stream()
                .mapToDouble(each -> (each.n() - 1) * Math.pow(each.deviation(), 2))
                .sum();
    double ofLine = slope * slope * spread;
    return new Line(
        n,
        slope,
        meanBias - slope * centre,
        Math.sqrt(residuals / (n - 2)),
        centre,
        spread,
        ofLine / (ofLine + residuals));
  }

  private static double sum(List<Master> masters, ToDoubleFunction<Master> figure) {
    return masters.stream().mapToDouble(each -> each.n() * figure.applyAsDouble(each)).sum();
  }

  private static double criticalT(int freedom) {
    return TDistribution.of(freedom).inverseSurvivalProbability(0.025);
  }

  /** Whether no bias at all is a likely truth over the whole range. */
  public boolean holdsZero() {
    Master first = masters.get(0);
    return line == null
        ? Math.abs(first.bias()) <= first.margin()
        : line.holdsZero(first.reference(), masters.get(masters.size() - 1).reference());
  }

  public boolean isAcceptable() {
    return holdsZero()
        && (line == null
            || Math.max(Math.abs(line.slopeT()), Math.abs(line.interceptT())) <= line.critical());
  }
}
