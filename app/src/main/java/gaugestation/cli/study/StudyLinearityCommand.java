package gaugestation.cli.study;

import static gaugestation.cli.study.StudyFigures.index;
import static gaugestation.cli.study.StudyFigures.precise;
import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Decimals;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.studies.StudyFile;
import gaugestation.statistics.studies.LinearityStudy;
import gaugestation.statistics.studies.StudyVerdict;
import gaugestation.study.StudyDesign;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "linearity",
    description = "Bias and linearity, from repeated readings of masters across the range.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example: gauge-station study linearity blocks.csv",
      "         gauge-station study linearity new.csv --take --plan shaft \\",
      "           --references 24.99,25,25.01,25.02,25.03"
    })
final class StudyLinearityCommand extends StudyCommand.OnFile {
  private static final int ENOUGH_MASTERS = 5;
  private static final int ENOUGH_READINGS = 10;

  /** In standard deviations. One slip widens the band so far that any bias passes. */
  private static final int WILD = 4;

  @Option(
      names = "--references",
      paramLabel = "X",
      split = ",",
      order = 20,
      description = "With --take: the masters' true sizes, with decimal points.")
  private @Nullable List<String> references;

  @Option(
      names = "--trials",
      paramLabel = "N",
      order = 22,
      description = "With --take: how often each is taken (default: 12).")
  private @Nullable Integer trials;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 23,
      description = "With --take: the same number gives the same order.")
  private @Nullable Long seed;

  StudyLinearityCommand() {
    super(StudyFile.Kind.MASTERS);
  }

  @Override
  StudyDesign design() {
    List<BigDecimal> sizes =
        references == null
            ? null
            : references.stream()
                .map(text -> BigDecimal.valueOf(length("--references", text, usualUnit())))
                .toList();
    return new StudyDesign(StudyDesign.Kind.LINEARITY, null, null, trials, seed, null, sizes);
  }

  @Override
  StudyFigures.Outcome evaluate(StudyFile file) {
    StudyFile.Masters readings = file.masters();
    SheetUnit unit = readings.unit();
    LinearityStudy study = LinearityStudy.of(readings.readings());
    LinearityStudy.Line line = study.line();
    double scatter = line == null ? study.masters().get(0).deviation() : line.deviation();
    int count = study.masters().stream().mapToInt(LinearityStudy.Master::n).sum();
    String method = say(line == null ? "linearity.bias-method" : "linearity.method");
    StudyVerdict verdict =
        study.isAcceptable() ? StudyVerdict.ACCEPTABLE : StudyVerdict.UNACCEPTABLE;
    CommandAnswer answer = new CommandAnswer(false);
    answer
        .json()
        .put("study", "linearity")
        .put("method", method)
        .put("verdict", verdict)
        .put("acceptable", study.isAcceptable())
        .put("n", count)
        .put("slope", line == null ? null : precise(line.slope()))
        .put("intercept", line == null ? null : precise(line.intercept()))
        .put("t_slope", line == null ? null : precise(line.slopeT()))
        .put("t_intercept", line == null ? null : precise(line.interceptT()))
        .put("t_critical", line == null ? null : precise(line.critical()))
        .put("r_squared", line == null ? null : precise(line.explained()))
        .put("s_mm", precise(scatter))
        .put("masters", study.masters().stream().map(master -> json(master, line)).toList());
    if (line == null) {
      answer.note(say("linearity.one-master"));
    } else if (study.masters().size() < ENOUGH_MASTERS) {
      answer.note(say("linearity.few-masters", study.masters().size(), ENOUGH_MASTERS));
    }
    if (study.masters().stream().anyMatch(master -> master.n() < ENOUGH_READINGS)) {
      answer.note(say("linearity.few", ENOUGH_READINGS));
    }
    noteWild(readings, study, scatter, answer);
    DoubleFunction<String> size = mm -> StudyFigures.length(mm, scatter, unit);
    return new StudyFigures.Outcome(
        answer,
        List.of(
            method,
            say("linearity.layout", count(study.masters().size(), "master"), count, unit.symbol())),
        verdict(verdict, say("linearity." + reason(study))),
        line == null
            ? List.of(masters(study, unit, size))
            : List.of(masters(study, unit, size), line(line, size)));
  }

  private static Json json(LinearityStudy.Master master, LinearityStudy.@Nullable Line line) {
    double x = master.reference();
    return new Json()
        .put("reference_mm", precise(x))
        .put("n", master.n())
        .put("bias_mm", precise(master.bias()))
        .put("s_mm", precise(master.deviation()))
        .put("t", precise(master.t()))
        .put("bias_interval_mm", around(master.bias(), master.margin()))
        .put("band_mm", line == null ? null : around(line.at(x), line.margin(x)));
  }

  private static List<@Nullable BigDecimal> around(double middle, double margin) {
    return Arrays.asList(precise(middle - margin), precise(middle + margin));
  }

  private void noteWild(
      StudyFile.Masters file, LinearityStudy study, double scatter, CommandAnswer answer) {
    for (LinearityStudy.Master master : study.masters()) {
      for (double value : requireNonNull(file.readings().get(master.reference()))) {
        if (Math.abs(value - master.reference() - master.bias()) > WILD * scatter) {
          answer.note(
              say(
                  "linearity.wild",
                  StudyFigures.given(value, file.unit()),
                  StudyFigures.given(master.reference(), file.unit())));
        }
      }
    }
  }

  private TextTable masters(LinearityStudy study, SheetUnit unit, DoubleFunction<String> size) {
    LinearityStudy.Line line = study.line();
    TextTable table =
        new TextTable(
            say("reference"),
            "n",
            say("bias"),
            say("linearity.interval"),
            line == null ? "" : say("linearity.band"));
    for (LinearityStudy.Master master : study.masters()) {
      double x = master.reference();
      table.add(
          Decimals.show(unit.fromMm(x), 9),
          String.valueOf(master.n()),
          size.apply(master.bias()),
          say(
              "range",
              size.apply(master.bias() - master.margin()),
              size.apply(master.bias() + master.margin())),
          line == null
              ? ""
              : say(
                  "range",
                  size.apply(line.at(x) - line.margin(x)),
                  size.apply(line.at(x) + line.margin(x))));
    }
    return table;
  }

  private TextTable line(LinearityStudy.Line line, DoubleFunction<String> size) {
    TextTable table =
        new TextTable(
            say("linearity.slope"), StudyFigures.digits(line.slope()), "t " + index(line.slopeT()));
    table.add(
        say("linearity.intercept"), size.apply(line.intercept()), "t " + index(line.interceptT()));
    table.add(say("linearity.critical"), index(line.critical()));
    table.add("s", size.apply(line.deviation()));
    table.add("R²", index(line.explained()));
    return table;
  }

  /** Its key among the words. */
  private static String reason(LinearityStudy study) {
    LinearityStudy.Line line = study.line();
    if (study.isAcceptable()) {
      return "unbiased";
    }
    return line != null && Math.abs(line.slopeT()) > line.critical()
        ? "sloped"
        : study.holdsZero() ? "shifted" : "biased";
  }
}
