package gaugestation.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The judge command on more parts than its heap would hold at once. */
class LargeFileIT {
  private static final Map<String, String> SMALL_HEAP =
      Map.of("GAUGE_STATION_JAVA_OPTS", "-Xmx16m");

  @TempDir Path dir;

  @BeforeEach
  void station() throws IOException {
    Stations.write(dir, "", Stations.feature("Seat", "25 k6"));
  }

  private Launched judge(int pairs) throws IOException {
    Path file =
        Files.writeString(dir.resolve("r.csv"), "Seat\n" + "25.008\n25.016\n".repeat(pairs));
    return new Launched(dir, SMALL_HEAP, "judge", "--plan", "p", file.toString(), "--store");
  }

  @Test
  void everyPartIsStored() throws Exception {
    try (Launched judge = judge(30_000)) {
      assertThat(judge.exitStatus()).as(judge.errors()).isZero();
    }
    List<String> stored = Ran.command("export", "--dir", dir).done().out().lines().toList();
    assertThat(stored).hasSize(60_000);
    assertThat(stored.get(59_999)).contains("\"seq\":60000", "\"disposition\":\"rework\"");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileOrAPipePastTheLimitIsRefusedByItsSize(boolean endless) throws Exception {
    Path file = endless ? Path.of("/dev/zero") : dir.resolve("r.csv");
    if (!endless) {
      try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
        sparse.setLength((64 << 20) + 1);
      }
    }
    try (Launched judge = new Launched(dir, SMALL_HEAP, "judge", "--plan", "p", file.toString())) {
      assertThat(judge.exitStatus()).isEqualTo(2);
      assertThat(judge.errors()).contains("Is larger than 64 MB").hasLineCount(1);
    }
  }

  @Test
  void aTextThatDoesNotFitGetsAPlainMessage() throws Exception {
    try (Launched judge = judge(1_000_000)) {
      assertThat(judge.exitStatus()).isEqualTo(1);
      assertThat(judge.errors()).contains("not enough memory").hasLineCount(1);
    }
    assertThat(dir.resolve("station.db")).doesNotExist();
  }
}
