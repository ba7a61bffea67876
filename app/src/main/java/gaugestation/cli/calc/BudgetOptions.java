package gaugestation.cli.calc;

import gaugestation.drivers.Spelling;
import gaugestation.metrology.Angle;
import gaugestation.metrology.Length;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.ThreadCalibration;
import gaugestation.metrology.threads.UncertaintyBudget;
import gaugestation.metrology.threads.UncertaintyBudget.Input;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What was measured on a thread beside the reading, and how well. */
public final class BudgetOptions {
  @Option(
      names = "--measured-pitch",
      paramLabel = "P",
      description = "Gives the true pitch diameter (category 2).")
  private @Nullable String pitch;

  @Option(
      names = "--measured-flanks",
      paramLabel = "B,G",
      description = "Both flank angles as measured (category b).")
  private @Nullable String flanks;

  @Option(
      names = "--pitch-error",
      paramLabel = "DP",
      description = "The largest within the engagement; gives the virtual diameter (category 3).")
  private @Nullable String pitchError;

  @Option(
      names = "--contact-depth",
      paramLabel = "T",
      description = "For the virtual diameter of a profile that is no standard one.")
  private @Nullable String depth;

  @Option(
      names = {"-u", "--uncertainty"},
      paramLabel = "INPUT=U",
      split = ",",
      description =
          "Standard uncertainties of: reading, stylus-constant, probe, pitch, half-angle, flattening, form, major. Such as reading=0.4um,half-angle=1.3m (minutes).")
  private Map<String, String> uncertainties = new LinkedHashMap<>();

  @Option(
      names = "--angle-within",
      paramLabel = "A",
      description = "The bound of a half angle that is only assumed, such as 10m (minutes).")
  private @Nullable String angleWithin;

  public ThreadCalibration calibration(ProbingMethod probing, BigDecimal reading) {
    return new ThreadCalibration(
        probing,
        reading,
        ProbingOptions.mm(pitch),
        flanks == null ? null : ProbingOptions.flanks(flanks),
        ProbingOptions.mm(pitchError),
        ProbingOptions.mm(depth));
  }

  public boolean isGiven() {
    return !uncertainties.isEmpty()
        || Stream.of(pitch, flanks, pitchError, angleWithin).anyMatch(Objects::nonNull);
  }

  public Map<Input, Double> standard() {
    List<String> known = Stream.of(Input.values()).map(Names::of).toList();
    Map<Input, Double> standard = new EnumMap<>(Input.class);
    uncertainties.forEach(
        (name, value) -> {
          if (!known.contains(name)) {
            throw new BadInput("Unknown input \"" + name + "\". " + Spelling.remedy(name, known));
          }
          Input input = Names.parse(Input.class, name);
          standard.put(
              input,
              input == Input.HALF_ANGLE
                  ? Angle.parse(value)
                  : Length.parseMm(value, Unit.MM).abs().doubleValue());
        });
    if (angleWithin != null
        && standard.put(Input.HALF_ANGLE, UncertaintyBudget.ofBounds(Angle.parse(angleWithin)))
            != null) {
      throw new BadInput("Give --angle-within or the half angle's uncertainty, not both.");
    }
    return standard;
  }

  /** Empty if no uncertainty was stated. */
  public Optional<UncertaintyBudget> budget(ThreadCalibration calibration) {
    Map<Input, Double> standard = standard();
    UncertaintyBudget budget = UncertaintyBudget.of(calibration, standard);
    for (Input input : standard.keySet()) {
      if (budget.lines().stream().noneMatch(line -> line.input() == input)) {
        throw new BadInput(
            "The "
                + Names.of(input)
                + " was not measured, so it carries no uncertainty. Leave it out, or give its measured value.");
      }
    }
    return standard.isEmpty() ? Optional.empty() : Optional.of(budget);
  }
}
