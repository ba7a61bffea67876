package gaugestation.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.drivers.Fuzz;
import gaugestation.drivers.Reference;
import gaugestation.sheets.DateCell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports, forms and registers give what the same numbers give in a plain table. */
class LayoutsTest {
  @TempDir Path dir;

  @BeforeEach
  void station() throws IOException {
    Stations.write(dir, "", "");
    plan(Stations.feature("L", "40 ±0.1") + Stations.feature("R", "max 0.03"));
  }

  private void plan(String features) throws IOException {
    Files.writeString(dir.resolve("plans/p.toml"), "part = \"P\"\n" + features);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Teil;Merkmal;Soll;Ist;Abw~1;L;40;40,02;0,02~;R;0;0,01;0,01~2;L;40;40,03;0,03~;R;0;0,04;0,04",
        "q,w,e,t,z~7,L,40,0.02,40.02~8,L,40,0.03,40.03~7,R,0,0.011,0.01~8,R,0,0.04,0.04",
        "Name,Actual,Tol,Unit~L,40.02,0.1,mm~R,10,30,µm~L,40.03,0.1,mm~R,40,30,µm",
        "Feature,USL,SN-7,SN-8,Mean~L,40.1,40.02,40.03,40.025~R,0.03,0.01,0.04,0.025",
        "Rozmer;Mez;A;B;Prumer~R;0,03;0,01;0,04;0,025~L;40,1;40,02;40,03;40,025",
        "Feature,Measured,,Deviation,~,1,2,1,2~L,40.02,40.03,0.02,0.03~R,0.01,0.04,0.01,0.04"
      })
  void aReportGivesItsMeasuredValues(String text) throws IOException {
    Ran ran = Sheets.run(dir, "judge --plan p", text).done();
    assertThat(ran.values("features.0.value_mm")).containsExactly("40.02", "40.03");
    assertThat(ran.values("verdict")).containsExactly("go", "no-go");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Feature,Nominal,Deviation~L,40,0.2~R,0,0.04",
        "Feature,x,y~L,40.01,40.2~R,0.01,0.04,7",
        "Feature,Foo,Bar~L,40.01,40.2~R,0.01,0.04",
        "Part,Feature,Actual~1,L,40.02~2,R,0.01",
        "Feature,Actual~L,40.02~R,0.01~R,0.04",
        "Feature,Actual~L,40.02~R,0.01~,0.04",
        "Feature,Spec,1,2~L,40,40.01,40.02~R,max .001 in,0.002,0.001"
      })
  void aReportWithTwoReadingsIsRefused(String text) throws IOException {
    assertThat(Sheets.run(dir, "judge --plan p", text).refused("s.csv:").out()).isEmpty();
  }

  @Test
  void aMeasuringMachinesWorkbookIsRead() throws IOException {
    plan(Stations.feature("CYLINDER2 DIAMETER4", "4.5 ±0.508"));
    Path file = Reference.file("quality/balloons/nist_mtc_plate_cmm_report.xlsx");
    Ran ran = Ran.command("judge", "--plan", "p", file, "--json", "--dir", dir).done();
    assertThat(ran.values("features.0.value_mm")).hasSize(20).startsWith("4.481").endsWith("4.494");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Prüfer;Messung;Teil 1;Teil 2~A;1;5,1;6,1~;2;5,2;6,3~;Xq;5,15;6,2~B;1;5,3;6,2~;2;5,2;6,5",
        "Operator A~Trial,1,2~1,5.1,6.1~2,5.2,6.3~Operator B~Trial,1,2~1,5.3,6.2~2,5.2,6.5",
        "Part,Trial,A,B~1,1,5.1,5.3~,2,5.2,5.2~2,1,6.1,6.2~,2,6.3,6.5",
        "Part,Ann,,Bo,~,1,2,1,2~1,5.1,5.2,5.3,5.2~2,6.1,6.3,6.2,6.5~Mean,5.6,5.75,5.75,5.85",
        ",Trial 1,,Trial 2,~Sample,A,B,A,B~1,5.1,5.3,5.2,5.2~2,6.1,6.2,6.3,6.5",
        "Serial no.,A1,A2,B1,B2~1,5.1,5.2,5.3,5.2~2,6.1,6.3,6.2,6.5"
      })
  void aFormGivesThePlainTablesStudy(String text) throws IOException {
    Ran plain = Sheets.run(dir, "study rr", "part,A1,A2,B1,B2~1,5.1,5.2,5.3,5.2~2,6.1,6.3,6.2,6.5");
    assertThat(Sheets.run(dir, "study rr", text).done().values("anova.grr_percent"))
        .isEqualTo(plain.done().values("anova.grr_percent"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Prüfmittel-Nr.;Letzte Prüfung;Intervall (Monate)~M-1;12. März 2024;12 | overdue
      Gage No,Cal Date,Cal Due,Condition~M-1,3/12/2024,3/12/2025,Damaged~M-2,3/25/2024,3/25/2025,In use | worn
      Kod;Od;Do~M-1;2024/03/12;12 marca 2025 | overdue
      Asset,Last cal,Next cal,Active~M-1,12-Mar-24,12-Mar-25,No | worn
      """)
  void aRegisterKeepsItsLocks(String text, String status) throws IOException {
    Sheets.run(dir, "gauges import", text).done();
    Ran list = Ran.command("gauges", "list", "--json", "--dir", dir);
    assertThat(list.values("status").get(list.values("id").indexOf("M-1"))).isEqualTo(status);
    assertThat(list.out()).contains("\"last_check\":\"2024-03-12\"");
  }

  @Test
  void aRegistersTotalIsNoGauge() throws IOException {
    Sheets.run(dir, "gauges import", "Asset,Cal due~M-1,2030-01-01~M-2,2030-01-02~Total,")
        .refused(":4: This row has no number");
  }

  @Test
  void aDateIsReadRightlyOrNotAtAll() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      LocalDate day = LocalDate.of(2001, 1, 1).plusDays(random.nextInt(15_000));
      for (String form : List.of("d/M/yyyy", "M/d/yyyy", "dd-MM-yy", "yy/MM/dd")) {
        String text = day.format(DateTimeFormatter.ofPattern(form));
        assertThat(DateCell.find(text, DateCell.orders(List.of(text))).orElse(day)).isEqualTo(day);
      }
      for (String language : List.of("en", "de", "fr", "es", "it", "pl", "ru")) {
        Locale locale = Locale.forLanguageTag(language);
        assertThat(DateCell.read(day.format(DateTimeFormatter.ofPattern("d MMMM yyyy", locale))))
            .isEqualTo(day);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "judge --plan p, cmm-rows.txt",
    "judge --plan p, report-across.csv",
    "study rr, rr-aiag-form.csv",
    "study rr, rr-two-row-header.csv",
    "gauges import, gauges-register.csv"
  })
  void aSpoiltFileIsReadOrRefused(String command, String name) throws IOException {
    plan(Stations.feature("Length", "40 ±0.1") + Stations.feature("Bore", "12 H7"));
    Fuzz.run(
        40,
        List.of(Files.readString(Path.of("src/test/resources/field", name))),
        text -> {
          Ran ran = Sheets.run(dir, command, text.replaceAll("\\p{Cs}", ""));
          assertThat(ran.status()).as(ran.err()).isIn(0, 2);
        });
  }
}
