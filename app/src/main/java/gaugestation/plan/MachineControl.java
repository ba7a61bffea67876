package gaugestation.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The controls for which the line that sets a wear offset can be written. None has run on one. */
public enum MachineControl {
  FANUC_LATHE(
      Map.of("X", "G10 P%d X%s", "Y", "G10 P%d Y%s", "Z", "G10 P%d Z%s", "R", "G10 P%d R%s")),
  FANUC_MILL(Map.of("Z", "G90 G10 L11 P%d R%s", "R", "G90 G10 L13 P%d R%s")),
  HAAS_LATHE(Map.of("X", "G10 L11 P%d X%s", "Z", "G10 L11 P%d Z%s")),
  HAAS_MILL(Map.of("Z", "G90 G10 L11 P%d R%s", "R", "G90 G10 L13 P%d R%s")),
  SIEMENS_LATHE(
      Map.of("X", "$TC_DP12[%d,1]=%s", "Z", "$TC_DP13[%d,1]=%s", "R", "$TC_DP15[%d,1]=%s")),
  SIEMENS_MILL(Map.of("Z", "$TC_DP12[%d,1]=%s", "R", "$TC_DP15[%d,1]=%s"));

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
  private final Map<String, String> lines;

  MachineControl(Map<String, String> lines) {
    this.lines = lines;
  }

  List<String> axes() {
    return lines.keySet().stream().sorted().toList();
  }

  /** The value always has a decimal point, since a control may read X-11 as 11 µm or as 11 mm. */
  String line(int tool, String axis, BigDecimal value) {
    return String.format(
        Locale.ROOT,
        requireNonNull(lines.get(axis)),
        tool,
        value.setScale(Math.max(1, value.scale()), RoundingMode.UNNECESSARY).toPlainString());
  }

  /** Whether a file's text is nothing but such a line. */
  public static boolean isLine(String text) {
    return text.strip().matches("((G90 )?G10 [LP][ .0-9PRXYZ-]+|\\$TC_DP1\\d\\[\\d+,1]=[-.0-9]+)");
  }
}
