package gaugestation.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.Stations;
import gaugestation.gauges.GaugeBook;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StationFolderTest {
  @Test
  void thousandsOfCommentLinesAreReadAndCounted() throws IOException {
    String plan =
        "# old\n\n".repeat(5000) + Stations.feature("A", "5 q9") + "\n".repeat(5000) + "wire\n";
    assertThat(Stations.write(dir, "", plan).check(GaugeAudit.NONE))
        .extracting(Finding::line)
        .containsExactly(10_003, 15_004);
    assertThat(Stations.write(dir, "", "1,2\n".repeat(20_001)).check(GaugeAudit.NONE))
        .singleElement()
        .asString()
        .contains("more than 20000 lines");
  }

  @TempDir Path dir;

  private List<String> check(String station, String plan) throws IOException {
    return Stations.write(dir, station, plan).check(GaugeBook.audit(List.of())).stream()
        .map(f -> f.toString().replace(dir + "/", ""))
        .toList();
  }

  @Test
  void reportsEveryMistakeWithItsLineAndRemedy() throws IOException {
    List<String> findings =
        check(
            """
            [mqtt]
            url = "http://broker"
            password = "secret"
            [footswitch]
            driver = "gpio"
            pni = 17
            [instruments.micrometer]
            driver = "mitutoyo"
            port = "/dev/x"
            """,
            """
            revison = "B"
            [[features]]
            name = "Seat"
            size = "25 k6"
            instrument = "micrometre"
            side = "inside"

            [[features]]
            name = "seat"
            size = "50"
            master = 50
            step = 0

            [[features]]
            size = "10 ±0.1"
            warn = "9.8..10"
            """);

    assertThat(findings)
        .zipSatisfy(
            List.of(
                "station.toml:3: Write the url as",
                "station.toml:4: Keep the password out",
                "station.toml:7: Unknown key \"pni\". Did you mean \"pin\"?",
                "station.toml:9: Unknown driver \"mitutoyo\". Did you mean \"mitutoyo-mux\"?",
                "plans/p.toml:1: Unknown key \"revison\". Did you mean \"revision\"?",
                "plans/p.toml:5: station.toml has no instrument \"micrometre\". Did you mean \"micrometer\"?",
                "plans/p.toml:6: The callout is for an outside size",
                "plans/p.toml:9: Another feature is called",
                "plans/p.toml:10: \"50\" has no tolerance",
                "plans/p.toml:11: A master is for setting an instrument",
                "plans/p.toml:12: \"step\" must be a whole number",
                "plans/p.toml:14: \"name\" is missing",
                "plans/p.toml:16: The warning limits lie outside"),
            (finding, start) -> assertThat(finding).startsWith(start));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "size = “25 H7”|straight quotes",
        "size = 25,5|decimal point",
        "size = \".500\" ±.002\"|single quotes",
        "size = 25 H7|key = \"text\""
      })
  void badSyntaxGetsARemedyAndHidesNoOtherMistake(String line, String remedy) throws IOException {
    assertThat(check("", "prat = 'x'\n[[features]]\nname = 'a'\n" + line + "\n"))
        .anySatisfy(finding -> assertThat(finding).startsWith("plans/p.toml:4: ").contains(remedy))
        .anySatisfy(finding -> assertThat(finding).startsWith("plans/p.toml:1: Unknown key"))
        .noneMatch(finding -> finding.contains("is missing"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void survivesWindowsEditors(String charset, boolean bom) throws IOException {
    String text = "part = 'Büchse'\n" + Stations.feature("Außen", "Ø50 ±0,1");
    Plan clean = Stations.plan(dir, text);
    Files.write(
        dir.resolve("plans/p.toml"),
        ((bom ? "\uFEFF" : "") + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));

    assertThat(new StationFolder(dir).plan("P.toml").asksTheSameAs(clean)).isTrue();
    assertThat(clean.part()).isEqualTo("Büchse");
  }

  @Test
  void warnsOfWhatIsValidButDoubtful() throws IOException {
    String plan =
        Stations.SEAT
            + "master = 0.984\n"
            + Stations.SEAT.replace("Seat", "Other")
            + Stations.feature("Slot", "8 +0.1")
            + "gauge = 'G1'\n";

    assertThat(check(Stations.micrometer(dir.resolve("x")), plan))
        .zipSatisfy(
            List.of(
                "p.toml:5: warning: The master",
                "p.toml:9: warning: \"Seat\" uses this instrument",
                "p.toml:13: warning: A failed gauge"),
            (finding, part) -> assertThat(finding).contains(part));
    assertThat(new StationFolder(dir).plan("p").features()).hasSize(3);
  }

  @Test
  void readsBareSizesInchMastersAndWarningLimits() throws IOException {
    Plan plan =
        Stations.plan(
            dir,
            "general_tolerance = 'ISO 2768-mK'\nwarn_percent = 50\n[[features]]\nname = 'L'\nsize = 50\nstep = 7\n"
                + Stations.feature("D", ".500\" ±.002")
                + "instrument = 'm'\nmaster = '0.5 in'\n"
                + Stations.feature("Run-out", "max 0.02"));

    assertThat(plan.features())
        .extracting(f -> f.warning().show(f.unit()))
        .containsExactly("49.850..50.150 mm", "0.4990..0.5010 in", "max 0.010 mm");
    assertThat(plan.features().get(1).master().orElseThrow().size()).isEqualByComparingTo("12.7");
    assertThat(plan.steps()).extracting(List::size).containsExactly(2, 1);
  }

  @Test
  void aPlanIsOnlyEverOneOfTheFolder() throws IOException {
    StationFolder folder = Stations.write(dir, "", Stations.SEAT);
    assertThatThrownBy(() -> folder.plan("../station"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("There is no plan")
        .hasMessageContaining("Use one of: p.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/b", "a+", "#", "$SYS", "a b"})
  void anIdCannotChangeTheTopics(String id) throws IOException {
    Files.writeString(dir.resolve("station.toml"), "id = '" + id + "'");
    assertThatThrownBy(() -> new StationFolder(dir).config())
        .hasMessageContaining("station.toml:1: The id is part of the MQTT topics");
  }
}
