package gaugestation.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.cli.Sheets;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns under unknown names, units and stray rows in studies. */
class StudySheetsTest {
  private static final String TWO_FEATURES =
      "part,Kenmerk,1,2~1,X,1,3~2,X,15,17~1,Y,101,105~2,Y,115,119";

  @TempDir Path dir;

  private Ran study(String command, String text) throws IOException {
    return Sheets.run(dir, "study " + command, text);
  }

  /** All are the study that StudyMathsTest works by hand: GRR is the root of 17, in their unit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      rr --column appraiser=Kdo | part,Kdo,value~1,A,1~1,A,3~1,B,5~1,B,7~2,A,15~2,A,17~2,B,11~2,B,13 | 1
      rr | part,operator,Lauf,value~1,A,1,1~1,A,2,3~1,B,1,5~1,B,2,7~2,A,1,15~2,A,2,17~2,B,1,11~2,B,2,13 | 1
      rr | part,A1,A2,B1,B2,x~1,1,3,5,7,inch~2,15,17,11,13,inch          | 25.4
      rr | Messwerte in µm~part,A1,A2,B1,B2~1,1,3,5,7~2,15,17,11,13      | 0.001
      rr | part,trial,Ann,Bo,x~1,1,1,5,um~1,2,3,7,um~2,1,15,11,um~2,2,17,13,um | 0.001
      rr | Characteristic,Bore~part,A1,A2,B1,B2~1,1,3,5,7~2,15,17,11,13  | 1
      rr | part,A1,A2,B1,B2~1,1,3,5,7~2,15,17,11,13~Gemiddelde,8,10,8,10 | 1
      """)
  void theStudyIsTheSame(String command, String text, double mm) throws IOException {
    assertThat(Double.valueOf(study(command, text).done().values("anova.grr_mm").get(0)))
        .isCloseTo(Math.sqrt(17) * mm, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      rr | part,Kdo,value~1,A,1~1,A,3~1,B,5~1,B,7~2,A,15~2,A,17~2,B,11~2,B,13      | :1: The column "Kdo" splits
      rr | part,Kdo,value~1,Ida,1~1,Raj,3~2,Ida,15~2,Raj,17                        | --column "appraiser=Kdo"
      rr | part,operator,x,value~1,A,1,1~1,A,2,50~2,A,1,2~2,A,2,51                 | --column "feature=x"
      rr | part,A1,A2~1,1,3~2,15,17~Bovengrens,20,20                               | :4: This row looks like a total
      rr | part,A1,A2~1,1,3~2,15,-99.999                                           | :3: A2: "-99.999" stands for "no value"
      rr | part,A1,A2~1,9999.999,9999.999~2,15,9999.999                            | :2: A1: "9999.999" stands for
      rr | part,trial,Ann,Bo,Snitt~1,1,1,5,3~1,2,3,7,5~2,1,15,11,13~2,2,17,13,15   | "Snitt" does not look like an appraiser's
      rr | part,trial,Ann,Bo,Grad~1,1,1,2,21~1,2,2,1,22~2,1,3,4,21~2,2,4,3,21      | "Grad" does not look like an appraiser's
      attribute | part,A1,A2,Waarheid~1,1,1,ok~2,0,0,nok~3,1,1,nok                 | --column "reference=Waarheid"
      attribute | part,A1,A2,Vérité~1,1,1,bon~2,0,0,mauvais~3,1,1,bon              | --column "reference=Vérité"
      type1 --reference 5 --tolerance 1 | x,value~a,5~a,5.1~a,5~a,5~a,5~b,8~b,8~b,8.1~b,8~b,8 | --column "feature=x"
      """)
  void whatWouldChangeTheVerdictIsNotGuessed(String command, String text, String message)
      throws IOException {
    assertThat(study(command, text).refused(message).out()).isEmpty();
  }

  @Test
  void theUserSaysWhatAColumnIs() throws IOException {
    String text = "part,A1,A2,Waarheid~1,1,1,ok~2,0,0,nok~3,1,1,nok";
    assertThat(study("attribute --column reference=Waarheid", text).values("verdict"))
        .containsExactly("unacceptable");
    assertThat(study("attribute --ignore Waarheid", text).values("basis")).containsExactly("kappa");
  }

  @Test
  void anAppraiserWhoCouldBeTheReferenceIsNamed() throws IOException {
    assertThat(study("attribute", "part,trial,Ann,Igaz~1,1,1,1~1,2,0,1~2,1,0,0~2,2,0,0").err())
        .contains("reference=Igaz")
        .doesNotContain("reference=Ann");
  }

  /** Pairs that differ by d have a variance of d² / 2. */
  @Test
  void aToleranceIsOneFeaturesOnly() throws IOException {
    String rr = "rr --column feature=Kenmerk";
    assertThat(study(rr, TWO_FEATURES).values("anova.table.1.ms")).containsExactly("2", "8");
    study(rr + " --tolerance 9", TWO_FEATURES).refused("X, Y", "--feature");
    assertThat(study(rr + " --tolerance 9 --feature y", TWO_FEATURES).values("feature"))
        .containsExactly("Y");
    Stations.write(dir, "", Stations.feature("Y", "110 ±20"));
    assertThat(study(rr + " --plan p", TWO_FEATURES).values("tolerance_mm")).containsExactly("40");
  }

  @Test
  void sizesThatOnlyLookLikeCodesAreRead() throws IOException {
    String type1 = "type1 --tolerance 60 --reference ";
    assertThat(study(type1 + "100", "value~99.999~100.001~100~100~100").values("mean_mm"))
        .containsExactly("100");
    assertThat(study(type1 + "25000", "value (um)~24999~25001~25000~25000~25000").values("mean_mm"))
        .containsExactly("25");
  }
}
