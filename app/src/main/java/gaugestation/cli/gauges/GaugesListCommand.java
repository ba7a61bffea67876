package gaugestation.cli.gauges;

import gaugestation.cli.common.TextTable;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeDoubt;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.WearForecast;
import gaugestation.hub.gauges.PlantGauges;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.GaugeStatus;
import gaugestation.report.WearLogTable;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
    name = "list",
    description = "List the gauges, the most urgent first: which to check, and which to order.")
final class GaugesListCommand extends GaugesCommand.OnBookOrHub {
  private static final int MOST_NAMED = 4;

  /** Time enough to get a new gauge made. */
  private static final int ORDER_DAYS = 60;

  /** Nothing tells the book that a recall is done, where the gauge is back in use. */
  private static final Duration RECALL_REMINDER = Duration.ofDays(30);

  private interface Recalls {
    boolean hasParts(GaugeRecall recall) throws IOException;
  }

  @Override
  void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
    List<GaugeState> states = book.byUrgency();
    TextTable table = table(List.of());
    for (GaugeState state : states) {
      List<String> toDo =
          toDo(
              state,
              states,
              recall ->
                  book.log().countAccepted(recall.parts()) > 0
                      || book.log().elsewhere(state.gauge().key()).uses() > 0);
      add(table, state, toDo, List.of(), new Json());
    }
    print(
        table,
        states.stream().flatMap(state -> state.history().doubts().stream()),
        "Enter a gauge with: gauge-station gauges add");
  }

  @Override
  void run(HubBook hub) throws IOException {
    List<PlantGauges.Entry> entries = hub.byUrgency();
    List<GaugeState> spares =
        (hub.isWholePlant() ? entries : hub.plant.byUrgency())
            .stream().filter(entry -> !entry.local()).map(PlantGauges.Entry::state).toList();
    TextTable table = table(List.of("Stations"));
    for (PlantGauges.Entry entry : entries) {
      List<String> stations = entry.stations();
      // Counting the parts would take longer with every result.
      add(
          table,
          entry.state(),
          toDo(entry.state(), spares, recall -> !stations.isEmpty()),
          List.of(
              (stations.size() > MOST_NAMED
                      ? stations.size() + " stations"
                      : String.join(", ", stations))
                  + (entry.local() ? " (local)" : "")),
          json(entry));
    }
    print(
        table,
        entries.stream().flatMap(entry -> entry.doubts().stream()),
        "It fills as the stations send theirs.");
  }

  /** The further keys of a gauge at a hub. */
  static Json json(PlantGauges.Entry entry) {
    return new Json()
        .put("stations", entry.stations())
        .put("local", entry.local())
        .put("doubts", entry.doubts().stream().map(GaugeDoubt::sentence).toList());
  }

  private static TextTable table(List<String> further) {
    return new TextTable(
        Stream.concat(
                Stream.of(
                    "Gauge",
                    "For",
                    "Status",
                    "Uses",
                    "Wear",
                    "Uses left",
                    "Next check",
                    "Place",
                    "To do"),
                further.stream())
            .toArray(String[]::new));
  }

  private void add(
      TextTable table, GaugeState state, List<String> toDo, List<String> cells, Json keys)
      throws IOException {
    if (console.json()) {
      console.print(state.json().put("to_do", toDo).putAll(keys).object());
      return;
    }
    Gauge gauge = state.gauge();
    Stream<String> usual =
        Stream.of(
            gauge.id(),
            gauge.kind() == RequiredGauge.Kind.LIMIT_GAUGE
                ? gauge.purpose()
                : Names.of(gauge.kind()) + " " + gauge.purpose(),
            Names.of(state.status()) + (state.override().isPresent() ? ", overridden" : ""),
            String.valueOf(state.uses()),
            state.wear().isPresent() ? Math.round(100 * state.wear().getAsDouble()) + " %" : "",
            state.forecast() instanceof WearForecast.Line line
                ? String.valueOf(state.usesLeft(line.atUses()))
                : "",
            Objects.requireNonNullElse(WearLogTable.nextCheck(state), ""),
            Objects.requireNonNullElse(gauge.care().place(), ""),
            String.join(", ", toDo));
    table.add(Stream.concat(usual, cells.stream()).toArray(String[]::new));
  }

  private void print(TextTable table, Stream<GaugeDoubt> doubts, String remedy) throws IOException {
    table.print(console);
    if (!console.json()) {
      console.out().flush();
      doubts.map(GaugeDoubt::sentence).distinct().forEach(console::tell);
      if (table.isEmpty()) {
        console.tell("The gauge book is empty. " + remedy);
      }
    }
  }

  private static List<String> toDo(GaugeState state, List<GaugeState> spares, Recalls recalls)
      throws IOException {
    GaugeStatus status = state.status();
    boolean endsSoon =
        state.forecast() instanceof WearForecast.Line line
            && state
                .dateAt(line.earliest())
                .filter(date -> date.isBefore(state.date(state.now()).plusDays(ORDER_DAYS)))
                .isPresent();
    List<String> toDo = new ArrayList<>();
    if (status == GaugeStatus.DUE || status == GaugeStatus.OVERDUE) {
      toDo.add("check");
    }
    GaugeRecall recall = GaugeRecall.latest(state.history()).orElse(null);
    if (recall != null
        && (status == GaugeStatus.WORN || recall.time().isAfter(state.now().minus(RECALL_REMINDER)))
        && recalls.hasParts(recall)) {
      toDo.add("recall");
    }
    if (status != GaugeStatus.RETIRED
        && (status == GaugeStatus.WORN
            || state.cause() == GaugeState.Cause.NEAR_WEAR_LIMIT
            || endsSoon)) {
      toDo.add(GaugeBook.spareAmong(spares, state.gauge()).isPresent() ? "order a spare" : "order");
    }
    return toDo;
  }
}
