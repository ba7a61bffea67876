package gaugestation.cli.study;

import static gaugestation.cli.study.StudyFigures.index;
import static gaugestation.cli.study.StudyFigures.precise;
import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Decimals;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.studies.StudyFile;
import gaugestation.statistics.studies.StudyVerdict;
import gaugestation.statistics.studies.Type1Study;
import gaugestation.study.StudyDesign;
import gaugestation.text.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "type1",
    description = "Cg, Cgk and bias, from repeated readings of one master.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example: gauge-station study type1 block.csv --reference 25.0002 --tolerance 0.013",
      "         gauge-station study type1 new.csv --reference 25.008 --take --plan shaft"
    })
final class StudyType1Command extends StudyCommand.OnFile {
  private static final int ENOUGH = 25;

  @Option(
      names = "--reference",
      paramLabel = "X",
      required = true,
      order = 1,
      description = "The master's true size, in the unit of the readings.")
  private String reference = "";

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 2,
      description = "Upper less lower limit (default: the feature's).")
  private @Nullable String tolerance;

  @Option(
      names = "--percent",
      paramLabel = "P",
      order = 3,
      description = "The gauge's share of the tolerance (default: 20).")
  private int percent = 20;

  @Option(
      names = "--spread",
      paramLabel = "N",
      order = 4,
      description = "Standard deviations in its scatter (default: 6).")
  private double spread = 6;

  @Option(
      names = "--readings",
      paramLabel = "N",
      order = 20,
      description = "With --take: how many (default: 50).")
  private @Nullable Integer readings;

  StudyType1Command() {
    super(StudyFile.Kind.REPEATS);
  }

  @Override
  StudyDesign design() {
    return new StudyDesign(StudyDesign.Kind.TYPE1, null, null, readings, null, null, null);
  }

  @Override
  void checkOptions() {
    length("--reference", reference, usualUnit());
    if (tolerance(tolerance, usualUnit()) == null) {
      throw new BadInput("Give --tolerance, or with --plan a feature that has an upper limit.");
    } else if (percent < 1 || percent > 100 || !(spread >= 1 && spread <= 12)) {
      throw new BadInput(
          "--percent must be from 1 to 100, and --spread from 1 to 12. 20 and 6 are usual.");
    }
  }

  @Override
  boolean isForOneSize() {
    return true;
  }

  @Override
  StudyFigures.Outcome evaluate(StudyFile file) {
    StudyFile.Repeats repeats = file.repeats();
    SheetUnit unit = repeats.unit();
    double master = length("--reference", reference, unit);
    double width = requireNonNull(tolerance(tolerance, unit));
    Type1Study study = Type1Study.of(repeats.values(), master, width * percent / 100, spread);
    String method = say("type1.method", percent, Decimals.show(spread, 3));
    CommandAnswer answer = new CommandAnswer(false);
    answer
        .json()
        .put("study", "type1")
        .put("method", method)
        .put("verdict", study.verdict())
        .put("cg", precise(study.cg()))
        .put("cgk", precise(study.cgk()))
        .put("n", study.n())
        .put("reference_mm", precise(master))
        .put("tolerance_mm", precise(width))
        .put("mean_mm", precise(study.mean()))
        .put("s_mm", precise(study.deviation()))
        .put("bias_mm", precise(study.bias()))
        .put(
            "bias_interval_mm",
            Arrays.asList(
                precise(study.bias() - study.biasMargin()),
                precise(study.bias() + study.biasMargin())))
        .put("t", precise(study.t()))
        .put("p", precise(study.p()))
        .put("bias_significant", study.isBiased());
    if (study.n() < ENOUGH) {
      answer.note(say("type1.few", study.n(), ENOUGH));
    }
    if (Math.abs(study.bias()) > width) {
      answer.note(say("type1.far"));
    }
    return new StudyFigures.Outcome(
        answer,
        List.of(
            method,
            say(
                "type1.layout",
                study.n(),
                StudyFigures.given(master, unit),
                StudyFigures.given(width, unit))),
        verdict(study.verdict(), reason(study)),
        table(study, unit));
  }

  private TextTable table(Type1Study study, SheetUnit unit) {
    Function<Double, String> size = mm -> StudyFigures.length(mm, study.deviation(), unit);
    String symbol = " " + unit.symbol();
    TextTable table = new TextTable(say("type1.mean"), size.apply(study.mean()) + symbol);
    table.add("s", size.apply(study.deviation()) + symbol);
    table.add(
        say("bias"),
        size.apply(study.bias())
            + symbol
            + " (95 %: "
            + say(
                "range",
                size.apply(study.bias() - study.biasMargin()),
                size.apply(study.bias() + study.biasMargin()))
            + ")");
    table.add(
        say("type1.test"),
        "t "
            + index(study.t())
            + ", p "
            + StudyFigures.chance(study.p())
            + ": "
            + say(study.isBiased() ? "type1.biased" : "type1.unbiased"));
    table.add("Cg", index(study.cg()));
    table.add("Cgk", index(study.cgk()));
    return table;
  }

  private String reason(Type1Study study) {
    String least = index(Type1Study.LEAST_INDEX);
    if (study.verdict() == StudyVerdict.ACCEPTABLE) {
      return say("type1.capable", least);
    }
    return StudyVerdict.shown(study.cg()).doubleValue() < Type1Study.LEAST_INDEX
        ? say("type1.cg", least)
        : say("type1.cgk", least);
  }
}
