package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Length;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.threads.ThreadForm;
import gaugestation.metrology.workshop.RollerGauge;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "roller-gauge",
    description = "Correct the setting of a roller snap gauge for a thread's helix.",
    footer = {"", "Example: gauge-station calc roller-gauge M10 --roller 16 --set-on M30x1.5"})
final class CalcRollerGaugeCommand extends WorkshopCommand {

  @Parameters(paramLabel = "CALLOUT", description = "The thread to be gauged.")
  private String text = "";

  @Option(
      names = "--roller",
      required = true,
      paramLabel = "D",
      description = "The diameter over a roller's ribs.")
  private String roller = "";

  @Option(
      names = "--set-on",
      paramLabel = "CALLOUT",
      description = "The thread that the gauge was set on, if there was one.")
  private @Nullable String setOn;

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    ThreadCallout thread = thread(text);
    ThreadCallout master = setOn == null ? null : thread(setOn);
    RollerGauge gauge = new RollerGauge(Length.parseMm(roller, Unit.MM).doubleValue());
    double lift = master == null ? gauge.lift(thread) : gauge.liftBeyond(thread, master);
    FigureTable figures =
        new FigureTable("Roller gauge for " + text, answer.json().put("callout", text), Unit.MM);
    if (master != null) {
      figures.microns("lift of a roller on " + text, "thread_lift", gauge.lift(thread));
      figures.microns("lift of a roller on " + setOn, "set_on_lift", gauge.lift(master));
    }
    figures.microns(
        master == null ? "lift of one roller" : "difference for one roller", "lift", lift);
    figures.microns("correction for both", "correction", 2 * lift);
    ThreadForm form = thread.form();
    answer.work(
        "Lift = a² / (d1 (1 + d1/D)). On %s, a = lead · cot(α/2) / 2π = %s and the minor diameter d1 = %s."
            .formatted(
                text,
                figures.show(RollerGauge.rise(form)),
                figures.show(form.flankRoot(thread.basicPitchDiameter()))));
    answer.note(
        master == null
            ? "Add the correction to the pitch diameter that the gauge is set to."
            : "Move the rollers apart by the change of pitch diameter plus the correction.");
    if (gauge.isRough(thread) || (master != null && gauge.isRough(master))) {
      answer.note(
          "On so steep a flank the lift comes out too large, by 2 % or more. Set the gauge on a thread of the same size.");
    }
    return List.of(figures.table());
  }
}
