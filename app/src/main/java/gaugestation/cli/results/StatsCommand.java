package gaugestation.cli.results;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.common.TextTable;
import gaugestation.records.FeatureResult;
import gaugestation.report.FeatureCharts;
import gaugestation.report.FeatureStatistics;
import gaugestation.report.FeatureSummary;
import gaugestation.report.FeatureText;
import gaugestation.store.Database;
import gaugestation.store.ResultStore;
import gaugestation.text.LineChart;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stats",
    description =
        "Control limits and capability of a plan's features. Safe while the station runs.",
    footer = {"", "Example: gauge-station stats --plan shaft --subgroup 5 --baseline 125 --chart"})
public final class StatsCommand extends Subcommand {
  @Option(names = "--plan", paramLabel = "NAME", required = true, description = "The plan.")
  private String plan = "";

  @Option(names = "--chart", description = "Draw the control charts too.")
  private boolean chart;

  @Mixin private StatisticsOptions options = new StatisticsOptions();

  @Override
  public Integer call() throws IOException {
    List<FeatureStatistics> features;
    try (Database database = console.database()) {
      features = options.statistics(console.folder(), new ResultStore(database), plan).features();
    }
    if (features.isEmpty()) {
      console.tell("No stored result matches " + options.selection.describe(plan) + ".");
    }
    for (FeatureStatistics feature : features) {
      if (console.json()) {
        console.print(feature.json().object());
      } else {
        print(feature);
      }
    }
    return ExitStatus.DONE;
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
