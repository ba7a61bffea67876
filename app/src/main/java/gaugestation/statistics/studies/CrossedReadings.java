package gaugestation.statistics.studies;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A balanced study: each appraiser has taken each part equally often. */
public final class CrossedReadings {
  private final List<String> parts;
  private final List<String> appraisers;
  private final double[][][] values;

  /** The values are by part, appraiser and trial. */
  public CrossedReadings(List<String> parts, List<String> appraisers, double[][][] values) {
    this.parts = parts;
    this.appraisers = appraisers;
    this.values = values;
  }

  public List<String> parts() {
    return parts;
  }

  public List<String> appraisers() {
    return appraisers;
  }

  public int trials() {
    return values[0][0].length;
  }

  /** Whether anyone ever got two different values for one part. */
  public boolean trialsDiffer() {
    return overCells(this::range).anyMatch(range -> range > 0);
  }

  public boolean varies() {
    return overCells(this::mean).distinct().count() > 1 || trialsDiffer();
  }

  double value(int part, int appraiser, int trial) {
    return values[part][appraiser][trial];
  }

  DoubleStream cell(int part, int appraiser) {
    return DoubleStream.of(values[part][appraiser]);
  }

  double mean(int part, int appraiser) {
    return cell(part, appraiser).sum() / trials();
  }

  double range(int part, int appraiser) {
    return range(values[part][appraiser]);
  }

  static double range(double[] values) {
    return DoubleStream.of(values).max().orElseThrow()
        - DoubleStream.of(values).min().orElseThrow();
  }

  double[] partMeans() {
    return means(parts.size(), appraisers.size(), this::mean);
  }

  double[] appraiserMeans() {
    return means(appraisers.size(), parts.size(), (appraiser, part) -> mean(part, appraiser));
  }

  private static double[] means(int count, int over, Figure figure) {
    return IntStream.range(0, count)
        .mapToDouble(i -> IntStream.range(0, over).mapToDouble(j -> figure.of(i, j)).sum() / over)
        .toArray();
  }

  interface Figure {
    double of(int part, int appraiser);
  }

  /** A figure for each part and appraiser. */
  DoubleStream overCells(Figure figure) {
    int width = appraisers.size();
    return IntStream.range(0, parts.size() * width)
        .mapToDouble(i -> figure.of(i / width, i % width));
  }
}
