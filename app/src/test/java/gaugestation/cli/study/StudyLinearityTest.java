package gaugestation.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.cli.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyLinearityTest {
  @TempDir Path dir;

  private Ran study(String sheet) throws IOException {
    return Ran.command(
        "study",
        "linearity",
        Files.writeString(dir.resolve("l.csv"), sheet.replace("|", "\n")),
        "--json");
  }

  /** The figures are SciPy's linregress of the same nine readings. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "reference,value|10,10.002|10,10.001|10,10.003|20,20.000|20,20.002|20,19.999|20,20.001|30,29.998|30,30.001",
        "Micrometer||Referenz;Messwert;Note|30,0;29,998;|10;10,002;x|20;20;|10;10,001;|10,00;10,003;|20;20,002;|20;19,999;|20;20,001;|30;30,001;",
        "reference (cm),value (mm)|1,10.002|1,10.001|1,10.003|2,20.000|2,20.002|2,19.999|2,20.001|3,29.998|3,30.001",
        "reference,value (cm)|1,1.0002|1,1.0001|1,1.0003|2,2.0000|2,2.0002|2,1.9999|2,2.0001|3,2.9998|3,3.0001"
      })
  void readsItsSheetLikeTheOtherStudies(String sheet) throws IOException {
    JsonObject json = study(sheet).done().lines().get(0);
    assertThat(json.get("slope").getAsDouble()).isCloseTo(-0.000127273, within(1e-9));
    assertThat(json.get("intercept").getAsDouble()).isCloseTo(0.00318182, within(1e-8));
    assertThat(json.get("t_slope").getAsDouble()).isCloseTo(-2.18263, within(1e-4));
  }

  /** A steady bias of 0.9 passes both t tests and the band at both ends, but not in the middle. */
  @ParameterizedTest
  @CsvSource({"0.5, true", "0.9, false"})
  void zeroMustLieInTheBandBetweenTheMastersToo(double bias, String acceptable) throws IOException {
    String sheet =
        Stream.of(100, 200)
            .map(x -> "|" + x + ("," + (x + bias - 1) + "," + (x + bias + 1)).repeat(3))
            .collect(
                Collectors.joining(
                    "", "reference,Trial 1,Trial 2,Trial 3,Trial 4,Trial 5,Trial 6", ""));
    assertThat(study(sheet).done().values("acceptable")).containsExactly(acceptable);
  }

  @Test
  void aSlipThatWidensTheBandIsPointedOut() throws IOException {
    assertThat(
            study("reference,value" + "|5,5.010|5,5.011|9,9.010|9,9.011".repeat(8) + "|5,9.010")
                .done()
                .out())
        .contains("The reading 9.01 mm of the master 5 mm is far");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      size,value|1,1.1|1,1.2                              # No column is called "reference"
      reference,value|1,1.1|,1.2|2,2.1|2,2.2              # l.csv:3: reference: it is missing
      reference,value|1,1.1|1,1.2|2,2.1|2.2,2.2           # l.csv:5: This is the only reading
      reference,value|1,1.1|1,1.1|2,2.1|2,2.1             # finer resolution
      reference,value|1,1.1|1,1.2|2,2.1|2,99999           # no value
      reference,value,gauge|1,1.1,A|1,1.2,B|2,2.1,A|2,2,B # splits the readings
      """)
  void refuses(String sheet, String message) throws IOException {
    study(sheet).refused(message);
  }
}
