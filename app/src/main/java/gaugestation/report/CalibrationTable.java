package gaugestation.report;

import gaugestation.gauges.Calibration;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An instrument's calibration as it is printed. */
public final class CalibrationTable {
  private CalibrationTable() {}

  public static List<String> header(Calibration calibration) {
    return Stream.of(
            List.of(
                "Block (" + calibration.unit().symbol() + ")", "Permitted", "As found", "Error"),
            calibration.isAdjusted() ? List.of("As left", "Error") : List.<String>of())
        .flatMap(List::stream)
        .toList();
  }

  public static List<List<String>> rows(Calibration calibration) {
    Unit unit = calibration.unit();
    List<List<String>> rows = new ArrayList<>();
    for (Calibration.Point point : calibration.points()) {
      List<String> row =
          new ArrayList<>(
              List.of(unit.show(point.reference()), "±" + unit.show(point.permitted())));
      for (BigDecimal error :
          calibration.isAdjusted()
              ? List.of(point.errorFound(), point.errorLeft())
              : List.of(point.errorFound())) {
        row.add(unit.show(point.reference().add(error)));
        row.add(signed(error, unit) + (point.permits(error) ? "" : " OUT"));
      }
      rows.add(row);
    }
    return rows;
  }

  public static String signed(BigDecimal error, Unit unit) {
    return (error.signum() > 0 ? "+" : "") + unit.show(error);
  }

  public static String finding(Calibration calibration) {
    String found = (calibration.passedAsFound() ? "good" : "out") + " as found";
    return calibration.isAdjusted()
        ? found + ", " + (calibration.passedAsLeft() ? "good" : "out") + " as left"
        : found;
  }
}
