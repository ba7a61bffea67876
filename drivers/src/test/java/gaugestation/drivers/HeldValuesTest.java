package gaugestation.drivers;

import static gaugestation.drivers.Devices.fault;
import static gaugestation.drivers.Devices.mm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.drivers.serial.LineSplitter;
import gaugestation.drivers.serial.SerialLine;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A well-formed value that may be another part's, or another instrument's, is no reading. */
class HeldValuesTest {
  private final ScriptedPort port = new ScriptedPort();

  @ParameterizedTest
  @CsvSource({"S, minimum", "G, maximum", "D, difference"})
  void aHeidenhainSeriesValueCountsOnlyWithPeakHold(String mark, String word) throws Exception {
    String frame = "-      5.23  =" + mark + "\r\n";
    port.answer(frame);
    try (Instrument gauge = port.connect("heidenhain", Map.of())) {
      assertThat(fault(gauge.read()).detail()).contains("held " + word, "ACTL", "peak_hold");
    }
    ScriptedPort other = new ScriptedPort();
    other.answer(frame);
    try (Instrument gauge = other.connect("heidenhain", Map.of("peak_hold", true))) {
      assertThat(mm(gauge.read())).isEqualTo("-5.23");
    }
  }

  @Test
  void anUnknownSeriesMarkIsNoReading() throws Exception {
    port.answer("-      5.23  =H\r\n");
    try (Instrument gauge = port.connect("heidenhain", Map.of())) {
      assertThat(fault(gauge.read()).cause()).isEqualTo(Reading.Cause.GARBLED);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"  ", " A", "<A", "> ", "= ", "? "})
  void theUnitsOwnSortingChangesNothing(String marks) throws Exception {
    port.answer("+      5.23  " + marks + "\r\n");
    try (Instrument gauge = port.connect("heidenhain", Map.of())) {
      assertThat(mm(gauge.read())).isEqualTo("5.23");
    }
  }

  /** Sylvac's manual: sending by the button turns hold on, and the next request turns it off. */
  @ParameterizedTest
  @ValueSource(strings = {"+012.345\r", "012.345\r"})
  void anOptoGaugeThatItsButtonFrozeIsAskedAgain(String pushed) throws Exception {
    AtomicBoolean heard = new AtomicBoolean();
    try (Instrument gauge = port.connect("opto-rs232", Map.of("format", "+000.000"))) {
      gauge.observe(
          new Instrument.Observer() {
            @Override
            public void traffic(boolean sent, String bytes) {
              heard.set(bytes.equals("\r"));
            }
          });
      port.push(pushed);
      // Once this empty line is heard, the one before it has been dealt with.
      port.push("\r");
      await().untilTrue(heard);
      port.answer("+012.345\r", "+012.399\r");
      assertThat(mm(gauge.read())).isEqualTo("12.399");
      port.answer("+012.301\r", "+012.302\r");
      assertThat(mm(gauge.read())).as("one request is enough again").isEqualTo("12.301");
    }
  }

  @Test
  void aLateAnswerDoesNotPassForThatOfAnotherRequestOnThePort() throws Exception {
    String pattern = "([-+]\\d{3}\\.\\d{3})";
    try (Instrument left =
            port.connect(
                "serial-line", Map.of("request", "1\r", "pattern", pattern, "timeout_ms", 50));
        Instrument right =
            port.connect("serial-line", Map.of("request", "2\r", "pattern", pattern))) {
      assertThat(fault(left.read()).cause()).isEqualTo(Reading.Cause.SILENT);
      port.answer("+011.111\r", "+022.222\r");
      assertThat(mm(right.read())).isEqualTo("22.222");
    }
  }

  /** A gauge that starts each value with its line ending would always be one part behind. */
  @Test
  void aPushedLineThatEndsLongAfterItBeganIsNoReading() throws Exception {
    try (Instrument gauge = port.connect("serial-line", Map.of("pattern", "(\\d\\.\\d{3})"))) {
      long began = System.nanoTime() - Duration.ofSeconds(5).toNanos();
      ((SerialLine.Listener) gauge).received(new LineSplitter.Line("1.234", began));
      assertThat(fault(gauge.read()).detail()).contains("\"1.234\"", "line ending");
    }
  }

  /** The two frames are the QM-Height manual's, in millimetres and in inches. */
  @Test
  void decimalsShowThatAMultiplexersGaugeWasSwitchedToInches() throws Exception {
    try (Instrument gauge = port.connect("mitutoyo-mux", Map.of("decimals", 3))) {
      port.answer("01A+0000.123\r");
      assertThat(mm(gauge.read())).isEqualTo("0.123");
      port.answer("01A+00.12345\r");
      assertThat(fault(gauge.read()).detail()).contains("5 decimals, not 3", "mm/inch");
    }
  }
}
