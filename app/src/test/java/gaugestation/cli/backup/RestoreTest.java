package gaugestation.cli.backup;

import static gaugestation.Stations.at;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.drivers.linux.KernelClock;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.store.Database;
import gaugestation.store.Outbox;
import gaugestation.store.backup.Backup;
import gaugestation.store.backup.Restore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestoreTest {
  @TempDir Path dir;
  private Path database;
  private Path backup;

  @BeforeEach
  void backUpFiveParts() throws IOException {
    database = dir.resolve("station.db");
    backup = dir.resolve("backup.db");
    press(5, true);
    Ran.command("backup", "--dir", dir, "--out", backup).done();
  }

  private void press(int parts, boolean sent) throws IOException {
    try (Rig rig = new Rig(dir, Stations.SEAT).show("micrometer", "25.008");
        Outbox outbox = new Outbox(rig.database)) {
      // So that not even a battery clock is believed afterwards.
      rig.pass(Duration.ofDays(50 * 365));
      IntStream.range(0, parts).forEach(i -> rig.press());
      if (sent) {
        outbox.markSent(outbox.end());
      }
    }
  }

  private Ran restore(Path file) {
    return Ran.command("restore", file, "--json", "--dir", dir);
  }

  private static String counts(Ran restored) {
    JsonObject line = restored.done().lines().get(0);
    return at(line, "not_in_backup") + " " + at(line, "unsent") + " " + at(line, "unreadable");
  }

  @Test
  void refusesAnotherStationsBackupUnlessTold() throws IOException {
    Files.writeString(dir.resolve("station.toml"), "id = 'st4'");
    byte[] before = Files.readAllBytes(database);
    restore(backup).refused("station \"st3\", but this is \"st4\"", "--other-station");
    assertThat(database).hasBinaryContent(before);
    Ran.command("restore", backup, "--other-station", "--dir", dir).done();
  }

  @Test
  void anEmptiedStationTomlIsNoOtherStationAndAnOldDraftGoes() throws IOException {
    Files.writeString(dir.resolve("station.toml"), "");
    Path draft = Files.writeString(dir.resolve(".station.db.4711"), "cut short");
    restore(backup).done();
    assertThat(Backup.read(database).station()).isEqualTo("st3");
    assertThat(draft).doesNotExist();
  }

  @Test
  void namesAVoidThatCameAfterTheBackup() throws IOException {
    Path later = dir.resolve("later.db");
    try (Rig rig = new Rig(dir, Stations.SEAT).show("micrometer", "25.008")) {
      rig.press();
      rig.inspector.take(Action.UNDO);
      rig.press();
      Ran.command("backup", "--dir", dir, "--out", later).done();
      rig.inspector.take(Action.UNDO);
    }
    Ran restored = restore(later).done();
    assertThat(restored.values("unvoided")).containsExactly("[7]");
    assertThat(restored.err()).contains("Result 7 was voided after the backup");
  }

  @Test
  void namesTheGaugeChecksThatAreLost() {
    Ran.command("gauges", "record", "micrometer", "--fail", "--dir", dir).done();
    Ran restored = restore(backup).done();
    assertThat(restored.lines().get(0).getAsJsonArray("gauge_events"))
        .extracting(event -> at(event.getAsJsonObject(), "type"))
        .containsExactly("gauge-checked", "gauge-worn");
    assertThat(restored.err()).contains("may be unlocked", "micrometer gauge-worn");
  }

  @Test
  void aDatabaseThatIsGoneIsNoNewStart() throws IOException {
    Files.delete(database);
    for (String command : List.of("check", "backup", "export")) {
      Ran.command(command, "--dir", dir).refused("Is gone", "restore FILE", "station.db-begun");
    }
    assertThat(restore(backup).done().err()).contains("Now take a backup");
    assertThat(dir.resolve("backup-failed")).content().doesNotContain("restore FILE");
    Files.delete(database);
    Files.delete(dir.resolve("station.db-begun"));
    assertThat(Ran.command("export", "--dir", dir).done().out()).isEmpty();
  }

  @Test
  void saysWhatIsWrongWithTheNamedFile() throws IOException {
    restore(dir).refused("Is a folder");
    Path half =
        Files.write(dir.resolve("half.db"), Arrays.copyOf(Files.readAllBytes(backup), 9000));
    restore(half).refused("Name a sound backup", "--salvage " + half);
  }

  @Test
  void rootLeavesTheFilesToTheFoldersOwner() throws IOException {
    Assumptions.assumeTrue(
        System.getProperty("user.name").equals("root"), "only root can give files away");
    Files.setAttribute(dir, "unix:uid", 4711);
    restore(backup).done();
    assertThat(Files.getAttribute(database, "unix:uid")).isEqualTo(4711);
  }

  @Test
  void knowsABackupWithoutRecordsByItsSettings() throws IOException {
    Path other = Files.createDirectory(dir.resolve("other"));
    Files.writeString(other.resolve("station.toml"), "# id = 'st3'\nid = 'st9'");
    Path empty = dir.resolve("empty.db");
    Ran.command("backup", "--dir", other, "--out", empty).done();
    restore(empty).refused("station \"st9\"");
    assertThat(counts(Ran.command("restore", empty, "--json", "--dir", other)))
        .isEqualTo("0 0 false");
  }

  @Test
  void countsWhatStaysBehindAndSaysHowToGetIt() throws IOException {
    press(4, true);
    press(3, false);
    Ran restored = restore(backup);
    assertThat(counts(restored)).isEqualTo("7 3 false");
    Path old = Path.of(restored.values("replaced").get(0), "station.db");
    assertThat(restored.err())
        .contains("not in the backup: 7.", "the broker: 3.", "export --salvage " + old);
    assertThat(Ran.command("export", "--salvage", old).done().out()).hasLineCount(12);

    // The numbers 6 and 7 now stand for other parts than in the old database.
    press(2, false);
    assertThat(counts(restore(old))).isEqualTo("2 2 false");
    assertThat(restore(old).done().err()).contains("All of its results are in the backup.");
  }

  @Test
  void countsWhatCanBeReadOfADamagedDatabase() throws IOException {
    press(3, false);
    Files.writeString(
        database,
        Files.readString(database, ISO_8859_1).replace("\"seq\":7,", "\"seq\"%7,"),
        ISO_8859_1);
    assertThat(counts(restore(backup))).isEqualTo("2 2 true");
    Files.writeString(database, "ruined");
    assertThat(counts(restore(backup))).isEqualTo("0 null true");
  }

  @Test
  @SuppressWarnings("try") // they are only held
  void aRestoreAndAWriterKeepEachOtherOut() throws IOException {
    Path readings = Files.writeString(dir.resolve("readings.csv"), "Seat\n25.008\n");
    Object[] judge = {"judge", "--plan", "p", readings, "--store", "--dir", dir};
    try (Database writer = Database.open(database)) {
      Ran.command(judge).done();
      restore(backup).refused("Another command is using it");
    }
    try (Restore swap = new Restore(database)) {
      Ran.command(judge).refused("Is being restored");
      // The moment between the two files.
      Files.move(database, dir.resolve("aside"));
      Ran.command(judge).refused("Is being restored");
      Ran.command("gauges", "add", "G", "--for", "25 H7", "--dir", dir).refused("being restored");
      assertThat(database).doesNotExist();
      Files.move(dir.resolve("aside"), database);
    }
    assertThat(counts(restore(backup))).isEqualTo("1 1 false");
  }

  @Test
  void itsEventIsMarkedWhileTheClockIsUnset() throws IOException {
    for (boolean trusted : List.of(false, true)) {
      Stations.write(dir, "trust_clock = " + trusted, Stations.SEAT);
      restore(backup).done();
      try (Database restored = Database.open(database);
          Outbox outbox = new Outbox(restored)) {
        JsonObject event = Stations.json(outbox.after(outbox.end() - 1, 1).get(0).json());
        assertThat(at(event, "type")).isEqualTo("restored");
        assertThat(event.has("clock_unset")).isEqualTo(!trusted && !KernelClock.isSynchronized());
      }
    }
  }
}
