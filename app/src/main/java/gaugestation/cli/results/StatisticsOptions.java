package gaugestation.cli.results;

import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.report.PlanStatistics;
import gaugestation.statistics.NelsonRules;
import gaugestation.statistics.SpcSettings;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Which results stats and report take, and how they are charted. The plan's [spc] gives the rest.
 */
final class StatisticsOptions {
  enum Spread {
    RANGE,
    S
  }

  @Option(names = "--lot", paramLabel = "TEXT", description = "Only this lot.")
  private @Nullable String lot;

  @Option(
      names = "--revision",
      paramLabel = "TEXT",
      description = "Only this revision of the drawing.")
  private @Nullable String revision;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "From 2026-12-20 or 2026-12-20T06:00 on, in local time.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "Up to this time, or to the end of this day.")
  private @Nullable String to;

  @Option(names = "--subgroup", paramLabel = "N", description = "Parts in a subgroup, 1 to 25.")
  private @Nullable Integer subgroup;

  @Option(
      names = "--gauge-subgroup",
      paramLabel = "N",
      description = "The same for limit gauges (default: 50).")
  private @Nullable Integer gaugeSubgroup;

  @Option(
      names = "--spread",
      paramLabel = "range|s",
      description = "Default: s for subgroups of 10 or more.")
  private @Nullable Spread spread;

  @Option(
      names = "--baseline",
      paramLabel = "PARTS",
      description =
          "Take limits and indices from the first PARTS parts, in place of the plan's baseline.")
  private @Nullable Integer baseline;

  @Option(
      names = "--rules",
      paramLabel = "N",
      split = ",",
      description = "Nelson rules, 1 to 8 (default: 1,2,3).")
  private @Nullable List<Integer> rules;

  /** A plan's results outlive its file. Only a plan with neither is a mistake. */
  PlanStatistics statistics(StationFolder folder, ResultStore store, String name)
      throws IOException {
    boolean stored = !store.recent(name, 1).isEmpty();
    Plan plan = stored && !folder.planNames().contains(name) ? null : folder.plan(name);
    Instant start = time("--from", from, 0);
    Instant end = time("--to", to, 1);
    if (start != null && end != null && !start.isBefore(end)) {
      throw new BadInput("--from must lie before --to.");
    }
    SpcSettings stated = plan == null ? SpcSettings.USUAL : plan.spc();
    SpcSettings settings = settings(stated);
    return new PlanStatistics(
        store,
        new ResultStore.Filter(plan == null ? name : plan.name(), lot, revision, start, end),
        settings,
        baseline == null && stated.statesBaseline() ? settings.withBaselineOf(stated) : null);
  }

  private SpcSettings settings(SpcSettings plan) {
    int size = subgroup == null ? plan.subgroup() : subgroup;
    int gaugeSize = gaugeSubgroup == null ? plan.gaugeSubgroup() : gaugeSubgroup;
    if (size < 1 || size > SpcSettings.MAX_SUBGROUP || gaugeSize < 2) {
      throw new BadInput("--subgroup must be from 1 to 25, and --gauge-subgroup 2 or more.");
    }
    if (baseline != null && baseline < 2 * size) {
      throw new BadInput(
          "--baseline is counted in parts. 25 subgroups are usual: give " + 25 * size + ".");
    }
    if (rules != null && rules.stream().anyMatch(rule -> rule < 1 || rule > NelsonRules.COUNT)) {
      throw new BadInput("List Nelson rules from 1 to 8, such as --rules 1,2,5.");
    }
    return new SpcSettings(
        size,
        gaugeSize,
        spread == null ? plan.byDeviation() : Boolean.valueOf(spread == Spread.S),
        baseline,
        1,
        rules == null ? plan.rules() : Set.copyOf(rules));
  }

  /** A bare date is taken so many days on. */
  private static @Nullable Instant time(String option, @Nullable String text, int days) {
    if (text == null) {
      return null;
    }
    String iso = text.strip().replace(' ', 'T');
    try {
      if (iso.matches("\\d{4}-\\d\\d-\\d\\d")) {
        return LocalDate.parse(iso).plusDays(days).atStartOfDay(ZoneId.systemDefault()).toInstant();
      }
      return iso.matches(".*T.*[Z+-].*")
          ? OffsetDateTime.parse(iso).toInstant()
          : LocalDateTime.parse(iso).atZone(ZoneId.systemDefault()).toInstant();
    } catch (DateTimeException e) {
      throw new BadInput(
          option + " \"" + text + "\" is no date. Write 2026-12-20 or 2026-12-20T06:00.");
    }
  }

  /** The selection in words. */
  String describe(@Nullable String plan) {
    String[] names = {"plan ", "lot ", "revision ", "from ", "to "};
    List<@Nullable String> values = Arrays.asList(plan, lot, revision, from, to);
    String words =
        IntStream.range(0, names.length)
            .filter(i -> values.get(i) != null)
            .mapToObj(i -> names[i] + values.get(i))
            .collect(Collectors.joining(", "));
    return words.isEmpty() ? "all results" : words;
  }
}
