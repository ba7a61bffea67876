package gaugestation.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.cli.Ran;
import gaugestation.metrology.Balloon;
import gaugestation.metrology.Side;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected limits are worked out from each row's text. */
class BalloonListTest {
  @TempDir Path dir;

  private Imported csv(String text, String... options) throws IOException {
    return Imported.csv(dir, text, options);
  }

  /** A row, and its limits or else "!" and a piece of the reason. */
  private void assertRow(String headings, String row, String expected, String... options)
      throws IOException {
    Imported imported = csv(headings + "\n" + row.replace("\\n", "\n") + "\n", options);
    if (expected.startsWith("!")) {
      assertThat(imported.limits()).isEmpty();
      assertThat(imported.notTaken())
          .as(imported.ran().err())
          .hasEntrySatisfying(2, reason -> assertThat(reason).contains(expected.substring(1)));
    } else {
      assertThat(String.join(", ", imported.limits())).as(imported.ran().err()).isEqualTo(expected);
      assertThat(imported.notTaken()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      1;25;0.1;-0.2 => 24.8..25.1 mm
      1;25;0,1;0,1 => 24.9..25.1 mm
      1;25;0;0.05 => 24.95..25 mm
      1;25;+0.015;+0.002 => 25.002..25.015 mm
      1;25;-0.007;-0.02 => 24.98..24.993 mm
      1;25;25.1;24.9 => 24.9..25.1 mm
      1;25;25.015;25.002 => 25.002..25.015 mm
      1;;25.1;24.9 => 24.9..25.1 mm
      1;-12;0.1;-0.1 => -12.1..-11.9 mm
      1;25;15 µm;-5 µm => 24.995..25.015 mm
      1;45°;0.5;-0.5 => 44.5..45.5 °
      1;25;0.2;0.1 => !could mean 24.9..25.2 or 25.1..25.2
      1;0.5;0.7;0.3 => !could mean
      1;25;0.1; => !is empty
      1;25;24.9;25.1 => !Ask
      1;25;25.1;-0.1 => !Ask
      1;;0.1;-0.1 => !no nominal
      1;25;0.1;abc => !not a number
      1;1,250;0.1;-0.1 => !thousands
      1;2026-01-04;; => !date
      """)
  void upperAndLowerToleranceMayBeDeviationsOrLimits(String row, String expected)
      throws IOException {
    assertRow("Balloon #;Nominal;Upper Tolerance;Lower Tolerance", row, expected, "--unit=mm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      1;;;25;0.2;0.1;;; => 24.9..25.2 mm
      1;Diameter;;0.257;0.005;0.001;in;2; => 0.256..0.262 in, 0.256..0.262 in
      1;;2X Ø5 THRU;;0.1;0;;; => 5..5.1 mm, 5..5.1 mm
      1;;Ø25 k6;25;0.015;+0.002;;; => 25.002..25.015 mm
      1;;25 ±0.1;25;0.2;0.2;;; => !different limits
      1;;25;26;0.2;0.2;;; => !differ
      1;Angle;;30;0.5;0.5;;; => 29.5..30.5 °
      1;;;30;1;0;deg;; => 30..31 °
      1;;;60;2;2;HRC;; => 58..62 HRC
      1;;58-62;;;;HRC;; => 58..62 HRC
      1;;12.5 ±0.2;;;;g;; => 12.3..12.7 g
      1;;12.5 ±0.2 g;;;;kg;; => !its unit
      1;;25 ±0.1 mm;;;;in;; => !different units
      1;;;25;0.1;0.1;furlong;; => !not known
      1;Hardness;;60;2;2;;; => !no length
      1;Flatness;;0;0.05;0;;; => flatness ..0.05 mm
      1;Flatness;0.05;;;;;; => flatness ..0.05 mm
      1;Flatness;max 0.05;;;;;; => flatness ..0.05 mm
      1;Position;Ø0.2 A B;;;;;;MMC => position ..0.2 mm M
      1;Position;;0;0.2;;;;LMC => position ..0.2 mm L
      1;Position;;;0;;;;MMC => position ..0 mm M
      1;;⌖ Ø0 A B;;;;;;MMC => position ..0 mm M
      1;;⌖ Ø0.2 Ⓜ A;;;;;;RFS => !differ
      1;Position;;25;0.1;0.1;;; => !from zero
      1;Profile;;0;0.5;0.5;;; => -0.5..0.5 mm
      1;Ra;;1.6;;;µm;; => ..1.6 µm
      1;;Ra 32;;;;µin;; => ..32 µin
      1;Note;Break edges 0.2 max;;;;;; => visual
      1;;Free of burrs;;;;;; => visual
      1;;Break edges 0.2 max;;;;;; => !Break edges
      1;;1/4-18 NPT;;;;;; => taper thread
      1;;4X Ø5 ±0.1;;;;;3; => !different counts
      1;;Ø5 ±0.1;;;;;many; => !count
      1;;;25;25.1;24.9;;; => !could mean
      1;;;25;25.1;0.1;;; => !may be a limit
      1;Flatness;;0.05;0;0.05;;; => flatness ..0.05 mm
      1;;Ø1.23456;;0.01;0.01;;; => 1.22456..1.24456 mm
      1;Attribute;Ø5 ±0.1 oops;;;;;; => !oops
      Total;;;25;0.1;0.1;;; => !is a total
      """)
  void theColumnsOfAnInspectionProgram(String row, String expected) throws IOException {
    assertRow(
        "Char #;Type;Full specification;Nominal;+ Tolerance;- Tolerance;UoM;Qty;Bonus Tol.",
        row,
        expected,
        "--unit=mm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      1;25;0.1;; => 24.9..25.1 mm
      1;25;+/-0.1;24.9;25.1 => 24.9..25.1 mm
      1;25;+0.1/-0.2;; => 24.8..25.1 mm
      1;25;H7;; => 25..25.021 mm
      1;25;;24.9;25.2 => 24.9..25.2 mm
      1;;;;0.4 => ..0.4 mm
      1;;;5; => 5.. mm
      1;;;29.5°;30.5° => 29.5..30.5 °
      1;Ø5 2 PL;±0.1;; => 4.9..5.1 mm, 4.9..5.1 mm
      1;25;±0.1;24.8;25.1 => !one pair
      1;25;;-0.1;0.1 => !may be deviations
      1;25;;25.1;24.9 => !not below
      1;25;1/64;; => !fraction
      """)
  void oneToleranceOrTwoLimits(String row, String expected) throws IOException {
    assertRow("No.;Nom;Tol;LSL;USL", row, expected, "--unit=mm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      1;"Ø25\\n+0.1\\n-0.2" => 24.8..25.1 mm
      1;"25.02\\n24.98" => 24.98..25.02 mm
      1;"2X\\nØ10 ±0.1" => 9.9..10.1 mm, 9.9..10.1 mm
      1;"⌖ Ø0.1\\n0.05" => !where its datums belong
      1;"R5\\nMAX" => ..5 mm
      1;"2X Ø5 H7\\n⌖ Ø0.1 Ⓜ A" => 5..5.012 mm, 5..5.012 mm, position ..0.1 mm M, position ..0.1 mm M
      """)
  void aCellOfSeveralLines(String row, String expected) throws IOException {
    assertRow("Item;Requirement", row, expected, "--unit=mm", "--general=m");
  }

  @Test
  void aLineWithANumberIsNoRemark() throws IOException {
    Imported imported = csv("Item;Requirement\n1;\"Ø5 ±0.1\nDEPTH OF 10\nDEBURR\"\n");
    assertThat(imported.limits()).containsExactly("4.9..5.1 mm");
    assertThat(imported.notTaken().get(2)).contains("DEPTH OF 10");
  }

  @Test
  void otherRowsSettleAMissingSignOnlyIfAllLackIt() throws IOException {
    String rows = "No;Nominal;Upper Tol;Lower Tol\n1;25;0.2;0.1\n";
    assertThat(csv(rows + "2;30;0.1;0.1\n").limits())
        .containsExactly("24.9..25.2 mm", "29.9..30.1 mm");
    assertThat(csv(rows + "2;30;0.1;-0.1\n").notTaken()).containsOnlyKeys(2);
  }

  static final String FORM_3 =
      """
      AS9102 Form 3: Characteristic Accountability,,,,,
      1. Part Number,,2. Part Name,3. Serial Number,Revision,
      2210-01,,Spool,17,C,
      "Dimensions are in inches. Tolerances: .XX ±.01, .XXX ±.005, angles ±0.5°",,,,,
      5. Char. No.,6. Reference Location,7. Characteristic Designator,8. Requirement,9. Results,10. Designed / Qualified Tooling
      1,1/B2,Key,4X Ø.257 +.005/-.001 THRU,.258,N/A
      12.1,1/C3,N/A,.50,.501,Caliper
      12.10,1/C3,Minor,.500,.501,N/A
      12,,,2X 30°,,
      7A,,,(1.25),,
      8,,,1.5,,
      """;

  @Test
  void anAs9102Form() throws IOException {
    Imported imported = csv(FORM_3);
    Plan plan = imported.plan();
    assertThat(plan.part() + " " + plan.revision()).isEqualTo("2210-01 C");
    assertThat(imported.names())
        .containsExactly("1.1", "1.2", "1.3", "1.4", "12.1", "12.10", "12 (2).1", "12 (2).2", "7A");
    assertThat(imported.limits().subList(3, 9))
        .containsExactly(
            "0.256..0.262 in",
            "0.49..0.51 in",
            "0.495..0.505 in",
            "29.5..30.5 °",
            "29.5..30.5 °",
            "reference 1.25 in");
    assertThat(plan.features().get(0).balloon()).isEqualTo(new Balloon("1", true, null, "1/B2"));
    assertThat(plan.features().get(4).balloon())
        .isEqualTo(new Balloon("12.1", false, "Method: Caliper", "1/C3"));
    assertThat(imported.notTaken()).containsOnlyKeys(11);
    assertThat(imported.ran().err())
        .contains("list.csv:11: not taken: Balloon 8. \"1.5\" has no tolerance");
    assertThat(imported.toml()).contains("# Line 11: Balloon 8. \"1.5\" has no tolerance");
    assertThat(csv(FORM_3, "--title-block=x=0.1").limits()).contains("1.4..1.6 in");
    csv(FORM_3, "--unit=mm").ran().refused("gives its unit as \"in\"");
  }

  @Test
  void aPpapSheetWithHeadingsOfTwoRows() throws IOException {
    Imported imported =
        csv(
            """
            Part Number:;A-17;;Design Record Change Level:;4;;
            Item;Dimension / Specification;Specification / Limits;;Qty. Tested;Measurement Results;
            ;;Min;Max;;Min;Max
            1;Overall length;99.8;100.2;5;99.9;100.1
            2;Ø12;12;12.018;5;12.004;12.01
            """);
    assertThat(imported.names()).containsExactly("Overall length", "2");
    assertThat(imported.limits()).containsExactly("99.8..100.2 mm", "12..12.018 mm");
    assertThat(imported.plan().part() + " " + imported.plan().revision()).isEqualTo("A-17 4");
    assertThat(
            csv("Item;Dimension / Specification;Specification / Limits\n1;Length;99.8 - 100.2\n2;Ø12;±0.1\n3;Bore;12 H7\n")
                .limits())
        .containsExactly("99.8..100.2 mm", "11.9..12.1 mm", "12..12.018 mm");
  }

  @Test
  void rowsInTwoUnits() throws IOException {
    Imported imported =
        csv(
            "No;Callout;Unit\n1;25 ±0.1;mm\n2;30 ±0.1;mm\n3;⌖ Ø.008 A;in\n4;2X .5 ±.01;in\n5;9 ±1;\n6;30 ±0.2;mm\n");
    assertThat(imported.limits())
        .containsExactly(
            "24.9..25.1 mm",
            "29.9..30.1 mm",
            "position ..0.008 in",
            "0.49..0.51 in",
            "0.49..0.51 in",
            "29.8..30.2 mm");
    assertThat(imported.notTaken()).containsOnlyKeys(6);
    assertThat(csv("No;Nominal (mm);Tol (µm)\n1;25;10\n").limits())
        .containsExactly("24.99..25.01 mm");
    assertThat(csv("No;Nominal;Tol\n;in;in\n1;25;1\n").limits()).containsExactly("24..26 in");
    csv("No;Nominal;Tol\n;mm;µm\n1;25;1\n").ran().refused("different units");
    csv("No;Callout\n1;.50 ±.01\n").ran().refused("look like inches");
    csv("No;Nominal;Tol\n1;0.500;0.005\n").ran().refused("look like inches");
  }

  @Test
  void aBonusNeedsItsSide() throws IOException {
    Imported imported =
        csv(
            "No;Callout;Side;Bonus from;Reference\n1;Ø5 ±0.1;outside;;\n2;position Ø0.2 (M) A;;1;\n3;\"Ø6 ±0.1\n⌖ Ø0.2 Ⓜ\";;;\n4;25;;;x\n");
    List<Feature> features = imported.features();
    assertThat(features.get(1).bonus().earner().side()).isEqualTo(Side.OUTSIDE);
    assertThat(features.get(3).bonus()).isNull();
    assertThat(imported.ran().err()).contains("hole or a pin");
    assertThat(imported.limits()).endsWith("reference 25 mm");
  }

  @Test
  void aNumberCellHasLostItsZeros() throws IOException {
    Path file = dir.resolve("list.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("List");
      sheet.value(0, 0, "Balloon");
      sheet.value(0, 1, "Requirement");
      for (int row = 1; row <= 4; row++) {
        sheet.value(row, 0, row < 3 ? 12.1 : row);
      }
      sheet.value(1, 1, 0.25);
      sheet.value(2, 1, 0.257);
      sheet.value(3, 1, 0.5);
      sheet.style(3, 1).format("0.000").set();
      sheet.value(4, 1, ".25");
    }
    Imported imported = Imported.file(dir, file, "--unit=in", "--title-block=xx=.01,xxx=.005");
    assertThat(imported.limits())
        .containsExactly("0.252..0.262 in", "0.495..0.505 in", "0.24..0.26 in");
    assertThat(imported.notTaken().get(2)).contains("lost any zeros");
    assertThat(imported.ran().err()).contains("makes 12.1 of 12.10");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Imported imported =
        csv(
            "No;Name;Callout;Note\n007;\"a \"\"b\"\" 'c' \\u0041\";5 ±1;\"x\n[[features]]\"\n8;true;\"5 ±x\nunit = 1\";\n");
    assertThat(imported.names()).containsExactly("a \"b\" 'c' \\u0041");
    assertThat(imported.features().get(0).balloon())
        .isEqualTo(new Balloon("007", false, "x [[features]]", null));
  }

  @Test
  void columnsOfTwoMeaningsAreRefused() throws IOException {
    String twice = "No;Requirement;Spec\n1;5 ±1;6 ±1\n";
    csv(twice).ran().refused("--column callout=HEADING");
    assertThat(csv(twice, "--column=callout=Spec").limits()).containsExactly("5..7 mm");
    csv("No;Nominal;Tol hi\n1;5;1\n", "--general=m")
        .ran()
        .refused("\"Tol hi\" may change the limits");
    csv("a;b\n1;2\n").ran().refused("No row has the headings");
    assertThat(csv("No,Nominal,Tol\n1,5,0.1\n2,5,5,0,1\n").notTaken().get(3))
        .contains("more cells");
  }

  @Test
  void aPlanIsNeverOverwritten() throws IOException {
    Imported first = csv("No;Callout\n1;5 ±1\n");
    String before = first.toml();
    Path other = Files.writeString(dir.resolve("other.csv"), "No;Callout\n1;6 ±1\n");
    Ran.command("plan", "import", other, "--name=P", "--dir=" + first.dir())
        .refused("exists already");
    Ran.command("plan", "import", other, "--name=../station", "--dir=" + first.dir())
        .refused("--name");
    assertThat(first.toml()).isEqualTo(before);
    assertThat(first.dir().resolve("plans").toFile().list()).containsExactly("p.toml");
  }
}
