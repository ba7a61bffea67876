package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Callout;
import gaugestation.metrology.DecimalTolerances;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ScrewThread;
import gaugestation.metrology.threads.ScrewThread.Diameter;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.records.UnitJson;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  @Option(
      names = "--title-block",
      paramLabel = "KEY=TOLERANCE",
      description = "For bare sizes by their decimals, such as xx=0.01 or angle=0.5.")
  private Map<String, String> decimals = new HashMap<>();

  CalcLimitsCommand() {
    super("Callout", "Min", "Max", "Tolerance", "Unit", "Side");
  }

  @Override
  void answer(String text, Side side, TitleBlock block, CommandAnswer answer, TextTable rows) {
    Unit unit = Unit.parse(drawingUnit);
    Map<String, BigDecimal> byKey = new HashMap<>();
    decimals.forEach((key, amount) -> byKey.put(key, DecimalTolerances.parse(key, amount, unit)));
    Requirement requirement =
        ThreadCallout.requirement(
            text,
            new TitleBlock(block.general(), block.works(), unit, new DecimalTolerances(byKey)));
    List<Json> others = new ArrayList<>();
    for (Requirement.Part part : requirement.parts()) {
      Json json = part.role().isEmpty() ? answer.json() : new Json().put("role", part.role());
      Callout callout = part.callout();
      if (callout == null) {
        thread(ThreadCallout.parse(part.text()).orElseThrow(), side, json, answer, rows);
      } else {
        describe(callout, json);
        row(part.role().isEmpty() ? text : "  " + part.role(), callout, rows);
        explain(callout, answer);
      }
      if (!part.role().isEmpty()) {
        others.add(json);
      }
    }
    answer.json().put("count", requirement.count()).putIfAny("others", others);
    requirement.notes().forEach(answer::note);
    if (requirement.count() > 1) {
      answer.note("Each of its " + requirement.count() + " places is judged by itself.");
    }
  }

  private static void explain(Callout callout, CommandAnswer answer) {
    if (callout.bonus() != null) {
      answer.note(
          "Its bonus comes on top, where the plan names the size that earns it in bonus_from.");
    }
    BigDecimal nominal = callout.nominal();
    if (nominal == null || !callout.limits().isTwoSided()) {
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
      ThreadCallout callout, Side side, Json json, CommandAnswer answer, TextTable rows) {
    ScrewThread thread = callout.resolve(side);
    describe(thread.callout(Diameter.PITCH), json);
    json.put("thread", thread.name())
        .put("pitch_mm", Decimals.round(thread.form().pitch(), 6))
        .put("starts", thread.form().starts());
    for (Diameter diameter : Diameter.values()) {
      Limits limits = thread.limits(diameter).orElse(new Limits(null, null));
      if (thread.limits(diameter).isPresent()) {
        row(thread.name() + " " + Names.of(diameter), thread.callout(diameter), rows);
      }
      if (diameter != Diameter.PITCH) {
        json.put(Names.of(diameter) + "_min_mm", limits.min())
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

  private static void describe(Callout callout, Json json) {
    Json sizes =
        CommandAnswer.limits(UnitJson.limits(callout.kind(), callout.limits()))
            .put("nominal_mm", callout.nominal());
    json.putAll(UnitJson.of(sizes, callout.unit(), "min", "max"))
        .put("value", callout.nominal() == null ? null : callout.unit().fromMm(callout.nominal()))
        .put("unit", UnitJson.drawingUnit(callout.unit()))
        .put("characteristic", callout.kind())
        .put("side", callout.side());
  }

  private static void row(String label, Callout callout, TextTable rows) {
    Limits limits = UnitJson.limits(callout.kind(), callout.limits());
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
