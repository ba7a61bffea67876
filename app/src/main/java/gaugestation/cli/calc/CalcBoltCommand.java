package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Length;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.workshop.BoltStrength;
import gaugestation.text.BadInput;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bolt",
    description = "Estimate the loads that break a bolt's core and strip its turns.",
    sortOptions = false,
    footer = {
      "",
      "Example: gauge-station calc bolt M10 --tensile 400 --shear 240 --slip-load 5000"
    })
final class CalcBoltCommand extends WorkshopCommand {
  private static final double PLAIN_NUT = 0.8;

  @Parameters(paramLabel = "CALLOUT")
  private String text = "";

  @Option(
      names = "--tensile",
      required = true,
      paramLabel = "MPA",
      description = "The stress that the core may have.")
  private double tensile;

  @Option(
      names = "--shear",
      required = true,
      paramLabel = "MPA",
      description = "The shear stress that the turns may have.")
  private double shear;

  @Option(
      names = "--nut",
      paramLabel = "H",
      description = "The nut's height (default: 0.8 diameters).")
  private @Nullable String nut;

  @Option(
      names = "--slip-load",
      paramLabel = "N",
      description = "A load across the joint, which friction must hold.")
  private @Nullable Double slipLoad;

  @Option(
      names = "--friction",
      paramLabel = "MU",
      description = "Between the clamped parts (default: 0.16).")
  private double friction = 0.16;

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    ThreadCallout thread = thread(text);
    BoltStrength bolt = BoltStrength.of(thread, tensile, shear);
    double height =
        nut == null
            ? Decimals.round(PLAIN_NUT * thread.form().crests(thread.basicPitchDiameter()), 2)
                .doubleValue()
            : Length.parseMm(nut, Unit.MM).doubleValue();
    if (height < thread.form().pitch()) {
      throw new BadInput("The nut must be at least one pitch high. Check --nut and its unit.");
    }
    FigureTable figures =
        new FigureTable(
            "Bolt " + text,
            answer.json().put("callout", text),
            thread.resolve(Side.UNKNOWN).unit());
    figures.length("core diameter", "core", bolt.core());
    figures.force("load that the core carries", "core_load", bolt.coreLoad());
    figures.length("height of the nut", "nut", height);
    figures.force("load that strips the turns", "strip_load", bolt.stripLoad(height));
    figures.length("nut that is as strong as the core", "nut_height", bolt.nutHeight());
    answer.json().put("bolts", null);
    answer.work(
        "Core: π d3²/4 · σ. Turns: π d3 h · τ"
            + (bolt.shearShare() < 1 ? ", halved for this flat thread." : "."));
    if (slipLoad != null) {
      long bolts = bolt.boltsAgainst(slipLoad, friction, height);
      figures.force(
          "clamp force, with friction " + Decimals.show(friction, 3),
          "clamp_force",
          slipLoad / friction);
      figures.add("bolts that give it", String.valueOf(bolts), "bolts", bolts);
      answer.work("Clamp force: Q/μ. Each bolt gives the smaller of its two loads.");
    }
    answer.note("This is a first estimate without a safety factor, and no design to VDI 2230.");
    return List.of(figures.table());
  }
}
