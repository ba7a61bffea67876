package gaugestation.cli.results;

import gaugestation.cli.common.Console;
import gaugestation.cli.common.TextTable;
import gaugestation.inspection.judging.JudgedFile;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.FeatureStatus;
import gaugestation.records.PartCounts;
import gaugestation.records.Result;
import gaugestation.report.FeatureText;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A judged file for a person: a row a part, and the counts. */
record VerdictTable(Plan plan, JudgedFile readings) {

  void print(Console console, String lastWords) throws IOException {
    TextTable.print(
        () -> Stream.concat(Stream.of(header()), readings.parts().map(this::row)), console);
    PartCounts counts = readings.counts();
    console.print(
        String.format(
            Locale.ROOT,
            "%d parts: %d go, %d no-go (%d rework, %d scrap, %d review)%s. %s",
            counts.total() + readings.unmeasured(),
            counts.of(Disposition.ACCEPT),
            counts.noGo(),
            counts.of(Disposition.REWORK),
            counts.of(Disposition.SCRAP),
            counts.of(Disposition.REVIEW),
            readings.unmeasured() == 0 ? "" : ", " + readings.unmeasured() + " not measured",
            lastWords));
  }

  private List<String> header() {
    List<String> cells = new ArrayList<>(List.of("Line", "Verdict", "Disposition"));
    if (readings.hasSerials()) {
      cells.add("Serial");
    }
    for (Feature feature : judged()) {
      cells.add(
          feature.balloon().before(feature.name())
              + (feature.kind().isAttribute() ? "" : " (" + feature.unit().symbol() + ")"));
    }
    return cells;
  }

  /** A position's x and y have no result of their own. */
  private List<Feature> judged() {
    return plan.features().stream().filter(feature -> feature.kind().isJudged()).toList();
  }

  private List<String> row(JudgedFile.Part part) {
    if (!part.isMeasured()) {
      return List.of(part.place(), "not measured");
    }
    Disposition disposition = Result.worst(part.features());
    List<String> cells =
        new ArrayList<>(List.of(part.place(), disposition.verdict(), Names.of(disposition)));
    if (readings.hasSerials()) {
      cells.add(Objects.toString(part.serial(), "-"));
    }
    for (Feature feature : judged()) {
      cells.add(
          part.features().stream()
              .filter(taken -> taken.name().equals(feature.name()))
              .findFirst()
              .map(VerdictTable::cell)
              .orElse("-"));
    }
    return cells;
  }

  private static String cell(FeatureResult feature) {
    if (feature.kind().isAttribute()) {
      return feature.disposition() == Disposition.ACCEPT ? "pass" : "fail";
    } else if (feature.value() == null) {
      return Names.of(feature.status());
    }
    return FeatureText.value(feature).toPlainString()
        + (feature.bonus() == null ? "" : " (bonus " + feature.unit().show(feature.bonus()) + ")")
        + (feature.status() == FeatureStatus.OK ? "" : " " + Names.of(feature.status()));
  }
}
