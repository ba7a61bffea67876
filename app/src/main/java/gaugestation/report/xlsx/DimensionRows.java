package gaugestation.report.xlsx;

import static gaugestation.report.xlsx.FormCell.centred;
import static gaugestation.report.xlsx.FormCell.heading;
import static gaugestation.report.xlsx.FormCell.text;

import gaugestation.metrology.Characteristic;
import gaugestation.records.FeatureResult;
import gaugestation.report.ResultNumber;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of PPAP's dimensional test results.
 *
 * @param listed the numbers of the results that have a column each
 * @param withExtremes whether there are more parts, so that the least and greatest of all are added
 */
record DimensionRows(Map<String, ResultNumber> listed, boolean withExtremes, ZoneId plant) {
  /** The columns before the data. */
  private static final int BEFORE = 7;

  private int dataColumns() {
    return listed.size() + (withExtremes ? 2 : 0);
  }

  double[] widths() {
    double data = Math.max(11, 40.0 / dataColumns());
    return Stream.of(
            DoubleStream.of(7, 40, 11, 11, 6, 12, 8),
            DoubleStream.generate(() -> data).limit(dataColumns()),
            DoubleStream.of(5, 7))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  void write(FormSheet form, List<FormLine> lines) {
    form.row(
        heading("Item"),
        heading("Dimension / Specification"),
        heading("Specification / Limits").over(3),
        heading("Test Date"),
        heading("Qty. Tested"),
        heading("Organization Measurement Results (Data)").over(dataColumns()),
        heading("OK"),
        heading("Not OK"));
    List<String> below = new ArrayList<>(List.of("", "", "Min", "Max", "Unit", "", ""));
    listed.values().forEach(number -> below.add("No. " + number));
    below.addAll(withExtremes ? List.of("Least", "Greatest", "", "") : List.of("", ""));
    form.row(below.stream().map(FormCell::heading).toList());
    form.repeatRowsAbove();
    for (FormLine line : lines) {
      form.row(row(line));
      if (shown(line).stream().anyMatch(taken -> taken != null && taken.bonus() != null)) {
        form.row(beneath(line, "Bonus", FeatureResult::bonus));
        form.row(beneath(line, "Total allowed", taken -> taken.limitsWithBonus().max()));
      }
    }
  }

  /** The result in each column of data. */
  private List<@Nullable FeatureResult> shown(FormLine line) {
    List<@Nullable FeatureResult> results = new ArrayList<>();
    listed.keySet().forEach(id -> results.add(line.listed.get(id)));
    if (withExtremes) {
      results.add(line.least);
      results.add(line.greatest);
    }
    return results;
  }

  private List<FormCell> row(FormLine line) {
    List<FormCell> cells =
        new ArrayList<>(
            List.of(
                centred(line.number),
                text(specification(line)),
                centred(line.inUnit(line.limits.min())),
                centred(line.inUnit(line.limits.max())),
                centred(line.unitSymbol()),
                centred(line.lastTime == null ? null : LocalDate.ofInstant(line.lastTime, plant)),
                centred(line.kind.isJudged() ? Long.valueOf(line.tested) : null)));
    if (line.tested == 0) {
      String word = line.kind == Characteristic.BASIC ? "Basic" : "Reference";
      cells.add(
          FormCell.result(line.isMissing() ? "Missing" : word, !line.isMissing())
              .over(dataColumns()));
    } else {
      shown(line).forEach(taken -> cells.add(taken == null ? centred("–") : line.result(taken)));
    }
    cells.add(centred(line.tested > 0 && line.notGood == 0 ? "X" : ""));
    cells.add(FormCell.result(line.notGood > 0 ? "X" : "", line.notGood == 0));
    return cells;
  }

  private static String specification(FormLine line) {
    String zone = line.balloon.zone();
    return Stream.of(
            line.name
                + (line.balloon.critical() ? " (critical)" : "")
                + (zone == null ? "" : ", zone " + zone),
            line.callout,
            Objects.toString(line.balloon.note(), ""),
            line.remark(),
            line.notGood == 0 ? "" : "Not accepted: " + line.notGood + " of " + line.tested + ".")
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private List<FormCell> beneath(
      FormLine line, String name, Function<FeatureResult, @Nullable BigDecimal> figure) {
    List<FormCell> cells = new ArrayList<>(List.of(centred(""), text(name).over(BEFORE - 1)));
    shown(line)
        .forEach(
            taken -> cells.add(centred(taken == null ? null : line.inUnit(figure.apply(taken)))));
    cells.addAll(List.of(centred(""), centred("")));
    return cells;
  }
}
