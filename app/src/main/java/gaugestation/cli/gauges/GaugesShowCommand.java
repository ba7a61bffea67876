package gaugestation.cli.gauges;

import gaugestation.cli.calc.CalloutsCommand;
import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.Console;
import gaugestation.cli.common.TextTable;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeDoubt;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.MasterDrift;
import gaugestation.gauges.UsesElsewhere;
import gaugestation.gauges.WearChart;
import gaugestation.hub.gauges.PlantGauges;
import gaugestation.metrology.Unit;
import gaugestation.plan.RequiredGauge;
import gaugestation.report.WearLogTable;
import gaugestation.text.Json;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    description =
        "Show a gauge's wear log, its chart and its forecast; for a minimeter, its drift.")
final class GaugesShowCommand extends GaugesCommand.OnBookOrHub {
  private static final int WIDTH = 78;
  private static final int HEIGHT = 12;
  private static final int MASTERINGS_LISTED = 10;

  @Parameters(paramLabel = "ID")
  private String id = "";

  @Override
  void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
    GaugeState state = book.get(id);
    UsesElsewhere elsewhere = book.log().elsewhere(state.gauge().key());
    show(
        state,
        List.of(book),
        book.all(),
        elsewhere.stations().isEmpty()
            ? null
            : " (also at " + String.join(", ", elsewhere.stations().keySet()) + ")",
        new Json());
    if (!console.json()) {
      tell(state.history().doubts());
    }
  }

  @Override
  void run(HubBook hub) throws IOException {
    PlantGauges.Entry entry = hub.get(id);
    show(
        entry.state(),
        hub.stations(entry).stream().map(hub.plant::bookOf).toList(),
        hub.plant.byUrgency().stream()
            .filter(each -> !each.local())
            .map(PlantGauges.Entry::state)
            .toList(),
        entry.stations().isEmpty() ? null : " (at " + String.join(", ", entry.stations()) + ")",
        GaugesListCommand.json(entry));
    if (!console.json()) {
      tell(entry.doubts());
    }
  }

  private void tell(List<GaugeDoubt> doubts) throws IOException {
    console.out().flush();
    doubts.forEach(doubt -> console.tell(doubt.sentence()));
  }

  private static List<MasterDrift> masterings(Gauge gauge, List<GaugeBook> books)
      throws IOException {
    List<MasterDrift> masterings = new ArrayList<>();
    for (GaugeBook book : books) {
      masterings.addAll(MasterDrift.of(gauge, book.log()));
    }
    if (books.size() > 1) {
      masterings.sort(Comparator.comparing(MasterDrift::time));
    }
    return masterings;
  }

  private void show(
      GaugeState state,
      List<GaugeBook> books,
      List<GaugeState> spares,
      @Nullable String usedAt,
      Json further)
      throws IOException {
    Gauge gauge = state.gauge();
    List<MasterDrift> masterings = masterings(gauge, books);
    if (console.json()) {
      List<Json> checks =
          state.history().lines().stream()
              .flatMap(line -> line.check().stream())
              .map(GaugeCheck::json)
              .toList();
      console.print(
          state
              .json()
              .put("outlook", state.outlook(Language.EN))
              .put("checks", checks)
              .put("log", state.history().lines().stream().map(GaugesShowCommand::json).toList())
              .put("masterings", masterings.stream().map(MasterDrift::json).toList())
              .putAll(further)
              .object());
      return;
    }
    report(state, books);
    Gauge.Care care = gauge.care();
    fact(
        "Kind",
        Stream.of(Names.of(gauge.kind()), gauge.purpose(), care.description())
            .filter(text -> text != null && !text.isEmpty())
            .collect(Collectors.joining(", ")),
        console);
    printLimits(gauge, console);
    fact("Place", care.place(), console);
    fact(
        "Role",
        Names.of(care.role()) + ", sizes at " + care.referenceCelsius().toPlainString() + " °C",
        console);
    fact("Uses", state.uses() + Objects.requireNonNullElse(usedAt, ""), console);
    fact("Next check", WearLogTable.nextCheck(state), console);
    fact(
        "Spare",
        GaugeBook.spareAmong(spares, gauge).map(spare -> spare.gauge().id()).orElse(null),
        console);

    TextTable log = new TextTable(WearLogTable.header(gauge).toArray(String[]::new));
    WearLogTable.rows(state).forEach(row -> log.add(row.toArray(String[]::new)));
    console.print("");
    log.print(console);
    CommandAnswer.print(
        WearChart.of(state, Language.EN).map(chart -> chart.text(WIDTH, HEIGHT)).orElse(List.of()),
        console);
    if (gauge.kind() != RequiredGauge.Kind.INSTRUMENT) {
      console.print(state.outlook(Language.EN));
    }
    if (!masterings.isEmpty()) {
      printDrift(masterings, state.zone());
    }
  }

  private static Json json(GaugeHistory.Line line) {
    return new Json()
        .put("number", line.number())
        .put("event", line.event())
        .put("voided", line.voidReason())
        .put("voided_by", line.voidedBy());
  }

  private void printDrift(List<MasterDrift> masterings, ZoneId zone) throws IOException {
    TextTable table = new TextTable("Mastered", "Instrument", "Master", "Reading", "Shift");
    for (MasterDrift drift :
        masterings.subList(Math.max(0, masterings.size() - MASTERINGS_LISTED), masterings.size())) {
      table.add(
          WearLogTable.time(drift.time(), zone),
          drift.instrument(),
          Unit.MM.show(drift.master()),
          Unit.MM.show(drift.reading()),
          CalloutsCommand.show(drift.shift(), Unit.MM));
    }
    console.print("");
    table.print(console);
    CommandAnswer.print(
        masterings.size() > 1 ? WearChart.of(masterings).text(WIDTH, HEIGHT) : List.of(), console);
  }

  static void printLimits(Gauge gauge, Console console) throws IOException {
    fact(
        gauge.kind() == RequiredGauge.Kind.LIMIT_GAUGE ? "GO" : "Size",
        WearLogTable.limits(gauge, gauge.go()),
        console);
    fact("NO-GO", WearLogTable.limits(gauge, gauge.noGo()), console);
  }

  private static void fact(String name, @Nullable String value, Console console)
      throws IOException {
    if (value != null) {
      console.print(String.format("%-11s %s", name, value));
    }
  }
}
