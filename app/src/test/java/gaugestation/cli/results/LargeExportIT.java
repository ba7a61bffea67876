package gaugestation.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.plan.Plan;
import gaugestation.store.Database;
import gaugestation.store.ResultStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeExportIT {
  /** Their records and each export's text are larger than the heap. */
  private static final int PARTS = 100_000;

  @TempDir Path dir;

  @Test
  void moreResultsThanTheHeapHoldsAreExported() throws Exception {
    Plan plan = Stations.plan(dir, Stations.feature("Seat", "25 k6"));
    try (Database database = Database.open(dir.resolve("station.db"))) {
      new ResultStore(database)
          .addAll(
              Stream.generate(() -> Stations.result(plan, "26-114", "25.008")).limit(PARTS)
                  ::iterator);
    }
    assertThat(WrittenBook.read(export("all.xlsx")).rows("p"))
        .filteredOn(row -> row.endsWith("|#25.008"))
        .hasSize(PARTS);
    try (Stream<String> lines = Files.lines(export("all.qif"))) {
      assertThat(lines.filter(line -> line.endsWith(">25.008</Value>")).count()).isEqualTo(PARTS);
    }
  }

  private Path export(String name) throws Exception {
    Path file = dir.resolve(name);
    ProcessBuilder builder =
        new ProcessBuilder(
                Launched.LAUNCHER, "export", "--out", file.toString(), "--dir", dir.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("GAUGE_STATION_JAVA_OPTS", "-Xms24m -Xmx24m");
    assertThat(builder.start().waitFor()).isZero();
    return file;
  }
}
