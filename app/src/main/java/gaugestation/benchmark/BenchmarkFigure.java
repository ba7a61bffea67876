package gaugestation.benchmark;

import java.util.List;

/** A measurement beside what it is compared with, and the most that their ratio may be. */
public record BenchmarkFigure(
    String name, double measured, double reference, String unit, double target) {

  public double ratio() {
    return measured / reference;
  }

  public boolean isMet() {
    return ratio() <= target;
  }

  /** Of the first samples against the second. */
  static BenchmarkFigure ofMedians(
      String name, List<List<Double>> samples, String unit, double target) {
    return new BenchmarkFigure(name, median(samples.get(0)), median(samples.get(1)), unit, target);
  }

  static double median(List<Double> samples) {
    return quantile(samples, 0.5);
  }

  /** The value below which this share of the samples lies. */
  static double quantile(List<Double> samples, double share) {
    return samples.stream()
        .sorted()
        .skip((long) Math.ceil(share * samples.size()) - 1)
        .findFirst()
        .orElseThrow();
  }
}
