package gaugestation.cli;

import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units, stray rows and codes in files of readings. */
class JudgeSheetsTest {
  @TempDir Path dir;

  @BeforeEach
  void station() throws IOException {
    Stations.write(dir, "", feature("L", "40 ±0.1") + feature("R", "max 0.03"));
    Files.writeString(dir.resolve("plans/r.toml"), feature("R", "max 0.03"));
    Files.writeString(dir.resolve("plans/l.toml"), feature("L", "40 ±0.1"));
    Files.writeString(
        dir.resolve("plans/m.toml"), feature("M", "min 5") + feature("H", "100 ±0.1"));
  }

  private Ran judge(String plan, String text) throws IOException {
    return Sheets.run(dir, "judge --plan " + plan, text);
  }

  /** Each part's sizes in millimetres, with a slash between them. */
  private static String sizes(Ran ran) {
    return ran.done().lines().stream()
        .map(
            part ->
                part.getAsJsonArray("features").asList().stream()
                    .map(feature -> Stations.at(feature, "value_mm"))
                    .collect(Collectors.joining("/")))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      r | Nr;R;Xyz~1;0,001;Zoll~2;0,02;mm~3;21;µm                    | 0.0254 0.02 0.021
      r | Mesure,R~in,0.001                                          | 0.0254
      r | All dimensions are in inches unless noted~R~0.001          | 0.0254
      r | Plate 77,,~Units:,in~n,R~1,0.001                           | 0.0254
      r | Протокол, дюймы~R~0.001                                    | 0.0254
      r | Rapport (pouces)~R~0.001                                   | 0.0254
      r | Werte in µm~R~21                                           | 0.021
      r | n,R~,(thou)~1,1                                            | 0.0254
      r | n,R,All values in inch~1,0.001                             | 0.0254
      r | Values in inches~R (mm)~0.02                               | 0.02
      r --unit in | Pin 1/2 inch~R~0.001                             | 0.0254
      p | L (in),R [µm]~1.575,21                                     | 40.005/0.021
      p | L,u,R,u~1.575,in,21,um                                     | 40.005/0.021
      p | L,R,R unit~40,21,um                                        | 40/0.021
      p | L,R,Unit~1.575,0.001,inch                                  | 40.005/0.0254
      r | Measured in hall 2 by Cal~Date dd.mm.yyyy~R~0.02           | 0.02
      r | Micron Precision Ltd~R~0.02                                | 0.02
      p | Bush 1/2 inch~Resolution,1,µm~L,R~40,0.02                  | 40/0.02
      r | R,Tolerance,By,Unit~0.02,in,MM,1~0.04,out,AB,2             | 0.02 0.04
      r | R,Depth (in)~0.02,1                                        | 0.02
      r | R,Jedn.~0.001,"\"\""                                       | 0.0254
      """)
  void aUnitCountsWhereverItIsStated(String plan, String text, String mm) throws IOException {
    assertThat(sizes(judge(plan, text))).isEqualTo(mm);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p | n;L;R~Cible;40;0~Haute;40,1;0,03~Basse;39,9;~1;40,02;0,01                       | 40.02/0.01
      p | n,L,R~A,40.02,0.01~B,40.05,0.02~Átlag,40.035,0.015~Terjedelem,0.03,0.01         | 40.02/0.01 40.05/0.02
      p | n,L,R~1,40.02,0.01~2,40.04,0.03~Σ,80.06,0.04~Écart-type,0.01414,0.01414         | 40.02/0.01 40.04/0.03
      p | n,L,R~1,40,0.01~2,40.02,0.03~Snitt,40.01,0.02~3,40.04,0~4,40.06,0~Snitt,40.05,0 | 40/0.01 40.02/0.03 40.04/0 40.06/0
      p | n,L,R~Nom.,40,0~Tol +,+0.1,0.03~Tol -,-0.1,0~1,40.02,0.01                       | 40.02/0.01
      l | n,L~Верх,40.1~Низ,39.9~1,40.02                                                  | 40.02
      l | n,L~1,40~2,40.02~Mean,40.01                                                     | 40 40.02
      l --ignore n | n,L~Max,40.1~Min,39.9~1,40.02                                        | 40.02
      p | n,L,R~1,40.1,0.03~2,39.9,0~3,40,0~4,40,0.01                                     | 40.1/0.03 39.9/0 40/0 40/0.01
      l | n,L,note~1,40.02,~2,40.1,on the limit~3,39.9,burr                               | 40.02 40.1 39.9
      l | n,L~B-1,40.02~B-2,40.03~B-2a,40.1                                               | 40.02 40.03 40.1
      l | by,L~Ann,40.1~Ann,40.02~Bo,39.9~Bo,40.03~Op2,40.04                              | 40.1 40.02 39.9 40.03 40.04
      l | n,L~1,40.02~2,40.03~Spare,40.07                                                 | 40.02 40.03 40.07
      l --keep 4 | n,L~1,40.02~2,40.03~Spare,40.1                                         | 40.02 40.03 40.1
      l --column L=Länge | Länge~40.02                                                    | 40.02
      """)
  void partsAreToldFromLimitsAndStatistics(String plan, String text, String mm) throws IOException {
    assertThat(sizes(judge(plan, text))).isEqualTo(mm);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      r | Pin 1/2 inch~R~0.001                                   | s.csv:1: This line mentions the unit in
      r | R,note~0.001,~0.001,taken in inches                    | s.csv:3: This line mentions the unit in
      r | Units: inch~Values in mm~R~0.001                       | s.csv:2: The titles name both in and mm
      r | Unit: furlong~R~0.001                                  | s.csv:1: This title names no known unit
      r | R,Unit~0.001,furlong                                   | s.csv:2: R: "furlong" under "Unit" is no unit
      r | R,x~0.001,inch~0.001,                                  | s.csv:3: R: "" under "x" is no unit
      r | R,x~0.001,mm~0.001,"\"\""                              | s.csv:3: R: the mark under "x" could mean
      r | n,R,x~1,0.001,"~2,0.04,"                               | s.csv:2: A quote that opens here takes in
      r | x,R~"1,0.04~2",0.001                                   | s.csv:2: A quote that opens here takes in
      r | R (mm),x~0.001,inch                                    | s.csv:2: R: its heading says mm and its row in
      p | Run-out in µm~L,R~40,21                                | s.csv:3: L: line 1 gives the unit µm
      p | L,x,R~1.575,inch,0.001                                 | s.csv:1: It is not clear which columns
      l | n,L~1,40.02~2,40.03~Spare,40.1                         | s.csv:4: This row looks like a total
      l | n,L~1,40.02~2,40.04~,40.03                             | s.csv:4: This row looks like a total
      p | n,L,R~1,40.02,0.01~First-off,40,0                      | s.csv:3: This row looks like a total
      p | n,L,R~Hi,40.1,0.03~1,40.02,0.01~Régi határ,40.2,0.02   | s.csv:4: This row looks like a total
      p | n,L,R~Limit 1,40.1,0.03~7,40.02,0.01~8,40.03,0.01      | s.csv:2: This row looks like a total
      p | no,n,L,R~1,Hi,40.1,0.03~2,B-1,40.02,0.01               | s.csv:2: This row looks like a total
      p | n,L,R~Hi,40.1,0.03~red,40.02,0.01~blue,40.03,0.01      | s.csv:2: This row looks like a total
      l --ignore x      | L~40                                   | --ignore: no column is called "x"
      l --column x=L    | L~40                                   | --column: no "x" is read
      l --encoding what | L~40                                   | --encoding "what" is unknown
      """)
  void whatHasTwoReadingsIsRefused(String plan, String text, String message) throws IOException {
    assertThat(judge(plan, text).refused(message).out()).isEmpty();
  }

  @Test
  void everyUnusedColumnIsNamedUnlessItWasSetAside() throws IOException {
    String text = "n,L,L 2,Unit~1,40,41,mm";
    assertThat(judge("l", text).done().err()).contains("s.csv:1: ", "not used: \"n\", \"L 2\".");
    assertThat(judge("l --ignore N", text).done().err()).contains("not used: \"L 2\".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      r | R~-9999.999~99999.9999~9.9E37~-0.07~-0.001~0.02 | -0.001 0.02 | 4
      m | M,H~9999.999,100~99.999,100~9.9E+37,100~6,99.999 | 6/99.999   | 3
      """)
  void codesAndNegativeMagnitudesAreNotMeasured(String plan, String text, String mm, int others)
      throws IOException {
    Ran ran = judge(plan, text);
    assertThat(sizes(ran)).isEqualTo(mm);
    assertThat(ran.err().lines()).hasSize(others).allMatch(line -> line.contains("Not measured"));
    assertThat(Ran.command("judge", "--plan", plan, dir.resolve("s.csv"), "--dir", dir).out())
        .contains("2     not measured", others + " not measured.");
  }

  @Test
  void unreadableLettersMatterOnlyWhereTheyAreUsed() throws IOException {
    Path file =
        Files.write(dir.resolve("k.csv"), "L,by\n40,마이크".getBytes(Charset.forName("EUC-KR")));
    assertThat(sizes(Ran.command("judge", "--plan", "l", file, "--json", "--dir", dir)))
        .isEqualTo("40");
  }

  @Test
  void readingsThatWereStoredBeforeAreNoticedUnderAnyName() throws IOException {
    assertThat(judge("l --store", "n,L~1,40.01~2,40.02").done().err()).doesNotContain("before");
    assertThat(judge("l --store", "n,L~3,40.01~4,40.02").done().err()).doesNotContain("before");
    Path copy = Files.writeString(dir.resolve("copy.csv"), "\uFEFFn;L\r\n1;40,01\r\n2;40,02\r\n");
    assertThat(Ran.command("judge", "--plan", "l", copy, "--store", "--dir", dir).done().err())
        .contains("stored before, from s.csv", "as results 1 to 2", "again as 5 to 6");
  }

  @ParameterizedTest
  @CsvSource({
    "export --format csv",
    "export --format dfq",
    "export --bom",
    "gauges recall G --format csv",
    "gauges recall G --format table"
  })
  void withJsonStandardOutputIsJson(String command) throws IOException {
    Files.writeString(dir.resolve("plans/g.toml"), feature("B", "12 H7") + "gauge = 'G'");
    judge("g --store", "B~pass").done();
    Ran ran = Ran.command((Object[]) (command + " --json --dir " + dir).split(" ")).done();
    assertThat(ran.values("verdict")).containsExactly("go");
    assertThat(ran.err()).contains("--out");
  }
}
