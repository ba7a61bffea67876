package gaugestation.cli.gauges;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.calc.BudgetOptions;
import gaugestation.cli.calc.ProbingOptions;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeState;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Length;
import gaugestation.metrology.Side;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.ThreadCalibration;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.threads.ThreadProbe;
import gaugestation.metrology.threads.UncertaintyBudget;
import gaugestation.metrology.threads.WireSeating;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.ResultJson;
import gaugestation.report.BudgetTable;
import gaugestation.sheets.DateCell;
import gaugestation.station.PedalReadings;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "record",
    description = "Record a check of a gauge in its wear log.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example: gauge-station gauges record PG-25H7-01 --go 25.0015 --no-go 25.021",
      "         gauge-station gauges record TP-M10-01 --go 10.4240 --wire 0.895"
    })
final class GaugesRecordCommand extends GaugesCommand.OnBook {
  @Parameters(paramLabel = "ID")
  private String id = "";

  @Option(
      names = {"--go", "--size"},
      paramLabel = "SIZE",
      description = "The size of the GO end, a master or wires, in the callout's unit.")
  private @Nullable String go;

  @Option(names = "--no-go", paramLabel = "SIZE", description = "The size of the NO-GO end.")
  private @Nullable String noGo;

  @Option(names = "--pass", description = "It passed a check without sizes, such as by check plug.")
  private boolean pass;

  @Option(names = "--fail", description = "It failed one.")
  private boolean fail;

  @Option(
      names = "--instrument",
      paramLabel = "NAME",
      description = "Read the size from this instrument, at a press of the pedal.")
  private @Nullable String instrument;

  @Option(names = "--both-ends", description = "With --instrument: the NO-GO end too.")
  private boolean bothEnds;

  @Option(
      names = "--master",
      paramLabel = "SIZE",
      description = "With --instrument: first set it on a master of this size.")
  private @Nullable String master;

  @Option(names = "--by", paramLabel = "NAME", description = "Who checked it.")
  private @Nullable String by;

  @Option(names = "--note", paramLabel = "TEXT")
  private @Nullable String note;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "For a check that was made earlier, such as by a laboratory.")
  private @Nullable String date;

  @Option(
      names = "--at-uses",
      paramLabel = "N",
      description = "Its uses at that check, if that was before it came into the book.")
  private @Nullable Long atUses;

  @Option(
      names = "--expanded-uncertainty",
      paramLabel = "U",
      description = "Of a finished size, for the certificate.")
  private @Nullable String uncertainty;

  @Option(
      names = {"--wire", "--ball"},
      paramLabel = "W|ID",
      description =
          "The sizes are readings over these wires or balls: a size, or an id in the book.")
  private @Nullable String probe;

  @Option(
      names = "--stylus-constant",
      paramLabel = "C",
      description = "The readings are the travel of a two-ball stylus.")
  private @Nullable String stylusConstant;

  @Mixin private ProbingOptions probingOptions;
  @Mixin private BudgetOptions budgetOptions;

  @Override
  void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException, InterruptedException {
    Gauge gauge = book.get(id).gauge();
    boolean sized = go != null || instrument != null;
    if ((pass && fail)
        || (go != null && instrument != null)
        || (go == null && noGo != null)
        || !(sized || pass || fail)
        || (instrument == null && (bothEnds || master != null))) {
      throw new BadInput(
          "Give --go SIZE (and --no-go SIZE), or --instrument NAME, or one of --pass and --fail.");
    }
    LocalDate day = date == null ? null : DateCell.read(date);
    Json common = new Json();
    ProbingMethod probing = probing(gauge, book, common);
    List<BigDecimal> readings =
        instrument != null
            ? read(gauge, instrument, common)
            : Stream.of(go, noGo)
                .filter(Objects::nonNull)
                .map(text -> Length.parseMm(text, gauge.unit()))
                .toList();
    List<GaugeCheck.Measured> ends = new ArrayList<>();
    for (BigDecimal reading : readings) {
      Json how = new Json().putAll(common);
      BigDecimal size =
          probing == null ? reading : pitchDiameter(probing, reading, ends.isEmpty(), how);
      ends.add(
          new GaugeCheck.Measured(
              probing == null && master == null ? size : gauge.unit().round(size), how.object()));
    }
    GaugeState state =
        bookWriter.record(
            id,
            new GaugeBookWriter.Finding(
                ends.isEmpty() ? null : ends.get(0),
                ends.size() < 2 ? null : ends.get(1),
                (pass || fail) ? pass : null,
                by,
                note,
                day,
                atUses));
    if (!console.json() && !ends.isEmpty()) {
      console.print(
          "Recorded "
              + ends.stream()
                  .map(end -> gauge.unit().showWithSymbol(end.size()))
                  .collect(Collectors.joining(" and "))
              + " as line "
              + state.history().lines().size()
              + ".");
    }
    report(state, book);
  }

  /** Null where the readings are finished sizes. */
  private @Nullable ProbingMethod probing(Gauge gauge, GaugeBook book, Json how)
      throws IOException {
    if (probe == null) {
      if (stylusConstant != null || budgetOptions.isGiven() || probingOptions.hasForce()) {
        throw new BadInput(
            "These options are for a reading over wires or balls. Add --wire or --ball.");
      }
      how.putIfAny(
          "uncertainty_mm",
          uncertainty == null ? null : Length.parseMm(uncertainty, gauge.unit()).abs());
      return null;
    }
    Gauge.Fit fit = gauge.fit();
    String thread = fit == null ? null : fit.thread();
    if (fit == null || thread == null || uncertainty != null) {
      throw new BadInput(
          "Wires and balls are for a thread gauge, and their uncertainty is given with -u. Leave out what does not apply.");
    }
    Optional<GaugeState> wires =
        book.find(probe).filter(known -> known.gauge().kind() == RequiredGauge.Kind.WIRES);
    if (wires.isPresent() && wires.get().status().locks()) {
      throw new BadInput(
          "%s is %s. Check those wires first, or use others."
              .formatted(probe, Names.of(wires.get().status())));
    }
    how.putIfAny("wires", wires.map(known -> known.gauge().id()).orElse(null));
    BigDecimal size =
        wires.isPresent()
            ? wires.get().history().lastSize().orElse(requireNonNull(wires.get().gauge().size()))
            : Length.parseMm(probe, gauge.unit());
    // The gauge is the part's counterpart: a nut is checked with a plug, which is an outside
    // thread.
    Side side = fit.side() == Side.INSIDE ? Side.OUTSIDE : Side.INSIDE;
    ThreadProbe.Kind kind =
        stylusConstant != null
            ? ThreadProbe.Kind.STYLUS
            : side == Side.OUTSIDE ? ThreadProbe.Kind.WIRES : ThreadProbe.Kind.BALLS;
    ProbingMethod probing =
        probingOptions.probing(
            probingOptions.form(ThreadCallout.parse(thread)),
            side,
            kind,
            size.doubleValue(),
            stylusConstant == null
                ? 0
                : Length.parseMm(stylusConstant, gauge.unit()).doubleValue());
    WireSeating.require(probing, fit.limits().middle().doubleValue());
    return probing;
  }

  /** A measured pitch and flanks are the GO end's; the NO-GO end is of category 1a. */
  private BigDecimal pitchDiameter(
      ProbingMethod probing, BigDecimal reading, boolean goEnd, Json how) {
    ThreadCalibration calibration =
        goEnd
            ? budgetOptions.calibration(probing, reading)
            : ThreadCalibration.of(probing, reading);
    UncertaintyBudget budget =
        goEnd
            ? budgetOptions.budget(calibration).orElse(UncertaintyBudget.of(calibration, Map.of()))
            : UncertaintyBudget.of(calibration, budgetOptions.standard());
    how.put("method", probing.name())
        .put("calculation", probing.calculation())
        .put("reading_mm", reading)
        .put("probe_mm", BigDecimal.valueOf(probing.probe().diameter()))
        .put("force_n", BigDecimal.valueOf(probing.probe().newtons()))
        .put(
            "corrections", ResultJson.corrections(calibration.actualProbing().corrections(reading)))
        .put("category", calibration.category())
        .put("measured", calibration.measured())
        .put("assumed", calibration.assumed())
        .put("budget", BudgetTable.json(budget))
        // Part of a budget is no uncertainty to certify.
        .putIfAny(
            "uncertainty_mm",
            budget.unstated().isEmpty() ? Decimals.round(budget.expanded(), 5) : null);
    return BigDecimal.valueOf(calibration.result());
  }

  private List<BigDecimal> read(Gauge gauge, String name, Json how)
      throws IOException, InterruptedException {
    how.put("instrument", name);
    BigDecimal masterSize = master == null ? null : Length.parseMm(master, gauge.unit());
    try (PedalReadings readings = new PedalReadings(console, console.folder(), name)) {
      BigDecimal offset =
          masterSize == null
              ? BigDecimal.ZERO
              : masterSize.subtract(readings.take("the master").mm());
      how.putIfAny("master_mm", masterSize);
      List<BigDecimal> sizes = new ArrayList<>();
      sizes.add(
          readings
              .take(
                  (gauge.kind() == RequiredGauge.Kind.LIMIT_GAUGE ? "the GO end of " : "")
                      + gauge.id())
              .mm()
              .add(offset));
      if (bothEnds) {
        sizes.add(readings.take("its NO-GO end").mm().add(offset));
      }
      return sizes;
    }
  }
}
