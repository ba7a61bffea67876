package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ScrewThread;
import gaugestation.metrology.threads.ScrewThread.Diameter;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "limits",
    description = "Show the limits that callouts mean.",
    footer = {"", "Example: gauge-station calc limits \"25 H7\" \"30 +0.01/-0.005\" M10x1.5-6g"})
final class CalcLimitsCommand extends CalloutsCommand {

  @Option(
      names = "--unit",
      paramLabel = "mm|in",
      description = "Of callouts that name none (default: mm). Fits and threads have their own.")
  private String drawingUnit = "mm";

  CalcLimitsCommand() {
    super("Callout", "Min", "Max", "Tolerance", "Unit", "Side");
  }

  @Override
  void answer(String text, Side side, TitleBlock block, CommandAnswer answer, TextTable rows) {
    Optional<ThreadCallout> thread = ThreadCallout.parse(text);
    if (thread.isPresent()) {
      thread(thread.get(), side, answer, rows);
      return;
    }
    Callout callout = block.withUnit(Unit.parse(drawingUnit)).callout(text);
    describe(callout, answer);
    row(text, callout, rows);
    BigDecimal nominal = callout.nominal();
    if (nominal == null) {
      answer.work("The limits are as written.");
    } else {
      Limits deviations =
          callout.limits().map(limit -> callout.unit().fromMm(limit.subtract(nominal)));
      answer.work(
          "Nominal %s, upper deviation %s, lower deviation %s."
              .formatted(
                  callout.unit().showWithSymbol(nominal),
                  CommandAnswer.signed(deviations.upper()),
                  CommandAnswer.signed(deviations.lower())));
    }
  }

  private static void thread(
      ThreadCallout callout, Side side, CommandAnswer answer, TextTable rows) {
    ScrewThread thread = callout.resolve(side);
    describe(thread.callout(Diameter.PITCH), answer);
    answer
        .json()
        .put("thread", thread.name())
        .put("pitch_mm", Decimals.round(thread.form().pitch(), 6))
        .put("starts", thread.form().starts());
    for (Diameter diameter : Diameter.values()) {
      Limits limits = thread.limits(diameter).orElse(new Limits(null, null));
      if (thread.limits(diameter).isPresent()) {
        row(thread.name() + " " + Names.of(diameter), thread.callout(diameter), rows);
      }
      if (diameter != Diameter.PITCH) {
        answer
            .json()
            .put(Names.of(diameter) + "_min_mm", limits.min())
            .put(Names.of(diameter) + "_max_mm", limits.max());
      }
    }
    thread.notes().forEach(answer::note);
    Unit unit = thread.unit();
    BigDecimal basic = callout.basicPitchDiameter(unit);
    Limits deviations = thread.pitchDiameter().map(limit -> unit.fromMm(limit.subtract(basic)));
    answer.work("Form: " + thread.form() + ".");
    answer.work(
        "Basic pitch diameter %s, upper deviation %s, lower deviation %s."
            .formatted(
                unit.showWithSymbol(basic),
                CommandAnswer.signed(deviations.upper()),
                CommandAnswer.signed(deviations.lower())));
  }

  private static void describe(Callout callout, CommandAnswer answer) {
    answer
        .json()
        .putAll(CommandAnswer.limits(callout.limits()))
        .put("nominal_mm", callout.nominal())
        .put("unit", callout.unit().symbol())
        .put("side", callout.side());
  }

  private static void row(String label, Callout callout, TextTable rows) {
    Limits limits = callout.limits();
    Unit unit = callout.unit();
    rows.add(
        label,
        show(limits.min(), unit),
        show(limits.max(), unit),
        show(limits.isTwoSided() ? limits.tolerance().orElse(null) : null, unit),
        unit.symbol(),
        callout.side() == Side.UNKNOWN ? "" : Names.of(callout.side()));
  }
}
