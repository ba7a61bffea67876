package gaugestation.cli.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.store.Outbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The log that a crash leaves holds the latest results, and SQLite drops a damaged one silently.
 */
class DamagedLogTest {
  private static final int HEADER = 32;
  private static final int FRAME = 24 + 4096;
  private static final int PARTS = 12;

  @TempDir Path dir;
  private Path logFile;
  private byte[] database;
  private byte[] log;
  private String stored;
  private byte[] markBeforeLast;

  /** Where the last result's commit starts and ends. Three of the feed's follow it. */
  private int lastBegins;

  private int lastEnds;

  @BeforeEach
  void crash() throws IOException {
    logFile = dir.resolve("station.db-wal");
    new Rig(dir, Stations.SEAT).close();
    try (Rig rig = new Rig(dir, Stations.SEAT).show("micrometer", "25.008");
        Outbox outbox = new Outbox(rig.database)) {
      for (int part = 1; part <= PARTS; part++) {
        lastBegins = (int) Files.size(logFile);
        markBeforeLast = Files.readAllBytes(dir.resolve("station.db-begun"));
        rig.press();
      }
      lastEnds = (int) Files.size(logFile);
      for (int sent = 1; sent <= 3; sent++) {
        outbox.markSent(sent);
      }
      stored = Ran.command("export", "--dir", dir).done().out();
      database = Files.readAllBytes(dir.resolve("station.db"));
      log = Files.readAllBytes(logFile);
    }
    assertThat(stored).hasLineCount(PARTS);
    assertThat(log).hasSize(lastEnds + 3 * FRAME);
  }

  private byte[] leave(int length, int flipped) throws IOException {
    byte[] left = Arrays.copyOf(log, length);
    left[flipped] ^= 1;
    Files.write(dir.resolve("station.db"), database);
    Files.write(logFile, left);
    return left;
  }

  @Test
  void aBadBitAmongSyncedResultsIsRefusedAndNothingIsTouched() throws IOException {
    List<Integer> places = new ArrayList<>(List.of(0, 9, 17, 25));
    // In turn the page's number, the salt, the checksum and the page.
    for (int frame = 0; HEADER + frame * FRAME < lastBegins; frame++) {
      places.add(HEADER + frame * FRAME + List.of(3, 9, 20, 2000).get(frame % 4));
    }
    for (int place : places) {
      byte[] left = leave(log.length, place);
      Ran.command("export", "--dir", dir).refused("station.db-wal", "--salvage");
      assertThat(Arrays.equals(Files.readAllBytes(logFile), left)).isTrue();
      Ran salvaged = Ran.command("export", "--salvage", "--dir", dir);
      List<String> saved = salvaged.out().lines().toList();
      assertThat(saved)
          .as("bit at " + place)
          .containsAll(notInTheFramesAt(place))
          .isEqualTo(stored.lines().filter(saved::contains).toList());
      assertThat(salvaged.status()).isEqualTo(1);
    }
  }

  /** A frame's checksum is also the start of the next frame's. */
  private List<String> notInTheFramesAt(int flipped) {
    int within = (flipped - HEADER) % FRAME;
    String bad =
        flipped < HEADER
            ? ""
            : new String(log, flipped - within, (within == 20 ? 2 : 1) * FRAME, ISO_8859_1);
    return stored.lines().filter(result -> !bad.contains(result)).toList();
  }

  @Test
  void noCommandDestroysIt() throws IOException {
    Stations.write(dir, Stations.micrometer(dir.resolve("mux")), Stations.SEAT);
    byte[] left = leave(log.length, HEADER + 30 * FRAME + 100);
    for (String command : List.of("check", "backup", "run --headless --plan p", "gauges list")) {
      Ran.command((Object[]) (command + " --dir " + dir).split(" ")).refused("Is damaged");
      assertThat(logFile).hasBinaryContent(left);
      assertThat(dir.resolve("station.db")).hasBinaryContent(database);
    }
  }

  @Test
  void whatAPowerCutCanTearStillOpens() throws IOException {
    leave(lastEnds, lastBegins + 100);
    Ran.command("export", "--dir", dir).refused("seq " + PARTS);
    // A commit that was cut short was never marked.
    Files.write(dir.resolve("station.db-begun"), markBeforeLast);
    assertThat(Ran.command("export", "--dir", dir).done().out()).hasLineCount(PARTS - 1);
    leave(log.length, lastEnds + 100);
    assertThat(Ran.command("export", "--dir", dir).done().out()).isEqualTo(stored);
  }
}
