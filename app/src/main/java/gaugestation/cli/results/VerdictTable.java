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
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    plan.features().forEach(f -> cells.add(f.name() + " (" + f.unit().symbol() + ")"));
    return cells;
  }

  private List<String> row(JudgedFile.Part part) {
    if (!part.isMeasured()) {
      return List.of(part.place(), "not measured");
    }
    Disposition disposition = Result.worst(part.features());
    List<String> cells =
        new ArrayList<>(List.of(part.place(), disposition.verdict(), Names.of(disposition)));
    for (Feature feature : plan.features()) {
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
    BigDecimal value = feature.value();
    if (value == null) {
      return Names.of(feature.status());
    }
    return feature.unit().show(value)
        + (feature.status() == FeatureStatus.OK ? "" : " " + Names.of(feature.status()));
  }
}
