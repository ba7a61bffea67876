package gaugestation.cli.calc;

import gaugestation.metrology.Angle;
import gaugestation.metrology.Length;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.PitchDiameterFormula;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.ThreadCalibration;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.threads.ThreadForm;
import gaugestation.metrology.threads.ThreadProbe;
import gaugestation.metrology.threads.WireFlattening;
import gaugestation.text.BadInput;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a thread without a callout, and how probes are pressed into it. */
public final class ProbingOptions {
  @Option(
      names = "--pitch",
      paramLabel = "P",
      description = "For a thread without a callout: its pitch (not the lead), or \"20 tpi\".")
  private @Nullable String pitch;

  @Option(names = "--starts", paramLabel = "N", description = "Its starts (default: 1).")
  private @Nullable Integer starts;

  @Option(
      names = "--flanks",
      paramLabel = "B,G",
      description = "Its two flank angles in degrees, such as 3,30 or 26:43,27:15.")
  private @Nullable String flanks;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "berndt (default), exact or approximate.")
  private PitchDiameterFormula calculation = PitchDiameterFormula.BERNDT;

  @Option(
      names = "--force",
      paramLabel = "N",
      description = "The measuring force in newtons (default: 0).")
  private double force;

  @Option(
      names = "--flattening",
      paramLabel = "A2",
      description = "The correction for the force, stated in its place.")
  private @Nullable String flattening;

  @Option(
      names = "--material",
      paramLabel = "NAME",
      description = "steel (default for wires) or ruby (default for balls).")
  private WireFlattening.@Nullable Material material;

  /** The callout's form, or else the one that the options give. */
  public ThreadForm form(Optional<ThreadCallout> callout) {
    if (callout.isPresent()) {
      if (pitch != null || flanks != null || starts != null) {
        throw new BadInput(
            "The callout gives the thread's form already. Leave out --pitch, --starts and --flanks.");
      }
      return callout.get().form();
    }
    if (pitch == null || flanks == null) {
      throw new BadInput(
          "Give a thread's callout, such as M10x1.5-6g, or else --pitch and --flanks.");
    }
    ThreadCalibration.Flanks angles = flanks(flanks);
    return ThreadForm.of(
        ThreadForm.parsePitch(pitch), starts == null ? 1 : starts, angles.beta(), angles.gamma());
  }

  static ThreadCalibration.Flanks flanks(String text) {
    String[] angles = text.split("[,/;]", -1);
    if (angles.length != 2) {
      throw new BadInput(
          "\""
              + text
              + "\" is not two flank angles. Write them like 27.5,27.5, with decimal points.");
    }
    return new ThreadCalibration.Flanks(Angle.parse(angles[0]), Angle.parse(angles[1]));
  }

  public ProbingMethod probing(
      ThreadForm form, Side side, ThreadProbe.Kind kind, double diameter, double stylusConstant) {
    if (force != 0 && flattening != null) {
      throw new BadInput("Give --force or --flattening, not both.");
    }
    var made =
        material != null
            ? material
            : kind == ThreadProbe.Kind.WIRES
                ? WireFlattening.Material.STEEL
                : WireFlattening.Material.RUBY;
    return new ProbingMethod(
        form,
        side,
        new ThreadProbe(kind, diameter, stylusConstant, made, force, mm(flattening)),
        calculation);
  }

  public boolean hasForce() {
    return force != 0;
  }

  /** A length in millimetres unless it names its unit; null for an option that was not given. */
  static @Nullable Double mm(@Nullable String length) {
    return length == null ? null : Length.parseMm(length, Unit.MM).doubleValue();
  }
}
