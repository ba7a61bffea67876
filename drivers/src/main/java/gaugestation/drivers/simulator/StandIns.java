package gaugestation.drivers.simulator;

import static gaugestation.drivers.simulator.StandIn.signed;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Each driver's stand-in, and the settings that connect the driver to it. */
public final class StandIns {
  public static final List<String> DRIVERS =
      List.of(
          "mitutoyo-mux",
          "mux-mw",
          "u-wave",
          "opto-rs232",
          "millimar",
          "heidenhain",
          "serial-line",
          "keyboard",
          "digimatic",
          "caliper-24bit",
          "ads1115");

  private StandIns() {}

  public static StandIn of(String driver) {
    return switch (driver) {
      case "mitutoyo-mux" -> new MuxSimulator();
      case "mux-mw" ->
          new LineSimulator(
              "C?(\\d)",
              true,
              (channel, mm) -> channel + " MW" + signed(mm, 9) + " mm\r\n",
              channel -> channel + " TO 999999.99 mm\r\n");
      case "u-wave" ->
          new LineSimulator(
              "(?!)",
              false,
              (channel, mm) ->
                  String.format(Locale.ROOT, "DT100%02d%sM\r", channel, signed(mm, 12)),
              channel -> String.format(Locale.ROOT, "ST100%02d000000000101\r", channel));
      case "opto-rs232" -> new OptoSimulator();
      case "millimar" ->
          new LineSimulator(
              "M([1-3])\\?",
              false,
              (channel, mm) -> channel + " " + signed(mm, 8) + " mm\r",
              channel -> channel + " ERR6\r");
      case "heidenhain" ->
          new LineSimulator(
              ".*\\x02",
              true,
              (channel, mm) ->
                  String.format(
                      "%s%10s    \r\n", mm.signum() < 0 ? "-" : "+", signed(mm, 1).substring(1)),
              channel -> "+      0.00 ?  \r\n");
      case "serial-line" ->
          new LineSimulator(
              "READ",
              false,
              (channel, mm) -> "L=" + signed(mm.setScale(4, RoundingMode.HALF_UP), 9) + "\r\n",
              channel -> "FAULT\r\n");
      case "keyboard" -> new KeyboardSimulator();
      case "digimatic" -> new EdgeSimulator(EdgeSimulator::digimatic);
      case "caliper-24bit" -> new EdgeSimulator(EdgeSimulator::caliper);
      case "ads1115" -> new Ads1115Simulator();
      default -> throw new IllegalArgumentException(driver);
    };
  }

  public static boolean hasChannels(String driver) {
    return driver.matches("mitutoyo-mux|mux-mw|u-wave|millimar");
  }

  /** The instrument's table for station.toml. */
  public static Map<String, Object> settings(String driver, Path link, int channel) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("driver", driver);
    settings.put(
        driver.equals("keyboard")
            ? "device"
            : driver.matches("digimatic|caliper-24bit|ads1115") ? "stand_in" : "port",
        link.toString());
    if (hasChannels(driver)) {
      settings.put("channel", channel);
    } else if (driver.equals("serial-line")) {
      settings.putAll(
          new TreeMap<>(
              Map.of(
                  "request",
                  "READ\r",
                  "pattern",
                  "L=([-+]\\d{3}\\.\\d{4})",
                  "error_pattern",
                  "FAULT")));
    } else if (driver.equals("ads1115")) {
      settings.putAll(
          new TreeMap<>(Map.of("low_volts", 1, "low_mm", 0, "high_volts", 2, "high_mm", 20)));
      settings.put("signal", "4-20mA");
    }
    return settings;
  }
}
