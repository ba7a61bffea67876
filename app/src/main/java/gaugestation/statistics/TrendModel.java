package gaugestation.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Normal scatter about a mean that moves in any way: along a line or a curve, in a sawtooth, or by
 * steps. It is a mixture of bell curves, one about the mean of each few consecutive parts.
 */
final class TrendModel implements ProcessModel {
  private static final int GROUP = 4;

  /** A step of so many times the mean step is a new tool or an offset, and no scatter. */
  private static final double JUMP = 4;

  private final double[] means;
  private final int[] sizes;
  private final int count;

  /** The scatter of single parts about their group's mean. */
  private final double scatter;

  /** The values are in the order in which the parts were made. */
  TrendModel(double[] values, double resolution) {
    double jump =
        Math.max(
            1.5 * resolution, JUMP * meanStep(values, JUMP * meanStep(values, Double.MAX_VALUE)));
    List<Moments> groups = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (i == 0
          || groups.get(groups.size() - 1).count() == GROUP
          || Math.abs(values[i] - values[i - 1]) > jump) {
        groups.add(new Moments());
      }
      groups.get(groups.size() - 1).add(values[i]);
    }
    means = groups.stream().mapToDouble(Moments::mean).toArray();
    sizes = groups.stream().mapToInt(group -> (int) group.count()).toArray();
    count = values.length;
    double squares = groups.stream().mapToDouble(Moments::squares).sum();
    scatter = Math.max(Math.sqrt(squares / count), Math.max(resolution / 10, 1e-9));
  }

  private static double meanStep(double[] values, double most) {
    return IntStream.range(1, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
        .filter(step -> step <= most)
        .average()
        .orElse(0);
  }

  @Override
  public Distribution distribution() {
    return Distribution.TREND;
  }

  @Override
  public double below(double value) {
    double parts = 0;
    for (int i = 0; i < means.length; i++) {
      parts += sizes[i] * NormalModel.share((value - means[i]) / scatter);
    }
    return parts / count;
  }

  @Override
  public double least() {
    return Arrays.stream(means).min().orElseThrow() - 9 * scatter;
  }

  @Override
  public double greatest() {
    return Arrays.stream(means).max().orElseThrow() + 9 * scatter;
  }
}
