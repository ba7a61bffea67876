package gaugestation.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFilesTest {
  @TempDir Path dir;

  /** A slash ends a line. */
  private Ran study(String command, String text) throws IOException {
    Path file = Files.writeString(dir.resolve("s.csv"), text.replace('/', '\n'));
    return Ran.command(
        Stream.concat(
                Stream.of(("study " + command).split(" ")), Stream.of(file, "--json", "--dir", dir))
            .toArray());
  }

  /** All are the study that StudyMathsTest works by hand: GRR is the root of 17, and 17 of 59. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "part,appraiser,trial,value/1,A,1,1/1,A,2,3/1,B,1,5/1,B,2,7/2,A,1,15/2,A,2,17/2,B,1,11/2,B,2,13",
        "Shaft study//Value;Operator;Part;Note/1,0;A;1;x/3;a;1,0/5;B;01/7;B;1/15;A;2/17;A;2/11;B;2/13;B;2",
        "part,A1,A2,B1,B2,note/1,1,3,5,7,x/2,15,17,11,13",
        "Part;Ann trial 1;Bo_1;Ann trial 2;Bo_2/x;1;5;3;7/y;15;11;17;13",
        "part,Op 1-1,Op 1-2,Op 2-1,Op 2-2/1,1,3,5,7/2,15,17,11,13",
        "part,appraiser,Trial 1,Trial 2/1,A,1,3/1,Min,5,7/2,A,15,17/2,Min,11,13",
        "part,trial,Ann,Bo,date/1,1,1,5,x/1,2,3,7/2,1,15,11/2,2,17,13",
        "appraiser,trial,1,2,Average/A,1,1,15,8/A,2,3,17,10/B,1,5,11,8/B,2,7,13,10",
        "part,A1 (µm),A2 (µm),B1 (mm),B2/1,1000,3000,5,7 mm/2,15000,17000,11,13000"
      })
  void everyFormGivesTheSameStudy(String text) throws IOException {
    JsonObject anova = study("rr", text).done().lines().get(0).getAsJsonObject("anova");
    assertThat(anova.get("grr_mm").getAsDouble()).isCloseTo(Math.sqrt(17), within(1e-9));
    assertThat(anova.get("grr_percent").getAsDouble())
        .isCloseTo(100 * Math.sqrt(17.0 / 59), within(1e-9));
  }

  /** The mean is 10 and s is 1, in the file's unit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "value/9/9/10/11/11 | 1",
        "value (in)/9/9/10/11/11 | 25.4",
        "no;value/1;9,0 µm/2;9 µm/3;10 µm/4;11 µm/5;11 µm | 0.001",
        "Trial 1,Trial 2,Trial 3,Trial 4,Trial 5/9,9,10,11,11 | 1"
      })
  void theOptionsAreInTheFilesUnit(String text, String mm) throws IOException {
    Ran ran = study("type1 --reference 10 --tolerance 60", text).done();
    assertThat(ran.values("cgk")).containsExactly("2");
    assertThat(ran.values("s_mm")).containsExactly(mm);
  }

  @Test
  void aPlanGivesTheToleranceAndTheUnit() throws IOException {
    Stations.write(
        dir, "", Stations.feature("Pin", "0.5 ±0.003 in") + Stations.feature("Seat", "25 k6"));
    String text = "value/0.4999/0.4999/0.5/0.5001/0.5001";
    assertThat(study("type1 --reference 0.5 --plan p --feature pin", text).done().out())
        .contains("\"cg\":2,", "\"tolerance_mm\":0.1524");
    study("type1 --reference 0.5 --plan p", text).refused("--feature: Pin, Seat");
    study("type1 --reference 0.5 --plan p --feature Pim", text).refused("Did you mean \"Pin\"?");
  }

  @Test
  void decisionsArePairedByTrialAndMayBeWords() throws IOException {
    Ran ran =
        study(
                "attribute",
                "part,appraiser,trial,decision/1,A,9,OK/1,A,10,n.i.O./1,B,10,no-go/1,B,9,Pass/2,A,9,0/2,A,10,FALSE/2,B,9,fail/2,B,10,fail-go")
            .done();
    assertThat(ran.values("pairs.0.kappa")).containsExactly("1");
    // Fleiss: half of the parts agree within, and chance gives 5/8.
    assertThat(ran.out())
        .contains(
            "\"kappa_within\":-0.333333333333",
            "\"basis\":\"kappa\"",
            "\"verdict\":\"unacceptable\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      rr        | ``                                                   | s.csv: Has no rows
      rr        | part,value                                           | s.csv:1: There are no readings
      rr        | piece,value/1,2                                      | s.csv:1: No column is called "part"
      rr        | part,appraiser,trial,vaule/1,A,1,2                   | s.csv:1: No column is called "value". Is it "vaule"?
      rr        | part,apraiser,value/1,A,1/1,B,2/2,A,3/2,B,4          | s.csv:1: No column is called "appraiser". Is it "apraiser"?
      rr        | part,value,value/1,2,3                               | s.csv:1: Two columns are called "value"
      rr        | part,A1,A1/1,2,3/2,3,5                               | s.csv:1: Two columns are called "A1"
      rr        | part,trial,value/1,1,1/1,1,2/2,1,3/2,2,4             | s.csv:3: Part 1 has trial 1 on line 2 already
      rr        | part,value/1,1/1,2/2,3/3,4/3,5                       | s.csv:4: Part 2 has 1 trial where most have 2
      rr        | part,appraiser,1,2/1,A,1,2/1,B,1,2/2,A,3,4           | s.csv:4: Part 2 has no readings by B
      rr        | part,A1,A2/1,1,2/2,,4                                | s.csv:3: A1: there is no reading
      rr        | part,A1,A2/1,1,2/,3,4                                | s.csv:3: The part is missing
      rr        | part,A1,A2/1,1,2/2,NaN,4                             | s.csv:3: A1: "NaN" is not a number
      rr        | part,A1,A2/1,1,2/2,9.9E37,4                          | s.csv:3: A1: "9.9E37" stands for "no value"
      rr        | part,A1,A2/1,1,2/2,3,4/Mean,2,5                      | s.csv:4: This row looks like a total
      rr        | part,A1,A2/1,1,2                                     | s.csv:1: There is only one part
      rr        | part,A1,B1/1,1,2/2,3,4                               | s.csv:1: There is only one trial
      rr        | part,A1,A2/1,0.1,0.10/2,3,3                          | finer resolution
      rr --tolerance 0 | part,A1,A2/1,1,2/2,3,4                        | more than 0
      rr --parts 5     | part,A1,A2/1,1,2/2,3,4                        | Add --take
      rr --take        | part,A1,A2/1,1,2/2,3,4                        | --plan
      type1 --reference 1               | value/1/2/3/4/5              | Give --tolerance
      type1 --reference x --tolerance 1 | value/1/2/3/4/5              | --reference: "x" is not a number
      type1 --reference 1 --tolerance 1 | value/1/2                    | s.csv:1: Too few readings: 2
      type1 --reference 1 --tolerance 1 | 1/2/3/4/5/6                  | s.csv:1: No column is called "value"
      type1 --reference 1 --tolerance 1 | value/.1/.1/.1/.1/.1         | s.csv:1: All the readings are the same
      type1 --reference 1 --tolerance 1 | value/999/998/1,001/999/997  | s.csv:4: value: "1,001" may have a decimal mark
      type1 --reference 1 --tolerance 1 | part,value/1,1/1,2/2,3/2,4   | s.csv:4: This is a second part
      attribute | part,A1,A2/1,1,2/2,0,0                               | s.csv:2: A2: "2" is no decision
      attribute | part,A1,A2/1,1,-1/2,0,0                              | s.csv:2: A2: "-1" is no decision
      attribute | part,A1,A2/1,1,1/2,1,1                               | s.csv:1: All the decisions are the same
      attribute | part,A1/1,1/2,0                                      | s.csv:1: Each part has one decision
      attribute | part,A1,reference/1,1,1/2,0,1                        | s.csv:1: By the reference all the parts are good
      attribute | part,A1,reference/1,1,1/2,0,                         | s.csv:3: Part 2 has no reference
      attribute | part,value,reference/1,1,1/1,1,0/2,0,0/2,0,0         | s.csv:3: reference: part 1 has the opposite
      """)
  void whatCannotBeEvaluatedIsRefused(String command, String text, String message)
      throws IOException {
    assertThat(study(command, text).refused(message).out()).isEmpty();
  }
}
