package gaugestation.cli.study;

import static gaugestation.cli.study.StudyFigures.chance;
import static gaugestation.cli.study.StudyFigures.digits;
import static gaugestation.cli.study.StudyFigures.index;
import static gaugestation.cli.study.StudyFigures.precise;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.studies.StudyFile;
import gaugestation.statistics.studies.Anova;
import gaugestation.statistics.studies.AverageAndRange;
import gaugestation.statistics.studies.CrossedReadings;
import gaugestation.statistics.studies.RrComponents;
import gaugestation.statistics.studies.StudyVerdict;
import gaugestation.study.StudyDesign;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rr",
    description = "Repeatability and reproducibility, by ANOVA and by average and range.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Columns: part, appraiser, trial, value; or part, A1, A2, B1, B2 and so on.",
      "",
      "Example: gauge-station study rr readings.csv --tolerance 0.013",
      "         gauge-station study rr new.csv --take --plan shaft --appraisers A,B"
    })
final class StudyRrCommand extends StudyCommand.OnFile {
  private static final int LEAST_NDC = 5;
  private static final int ENOUGH_PARTS = 10;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 1,
      description = "Upper less lower limit, to judge by (default: the feature's).")
  private @Nullable String tolerance;

  @Mixin private StudyDesignOptions layout = new StudyDesignOptions();

  StudyRrCommand() {
    super(StudyFile.Kind.SIZES);
  }

  @Override
  StudyDesign design() {
    return layout.design(StudyDesign.Kind.RR, null);
  }

  @Override
  void checkOptions() {
    tolerance(tolerance, usualUnit());
  }

  @Override
  boolean isForOneSize() {
    return tolerance != null;
  }

  @Override
  StudyFigures.Outcome evaluate(StudyFile file) {
    StudyFile.Sizes sizes = file.sizes();
    CrossedReadings study = sizes.study();
    SheetUnit unit = sizes.unit();
    Double width = tolerance(tolerance, unit);
    Anova anova = Anova.of(study);
    AverageAndRange range = AverageAndRange.of(study);
    double percent = anova.variation().judgedPercent(width);
    StudyVerdict verdict = StudyVerdict.ofGrr(percent);
    CommandAnswer answer = new CommandAnswer(false);
    answer
        .json()
        .put("study", "rr")
        .put("method", "Gauge R&R, crossed; the verdict is by ANOVA")
        .put("verdict", verdict)
        .put("basis", width == null ? "total-variation" : "tolerance")
        .put("tolerance_mm", precise(width))
        .put("parts", study.parts().size())
        .put("appraisers", study.appraisers())
        .put("trials", study.trials())
        .put("anova", json(anova, width))
        .put("range", json(range, width));
    notes(answer, study, anova, range);
    return new StudyFigures.Outcome(
        answer,
        List.of(
            say("rr.title", layout(study))
                + (width == null ? "" : ", " + say("tolerance", StudyFigures.given(width, unit))),
            method(anova)),
        verdict(
            verdict,
            say(
                width == null ? "rr.of-total" : "rr.of-tolerance",
                index(percent),
                say("rr." + Names.of(verdict)))),
        sources(anova, unit),
        table("ANOVA", anova.variation(), width, unit),
        table(say("rr.range"), range.variation(), width, unit));
  }

  private String method(Anova anova) {
    return anova.interactionP() == null
        ? say("rr.one-way")
        : say(
            anova.pooled() ? "rr.pooled" : "rr.kept",
            chance(anova.interactionP()),
            Anova.POOL_ABOVE);
  }

  private void notes(
      CommandAnswer answer, CrossedReadings study, Anova anova, AverageAndRange range) {
    if (study.appraisers().size() == 1) {
      answer.note(say("rr.one-appraiser"));
    }
    if (study.parts().size() < ENOUGH_PARTS) {
      answer.note(say("rr.few", study.parts().size(), ENOUGH_PARTS));
    }
    if (anova.variation().ndc() < LEAST_NDC) {
      answer.note(say("rr.ndc", LEAST_NDC));
    }
    if (anova.interactionP() != null && !anova.pooled()) {
      answer.note(say("rr.interaction"));
    }
    if (!range.beyond().isEmpty()) {
      String cells =
          range.beyond().stream()
              .limit(10)
              .map(cell -> say("rr.cell", cell.part(), cell.appraiser()))
              .collect(Collectors.joining(", "));
      answer.note(say("rr.apart", range.beyond().size() > 10 ? say("rr.more", cells) : cells));
    }
  }

  private Json json(Anova anova, @Nullable Double width) {
    return json(method(anova), anova.variation(), width)
        .put("interaction_p", precise(anova.interactionP()))
        .put("pooled", anova.pooled())
        .put(
            "table",
            anova.table().stream()
                .map(
                    source ->
                        new Json()
                            .put("source", source.name())
                            .put("df", source.df())
                            .put("ss", precise(source.ss()))
                            .put("ms", precise(source.ms()))
                            .put("f", precise(source.f()))
                            .put("p", precise(source.p())))
                .toList());
  }

  private static Json json(AverageAndRange range, @Nullable Double width) {
    return json("Average and range", range.variation(), width)
        .put("k1", range.k1())
        .put("k2", range.k2())
        .put("k3", range.k3())
        .put("mean_range_mm", precise(range.meanRange()))
        .put("range_limit_mm", precise(range.rangeLimit()))
        .put(
            "beyond",
            range.beyond().stream()
                .map(cell -> new Json().put("part", cell.part()).put("appraiser", cell.appraiser()))
                .toList());
  }

  private static Json json(String method, RrComponents of, @Nullable Double width) {
    return new Json()
        .put("method", method)
        .put("verdict", StudyVerdict.ofGrr(of.judgedPercent(width)))
        .put("grr_percent", precise(of.percentOfTotal(of.grr())))
        .put("ndc", of.ndc())
        .put("tolerance_percent", width == null ? null : precise(of.judgedPercent(width)))
        .put("ev_mm", precise(of.repeatability()))
        .put("av_mm", precise(of.reproducibility()))
        .put("grr_mm", precise(of.grr()))
        .put("pv_mm", precise(of.part()))
        .put("tv_mm", precise(of.total()));
  }

  private TextTable sources(Anova anova, SheetUnit unit) {
    TextTable table = new TextTable(say("rr.source"), "DF", "SS", "MS", "F", "p");
    for (Anova.Source source : anova.table()) {
      table.add(
          say("rr.source-" + source.name()),
          String.valueOf(source.df()),
          digits(unit.fromMm(unit.fromMm(source.ss()))),
          digits(unit.fromMm(unit.fromMm(source.ms()))),
          digits(source.f()),
          chance(source.p()));
    }
    return table;
  }

  private TextTable table(String method, RrComponents of, @Nullable Double width, SheetUnit unit) {
    TextTable table =
        new TextTable(
            method,
            "s (" + unit.symbol() + ")",
            say("rr.total-share"),
            width == null ? "" : say("rr.tolerance-share"));
    BiConsumer<String, Double> row =
        (name, s) ->
            table.add(
                name,
                StudyFigures.length(s, of.grr(), unit),
                index(of.percentOfTotal(s)),
                width == null ? "" : index(RrComponents.percentOfTolerance(s, width)));
    row.accept(say("rr.ev"), of.repeatability());
    row.accept(say("rr.av"), of.reproducibility());
    row.accept("GRR", of.grr());
    row.accept(say("rr.pv"), of.part());
    row.accept(say("rr.tv"), of.total());
    table.add("ndc", String.valueOf(of.ndc()));
    return table;
  }
}
