package gaugestation.drivers;

import static gaugestation.drivers.Devices.fault;
import static gaugestation.drivers.Devices.mm;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.ascii.PatternCodec;
import gaugestation.drivers.heidenhain.HeidenhainCodec;
import gaugestation.drivers.millimar.MillimarCodec;
import gaugestation.drivers.mitutoyo.MuxCodec;
import gaugestation.drivers.mitutoyo.MwCodec;
import gaugestation.drivers.mitutoyo.UWaveCodec;
import gaugestation.drivers.opto.OptoCodec;
import gaugestation.drivers.serial.Frame;
import gaugestation.drivers.serial.LineSplitter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each byte of a good frame is lost, and changed to each other byte. What still gives a wrong size
 * must be exactly what hardware.md says that the protocol cannot show.
 */
class SerialDamageTest {
  private static final String PATTERN = "([-+]\\d\\.\\d{3}) (?:MM|IN)";
  private static final Pattern NOTHING = Pattern.compile("(?!)");

  private record Protocol(String driver, Map<String, ?> settings, Function<String, Frame> codec) {}

  private static Protocol protocol(String name) {
    return switch (name) {
      case "01A" -> new Protocol("mitutoyo-mux", Map.of(), l -> MuxCodec.decode(l, WireUnit.MM));
      case "MW" -> new Protocol("mux-mw", Map.of(), MwCodec::decode);
      case "u-wave" -> new Protocol("u-wave", Map.of(), l -> UWaveCodec.decode(l, WireUnit.MM));
      case "opto" -> new Protocol("opto-rs232", Map.of(), l -> OptoCodec.decode(l, WireUnit.MM));
      case "c1202" -> new Protocol("millimar", Map.of(), MillimarCodec::decodeC1202);
      case "m1240" ->
          new Protocol(
              "millimar", Map.of("protocol", name), l -> MillimarCodec.decodeM1240(l, WireUnit.MM));
      case "c1216" ->
          new Protocol(
              "millimar",
              Map.of("protocol", "opto"),
              l -> OptoCodec.decode(l.stripTrailing(), WireUnit.MM));
      case "nd281" -> new Protocol("heidenhain", Map.of(), HeidenhainCodec::decode);
      default ->
          new Protocol(
              "serial-line",
              Map.of("request", "?\r", "pattern", PATTERN),
              new PatternCodec(Pattern.compile(PATTERN), NOTHING, NOTHING, WireUnit.MM)::decode);
    };
  }

  /** The columns: protocol, frame, its size, the frame of the part before, what goes unnoticed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01A   | '01A-001.2340␍'           | -1.234   | '01A+000.1000␍'           | digit sign
          MW    | '1 MW+003.4665 inch␍␊'   | 88.0491  | '1 MW+00088.29 mm␍␊'     | digit sign
          MW    | '1 MW -00001.55 mm  ␍␊'  | -1.55    | '1 MW +00088.29 mm  ␍␊'  | digit sign
          MW    | '1 MW +001.378 mm    ␍␊' | 1.378    | '1 MW +000.100 mm    ␍␊' | digit sign
          u-wave| 'DT10001-0000000.001M␍'   | -0.001   | 'DT10001+00000011.88M␍'   | channel digit sign unit
          u-wave| 'DT10001+00000.50000I␍'   | 12.7     | 'DT10001+00000011.88M␍'   | channel digit sign unit
          opto  | '-012.345␍'               | -12.345  | '+001.000␍'               | digit sign
          opto  | ' 012.345>␍'              | 12.345   | ' 001.000=␍'              | digit sign
          opto  | '-.001250␍␊'             | -0.00125 | '+.000100␍␊'             | digit
          opto  | '+100.01␍'                | 100.01   | '+99.99␍'                 | digit
          opto  | '-10.01␍'                 | -10.01   | '-9.99␍'                  | digit
          opto  | '+00.5000 inch␍'          | 12.7     | '+00.1000 inch␍'          | digit sign
          c1216 | '-012.5um␍␊'             | -0.0125  | '+001.0um␍␊'             | digit sign
          c1202 | '1 +012.34 um >␍'         | 0.01234  | '1 +001.00 um =␍'         | digit sign
          m1240 | 'M1, 012.345␍'            | 12.345   | 'M1, 001.000␍'            | digit sign
          m1240 | 'M1, -012.345␍'           | -12.345  | 'M1, 001.000␍'            | digit
          m1240 | 'M1,-012.345␍'            | -12.345  | 'M1, 001.000␍'            | digit
          m1240 | 'M1, -12.345␍'            | -12.345  | 'M1, 1.000␍'              | digit
          nd281 | '-     15.23  =A␍␊'      | -15.23   | '+      1.00    ␍␊'      | blank digit sign unit
          nd281 | '+    0.2059 "  ␍␊'      | 5.22986  | '+      1.00    ␍␊'      | blank digit sign unit
          line  | '-0.020 IN␍␊'            | -0.508   | '+0.100 MM␍␊'            | digit sign
          """)
  void onlyWhatTheProtocolCannotShowGivesAWrongSize(
      String name, String sample, BigDecimal size, String sampleBefore, String unnoticed)
      throws Exception {
    String frame = sample.replace('␍', '\r').replace('␊', '\n');
    String before = sampleBefore.replace('␍', '\r').replace('␊', '\n');
    Protocol protocol = protocol(name);
    assertThat(mm(read(protocol, before, frame))).isEqualByComparingTo(size);
    int channel = answers(protocol, frame).get(0).channel();
    Set<String> found = new TreeSet<>();
    for (int at = 0; at < frame.length(); at++) {
      for (int code = -1; code < 256; code++) {
        String into = code < 0 ? "" : Character.toString(code);
        String damaged = frame.substring(0, at) + into + frame.substring(at + 1);
        // The driver is tried only where its codec is deceived, since a refusal takes its time.
        for (Frame.Answer answer : answers(protocol, damaged + frame)) {
          if (answer.channel() != channel) {
            // A driver that asks knows which channel is to answer.
            found.addAll(name.equals("u-wave") ? Set.of("channel") : Set.of());
          } else if (isWrong(answer.reading(), size)) {
            String kind = kind(frame.charAt(at) + into);
            if (!found.contains(kind) && deceives(protocol, before, damaged, frame, size)) {
              found.add(kind);
            }
          }
        }
      }
    }
    assertThat(String.join(" ", found)).isEqualTo(unnoticed);
  }

  /** The pair is a byte and what became of it. */
  private static String kind(String pair) {
    return Map.of(
            "\\d\\d", "digit",
            "[-+ ]-|-[+ ]", "sign",
            " \\d|\\d ", "blank",
            "[MI][MI0]| \"|\" ", "unit")
        .entrySet()
        .stream()
        .filter(kind -> pair.matches(kind.getKey()))
        .map(Map.Entry::getValue)
        .findAny()
        .orElse(Reading.quote(pair));
  }

  /** As the first or the second frame of a reading, and at start or after another part. */
  private static boolean deceives(
      Protocol protocol, String before, String damaged, String frame, BigDecimal size)
      throws InterruptedException {
    for (String earlier : List.of("", before, frame)) {
      if (isWrong(read(protocol, earlier, damaged, frame), size)
          || isWrong(read(protocol, earlier, frame, damaged, frame), size)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWrong(Reading reading, BigDecimal size) {
    return reading instanceof Reading.Value value && value.mm().compareTo(size) != 0;
  }

  private static List<Frame.Answer> answers(Protocol protocol, String bytes) {
    return new LineSplitter()
        .split(bytes.getBytes(ISO_8859_1), bytes.length(), 0).stream()
            .map(line -> protocol.codec().apply(line.text()))
            .filter(Frame.Answer.class::isInstance)
            .map(Frame.Answer.class::cast)
            .toList();
  }

  private static Reading read(Protocol protocol, String before, String... answers)
      throws InterruptedException {
    ScriptedPort port = new ScriptedPort();
    try (Instrument gauge = port.connect(protocol.driver(), protocol.settings())) {
      if (gauge.pushes()) {
        port.push(answers[0]);
      } else if (!before.isEmpty()) {
        port.answer(before);
        mm(gauge.read());
      }
      port.answer(answers);
      return gauge.read();
    }
  }

  @Test
  void aGlanceAtThePartBeforeDoesNotVouchForAPlus() throws Exception {
    ScriptedPort port = new ScriptedPort();
    try (Instrument gauge =
        port.connect(
            "millimar", Map.of("protocol", "m1240", "format", "000.000", "live_ms", 1000))) {
      port.answer("M1, 012.345\r");
      assertThat(mm(gauge.glance().orElseThrow())).isEqualTo("12.345");
      port.answer("M1, 012.345\r", "M1, -012.345\r");
      assertThat(mm(gauge.read())).isEqualTo("-12.345");
    }
  }

  @Test
  void aProbeThatFlickersAboutZeroIsStillRead() throws Exception {
    Reading reading =
        read(protocol("m1240"), "M1, 1.000\r", "M1, 0.001\r", "M1, -0.001\r", "M1, 0.000\r");
    assertThat(mm(reading)).isEqualTo("0.000");
  }

  @Test
  void aFormatDoesNotVouchForTheFirstFramesUnit() throws Exception {
    Protocol c1202 = protocol("c1202");
    var withFormat = new Protocol(c1202.driver(), Map.of("format", "+000.00"), c1202.codec());
    assertThat(mm(read(withFormat, "", "1 +012.34 mm\r", "1 +012.34 um\r"))).isEqualTo("0.01234");
  }

  @Test
  void aGaugeThatNamedItsUnitMayChangeItButNotDropIt() throws Exception {
    Protocol opto = protocol("opto");
    assertThat(mm(read(opto, "+00.5000 inch\r", "+012.700 mm\r"))).isEqualTo("12.700");
    assertThat(fault(read(opto, "+00.5000 inch\r", "+00.5000\r")).detail()).contains("its unit");
  }
}
