package gaugestation.board;

import gaugestation.metrology.Decimals;
import gaugestation.statistics.Baseline;
import gaugestation.statistics.ChartSampling;
import gaugestation.statistics.ChartValue;
import gaugestation.statistics.ControlChart;
import gaugestation.statistics.ControlLimits;
import gaugestation.statistics.Histogram;
import gaugestation.statistics.ModelChoice;
import gaugestation.statistics.NelsonRules;
import gaugestation.statistics.SpcSettings;
import gaugestation.text.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The last values of one feature, and their charts for the page. */
final class FeatureSeries {
  private static final int FEWEST_KEPT = 125;
  private static final int MOST_KEPT = 1250;

  private record Value(long seq, double charted, boolean rejected) {}

  private final String name;
  private final Deque<Value> values = new ArrayDeque<>();
  private long rejects;
  private long dropped;
  private boolean gauged;
  private String size = "";
  private String unit = "mm";
  private String drawingUnit = "mm";
  private @Nullable Double min;
  private @Nullable Double max;

  FeatureSeries(String name) {
    this.name = name;
  }

  /** The settings are the feature's entry under "spc" in the station's status. */
  void add(long seq, MessageFields feature, MessageFields settings) {
    Double value = number(feature, "value");
    boolean rejected = !List.of("ok", "near-limit").contains(feature.text("status"));
    Double allowed = number(feature, "max");
    // The bonus differs from part to part.
    Double drawn =
        allowed == null
            ? null
            : Decimals.round(
                    allowed - Objects.requireNonNullElse(feature.number("bonus_mm"), 0.0), 9)
                .doubleValue();
    String keptIn = feature.has("value_mm") ? "mm" : feature.text("display_unit");
    // Earlier parts must not be drawn against limits that they were not judged by.
    if (gauged != (value == null)
        || !unit.equals(keptIn)
        || !Objects.equals(min, number(feature, "min"))
        || !Objects.equals(max, drawn)) {
      values.clear();
    }
    gauged = value == null;
    unit = keptIn;
    drawingUnit = feature.text(feature.has("display_unit") ? "display_unit" : "unit");
    size =
        (feature.text("balloon").isEmpty()
                ? ""
                : "("
                    + feature.text("balloon")
                    + ")"
                    + (feature.text("critical").equals("true") ? "* " : " "))
            + feature.text("size");
    min = number(feature, "min");
    max = drawn;
    values.add(new Value(seq, value != null ? value : rejected ? 1 : 0, rejected));
    rejects += rejected ? 1 : 0;
    int kept =
        Math.min(MOST_KEPT, Math.max(FEWEST_KEPT, (gauged ? 10 : 25) * sampling(settings).size()));
    for (; values.size() > kept; dropped++) {
      values.remove();
    }
  }

  /** In millimetres, or for what is no length in its own unit. */
  private static @Nullable Double number(MessageFields fields, String key) {
    return fields.number(fields.has(key + "_mm") ? key + "_mm" : key);
  }

  void takeBack(long seq) {
    rejects -= values.stream().filter(value -> value.seq() == seq && value.rejected()).count();
    values.removeIf(value -> value.seq() == seq);
  }

  long rejects() {
    return rejects;
  }

  private ChartSampling sampling(MessageFields settings) {
    int stated =
        (int)
            Math.min(
                settings.count("subgroup"),
                gauged ? SpcSettings.MAX_GAUGE_SUBGROUP : SpcSettings.MAX_SUBGROUP);
    Set<Integer> rules =
        settings.has("rules") && !settings.text("quiet").equals("true")
            ? IntStream.rangeClosed(1, NelsonRules.COUNT)
                .filter(rule -> settings.texts("rules").contains(String.valueOf(rule)))
                .boxed()
                .collect(Collectors.toSet())
            : null;
    return new SpcSettings(
            Math.max(1, stated),
            stated < 2 ? SpcSettings.USUAL.gaugeSubgroup() : stated,
            settings.text("chart").equals("xbar-s"),
            null,
            1,
            rules,
            Map.of(),
            null)
        .afterwards(gauged);
  }

  /** The limits are the station's once it has frozen them, and until then those of these values. */
  Json json(MessageFields settings) {
    ChartSampling sampling = sampling(settings);
    // Whole subgroups, so that the points stay as they are while the window moves on.
    List<Value> shown = values.stream().skip(Math.floorMod(-dropped, sampling.size())).toList();
    Baseline trial = new Baseline(sampling, choice());
    shown.forEach(value -> trial.add(ChartValue.of(value.charted())));
    Double centre = gauged ? settings.number("centre") : number(settings, "centre");
    ControlLimits limits =
        centre == null ? trial.limits().orElse(null) : frozen(settings, sampling, centre);
    Json json =
        new Json()
            .put("name", name)
            .put("size", size)
            .put("unit", unit)
            .put("display_unit", drawingUnit)
            .put("min", min)
            .put("max", max)
            .put("chart", sampling.kind())
            .put("title", sampling.kind().title())
            .put("subgroup", sampling.size())
            .put("frozen", centre != null)
            .put("parts", shown.size())
            .put("lines", limits == null ? null : lines(limits.mean()))
            .put(
                "spread_lines",
                limits == null || limits.spread() == null ? null : lines(limits.spread()))
            .put(
                "points",
                limits == null ? List.of() : points(shown, new ControlChart(sampling, limits)));
    if (!gauged && !shown.isEmpty()) {
      Histogram histogram =
          new Histogram(
              trial.values().min(),
              trial.values().max(),
              unit.equals("mm") && drawingUnit.equals("in") ? 25.4 : 1);
      shown.forEach(value -> histogram.add(value.charted()));
      json.put(
          "histogram",
          new Json()
              .put("from", histogram.from())
              .put("width", histogram.width())
              .put("counts", histogram.counts()));
    }
    return json;
  }

  private ModelChoice choice() {
    return min == null || min == 0
        ? new ModelChoice(
            min == null ? ModelChoice.Bound.ONE_AXIS : ModelChoice.Bound.LOWER_LIMIT, null)
        : ModelChoice.OF_A_SIZE;
  }

  /** The lines as they were published, since a skewed feature's do not follow from its spread. */
  private static ControlLimits frozen(
      MessageFields settings, ChartSampling sampling, double centre) {
    ControlLimits plain =
        ControlLimits.of(
            sampling, centre, Objects.requireNonNullElse(number(settings, "spread_centre"), 0.0));
    return plain.spread() == null
        ? plain
        : ControlLimits.between(
            published(settings, "", plain.mean()),
            plain.within(),
            published(settings, "spread_", plain.spread()),
            Objects.requireNonNullElse(number(settings, "resolution"), 0.0));
  }

  private static ControlLimits.Lines published(
      MessageFields settings, String prefix, ControlLimits.Lines plain) {
    return new ControlLimits.Lines(
        Objects.requireNonNullElse(number(settings, prefix + "lcl"), plain.lower()),
        plain.centre(),
        Objects.requireNonNullElse(number(settings, prefix + "ucl"), plain.upper()));
  }

  private static List<Double> lines(ControlLimits.Lines lines) {
    return List.of(lines.lower(), lines.centre(), lines.upper());
  }

  private static List<Json> points(List<Value> shown, ControlChart chart) {
    List<Json> points = new ArrayList<>();
    for (Value value : shown) {
      chart
          .add(value.charted())
          .ifPresent(
              point ->
                  points.add(
                      new Json()
                          .put("seq", value.seq())
                          .put("mean", point.mean())
                          .put("spread", point.spread())
                          .put("broken", point.broken())));
    }
    return points;
  }
}
