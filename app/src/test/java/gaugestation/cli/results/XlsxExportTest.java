package gaugestation.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxExportTest {
  @TempDir Path dir;

  @Test
  void aPartIsARowAndAFeatureAColumn() throws IOException {
    Spool spool = Spool.with(dir, Spool.GOOD);
    spool.store("=007", Spool.BAD);
    spool.voidResult(2);
    WrittenBook book = spool.book("export");
    List<String> rows = book.rows("p");
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0))
        .endsWith(
            "|(1)* Bore (in)|(2) Position (in)|(2) Position bonus (in)|(10) Hole.1 (in)|(10) Hole.2 (in)|(3) Cone (°)|(4) Hardness (HRC)|(5) Weight (g)|(6) Port|(7) Marking");
    assertThat(rows.get(1))
        .endsWith(
            "|L1|go|accept|#0.5020|#0.0090|#0.0020|#0.2570|#0.2580|#30.2|#60|#12.5|pass|pass");
    assertThat(rows.get(2)).contains("|=007|no-go|review|voided|", "#0.26201").endsWith("|fail");
    assertThat(book.rows("Features"))
        .contains(
            "p|B|Bore|1|critical|B3|Ø.500 +.004/-.000|#0.5000|#0.5040|in|#1|#2|=Deburr <first>")
        .contains("p|B|Marking|7|visual|#1|#2");
    assertThat(spool.book("export --skip-voided").rows("p")).hasSize(2);
  }

  @Test
  void itTakesTheSelectionOfStats() throws IOException {
    Spool spool = Spool.with(dir, Spool.GOOD);
    spool.store("L2", Spool.BAD, Spool.BAD);
    assertThat(spool.book("export --lot L2 --from 2020-01-01").rows("p")).hasSize(3);
    assertThat(spool.book("export --to 2020-01-01").sheets()).containsOnlyKeys("Features");
    assertThat(spool.run("export --to 2020-01-01 --salvage").done().out()).isEmpty();
    assertThat(spool.run("export --from 2020-01-01 --salvage").done().lines()).hasSize(3);
    spool.run("export --from yesterday").refused("is no date");
    spool.run("export --format xlsx").refused("--out FILE.xlsx");
  }

  @Test
  void eachPlanHasASheetWhoseRowsSurviveTheBlocks() throws IOException {
    Spool spool = Spool.with(dir, Spool.GOOD);
    Files.writeString(dir.resolve("plans/features.toml"), Stations.feature("Weight", "0..9999 g"));
    String weights =
        IntStream.rangeClosed(1, 4000).mapToObj(i -> i + "\n").collect(Collectors.joining());
    spool
        .run(
            "judge --plan features --store",
            Files.writeString(dir.resolve("w.csv"), "Weight\n" + weights))
        .done();
    WrittenBook book = spool.book("export");
    assertThat(book.sheets()).containsOnlyKeys("p", "features 2", "Features");
    assertThat(book.rows("features 2").stream().skip(1).map(row -> row.replaceAll(".*#", "")))
        .containsExactlyElementsOf(weights.lines().toList());
  }
}
