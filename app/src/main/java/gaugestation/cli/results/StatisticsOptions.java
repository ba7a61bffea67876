package gaugestation.cli.results;

import gaugestation.cli.common.Console;
import gaugestation.drivers.Spelling;
import gaugestation.plan.Plan;
import gaugestation.report.PlanStatistics;
import gaugestation.statistics.NelsonRules;
import gaugestation.statistics.SpcSettings;
import gaugestation.store.RecordSource;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Which results stats and report take, and how they are charted. The plan's [spc] gives the rest.
 */
final class StatisticsOptions {
  enum Spread {
    RANGE,
    S
  }

  @Mixin final SelectionOptions selection = new SelectionOptions();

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
      description = "Nelson rules, 1 to 8 (default: 1,2).")
  private @Nullable List<Integer> rules;

  /** A plan's results outlive its file. Only a plan with neither is a mistake. */
  static @Nullable Plan plan(Console console, RecordSource records, String name)
      throws IOException {
    List<String> files = console.folder().planNames();
    if (files.contains(name)) {
      return console.folder().plan(name);
    }
    List<String> stored = records.plans(ResultStore.Filter.ALL);
    if (stored.contains(name)) {
      return null;
    } else if (console.isHub() && files.stream().noneMatch(name::equalsIgnoreCase)) {
      Set<String> known = new TreeSet<>(stored);
      known.addAll(files);
      throw new BadInput(
          "The hub has no results and no file of a plan \""
              + name
              + "\". "
              + (known.isEmpty() ? "It has none at all yet." : Spelling.remedy(name, known)));
    }
    return console.folder().plan(name);
  }

  /** Of the selected results that also have these tags. The plan is today's, if it has a file. */
  PlanStatistics statistics(
      RecordSource records, String name, @Nullable Plan plan, Map<String, String> tags)
      throws IOException {
    SpcSettings stated = plan == null ? SpcSettings.USUAL : plan.spc();
    SpcSettings settings = settings(stated);
    return new PlanStatistics(
        records,
        selection.filter(plan == null ? name : plan.name()).withTags(tags),
        settings,
        baseline == null && stated.statesBaseline() ? settings.withBaselineOf(stated) : null);
  }

  SpcSettings settings(SpcSettings plan) {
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
        rules == null ? plan.rules() : Set.copyOf(rules),
        plan.distributions(),
        plan.requiredCmk());
  }
}
