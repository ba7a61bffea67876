package gaugestation.cli.gauges;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugesCommandsTest {
  @TempDir Path dir;

  @BeforeEach
  void station() throws IOException {
    Stations.write(dir, "", Stations.feature("Bore", "25 H7") + "gauge = 'PG'\n");
  }

  /** The arguments are set apart by "|". */
  private Ran gauges(String arguments) {
    return Ran.command((Object[]) ("gauges|" + arguments + "|--dir|" + dir).split("\\|"));
  }

  private String shown(String id, String path) {
    return at(gauges("show|--json|" + id).done().lines().get(0), path);
  }

  @Test
  void aWrongEntryIsVoidedAndStaysInTheLog() {
    assertThat(gauges("add|PG|--for|25 H7").done().out())
        .contains("25.001..25.005 mm, worn beyond 24.997");
    assertThat(gauges("record|PG|--go|24,993").done().out()).contains("PG is worn");
    gauges("void|PG|1|--reason|meant 25.003").refused("would unlock it");
    gauges("void|PG|1|--reason|meant 25.003|--by|Ana").done();
    assertThat(gauges("show|PG").done().out())
        .contains("PG is due", "24.993", "VOID", "voided by Ana: meant 25.003", "Too few checks");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      add|pg|--for|25 H7                       # has PG already
      add|X|--for|25 ±0.1                      # does not tell a plug from a ring
      add|X|--for|25 H7|--outside              # other side
      add|X|--kind|master                      # have a size
      add|X|--for|25 H7|--go-worn|25.01        # wears smaller
      add|X|--for|25 H7|--interval-uses|1.000  # without thousands
      record|PH|--go|25                        # Did you mean "PG"?
      record|PG|--go|52.003                    # is far from
      record|PG|--no-go|25.02                  # Give --go
      record|PG|--pass|--date|2999-01-01       # lies ahead
      record|PG|--pass|--date|01/02/2026       # could be two
      record|PG|--go|25|--wire|1               # for a thread gauge
      override|PG|--by|Ana|--reason|x          # not locked
      override|PG|--by| |--reason|x            # --by goes on record
      override|PG|--by|Ana                     # --reason
      void|PG|1|--reason|x                     # no valid line 1
      certificate|PG                           # no check to certify
      """)
  void refuses(String arguments, String message) {
    gauges("add|PG|--for|25 H7").done();
    gauges(arguments).refused(message);
    assertThat(gauges("list|--json").lines()).hasSize(1);
    assertThat(shown("PG", "checks")).isEqualTo("[]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      record|PG|--pass|--date|2020-01-01 # edit|PG|--interval-days|36000  # interval_days from 30 to 36000
      record|PG|--pass|--date|2020-01-01 # edit|PG|--interval-days|-      # interval_days from 30 to none
      record|PG|--pass|--date|2020-01-01 # import|FILE                    # interval_days from 30 to 20000
      record|PG|--pass|--date|2020-01-01 # void|PG|1                      # VOID
      record|PG|--pass|--at-uses|0       # edit|PG|--interval-uses|500    # interval_uses from 50 to 500
      record|PG|--go|24.998;edit|PG|--go-worn|24.999 # edit|PG|--go-worn|24.997 # go worn_mm from 24.999 to 24.997
      retire|PG                          # void|PG|1                      # VOID
      retire|PG;override|PG|--by|Bo|--reason|x;record|PG|--fail # void|PG|3 # VOID
      """)
  void whateverUnlocksAGaugeNeedsANameAndAReason(String lock, String unlock, String logged)
      throws IOException {
    Path file = Files.writeString(dir.resolve("book.csv"), "id,interval_days\nPG,20000\n");
    String command = unlock.replace("FILE", file.toString());
    gauges("add|PG|--for|25 H7|--interval-days|30|--interval-uses|50|--uses|60").done();
    Stream.of(lock.replace("2020-01-01", "2020-01-01|--at-uses|60").split(";"))
        .forEach(step -> gauges(step).done());
    String before = gauges("show|PG|--json").out();

    gauges(command + "|--reason|agreed").refused("would unlock it", "--by NAME");
    gauges(command + "|--by|Ana|--reason| ").refused("--reason");
    assertThat(gauges("show|PG|--json").out()).isEqualTo(before);

    gauges(command + "|--by|Ana|--reason|agreed").done();
    assertThat(gauges("show|PG").out()).contains("Ana", "agreed", logged);
    assertThat(shown("PG", "status").matches("ok|due") || shown("PG", "override").contains("Bo"))
        .isTrue();
  }

  @Test
  void anEditThatUnlocksNothingNeedsNoNameAndEndsNoOverride() {
    gauges("add|PG|--for|25 H7").done();
    gauges("retire|PG").done();
    gauges("override|PG|--by|Ana|--reason|x").done();
    gauges("edit|PG|--place|Bench").done();
    gauges("edit|PG|--place|Shelf|--by|Bo").done();
    assertThat(shown("PG", "override.by") + shown("PG", "log.2.event.by")).isEqualTo("AnaBo");
    gauges("void|PG|3|--reason|x").refused("is an edit");
  }

  @Test
  void checkRefusesAGaugeForAnotherCallout() {
    gauges("add|PG|--for|25 H8").done();
    Ran.command("check", "--dir", dir)
        .refused("p.toml:4: The gauge book has PG as limit-gauge 25 H8");
    gauges("edit|PG|--for|25 H7").done();
    Ran.command("check", "--dir", dir).done();
    assertThat(shown("PG", "go.worn_mm")).isEqualTo("24.997");
  }

  @Test
  void aThreadRingIsRecordedFromItsReadingAndCertifiedWithItsBudget() {
    // EURAMET's example ring, 33.4018 with U = 2.4 µm.
    gauges("add|<b>R&1|--for|M36x4-6h|--place|<script>alert(1)</script>").done();
    gauges(
            "record|<b>R&1|--go|18.361|--ball|2.4822|--stylus-constant|16.02|--force|0.1|--angle-within|10'|-u|reading=0.4um,stylus-constant=0.3um,probe=0.3um,flattening=0.02um,form=0.3um")
        .done();
    assertThat(Double.valueOf(shown("<b>R&1", "measured_mm"))).isCloseTo(33.4018, within(0.00015));

    assertThat(gauges("certificate|<b>R&1").done().out())
        .contains(
            "&lt;b&gt;R&amp;1",
            "&lt;script&gt;",
            "<dd>1a</dd>",
            "the pitch, the flank angles",
            "2.4 µm",
            "simple acceptance",
            "<svg",
            "not the certificate of an accredited")
        .doesNotContain("<script", "<b>", "http:", "https:");
  }

  @Test
  void theBookGoesOutAndComesBackWholeAndLocksStayLocks(@TempDir Path other) throws IOException {
    gauges(
            "add|=A1|--for|1/4-20 UNC-2B|--place|Bänke; +3|--role|final|--interval-days|90|--uses|1200|--spare|B")
        .done();
    gauges("add|B|--for|.5 +.001 in|--inside|--go-worn|.4999").done();
    gauges("add|M|--kind|master|--size|25|--go-new|25 ±0.001|--reference-c|20,5").done();
    gauges("record|=A1|--pass").done();
    gauges("record|B|--fail").done();
    gauges("record|M|--size|25.0004").done();
    gauges("retire|M").done();
    gauges("add|O|--for|8 H7|--interval-uses|5|--uses|9").done();
    gauges("record|O|--go|8.002|--at-uses|2").done();
    String csv = gauges("export|--semicolon").done().out();
    assertThat(csv).contains("'=A1");

    Stations.write(other, "", "");
    Path file =
        Files.write(
            other.resolve("book.csv"),
            ("Our gauges\r\n\r\n" + csv.replace("id;kind", "ID;Kind"))
                .getBytes(Charset.forName("windows-1252")));
    Ran.command("gauges", "import", file, "--dir", other).done();
    assertThat(Ran.command("gauges", "export", "--semicolon", "--dir", other).out())
        .isEqualTo(csv)
        .contains("worn", "retired", "overdue", "25.0004");
  }

  @Test
  void aFileCanLockAGaugeAndALockStopsAFileOfResults() throws IOException {
    Path readings = Files.writeString(dir.resolve("r.csv"), "Bore\npass\n");
    gauges("add|PG|--for|25 H7").done();
    gauges("record|PG|--pass").done();
    gauges("import|" + Files.writeString(dir.resolve("book.csv"), "id,status\nPG,worn\n")).done();
    Ran.command("judge", "--plan", "p", readings, "--store", "--dir", dir).refused("PG is worn");
    gauges("override|PG|--by|Ana|--reason|x").done();
    assertThat(
            Ran.command("judge", "--plan", "p", readings, "--store", "--json", "--dir", dir)
                .values("overridden"))
        .containsExactly("true");
  }

  @Test
  void aGaugeFromAnInchPlanKeepsItsUnitInTheBook(@TempDir Path other) throws IOException {
    Stations.write(
        dir,
        "",
        "unit = 'in'\n"
            + Stations.feature("Hole", ".373/.377")
            + "gauge = 'PG'\nside = 'inside'\n");
    Path readings = Files.writeString(dir.resolve("r.csv"), "Hole\npass\n");
    Ran.command("judge", "--plan", "p", readings, "--store", "--dir", dir).done();
    gauges("record|PG|--go|.3735").done();
    assertThat(shown("PG", "measured_mm")).isEqualTo("9.4869");

    Path book = Files.writeString(other.resolve("book.csv"), gauges("export").done().out());
    gauges("import|" + book).done();
    Ran.command("check", "--dir", dir).done();
    Stations.write(other, "", "");
    Ran.command("gauges", "import", book, "--dir", other).done();
    assertThat(Ran.command("gauges", "list", "--json", "--dir", other).out())
        .contains("9.4742", "9.5758");
  }

  @Test
  void aRefusedImportEntersNothing() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("book.csv"),
            "id,for,last check\nA,25 H7,\nB,25 Q7,\na,8 H7,\nC,8 H7,3/4/2026\n");
    gauges("import|" + file)
        .refused(
            "book.csv:3: ISO 286 has no deviation",
            "book.csv:4: \"a\" has another row",
            "book.csv:5:");
    assertThat(gauges("list|--json").done().out()).isEmpty();
  }
}
