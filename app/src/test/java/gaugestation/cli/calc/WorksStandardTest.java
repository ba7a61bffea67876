package gaugestation.cli.calc;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.metrology.TitleBlock;
import gaugestation.plan.StationFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorksStandardTest {
  private static final String HEADER = "name,side,over,up to,lower (um),upper (um)\n";

  @TempDir Path dir;

  @BeforeEach
  void addSchlesingersFits() throws IOException {
    Stations.write(dir, "", Stations.feature("Journal", "Ø50 ll"));
    assertThat(run("init", "--fits").done().out())
        .contains("fits.csv")
        .doesNotContain("station.toml");
  }

  private Ran run(Object... arguments) {
    return Ran.command(Stream.concat(Stream.of(arguments), Stream.of("--dir", dir)).toArray());
  }

  private void table(String text) throws IOException {
    Files.writeString(dir.resolve("fits.csv"), text);
  }

  private String limits(String callout) {
    Ran ran = run("calc", "limits", callout, "--json").done();
    return ran.values("min_mm").get(0) + ".." + ran.values("max_mm").get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "18, -15/10 -60/-30 -30/-15 -15/-5 -3/10 10/25",
    "30, -15/15 -70/-40 -35/-20 -20/-5 -5/10 15/30",
    "48, -20/15 -90/-50 -45/-25 -25/-10 -10/10 15/35",
    "75, -20/20 -100/-60 -50/-30 -30/-10 -10/10 20/40",
    "115, -25/20 -120/-70 -60/-35 -35/-10 -10/10 25/45"
  })
  void theExampleIsSchlesingersTable(BigDecimal size, String microns) {
    TitleBlock block = new TitleBlock(null, new StationFolder(dir).worksStandard());
    assertThat(
            Stream.of("n", "ll", "l", "s", "f", "p")
                .map(
                    name ->
                        block
                            .callout(size + " " + name)
                            .limits()
                            .map(limit -> limit.subtract(size).movePointRight(3)))
                .map(zone -> zone.lower().intValueExact() + "/" + zone.upper().intValueExact()))
        .containsExactly(microns.split(" "));
  }

  @Test
  void initNeverOverwritesTheTable() {
    run("init", "--fits").refused("exists already");
  }

  @Test
  void plansAreCheckedAndJudgedByIt() throws IOException {
    assertThat(run("check").done().out()).contains("fits.csv", "all is valid");
    Path readings =
        Files.writeString(dir.resolve("readings.csv"), "Journal\n49.940\n49.941\n49.899\n");
    assertThat(run("judge", "--plan", "p", readings, "--json").done().values("disposition"))
        .containsExactly("accept", "rework", "scrap");
  }

  @Test
  void calcReadsItsNames() {
    assertThat(limits("50ll")).isEqualTo("49.9..49.94");
    assertThat(run("calc", "fit", "50 n/ll", "--json").done().values("max_mm"))
        .containsExactly("0.12");
    assertThat(run("calc", "fit", "50 H7/l", "--json").done().values("min_mm"))
        .containsExactly("0.03");
    assertThat(run("calc", "chain", "50 n - 50 ll", "--json").done().values("min_mm"))
        .containsExactly("0.04");
    assertThat(run("calc", "gauge", "50 n", "--json").done().values("kind"))
        .containsExactly("plug");
    assertThat(
            run("calc", "pin-gauge", "20 n", "20 n", "80±0.1", "--json").done().values("pins_mm.0"))
        .containsExactly("19.985");
    run("calc", "limits", "50 LL").refused("which has n, ll, l, s, f, p");
    run("calc", "limits", "10.6 ll").refused("from over 10.6 up to 115 mm");
    Ran.command("calc", "limits", "50 ll").refused("needs a fits.csv");
  }

  @Test
  void anIsoClassKeepsItsMeaning() {
    assertThat(limits("50 f")).isEqualTo("49.99..50.01");
    assertThat(limits("50 f7")).isEqualTo("49.95..49.975");
    assertThat(limits("50 f 7")).isEqualTo("49.95..49.975");
  }

  @Test
  void theGaugeBookReadsItsNamesAndNoticesAChange() throws IOException {
    Stations.write(dir, "", Stations.feature("Journal", "50 ll") + "gauge = 'SG-1'\n");
    run("gauges", "add", "SG-1", "--for", "50 ll").done();
    run("check").done();
    String exported = run("gauges", "export").done().out();
    assertThat(exported).contains("50 ll,outside");
    run(
            "gauges",
            "import",
            Files.writeString(dir.resolve("book.csv"), exported.replace("SG-1", "SG-2")))
        .done();

    table(HEADER + "ll,shaft,48,75,-110,-70\n");
    run("check")
        .refused(
            "50 ll (49.900..49.940 mm), but this feature needs limit-gauge 50 ll (49.890..49.930 mm)");
    assertThat(run("gauges", "export").done().out())
        .contains("49.900..49.940 mm")
        .doesNotContain("50 ll");
    run("gauges", "edit", "SG-1", "--for", "50 ll").done();
    run("check").done();
  }

  @Test
  void readsATableAsASpreadsheetSavesIt() throws IOException {
    Files.writeString(
        dir.resolve("fits.csv"),
        "\uFEFFWerksnorm 12\r\n\r\nUpper [µm];Lower (mm);Up_To;Over;Side;Name;Note\r\n−20;-0,0355;30;10,6;Welle;running;x\r\n+1 mm;0;30;0;hole;Weit\r\n",
        StandardCharsets.UTF_16LE);
    assertThat(limits("20 running")).isEqualTo("19.9645..19.98");
    assertThat(limits("20 Weit")).isEqualTo("20..21");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      H7,hole,0,30,0,20       | reads as an ISO 286 class
      js6,shaft,0,30,0,20     | reads as an ISO 286 class
      mm,shaft,0,30,0,20      | cannot name a fit
      max,shaft,0,30,0,20     | cannot name a fit
      a b,shaft,0,30,0,20     | cannot name a fit
      BSW,shaft,0,30,0,20     | reads as a thread
      w,bore,0,30,0,20        | Write hole or shaft
      w,hole,30,18,0,20       | No size is over 30 and up to 18
      w,hole,0,30,20,0        | not below the upper one
      w,hole,0,30,,20         | nothing under "lower"
      w,hole,0,30,-9999.999,0 | stands for "no value"
      w,hole,0,30,x,20        | is not a number
      ll,shaft,70,90,-9,-5    | Line 2 has "ll" for some of these sizes
      ll,hole,75,90,0,20      | Line 2 has "ll" for the other side
      """)
  void aBadRowIsNamedAndStopsTheStation(String row, String remedy) throws IOException {
    table(HEADER + "ll,shaft,48,75,-100,-60\n" + row + "\n");
    assertThat(run("check").refused("fits.csv:3: ", remedy).out()).contains("1 mistake");
    run("run", "--plan", "p", "--headless").refused("fits.csv:3: ", remedy);
  }

  @Test
  void aDeviationNeedsItsUnit() throws IOException {
    table("name,side,over,up to,lower,upper\nll,shaft,48,75,-10,-6\n");
    run("calc", "limits", "50 ll").refused("fits.csv:2: ", "\"lower (um)\"");
    table("Sizes in mm\nname,side,over,up to,lower,upper\nll,shaft,48,75,-10,-6\n");
    run("calc", "limits", "50 ll").refused("fits.csv:3: ", "\"lower (um)\"");
  }

  @Test
  void aTitleOrAColumnGivesTheUnit() throws IOException {
    table("Deviations in µm\nname,side,over,up to,lower,upper\nll,shaft,48,75,-100,-60\n");
    assertThat(limits("50 ll")).isEqualTo("49.9..49.94");
    table("name,side,over,up to,lower,upper,x,y\nll,shaft,1,3,-0.002,-0.001,inch,old\n");
    assertThat(limits("50 ll")).isEqualTo("49.9492..49.9746");
    assertThat(run("check").done().err()).contains("not used: \"y\"");
  }

  @Test
  void checkNamesAMissingColumnOnce() throws IOException {
    table("name,side,over,upto,lower (um),upper (um)\n");
    assertThat(run("check").refused("fits.csv:1: No column is called \"up to\"").err())
        .containsOnlyOnce("fits.csv:");
  }
}
