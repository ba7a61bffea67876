package gaugestation.cli.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstArticleTest {
  private static final String REPORT = "report --format as9102 --plan p";

  @TempDir Path dir;

  @Test
  void form3ListsEveryBalloonInOrderAndInTheDrawingsUnit() throws IOException {
    WrittenBook book = Spool.with(dir, Spool.GOOD, Spool.BAD).book(REPORT);
    List<String> rows = book.rows("Form 3");
    assertThat(rows.subList(4, rows.size()))
        .containsExactly(
            "1|B3|Critical|Bore/Ø.500 +.004/-.000|#0.5000|#0.5040|in|#0.5020|Yes|=Deburr <first>",
            "2|Position/position Ø.008 (M) A B|#0.0100|in|#0.0090|Yes|Tolerance 0.0080 + bonus 0.0020 = 0.0100 in allowed.",
            "3|Cone/30° ±0.5°|#29.5|#30.5|°|#30.2|Yes",
            "4|Hardness/58-62 HRC|#58|#62|HRC|#60|Yes",
            "5|Weight/12.50 ±0.25 g|#12.25|#12.75|g|#12.50|Yes",
            "6|Port/1/4-18 NPT|Pass|Yes|L1",
            "7|Marking/visual|Pass|Yes",
            "8|Overall/(2.50)|Reference|For reference only.",
            "10|Hole.1/2X Ø.257 +.005/-.001 THRU|#0.2560|#0.2620|in|#0.2570|Yes",
            "10|Hole.2/2X Ø.257 +.005/-.001 THRU|#0.2560|#0.2620|in|#0.2580|Yes");
    assertThat(book.text("Form 1"))
        .contains("Spool 2210|Spool 2210|FAIR-st3-1", "Nonconformance(s)?|No", "☒ Full FAI")
        .contains("20. FAIR Verified By|21. Date\n", "result no. 1 of station st3, lot L1");
  }

  @Test
  void aFailureIsNotRoundedAwayAndGetsTheShopsNumber() throws IOException {
    WrittenBook book =
        Spool.with(dir, Spool.GOOD, Spool.BAD)
            .book(REPORT + " --seq 2 --nonconformance NC-7 --part-number 0042 --drawing =1+1");
    assertThat(book.text("Form 3"))
        .contains("|#0.26201|No|NC-7", "visual|Fail|No|NC-7", "|#0.0090|in|#0.0095|No|NC-7")
        .doesNotContain("Yes|NC-7");
    assertThat(book.text("Form 1")).contains("\n0042|", "\n=1+1|B", "Nonconformance(s)?|Yes");
  }

  /** 25.40254 mm is the limit, and a millionth more is 1.00010004 in. */
  @Test
  void aConvertedValueDoesNotLandOnItsLimit() throws IOException {
    Spool spool = new Spool(dir).plan(Stations.feature("Pin", "1 ±0.0001 in"));
    spool.judge("L1", "Pin (mm)\n25.402541");
    assertThat(spool.book(REPORT).text("Form 3")).contains("|#1.0001|in|#1.0001000394|No");
  }

  @Test
  void theFirstArticleIsTheFirstPartThatWasNotVoidedWhateverItsVerdict() throws IOException {
    Spool spool = Spool.with(dir, Spool.GOOD, Spool.BAD, Spool.GOOD);
    spool.voidResult(1);
    assertThat(spool.book(REPORT).text("Form 1")).contains("result no. 2 ", "Not accepted");
    spool.run(REPORT + " --seq 1 --out", dir.resolve("x.xlsx")).refused("--seq 1 was voided");
    spool.run(REPORT + " --seq 9 --out", dir.resolve("x.xlsx")).refused("not among");
    assertThat(dir.resolve("x.xlsx")).doesNotExist();
  }

  @Test
  void whatThePlanAsksForTodayAndThePartLacksIsMissing() throws IOException {
    Spool spool = Spool.with(dir, Spool.GOOD).plan(Spool.PLAN.replace("58-62", "59-62"));
    WrittenBook book = spool.book(REPORT);
    assertThat(book.rows("Form 3"))
        .contains(
            "4|Hardness/59-62 HRC|#59|#62|HRC|Missing|Not measured.",
            "4|Hardness/58-62 HRC|#58|#62|HRC|#60|Yes|The plan no longer has this requirement.");
    assertThat(book.text("Form 1")).contains("Not measured: (4) Hardness.", "☐ Full FAI");

    spool.store("L1", Spool.GOOD);
    assertThat(spool.book(REPORT).text("Form 1")).contains("result no. 2 ", "☒ Full FAI");
  }

  @Test
  void aFormKeepsToOneRevisionAndOutlivesItsPlan() throws IOException {
    Spool spool = Spool.with(dir, Spool.GOOD).plan(Spool.PLAN.replace("\"B\"", "\"C\""));
    spool.store("L2", Spool.GOOD);
    assertThat(spool.book(REPORT).text("Form 1")).contains("result no. 2 ", "\nC\n");
    Files.delete(dir.resolve("plans/p.toml"));
    assertThat(spool.book(REPORT + " --revision B").text("Form 1"))
        .contains("result no. 1 ", "\nB\n", "no longer has this revision's plan", "☐ Full FAI");
  }

  @Test
  void itPrintsAPageWideWithItsHeadingsOnEverySheet() throws IOException {
    Spool.with(dir, Spool.GOOD).book(REPORT);
    try (ZipFile zip = new ZipFile(dir.resolve("out.xlsx").toFile())) {
      assertThat(entry(zip, "xl/workbook.xml")).contains("Print_Titles", "'Form 3'!$1:$4");
      assertThat(entry(zip, "xl/worksheets/sheet2.xml"))
          .contains("fitToWidth=\"1\" fitToHeight=\"0\"", "Sheet &amp;P of &amp;N");
      assertThat(entry(zip, "xl/styles.xml")).contains("formatCode=\"0.0000\"");
    }
  }

  private static String entry(ZipFile zip, String name) throws IOException {
    return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
  }

  @Test
  void mistakesNameTheirRemedy() throws IOException {
    Spool spool = Spool.with(dir, Spool.GOOD);
    Path file = dir.resolve("x.xlsx");
    spool.run(REPORT).refused("--out FILE.xlsx");
    spool.run(REPORT + " --out", dir.resolve("x.pdf")).refused("--out FILE.xlsx");
    spool.run("report --format ppap --out", file).refused("--plan");
    spool.run("report --out", file).refused("--format as9102 or ppap");
    spool.run("report --fair 7").refused("--fair is for --format as9102");
    spool.run(REPORT + " --parts 3 --out", file).refused("--parts is for --format ppap");
    spool.run(REPORT + " --lot L9 --out", file).refused("No stored result matches plan p, lot L9");
  }
}
