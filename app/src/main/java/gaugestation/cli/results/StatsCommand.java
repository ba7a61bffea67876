package gaugestation.cli.results;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.common.TextTable;
import gaugestation.drivers.Spelling;
import gaugestation.plan.Plan;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.report.FeatureCharts;
import gaugestation.report.FeatureStatistics;
import gaugestation.report.FeatureSummary;
import gaugestation.report.FeatureText;
import gaugestation.report.PlanStatistics;
import gaugestation.store.RecordSource;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import gaugestation.text.LineChart;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stats",
    description =
        "Control limits and capability of a plan's features. Safe while the station runs.",
    footer = {"", "Example: gauge-station stats --plan shaft --subgroup 5 --baseline 125 --chart"})
public final class StatsCommand extends Subcommand {
  /** Each takes two passes over the results. */
  private static final int MOST_GROUPS = 200;

  private static final String STATION = "station";

  private record Group(@Nullable String station, Map<String, String> tags) {}

  @Option(names = "--plan", paramLabel = "NAME", required = true, description = "The plan.")
  private String plan = "";

  @Option(names = "--chart", description = "Draw the control charts too.")
  private boolean chart;

  @Option(
      names = "--by",
      paramLabel = "TAG",
      split = ",",
      description = "Once for each value of this tag, such as spindle, or for each station.")
  private List<String> by = new ArrayList<>();

  @Mixin private StatisticsOptions options = new StatisticsOptions();

  @Override
  public Integer call() throws IOException {
    boolean any = false;
    try (RecordSource records = options.selection.station.records(console)) {
      Plan today = StatisticsOptions.plan(console, records, plan);
      for (Group group :
          by.isEmpty() ? List.of(new Group(null, Map.of())) : groups(records, today)) {
        any |= print(records, today, group);
      }
    }
    if (!any) {
      console.tell(
          "No stored result matches "
              + options.selection.describe(plan)
              + ". Only production parts count.");
    }
    return ExitStatus.DONE;
  }

  /** The values of the tags that the selected parts have, with numbers in their order. */
  private Collection<Group> groups(RecordSource records, @Nullable Plan today) throws IOException {
    Set<String> known = new TreeSet<>(today == null ? List.of() : today.tracking().tags());
    ResultStore.Filter filter = options.selection.filter(today == null ? plan : today.name());
    boolean byStation = by.contains(STATION) && !known.contains(STATION);
    if (byStation && today == null) {
      records.forEach(
          filter, stored -> known.addAll(ResultJson.read(stored.json()).job().tags().keySet()));
      byStation = !known.contains(STATION);
    }
    List<String> tags = new ArrayList<>(by);
    Map<String, Group> groups = new TreeMap<>();
    if (byStation) {
      tags.removeIf(STATION::equals);
      for (String station :
          records.spansStations()
              ? records.stations()
              : List.of(options.selection.station.typed().orElseGet(console.folder()::id))) {
        collect(records.only(station), filter, station, tags, groups, known);
      }
    } else {
      collect(records, filter, null, tags, groups, known);
    }
    requireKnown(tags, known);
    return groups.values();
  }

  private static void collect(
      RecordSource records,
      ResultStore.Filter filter,
      @Nullable String station,
      List<String> tags,
      Map<String, Group> groups,
      Set<String> known)
      throws IOException {
    int before = groups.size();
    records.forEach(
        filter,
        stored -> {
          Result result = ResultJson.read(stored.json());
          known.addAll(result.job().tags().keySet());
          if (!stored.voided() && result.isProduction()) {
            Map<String, String> values = new LinkedHashMap<>();
            tags.forEach(tag -> values.put(tag, result.job().tag(tag)));
            groups.putIfAbsent(
                (station == null ? "" : sortKey(station) + "\n" + station + "\n")
                    + values.values().stream()
                        .map(StatsCommand::sortKey)
                        .collect(Collectors.joining("\n")),
                new Group(station, values));
          }
          if (groups.size() - before > MOST_GROUPS) {
            throw new BadInput(
                "--by gives more than "
                    + MOST_GROUPS
                    + " groups. Choose fewer parts with --tag, --lot or --from.");
          }
        });
  }

  private static void requireKnown(List<String> tags, Set<String> known) {
    for (String tag : tags) {
      if (known.stream().noneMatch(name -> Names.key(name).equals(Names.key(tag)))) {
        throw new BadInput(
            "--by: the plan has no tag \"%s\". %s"
                .formatted(
                    tag,
                    known.isEmpty()
                        ? "Give it some, as in tags = [\"spindle\"]."
                        : Spelling.remedy(tag, known)));
      }
    }
  }

  private static String sortKey(String value) {
    return Pattern.compile("\\d+")
        .matcher(Names.key(value))
        .replaceAll(digits -> (char) ('a' + digits.group().length()) + digits.group());
  }

  /** Tells whether there was anything to print. */
  private boolean print(RecordSource records, @Nullable Plan today, Group chosen)
      throws IOException {
    String station = chosen.station();
    Map<String, String> group = chosen.tags();
    PlanStatistics statistics =
        options.statistics(station == null ? records : records.only(station), plan, today, group);
    if (!console.json() && !statistics.isEmpty()) {
      List<String> labels =
          new ArrayList<>(station == null ? List.of() : List.of("station " + station));
      group.forEach((tag, value) -> labels.add(tag + " " + (value.isEmpty() ? "not set" : value)));
      TextTable head = new TextTable(plan, String.join(", ", labels));
      statistics.partYield().facts().forEach((name, value) -> head.add("  " + name, value));
      head.print(console);
      console.print("");
    }
    Map<String, @Nullable String> tags = new LinkedHashMap<>();
    group.forEach((tag, value) -> tags.put(tag, value.isEmpty() ? null : value));
    for (FeatureStatistics feature : statistics.features()) {
      if (console.json()) {
        console.print(
            feature
                .json()
                .putAll(statistics.partYield().json())
                .putIfAny("station", station)
                .putIfAny("tags", group.isEmpty() ? null : tags)
                .object());
      } else {
        print(feature);
      }
    }
    return !statistics.features().isEmpty();
  }

  private static String[] indented(List<String> row) {
    return Stream.concat(Stream.of(""), row.stream()).toArray(String[]::new);
  }

  private void print(FeatureStatistics statistics) throws IOException {
    FeatureResult feature = statistics.feature();
    String limits = FeatureText.limits(feature.limits(), feature.unit());
    TextTable table =
        new TextTable(
            FeatureText.label(feature),
            feature.size() + (limits.isEmpty() ? "" : "  (" + limits + ")"));
    new FeatureSummary(statistics).facts().forEach((name, value) -> table.add("  " + name, value));
    table.print(console);
    for (List<List<String>> rows : new FeatureSummary(statistics).changes()) {
      TextTable changes = new TextTable(indented(rows.get(0)));
      rows.stream().skip(1).forEach(row -> changes.add(indented(row)));
      changes.print(console);
    }
    List<String> lines = new ArrayList<>(statistics.notes());
    for (FeatureCharts.Plot plot :
        chart ? new FeatureCharts(statistics).plots() : List.<FeatureCharts.Plot>of()) {
      LineChart drawn = plot.chart();
      lines.add(drawn.yLabel());
      lines.addAll(drawn.text(76, 12));
    }
    lines.add("");
    for (String line : lines) {
      console.print("  " + line);
    }
  }
}
