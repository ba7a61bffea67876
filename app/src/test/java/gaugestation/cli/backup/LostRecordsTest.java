package gaugestation.cli.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.store.Database;
import gaugestation.store.Outbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that were stored never vanish without a word, and a power cut raises no alarm. */
class LostRecordsTest {
  private static final int SECTOR = 512;
  private static final int HEADER = 32;
  private static final int FRAME = 24 + 4096;

  /** What 0.1.0 leaves in station.db-begun, and what a power cut may leave. */
  private static final byte[] NO_MARK = {};

  /** The files as a kill leaves them. */
  private record Left(byte[] database, byte[] log, byte[] mark) {
    Left withLog(byte[] other) {
      return new Left(database, other, mark);
    }

    Left withMark(byte[] other) {
      return new Left(database, log, other);
    }

    Left zeroed(int from, int count) {
      byte[] damaged = log.clone();
      Arrays.fill(damaged, from, Math.min(from + count, log.length), (byte) 0);
      return withLog(damaged);
    }
  }

  @TempDir Path dir;
  private final List<String> shown = new ArrayList<>();

  /** Before the first press of the last run, and after each. */
  private final List<Left> moments = new ArrayList<>();

  private Left files() throws IOException {
    return new Left(
        Files.readAllBytes(dir.resolve("station.db")),
        Files.readAllBytes(dir.resolve("station.db-wal")),
        Files.readAllBytes(dir.resolve("station.db-begun")));
  }

  private Left press(Rig rig, int parts) throws IOException {
    moments.clear();
    moments.add(files());
    for (int part = 0; part < parts; part++) {
      shown.add(rig.show("micrometer", "25.008").press().toString());
      moments.add(files());
    }
    return files();
  }

  private Left run(int parts) throws IOException {
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      return press(rig, parts);
    }
  }

  private void leave(Left left) throws IOException {
    Files.write(dir.resolve("station.db"), left.database());
    Files.write(dir.resolve("station.db-wal"), left.log());
    Files.write(dir.resolve("station.db-begun"), left.mark());
    Files.deleteIfExists(dir.resolve("station.db-shm"));
  }

  private Ran command(String words) {
    return Ran.command((Object[]) (words + " --dir " + dir).split(" "));
  }

  private List<String> exported() {
    return command("export").done().out().lines().toList();
  }

  /** What must come out is found by searching the bytes for each result's text. */
  private void assertNoticedAndSalvaged(Left left, String where) throws IOException {
    leave(left);
    command("export").refused("--salvage", "restore");
    String bytes = new String(left.database(), ISO_8859_1) + new String(left.log(), ISO_8859_1);
    Ran salvaged = command("export --salvage");
    assertThat(salvaged.out().lines().toList())
        .as(where)
        .isEqualTo(shown.stream().filter(text -> survives(text, bytes)).toList());
    assertThat(salvaged.status()).as(where).isEqualTo(1);
  }

  /** Its two hashes follow it. If the end cuts those off, only the mark can vouch for it. */
  private boolean survives(String text, String bytes) {
    int at = bytes.indexOf(text);
    return at >= 0
        && (at + text.length() + 64 <= bytes.length() || text.equals(shown.get(shown.size() - 1)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aZeroedFirstSectorStopsEveryCommandAndCostsNoResult(boolean marked) throws IOException {
    Left killed = run(20).zeroed(0, SECTOR);
    Left left = marked ? killed : killed.withMark(NO_MARK);
    Stations.write(dir, Stations.micrometer(dir.resolve("mux")), Stations.SEAT);
    Path readings = Files.writeString(dir.resolve("readings.csv"), "Seat\n25.008\n");
    leave(left);
    for (String words :
        List.of(
            "check",
            "backup",
            "export",
            "report",
            "stats --plan p",
            "gauges list",
            "judge --plan p --store " + readings,
            "run --headless --plan p")) {
      command(words).refused("seq 1 to 20", "--salvage", "restore " + dir.resolve("station.db"));
      assertThat(dir.resolve("station.db")).hasBinaryContent(left.database());
      assertThat(dir.resolve("station.db-wal")).hasBinaryContent(left.log());
      assertThat(dir.resolve("station.db-begun")).hasBinaryContent(left.mark());
    }
    assertThat(command("export --salvage").out().lines()).isEqualTo(shown);
  }

  @Test
  void anySectorOfTheLogMayBeZeroedOrGarbled() throws IOException {
    run(2);
    Left killed = run(6);
    Random random = new Random(1);
    for (int at = 0; at < killed.log().length; at += SECTOR) {
      Left left = killed.zeroed(at, SECTOR);
      // Much of a page is zeros already.
      if (Arrays.equals(left.log(), killed.log()) || random.nextBoolean()) {
        for (int i = at; i < Math.min(at + SECTOR, left.log().length); i++) {
          left.log()[i] = (byte) random.nextInt();
        }
      }
      assertNoticedAndSalvaged(left, "sector at " + at);
    }
  }

  @Test
  void theLogMayBeCutAnywhereOrDeleted() throws IOException {
    run(2);
    Left killed = run(6);
    for (int length = 0; length < killed.log().length; length += 1531) {
      assertNoticedAndSalvaged(
          killed.withLog(Arrays.copyOf(killed.log(), length)), "cut to " + length);
    }
    Files.delete(dir.resolve("station.db-wal"));
    command("check").refused("seq 3 to 8");
    assertThat(command("export --salvage").err()).contains("seq 3 to 8.");
  }

  @Test
  void aDigitThatChangedInTheLogIsNotSalvagedAsASize() throws IOException {
    Left killed = run(3);
    byte[] log = killed.log().clone();
    log[new String(log, ISO_8859_1).lastIndexOf(shown.get(2)) + shown.get(2).indexOf("25.008")]++;
    assertNoticedAndSalvaged(killed.withLog(log), "35.008");
  }

  @Test
  void resultsLongerThanAPageAreSalvagedFromBehindTheDamage() throws IOException {
    String plan =
        IntStream.range(0, 30)
            .mapToObj(i -> Stations.SEAT.replace("Seat", "Maß " + i))
            .collect(Collectors.joining());
    Left killed;
    try (Rig rig = new Rig(dir, plan)) {
      killed = press(rig, 4);
    }
    leave(killed.zeroed(0, SECTOR));
    assertThat(command("export --salvage").out().lines()).isEqualTo(shown);
  }

  @Test
  void anOlderOrAnotherDatabaseIsNoticed(@TempDir Path other) throws IOException {
    run(5);
    byte[] older = Files.readAllBytes(dir.resolve("station.db"));
    run(4);
    Files.write(dir.resolve("station.db"), older);
    command("check").refused("seq 6 to 9");
    assertThat(dir.resolve("station.db")).hasBinaryContent(older);
    assertThat(command("export --salvage").err()).contains("seq 6 to 9.");

    try (Rig rig = new Rig(other, Stations.SEAT).show("micrometer", "25.008")) {
      IntStream.range(0, 12).forEach(i -> rig.press());
    }
    Files.write(dir.resolve("station.db"), Files.readAllBytes(other.resolve("station.db")));
    command("check").refused("other records");
    assertThat(command("export --salvage").status()).isEqualTo(1);
  }

  /** Too large to be read whole at a start, and the log supplies each table's end. */
  @Test
  void aLargeOlderDatabaseUnderANewerLogIsNoticed() throws IOException {
    byte[] older = {};
    for (int parts : List.of(10_000, 2_000)) {
      older = parts == 2_000 ? Files.readAllBytes(dir.resolve("station.db")) : older;
      try (Rig rig = new Rig(dir, Stations.SEAT)) {
        rig.store.addAll(
            Collections.nCopies(
                parts, Stations.result(rig.view.job().plan(), "a".repeat(200), "25")));
      }
    }
    assertThat(older.length).isGreaterThan(8 << 20);
    Left killed;
    try (Rig rig = new Rig(dir, Stations.SEAT).show("micrometer", "25.008")) {
      IntStream.range(0, 60).forEach(i -> rig.press());
      killed = files();
    }
    leave(new Left(older, killed.log(), killed.mark()));
    command("gauges list").refused("Is damaged");
  }

  @Test
  void aLostVoidIsNoticedThoughNoResultIsMissing() throws IOException {
    Left before;
    Left after;
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      before = press(rig, 2);
      rig.inspector.take(Action.UNDO);
      after = files();
    }
    leave(after.withLog(before.log()));
    command("check").refused("1 record after result 2");
    assertThat(command("export --salvage").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void theStationGoesOnFromWhatIsLeftAndSaysWhichNumbersComeAgain(int safe) throws IOException {
    if (safe > 0) {
      run(safe);
    }
    Left left = run(5).zeroed(0, SECTOR);
    leave(left);
    Ran restored = command("restore --json " + dir.resolve("station.db")).done();
    assertThat(restored.err()).contains("numbers " + (safe + 1) + " to " + (safe + 5));
    Path aside = Path.of(restored.values("replaced").get(0));
    assertThat(aside.resolve("station.db-wal")).hasBinaryContent(left.log());
    assertThat(Ran.command("export", "--salvage", aside).out().lines()).isEqualTo(shown);
    assertThat(exported()).isEqualTo(shown.subList(0, safe));
    try (Database database = Database.open(dir.resolve("station.db"));
        Outbox outbox = new Outbox(database)) {
      assertThat(outbox.after(outbox.end() - 1, 1).get(0).json())
          .contains("\"last_seq\":" + safe, "\"reused_to_seq\":" + (safe + 5));
    }
    run(1);
    assertThat(exported()).hasSize(safe + 1);
  }

  /** Any sectors of the commit under way may be missing, and the mark may be any earlier one. */
  @Test
  void aPowerCutAtAnyMomentRaisesNoAlarm() throws IOException {
    run(2);
    run(5);
    Random random = new Random(2);
    for (int round = 0; round < 120; round++) {
      int done = random.nextInt(5);
      int synced = moments.get(done).log().length;
      Left left = moments.get(done + 1);
      for (int lost = random.nextInt(4); lost > 0; lost--) {
        left = left.zeroed(synced + random.nextInt(left.log().length - synced), SECTOR);
      }
      if (random.nextBoolean()) {
        left = left.withLog(Arrays.copyOf(left.log(), random.nextInt(synced, left.log().length)));
      }
      byte[] mark = moments.get(random.nextInt(done + 1)).mark().clone();
      if (round % 5 == 0) {
        System.arraycopy(left.mark(), 0, mark, 0, 4);
      }
      leave(left.withMark(mark));
      Ran salvaged = command("export --salvage");
      List<String> kept = exported();
      assertThat(kept).isIn(shown.subList(0, 2 + done), shown.subList(0, 3 + done));
      if (round % 5 != 0) {
        assertThat(salvaged.done().out().lines()).isEqualTo(kept);
      }
    }
  }

  /** The log starts over after a checkpoint, and its old frames stay behind the new header. */
  @Test
  void aPowerCutThatTearsTheHeaderOfASpentLogRaisesNoAlarm() throws Exception {
    Left spent;
    try (Rig rig = new Rig(dir, Stations.SEAT);
        Connection other = DriverManager.getConnection("jdbc:sqlite:" + dir + "/station.db")) {
      press(rig, 8);
      other.createStatement().execute("PRAGMA wal_checkpoint(FULL)");
      spent = files();
    }
    leave(spent.zeroed(0, SECTOR));
    assertThat(command("export --salvage").done().out().lines()).isEqualTo(shown);
    assertThat(exported()).isEqualTo(shown);

    // A log that is cut short lays its old pages over the newer ones.
    int cut = moments.get(3).log().length;
    leave(spent.withLog(Arrays.copyOf(spent.log(), cut)));
    command("export").refused("--salvage");
    assertThat(command("export --salvage").done().out().lines()).isEqualTo(shown);
  }

  @Test
  void twoPowerCutsInARowRaiseNoAlarm() throws IOException {
    Left start = run(2);
    int synced = start.log().length;
    Left torn = start;
    // The second commit is the shorter, so the end of the first stays behind it.
    for (int parts : List.of(60, 1)) {
      leave(torn);
      try (Rig rig = new Rig(dir, Stations.SEAT)) {
        rig.store.addAll(
            Collections.nCopies(parts, Stations.result(rig.view.job().plan(), null, "25")));
        torn = files().zeroed(synced, SECTOR).withMark(start.mark());
      }
    }
    assertThat(torn.log().length).isGreaterThan(synced + HEADER + 12 * FRAME);
    leave(torn);
    assertThat(exported()).isEqualTo(shown);
  }
}
