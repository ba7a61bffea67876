package gaugestation.cli.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.plan.Plan;
import gaugestation.records.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must come out is found by searching the damaged bytes for each result's text. */
class SalvageTest {
  private static final int PAGE = 4096;
  private static final int PARTS = 120;

  @TempDir Path dir;
  private Path database;
  private byte[] whole;
  private List<String> stored;

  @BeforeEach
  void storeParts() throws IOException {
    database = dir.resolve("station.db");
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      Plan plan = rig.view.job().plan();
      List<Result> results =
          IntStream.rangeClosed(1, PARTS)
              .mapToObj(i -> Stations.result(plan, i % 2 == 0 ? "even" : "odd", "25.01"))
              .toList();
      rig.store.addAll(results);
      stored =
          IntStream.range(0, PARTS)
              .mapToObj(i -> results.get(i).numbered(i + 1).json().toString())
              .toList();
    }
    whole = Files.readAllBytes(database);
  }

  private Ran salvage(byte[] damaged) throws IOException {
    Files.write(database, damaged);
    String[] files = dir.toFile().list();
    Ran ran = Ran.command("export", "--salvage", "--dir", dir);
    assertThat(Arrays.equals(Files.readAllBytes(database), damaged)).isTrue();
    assertThat(dir.toFile().list()).containsOnly(files);
    return ran;
  }

  private List<String> intactIn(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    return stored.stream().filter(text::contains).toList();
  }

  private int offsetOf(int seq) {
    return new String(whole, ISO_8859_1).indexOf(stored.get(seq - 1));
  }

  /** Each page in turn: the header, the roots, and the leaves of every table and index. */
  @Test
  void aZeroedOrGarbledPageCostsOnlyTheResultsOnIt() throws IOException {
    Random random = new Random(1);
    for (int at = 0; at < whole.length; at += PAGE) {
      byte[] noise = new byte[PAGE];
      for (int kind = 0; kind < 3; kind++) {
        byte[] damaged = whole.clone();
        System.arraycopy(noise, 0, damaged, at, PAGE);
        // A root that has split still holds scraps of its first rows.
        byte[] searched = damaged.clone();
        Arrays.fill(searched, PAGE, 2 * PAGE, (byte) 0);
        List<String> intact = intactIn(searched);
        List<String> lost = stored.stream().filter(json -> !intact.contains(json)).toList();
        Ran ran = salvage(damaged);
        assertThat(ran.out().lines().toList()).isEqualTo(intact);
        assertThat(ran.status()).as(ran.err()).isEqualTo(lost.isEmpty() ? 0 : 1);
        if (!lost.isEmpty()) {
          int first = stored.indexOf(lost.get(0)) + 1;
          String range = lost.size() == 1 ? "" : " to " + (first + lost.size() - 1);
          assertThat(ran.err())
              .containsOnlyOnce("Could not")
              .contains("seq " + first + range + ".");
        }
        random.nextBytes(noise);
        // The last time it passes for a table's leaf.
        noise[0] = kind == 1 ? 13 : noise[0];
      }
    }
  }

  @Test
  void aTruncatedFileGivesItsStartAndSaysThatTheEndIsUnknown() throws IOException {
    byte[] cut = Arrays.copyOf(whole, offsetOf(60) / PAGE * PAGE);
    List<String> intact = intactIn(cut);
    assertThat(intact).hasSizeBetween(45, 59);
    Ran ran = salvage(cut);
    assertThat(ran.out().lines().toList()).isEqualTo(intact);
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.err()).contains("seq " + (intact.size() + 1) + " and later");
    Ran.command("export", "--dir", dir).refused("Is damaged", "export --salvage");

    assertThat(salvage(new byte[0]).err()).contains("seq 1 and later");
  }

  @Test
  void aGarbledTextIsLeftOutOfEveryFormat() throws IOException {
    byte[] damaged = whole.clone();
    damaged[offsetOf(50) + 40] = 0;
    damaged[offsetOf(PARTS) + 40] = (byte) 0xff;
    assertThat(salvage(damaged).err()).contains("seq 50.", "seq 120.");
    Path csv = dir.resolve("even.csv");
    Ran even = Ran.command("export", "--salvage", database, "--lot", "even", "--out", csv);
    assertThat(even.status()).isEqualTo(1);
    assertThat(Files.readAllLines(csv)).hasSize(1 + 58);
    assertThat(Ran.command("export", "--salvage", dir, "--format", "dfq").out()).contains("K0100");
  }

  @Test
  void readsTheLogOfACrashAndSaysWhenItIsDamaged() throws IOException {
    Path crashed = Files.createDirectory(dir.resolve("crashed")).resolve("old.db");
    byte[] log;
    try (Rig rig = new Rig(dir, Stations.SEAT).show("micrometer", "25.008")) {
      IntStream.range(0, 10).forEach(i -> rig.press());
      rig.inspector.take(Action.UNDO);
      log = Files.readAllBytes(dir.resolve("station.db-wal"));
    }
    Files.write(crashed, whole);
    Path logFile = Files.write(Path.of(crashed + "-wal"), log);
    assertThat(Ran.command("export", "--salvage", crashed).done().out())
        .hasLineCount(130)
        .endsWith("\"voided\":true}\n")
        .isEqualTo(Ran.command("export", "--dir", dir).out());
    assertThat(logFile).hasBinaryContent(log);

    Arrays.fill(log, log.length / 2, log.length / 2 + 100, (byte) 0x55);
    Files.write(logFile, log);
    Ran ran = Ran.command("export", "--salvage", crashed);
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.lines()).as("later frames repeat the bad page").hasSize(130);
    assertThat(ran.err()).contains("seq " + (ran.lines().size() + 1) + " and later");
  }

  @Test
  void readsABackupWithResultsLongerThanAPage() throws IOException {
    for (int features : List.of(12, 16, 20, 60)) {
      String plan =
          IntStream.range(0, features)
              .mapToObj(i -> Stations.SEAT.replace("Seat", "Maß <" + i + ">"))
              .collect(Collectors.joining());
      try (Rig rig = new Rig(dir, plan).show("micrometer", "25.008")) {
        rig.press();
      }
    }
    Path backup = dir.resolve("backup.db");
    Ran.command("backup", "--dir", dir, "--out", backup).done();
    assertThat(Ran.command("export", "--salvage", backup).done().out())
        .hasLineCount(124)
        .isEqualTo(Ran.command("export", "--dir", dir).out());
    Ran.command("export", "--salvage", backup, "--out", backup).refused("to be salvaged");
    Ran.command("export", "--salvage", dir.resolve("none.db")).refused("no such file");
  }
}
