package gaugestation.report;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Unit;
import gaugestation.statistics.ControlLimits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A feature's statistics as a person reads them, in the unit of its callout. */
public record FeatureSummary(FeatureStatistics statistics) {
  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  private String show(double value) {
    return statistics.isGauged() ? fixed(100 * value, 1) + " %" : fixed(inUnit(value), decimals());
  }

  public double inUnit(double value) {
    return statistics.isGauged()
        ? 100 * value
        : value / statistics.feature().unit().toMm(BigDecimal.ONE).doubleValue();
  }

  public int decimals() {
    Unit unit = statistics.feature().unit();
    if (statistics.isGauged()) {
      return 1;
    } else if (unit.isLength()) {
      return unit == Unit.INCH ? 6 : unit == Unit.MICRON ? 2 : 5;
    }
    // A hardness in whole numbers and a weight to the milligram have no usual number.
    return Math.min(statistics.decimals + 2, unit == Unit.DEGREE ? 4 : 8);
  }

  /** Names and values, for a person. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    Balloon balloon = statistics.feature().balloon();
    Optional.ofNullable(balloon.zone()).ifPresent(zone -> facts.put("Zone", zone));
    Optional.ofNullable(balloon.note()).ifPresent(note -> facts.put("Note", note));
    facts.put("Parts", statistics.all().count() + ", " + statistics.rejects() + " no-go");
    facts.put(
        "Chart",
        statistics.sampling.kind().title()
            + (statistics.sampling.size() > 1
                ? ", subgroups of " + statistics.sampling.size()
                : ""));
    if (statistics.hasPlansBaseline()) {
      facts.put("Plan's baseline", show(statistics.source()));
    } else if (statistics.baseline.values().count() < statistics.all().count()) {
      facts.put("Baseline", "the first " + statistics.baseline.values().count() + " parts");
    }
    facts.put(statistics.isGauged() ? "Failed" : "Mean", show(statistics.baseline.values().mean()));
    statistics
        .limits()
        .ifPresent(
            limits -> {
              facts.put(
                  statistics.controls.size() > 1 ? "Latest control limits" : "Control limits",
                  show(limits.mean()));
              if (limits.spread() != null) {
                facts.put(
                    "Mean spread",
                    show(limits.spread().centre())
                        + ", upper limit "
                        + show(limits.spread().upper()));
              }
            });
    statistics
        .baseline
        .within()
        .ifPresent(
            within ->
                facts.put(
                    "Sigma",
                    show(within)
                        + " within, "
                        + show(statistics.baseline.values().deviation())
                        + " overall"));
    facts.putAll(statistics.capability().facts());
    if (statistics.beyondCount > 0) {
      facts.put(
          "Beyond limits",
          statistics.beyond.stream()
                  .limit(12)
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "))
              + (statistics.beyondCount > 12 ? " … (" + statistics.beyondCount + " in all)" : ""));
    }
    return facts;
  }

  private String show(ControlLimits.Lines lines) {
    return show(lines.lower()) + " to " + show(lines.upper());
  }

  private static String show(PlanBaselines.Source source) {
    return source.baseline.values().count()
        + " parts, no. "
        + source.firstSeq
        + " to "
        + source.lastSeq;
  }

  /** A table for each kind of limit that changed among the parts. Its first row is its header. */
  public List<List<List<String>>> changes() {
    List<List<List<String>>> tables = new ArrayList<>();
    if (statistics.tolerances.size() > 1) {
      tables.add(
          table(
              statistics.tolerances,
              List.of("Drawing", "Tolerance limits", "No-go"),
              period ->
                  List.of(
                      period.size,
                      FeatureText.limits(period.limits, statistics.feature().unit()),
                      String.valueOf(period.rejects))));
    }
    if (statistics.controls.size() > 1) {
      tables.add(
          table(
              statistics.controls,
              List.of("Control limits", "Baseline"),
              period ->
                  List.of(
                      period.limits.baseline.limits().map(own -> show(own.mean())).orElse("none"),
                      show(period.limits))));
    }
    return tables;
  }

  private static <T> List<List<String>> table(
      List<LimitPeriod<T>> periods,
      List<String> header,
      Function<LimitPeriod<T>, List<String>> cells) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("No.", "Revision", "Parts"), header.stream()).toList());
    for (LimitPeriod<T> period : periods) {
      Stream<String> start =
          Stream.of(
              period.numbers(),
              Objects.toString(period.revision, ""),
              String.valueOf(period.parts));
      rows.add(Stream.concat(start, cells.apply(period).stream()).toList());
    }
    return rows;
  }
}
