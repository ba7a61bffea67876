package gaugestation.hub.board;

import gaugestation.metrology.Limits;
import gaugestation.records.ChartInput;
import gaugestation.statistics.ModelChoice;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One feature with one pair of limits, over a page's range. The figures are in the drawing's unit.
 */
final class FeatureHistory {
  /** An index from fewer parts is mostly chance. */
  private static final int FEWEST_FOR_INDEX = 30;

  final FeatureLimits limits;
  private final String key;
  private final ValueTally all;
  private final Set<String> revisions = new TreeSet<>();
  private final Map<Integer, ValueTally> points = new HashMap<>();
  private final Map<String, Map<Integer, ValueTally>> lines = new HashMap<>();

  FeatureHistory(String key, String callout) {
    this.key = key;
    this.limits = FeatureLimits.ofKey(key);
    this.all = new ValueTally(callout);
  }

  void add(PartStream stream, ValueTally values) {
    all.add(values);
    if (!stream.revision().isEmpty()) {
      revisions.add(stream.revision());
    }
  }

  void addToPoint(int point, Tally tally) {
    add(points, point, tally);
  }

  void addToLine(String group, int point, Tally tally) {
    add(lines.computeIfAbsent(group, any -> new HashMap<>()), point, tally);
  }

  private void add(Map<Integer, ValueTally> series, int point, Tally tally) {
    ValueTally values = tally.features.get(key);
    if (values != null) {
      series.computeIfAbsent(point, any -> new ValueTally("")).addSums(values);
    }
  }

  Json json(Map<String, Tally> groups, List<String> drawn, int size) {
    List<Json> compared = new ArrayList<>();
    groups.forEach(
        (name, tally) -> {
          ValueTally values = tally.features.get(key);
          if (values != null) {
            compared.add(figures(values).put("name", name));
          }
        });
    return figures(all)
        .put("name", limits.name())
        .put("callout", all.callout)
        .put("unit", limits.unit().symbol())
        .put("gauged", limits.gauged())
        .put("min", shown(limits.limits().min()))
        .put("max", shown(limits.limits().max()))
        .put("revisions", revisions)
        .put("groups", compared)
        .put("histogram", histogram())
        .put("means", series(points, size, this::charted))
        .put("deviations", series(points, size, this::deviation))
        .put("counts", series(points, size, ValueTally::parts))
        .put("failed", series(points, size, ValueTally::noGo))
        .put(
            "lines",
            drawn.stream()
                .filter(name -> !lines.getOrDefault(name, Map.of()).isEmpty())
                .map(
                    name ->
                        new Json()
                            .put("name", name)
                            .put(
                                "means",
                                series(lines.getOrDefault(name, Map.of()), size, this::charted)))
                .toList());
  }

  private static List<@Nullable Number> series(
      Map<Integer, ValueTally> points, int size, Function<ValueTally, @Nullable Number> figure) {
    List<@Nullable Number> series = new ArrayList<>();
    for (int point = 0; point < size; point++) {
      ValueTally values = points.get(point);
      series.add(values == null ? null : figure.apply(values));
    }
    return series;
  }

  /** The mean, or for a limit gauge the percentage that failed. */
  private Number charted(ValueTally values) {
    return limits.gauged()
        ? rounded(100.0 * values.noGo() / values.parts())
        : rounded(limits.shown(values.mean()));
  }

  private @Nullable Number deviation(ValueTally values) {
    return limits.gauged() || values.parts() < 2 ? null : rounded(limits.shown(values.deviation()));
  }

  private Json figures(ValueTally values) {
    return new Json()
        .put("parts", values.parts())
        .put("no_go", values.noGo())
        .put("mean", limits.gauged() ? null : charted(values))
        .put("deviation", deviation(values))
        .put("ppk", ppk(values));
  }

  /**
   * By the normal model, and so not for what is bounded by zero. Rounded down, so that 1.33 is
   * reached.
   */
  private @Nullable Number ppk(ValueTally values) {
    Limits ends = limits.limits();
    if (limits.gauged()
        || !limits.kind().isJudged()
        || values.parts() < FEWEST_FOR_INDEX
        || values.deviation() == 0
        || ChartInput.choice(limits.kind(), ends, null).bound() != ModelChoice.Bound.NONE) {
      return null;
    }
    double room =
        Math.min(
            values.mean() - ends.lower().doubleValue(),
            ends.max() == null ? Double.MAX_VALUE : ends.max().doubleValue() - values.mean());
    return Math.floor(100 * room / (3 * values.deviation()) + 1e-9) / 100;
  }

  private @Nullable Json histogram() {
    List<Long> classes = all.classes();
    if (classes.isEmpty()) {
      return null;
    }
    double width = limits.classWidth();
    long first = classes.get(0);
    // An instrument that is coarser than the classes would leave a gap beside each bar.
    long stride =
        classes.size() < 4
            ? 1
            : classes.stream()
                .map(number -> BigInteger.valueOf(number - first))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
    List<Long> each =
        LongStream.iterate(
                first,
                number -> number <= classes.get(classes.size() - 1),
                number -> number + stride)
            .boxed()
            .toList();
    long middle = limits.classOf(limits.limits().middle(), width);
    return new Json()
        .put("first", rounded(first * width))
        .put("width", rounded(stride * width))
        .put("good", each.stream().map(number -> all.inClass(number, false)).toList())
        .put("failed", each.stream().map(number -> all.inClass(number, true)).toList())
        .put(
            "clipped",
            classes.stream()
                .anyMatch(number -> Math.abs(number - middle) >= FeatureLimits.CLASSES));
  }

  private @Nullable Number shown(@Nullable BigDecimal kept) {
    return kept == null ? null : limits.unit().fromMm(kept);
  }

  private static Double rounded(double value) {
    return Math.rint(value * 1e9) / 1e9;
  }
}
