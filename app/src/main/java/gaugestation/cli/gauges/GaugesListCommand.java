package gaugestation.cli.gauges;

import gaugestation.cli.common.TextTable;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.WearForecast;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.GaugeStatus;
import gaugestation.report.WearLogTable;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;

@Command(
    name = "list",
    description = "List the gauges, the most urgent first: which to check, and which to order.")
final class GaugesListCommand extends GaugesCommand.OnBook {
  /** Time enough to get a new gauge made. */
  private static final int ORDER_DAYS = 60;

  /** Nothing tells the book that a recall is done, where the gauge is back in use. */
  private static final Duration RECALL_REMINDER = Duration.ofDays(30);

  @Override
  void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
    TextTable table =
        new TextTable(
            "Gauge", "For", "Status", "Uses", "Wear", "Uses left", "Next check", "Place", "To do");
    for (GaugeState state : book.byUrgency()) {
      List<String> toDo = toDo(state, book);
      if (console.json()) {
        console.print(state.json().put("to_do", toDo).object());
        continue;
      }
      Gauge gauge = state.gauge();
      table.add(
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
    }
    table.print(console);
    if (table.isEmpty() && !console.json()) {
      console.tell("The gauge book is empty. Enter a gauge with: gauge-station gauges add");
    }
  }

  private static List<String> toDo(GaugeState state, GaugeBook book) throws IOException {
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
        && book.log().countAccepted(recall.parts()) > 0) {
      toDo.add("recall");
    }
    if (status != GaugeStatus.RETIRED
        && (status == GaugeStatus.WORN
            || state.cause() == GaugeState.Cause.NEAR_WEAR_LIMIT
            || endsSoon)) {
      toDo.add(book.spareFor(state.gauge()).isPresent() ? "order a spare" : "order");
    }
    return toDo;
  }
}
