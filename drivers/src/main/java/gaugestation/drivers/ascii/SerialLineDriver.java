package gaugestation.drivers.ascii;

import gaugestation.drivers.Instrument;
import gaugestation.drivers.InstrumentDriver;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Settings;
import gaugestation.drivers.WireUnit;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.serial.Frame;
import gaugestation.drivers.serial.LineSettings;
import gaugestation.drivers.serial.ListeningInstrument;
import gaugestation.drivers.serial.PlainDialogue;
import gaugestation.drivers.serial.PolledInstrument;
import gaugestation.drivers.serial.SerialLine;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** {@code serial-line}: the user gives the request and a pattern. Without a request, it listens. */
public final class SerialLineDriver implements InstrumentDriver {
  private static final Pattern FRAMED =
      Pattern.compile("(?s)\\^?(?:\\\\x02|\\\\u0002|\\x02).*(?:\\\\x03|\\\\u0003|\\x03)\\$?");
  private static final Pattern NOTHING = Pattern.compile("(?!)");

  @Override
  public String name() {
    return "serial-line";
  }

  @Override
  public boolean givesOnlyLengths() {
    return false;
  }

  @Override
  public Instrument create(Settings settings, Wiring wiring) {
    SerialLine line = SerialLine.of(settings, wiring, LineSettings.PLAIN);
    settings.require("pattern", "'([-+]\\d{3}\\.\\d{3}) mm'");
    Pattern value = pattern(settings, "pattern");
    if (!value.pattern().equals(NOTHING.pattern()) && value.matcher("").groupCount() == 0) {
      settings.reject("pattern", "Put the number, with its sign, in round brackets.");
    }
    String unit = settings.text("unit").orElse("");
    boolean other = !unit.isEmpty() && !UnitWord.isLength(unit);
    PatternCodec lines =
        new PatternCodec(
            value,
            pattern(settings, "error_pattern"),
            pattern(settings, "ignore_pattern"),
            other ? WireUnit.MM : WireUnit.of(settings),
            settings.integer("implied_decimals", 0, 9).orElse(null),
            settings.flag("ignore_unit").orElse(false),
            other || unit.isEmpty() ? unit : null,
            settings.has("stable_pattern") ? pattern(settings, "stable_pattern") : null);
    boolean framed =
        settings
            .choice("framing", Map.of("lines", false, "stx-etx", true))
            .orElse(FRAMED.matcher(value.pattern()).matches());
    if (framed) {
      line.frameByStxAndEtx();
    }
    Function<String, Frame> codec = framed ? lines::decodeFramed : lines::decode;
    // Not as text, which would lose the line ending.
    Object request = settings.value("request").orElse(null);
    wiring.claim(
        line.path() + " with the request " + Reading.quote(String.valueOf(request)),
        settings,
        "port");
    if (request == null) {
      return new ListeningInstrument(line, Frame.ONLY_CHANNEL, codec, settings);
    }
    if (!(request instanceof String text)
        || !text.matches("[\\x00-\\xFF]+")
        || text.contains("\\r")) {
      settings.reject("request", "Write the request in double quotes, with its ending: \"?\\r\".");
    }
    return new PolledInstrument(
        line, new PlainDialogue(Frame.ONLY_CHANNEL, request.toString(), codec, null), settings);
  }

  private static Pattern pattern(Settings settings, String key) {
    try {
      return settings
          .text(key)
          .map(any -> Pattern.compile(settings.value(key).orElseThrow().toString()))
          .orElse(NOTHING);
    } catch (PatternSyntaxException e) {
      settings.reject(
          key,
          "This is no regular expression: " + e.getDescription() + ". Write it in single quotes.");
      return NOTHING;
    }
  }
}
