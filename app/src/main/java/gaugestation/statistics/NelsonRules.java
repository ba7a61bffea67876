package gaugestation.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Nelson's eight tests, on points given as their distance from the centre in zones. */
public final class NelsonRules {
  public static final int COUNT = 8;

  /** The most points that a rule looks at. */
  public static final int MEMORY = 15;

  /** The newest first. */
  private final List<Double> points = new ArrayList<>();

  private static final int RUN = 9;

  /** The points in a row on one side, with that side's sign. */
  private int run;

  List<Integer> add(double zones) {
    return add(zones, false);
  }

  /**
   * Returns the rules that this point completes.
   *
   * @param tie whether it reads the same as the centre would. Coarse readings put a third of all
   *     points there, so a tie does not lengthen a run.
   */
  List<Integer> add(double zones, boolean tie) {
    int side = (int) Math.signum(zones);
    run = (run * side > 0 ? run : 0) + (tie ? 0 : side);
    points.add(0, zones);
    if (points.size() > MEMORY) {
      points.remove(MEMORY);
    }
    return IntStream.rangeClosed(1, COUNT).filter(this::isBroken).boxed().toList();
  }

  /** The next run needs nine points of its own. */
  void endRun() {
    run = 0;
  }

  private boolean isBroken(int rule) {
    double newest = points.get(0);
    double side = Math.signum(newest);
    return switch (rule) {
      case 1 -> Math.abs(newest) > 3;
      case 2 -> Math.abs(run) >= RUN;
      case 3 -> steps(6, i -> rise(i) * rise(0) > 0);
      case 4 -> steps(14, i -> i == 0 || rise(i) * rise(i - 1) < 0);
      case 5 -> Math.abs(newest) > 2 && among(3, z -> z * side > 2) >= 2;
      case 6 -> Math.abs(newest) > 1 && among(5, z -> z * side > 1) >= 4;
      case 7 -> among(15, z -> Math.abs(z) < 1) == 15;
      default -> among(8, z -> Math.abs(z) > 1) == 8 && among(8, z -> z * side > 0) < 8;
    };
  }

  private long among(int last, DoublePredicate test) {
    return points.stream().limit(last).filter(test::test).count();
  }

  private boolean steps(int last, IntPredicate test) {
    return points.size() >= last && IntStream.range(0, last - 1).allMatch(test);
  }

  /** Equal means may differ in their last bit, which is no rise. */
  private double rise(int age) {
    double rise = points.get(age) - points.get(age + 1);
    return Math.abs(rise) < 1e-6 ? 0 : rise;
  }
}
