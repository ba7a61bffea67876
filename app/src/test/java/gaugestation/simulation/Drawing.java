package gaugestation.simulation;

import gaugestation.Stations;
import java.math.BigDecimal;
import java.util.List;

/**
 * What the simulated drawings say, in micrometres. The plans are written from this, and the oracle
 * judges by it without reading them.
 *
 * @param edition each edit of the plan takes a micrometre off every upper limit, or puts it back
 */
record Drawing(String plan, int edition) {
  static final List<String> PLANS = List.of("shaft", "bush", "pin", "cam");
  static final int MASTER_SHIFT = 3;
  static final int REMASTER_PARTS = 7;

  /** The means are an instrument's name, "keys" or "plug". A master of 0 is none. */
  record Size(String name, int step, String means, Integer min, int max, int master, String keys) {}

  List<Size> sizes() {
    int less = edition % 2;
    Size runOut = new Size("Runout", 1, "probe", null, 30 - less, 0, "");
    Size diameter = new Size("Diameter", 1, "radio", 9_990, 10_010 - less, 0, "");
    return switch (plan) {
      case "shaft" ->
          List.of(
              new Size("Seat", 1, "mini", 25_002, 25_015 - less, 25_000, "master_id = 'M-25'"),
              runOut,
              bore(1));
      case "bush" ->
          List.of(
              new Size("Outside", 1, "mic", 17_990, 18_010 - less, 0, ""),
              new Size("Neck", 1, "mini", 20_002, 20_015 - less, 20_000, ""),
              bore(2),
              new Size("Length", 2, "keys", 39_990, 40_010 - less, 0, ""),
              new Size("Width", 2, "keys", 39_990, 40_010 - less, 0, ""));
      case "pin" -> List.of(diameter, runOut);
      default ->
          List.of(diameter, new Size("Lobe", 2, "mic", 17_990, 18_010 - less, 0, "sweep = 'max'"));
    };
  }

  private static Size bore(int step) {
    return new Size("Bore", step, "plug", 12_000, 12_018, 0, "gauge = 'PG-1'");
  }

  boolean needsSerial() {
    return plan.equals("bush");
  }

  /** With a tag, first-offs and a check each minute. */
  boolean isTracked() {
    return plan.equals("bush") || plan.equals("cam");
  }

  int steps() {
    return sizes().stream().mapToInt(Size::step).max().orElseThrow();
  }

  static BigDecimal mm(int micrometres) {
    return BigDecimal.valueOf(micrometres, 3);
  }

  String toml() {
    StringBuilder text =
        new StringBuilder("remaster_parts = " + REMASTER_PARTS + "\nremaster_minutes = 5\n");
    text.append(needsSerial() ? "serial = true\n" : "")
        .append(isTracked() ? "tags = ['spindle']\nfirst_off = true\ncheck_minutes = 1\n" : "");
    for (Size size : sizes()) {
      boolean read = !size.means.equals("keys") && !size.means.equals("plug");
      String callout =
          size.means.equals("plug")
              ? "12 H7"
              : size.min == null ? "max " + mm(size.max) : mm(size.min) + ".." + mm(size.max);
      text.append(Stations.feature(size.name, callout))
          .append("step = " + size.step + "\n" + size.keys + "\n")
          .append(read ? "instrument = '" + size.means + "'\n" : "")
          .append(
              size.master == 0
                  ? ""
                  : "master = " + mm(size.master) + "\nmaster_shift = " + mm(MASTER_SHIFT) + "\n");
    }
    return text.toString();
  }
}
