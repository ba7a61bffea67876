package gaugestation.cli.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.plan.Plan;
import gaugestation.store.Database;
import gaugestation.store.ResultStore;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DfqIT {
  /** Their records and their export are each larger than the heap. */
  private static final int PARTS = 150_000;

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
    ProcessBuilder builder =
        new ProcessBuilder(Launched.LAUNCHER, "export", "--format", "dfq", "--dir", dir.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("GAUGE_STATION_JAVA_OPTS", "-Xms12m -Xmx12m");
    Process export = builder.start();
    try (BufferedReader lines = export.inputReader(UTF_8)) {
      assertThat(lines.lines().filter("K0001/1 25.008"::equals).count()).isEqualTo(PARTS);
    }
    assertThat(export.waitFor()).isZero();
  }
}
