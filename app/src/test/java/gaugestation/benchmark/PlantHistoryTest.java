package gaugestation.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.hub.store.TrialDatabase;
import gaugestation.records.ResultJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantHistoryTest {
  @TempDir Path dir;

  /**
   * The fill takes a short cut to its JSON, which must not make the benchmark's rows unlike real
   * ones.
   */
  @Test
  void itsResultsAreAsAStationWritesThem() throws IOException {
    try (TrialDatabase hub = new TrialDatabase(dir, null, null)) {
      PlantHistory.fill(hub.database(), 1000, ZoneOffset.UTC);
      assertThat(hub.texts("SELECT json FROM results JOIN events ON number = event"))
          .hasSize(1000)
          .allSatisfy(text -> assertThat(ResultJson.read(text).json()).hasToString(text));
      assertThat(hub.texts("SELECT DISTINCT kind FROM results"))
          .containsExactlyInAnyOrder("production", "first-off", "recheck");
      assertThat(hub.number("SELECT count(*) FROM tally_changes")).isZero();
    }
  }
}
