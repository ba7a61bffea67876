package gaugestation.inspection.judging;

import static gaugestation.Stations.feature;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.Stations;
import gaugestation.plan.Plan;
import gaugestation.sheets.SheetSource;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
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

class JudgedFileTest {
  @Test
  void aQuoteIsNoSeparator() throws IOException {
    Plan plan = Stations.plan(dir, Stations.feature("A", "5 ±0.1"));
    assertThatThrownBy(
            () ->
                new JudgedFile(
                    new SheetSource(
                        Files.writeString(dir.resolve("in.csv"), "sep=\";\nB;C\n"), note -> {}),
                    plan))
        .isInstanceOf(BadInput.class);
  }

  private static final String TWO = feature("Größe", "25 k6") + feature("Collar", "10 ±0.05");

  @TempDir Path dir;

  /** In the text "|" ends a line and "→" is a tab. */
  private List<String> judge(String plan, String text, Charset charset) throws IOException {
    Path file =
        Files.write(
            dir.resolve("r.csv"), text.replace("|", "\r\n").replace('→', '\t').getBytes(charset));
    return new JudgedFile(new SheetSource(file, note -> {}), Stations.plan(dir, plan))
        .parts()
        .flatMap(part -> part.features().stream())
        .map(
            f ->
                (f.value() == null ? "" : f.value().stripTrailingZeros().toPlainString() + " ")
                    + Names.of(f.status()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Größe,Collar|25.008,10.1|25.001,10",
        "note;COLLAR; größe |x;10,1;25,008|;10;25,001|",
        "Größe→Collar|25,008→10,1|25,001→10,0",
        "sep=;|Größe;Collar|25.008;10.1|25.001;10",
        "Report, line 3|Größe|;;||Größe;Collar;|25,008;10,1;|;;||25,001;10;|;;",
        "Größe,Collar|\"25,008\",\"10,1\"|\"25,001\",10",
        "Größe (mm),Collar [mm],note|+25.008,1.01E+01,\"two|lines\"|Größe (mm),Collar [mm],note|25.001 mm,10.",
      })
  void everySpellingGivesTheSameResult(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      assertThat(judge(TWO, text, Charset.forName(charset)))
          .as(charset)
          .containsExactly("25.008 ok", "10.1 over", "25.001 under", "10 ok");
    }
    assertThat(judge(TWO, "\uFEFF" + text, UTF_8)).hasSize(4);
  }

  @Test
  void inOneColumnACommaIsADecimalMarkAndValuesAreInTheCalloutsUnit() throws IOException {
    assertThat(judge(feature("d", "0.125 ±0.003 in"), "D|0,128|0,1281|3,175 mm", UTF_8))
        .containsExactly("3.2512 near-limit", "3.25374 over", "3.175 ok");
  }

  @Test
  void aFileOfTwoEncodingsIsRefusedAtTheOddLine() {
    String utf8Header = new String("Größe,Collar,name|".getBytes(UTF_8), ISO_8859_1);
    assertThatThrownBy(() -> judge(TWO, utf8Header + "25,10,Müller", ISO_8859_1))
        .hasMessageContaining("r.csv:2: This line is not UTF-8");
  }

  @Test
  void aLimitGaugesColumnSaysWhichEndFailed() throws IOException {
    assertThat(
            judge(
                feature("Bore", "12 H7") + "gauge = 'G'",
                "Bore|PASS|fail-go|fail no-go|12.01",
                UTF_8))
        .containsExactly("ok", "under", "over", "12.01 ok");
    assertThatThrownBy(() -> judge(feature("Bore", "12 H7") + "gauge = 'G'", "Bore|no-go", UTF_8))
        .hasMessageContaining("Write pass, fail-go or fail-no-go");
  }

  @Test
  void thousandsAreReadOnlyWhereTheyAreCertain() throws IOException {
    String plan = feature("L", "1250 ±0.5");
    assertThat(judge(plan, "L;x|1.250,1;|1,250.1;|1 250,1;", UTF_8)).containsOnly("1250.1 ok");
    assertThatThrownBy(() -> judge(plan, "L;x|1.250;", UTF_8))
        .hasMessageContaining(
            "r.csv:2: L: \"1.250\" may have a decimal mark or a thousands separator");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      Größe,Collar|25,008,10,1                 # r.csv:2: This row has 4 cells and the header 2
      Größe,Collar,note|25.008,10,45,          # r.csv:2: This row has 4 cells and the header 3
      n,Größe,Collar|1,25,10|Std dev,0,0       # r.csv:3: This row looks like a total
      Größe,Colar|25,10                        # r.csv:1: No column is called "Collar". Is it "Colar"?
      Größe,Collar,collar|25,10,11             # r.csv:1: Two columns are called "Collar"
      Größe,Collar|25,10||25,                  # r.csv:4: Collar: there is no reading
      Größe,Collar|25,NaN                      # r.csv:2: Collar: "NaN" is not a number
      Größe;Collar|25;10.02.2026               # is not a number
      Größe;Collar|25;10 1                     # is not a number
      n,Größe,Collar|1,25,10|Mean,25,11        # r.csv:3: This row looks like a total
      Größe,Collar|25,"10|25,10                # r.csv:2: A quote that opens here
      Größe,Collar                             # no readings below
      |                                        # Has no rows
      """)
  void refusesWhatIsAmbiguousOrBrokenWithItsCause(String text, String message) {
    assertThatThrownBy(() -> judge(TWO, text, UTF_8))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
