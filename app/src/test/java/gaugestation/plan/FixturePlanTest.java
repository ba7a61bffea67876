package gaugestation.plan;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.drivers.Devices;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.simulator.SimulatedPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixturePlanTest {
  private static final String STATION =
      "[instruments.a]\ndriver = 'mux-mw'\nport = 'x'\n[instruments.radio]\ndriver = 'u-wave'\nport = 'y'\n[instruments.hand]\ndriver = 'manual'\n";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      formula='a + b'                      | no instrument "b"
      formula='a + (a'                     | at its end
      formula='a a'                        | at "a"
      formula='sqrt(a)'                    | Correct "sqrt"
      formula='max(a, 0,5)'                | decimals with a point
      formula='1 / a';master=1             | divides by zero
      formula='a';instrument='a'           | only one of them
      formula='a + hand'                   | that the station reads
      instrument='radio';sweep='max'       | that the station can ask
      instrument='a';sweep='runout'        | Did you mean "run-out"?
      instrument='a';every=5               | nothing checked
      gauge='G';classes=3                  | Classes need a measured size
      [temperature];part='bath';gauge=20;part_material='steel';gauge_material=11.5 | no [thermometers.bath]
      """)
  void refuses(String settings, String message) throws IOException {
    var findings =
        Stations.write(dir, STATION, Stations.feature("F", "10 H9") + settings.replace(";", "\n"))
            .check(GaugeAudit.NONE);
    assertThat(findings)
        .filteredOn(finding -> !finding.warning())
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aManualInstrumentIsTypedAndStillNamedInTheResult() throws IOException {
    StationFolder folder =
        Stations.write(dir, STATION, Stations.feature("F", "10 H9") + "instrument = 'hand'");
    Feature feature = folder.plan("p", folder.config(), GaugeAudit.NONE).features().get(0);
    assertThat(feature.source()).isEqualTo(new ValueSource.Typed());
    assertThat(feature.requiredGauges()).extracting(RequiredGauge::id).containsExactly("hand");
  }

  @Test
  void theManualsExampleDriverIsFoundInItsJar() throws Exception {
    Matcher example =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/developer/drivers.md")));
    assertThat(example.find()).isTrue();
    Path source = Files.writeString(dir.resolve("AcmeDriver.java"), example.group(1));
    Path classes =
        Files.createDirectories(dir.resolve("classes/META-INF/services")).getParent().getParent();
    Files.writeString(
        classes.resolve("META-INF/services/gaugestation.drivers.InstrumentDriver"),
        "acme.AcmeDriver");
    String ours =
        Path.of(Instrument.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", ours, "-d", classes.toString(), source.toString()))
        .isZero();
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            Files.createDirectory(dir.resolve("drivers")) + "/acme.jar",
            "-C",
            classes.toString(),
            ".");

    var port =
        new SimulatedPort(dir.resolve("acme"), request -> request.equals("GET") ? "D025008\r" : "");
    try (port;
        Instrument acme =
            Stations.write(dir, "[instruments.m]\ndriver = 'acme'\nport = '" + dir + "/acme'", "")
                .config()
                .instruments()
                .get("m")) {
      acme.connect();
      assertThat(Devices.mm(acme.read())).isEqualTo("25.008");
    }
  }
}
