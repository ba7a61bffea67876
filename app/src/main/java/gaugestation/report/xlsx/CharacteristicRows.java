package gaugestation.report.xlsx;

import static gaugestation.report.xlsx.FormCell.centred;
import static gaugestation.report.xlsx.FormCell.text;

import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.records.FeatureResult;
import gaugestation.records.GaugeEnd;
import gaugestation.records.MeasurementRecord;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fields 5 to 12 of AS9102's form 3: a row for each characteristic at each place.
 *
 * @param id the first article's
 * @param nonconformance the shop's own number, for each result that does not conform
 */
record CharacteristicRows(String id, String nonconformance) {
  private static final String HEADINGS =
      "5. Char. No.|6. Reference Location|7. Characteristic Designator|8. Requirement|Min|Max|Unit|9. Results|Conforms|10. Designed / Qualified Tooling|11. Nonconformance Number|12. Additional Data / Comments";

  static double[] widths() {
    return new double[] {7, 11, 14, 34, 11, 11, 6, 12, 11, 14, 17, 34};
  }

  void write(FormSheet form, List<FormLine> lines) {
    form.row(Stream.of(HEADINGS.split("\\|", -1)).map(FormCell::heading).toList());
    form.repeatRowsAbove();
    for (FormLine line : lines) {
      FeatureResult taken = line.listed.get(id);
      Limits limits = taken == null ? line.limits : taken.limitsWithBonus();
      boolean gauged = taken != null && taken.value() == null;
      form.row(
          centred(line.number),
          centred(line.balloon.zone()),
          centred(line.balloon.critical() ? "Critical" : ""),
          text(line.name + "\n" + line.callout),
          centred(line.inUnit(limits.min())),
          centred(line.inUnit(limits.max())),
          centred(line.unitSymbol()),
          taken == null ? absent(line) : line.result(taken),
          taken == null ? centred("") : conforms(taken),
          text(taken != null && gauged ? String.join(", ", taken.measurement().gauges()) : ""),
          text(line.notGood > 0 ? nonconformance : ""),
          text(comments(line, taken)));
    }
  }

  private static FormCell absent(FormLine line) {
    return line.isMissing()
        ? FormCell.result("Missing", false)
        : centred(line.kind == Characteristic.BASIC ? "Basic" : "Reference");
  }

  private static FormCell conforms(FeatureResult taken) {
    boolean good = FormLine.isGood(taken);
    return FormCell.result(good ? "Yes" : FormLine.isUncertain(taken) ? "Not proved" : "No", good);
  }

  private static String comments(FormLine line, @Nullable FeatureResult taken) {
    List<String> said =
        new ArrayList<>(List.of(line.isMissing() ? "Not measured." : line.remark()));
    if (taken != null) {
      said.addAll(evidence(line, taken));
    }
    said.add(Objects.toString(line.balloon.note(), ""));
    return said.stream().filter(words -> !words.isEmpty()).collect(Collectors.joining("\n"));
  }

  private static List<String> evidence(FormLine line, FeatureResult taken) {
    List<String> said = new ArrayList<>();
    MeasurementRecord measurement = taken.measurement();
    if (taken.bonus() != null) {
      said.add(
          "Tolerance %s + bonus %s = %s allowed."
              .formatted(
                  line.unit.show(taken.limits().upper()),
                  line.unit.show(taken.bonus()),
                  line.unit.showWithSymbol(taken.limitsWithBonus().upper())));
    }
    measurement.readings().stream()
        .filter(reading -> taken.kind() == Characteristic.POSITION)
        .filter(reading -> List.of("x", "y").contains(reading.instrument()))
        .forEach(axis -> said.add(axis.instrument() + " = " + line.unit.showWithSymbol(axis.mm())));
    if (!taken.planes().isEmpty()) {
      said.add(
          taken.planes().stream()
              .map(plane -> line.result(plane).shown())
              .collect(Collectors.joining(", ", "The worst of the planes ", ".")));
    }
    if (taken.rule().guardBand() != null) {
      said.add("Guard band " + line.unit.showWithSymbol(taken.rule().guardBand()) + ".");
    }
    if (measurement.failed() != null && measurement.failed() != GaugeEnd.EITHER) {
      said.add("The " + Names.of(measurement.failed()) + " end failed.");
    }
    if (taken.value() != null && !measurement.gauges().isEmpty()) {
      said.add("Measured with " + String.join(", ", measurement.gauges()) + ".");
    }
    measurement
        .overrides()
        .forEach(override -> said.add("A locked gauge was released by " + override.by() + "."));
    return said;
  }
}
