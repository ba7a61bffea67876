package gaugestation.cli.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.plan.StationFolder;
import gaugestation.records.Caution;
import gaugestation.station.CautionCheck;
import gaugestation.store.Outbox;
import gaugestation.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
  @TempDir Path dir;
  private Path station;
  private Path database;

  @BeforeEach
  void storeParts() throws IOException {
    station = dir.resolve("station");
    database = station.resolve("station.db");
    try (Rig rig = new Rig(station, Stations.SEAT).show("micrometer", "25.008")) {
      IntStream.range(0, 40).forEach(i -> rig.press());
      rig.inspector.take(Action.UNDO);
    }
  }

  private Path backup() {
    Path file = dir.resolve("it's a backup?.db");
    Ran.command("backup", "--dir", station, "--out", file).done();
    return file;
  }

  private static String export(Path folder) {
    return Ran.command("export", "--dir", folder).done().out();
  }

  @Test
  void bringsAStationBackOnANewCard() throws IOException {
    Path file = backup();
    byte[] before = Files.readAllBytes(file);
    Path card = dir.resolve("card");
    Ran.command("restore", file, "--dir", card).done();
    assertThat(export(card))
        .hasLineCount(40)
        .contains("\"voided\":true")
        .isEqualTo(export(station));
    assertThat(card.resolve("plans/p.toml")).hasContent(Stations.SEAT);
    assertThat(Ran.command("gauges", "list", "--json", "--dir", card).values("uses"))
        .containsExactly("40");
    assertThat(file).hasBinaryContent(before);
    assertThat(dir.toFile().list()).containsOnly("station", "card", file.getFileName().toString());
    Ran.command("backup", "--dir", card).done();
  }

  @Test
  void keepsADamagedDatabaseAndAnEditedPlan() throws IOException {
    Path file = backup();
    Files.writeString(database, "ruined");
    Files.writeString(station.resolve("plans/p.toml"), "# newer");
    Ran restored = Ran.command("restore", file, "--json", "--dir", station).done();
    assertThat(Path.of(restored.values("replaced").get(0), "station.db")).hasContent("ruined");
    assertThat(restored.values("differing.0")).containsExactly("plans/p.toml");
    assertThat(station.resolve("plans/p.toml")).hasContent("# newer");
    assertThat(export(station)).hasLineCount(40);
  }

  @Test
  void refusesABadBackupBeforeItTouchesAnything() throws IOException {
    Path file = backup();
    byte[] whole = Files.readAllBytes(file);
    byte[] before = Files.readAllBytes(database);
    for (byte[] bad :
        List.of(
            Arrays.copyOf(whole, whole.length - 5000),
            rotten(whole),
            "text".repeat(500).getBytes(UTF_8))) {
      Ran.command("restore", Files.write(file, bad), "--dir", station)
          .refused(file + ": Is damaged");
    }
    Ran.command("restore", Files.write(file, new byte[0]), "--dir", station).refused("empty");
    assertThat(database).hasBinaryContent(before);
  }

  /** SQLite itself does not notice a changed byte within a text. */
  private static byte[] rotten(byte[] whole) {
    return new String(whole, ISO_8859_1).replace("\"seq\":7,", "\"seq\"%7,").getBytes(ISO_8859_1);
  }

  @Test
  void aDamagedStationDoesNotPushOutTheGoodBackups() throws IOException {
    Path shelf = Files.createDirectory(dir.resolve("shelf"));
    for (String name :
        List.of(
            "st3-20990101-000000-000.db",
            "st3-20980101-000000-000.db",
            "st3-b-20200101-000000-000.db")) {
      Ran.command("backup", "--dir", station, "--out", shelf.resolve(name)).done();
    }
    Path fresh =
        Path.of(
            Ran.command("backup", "--json", "--dir", station, "--out", shelf, "--keep", 2)
                .done()
                .values("file")
                .get(0));
    String[] kept = {
      fresh.getFileName().toString(), "st3-20990101-000000-000.db", "st3-b-20200101-000000-000.db"
    };
    assertThat(shelf.toFile().list()).containsOnly(kept);
    Files.write(database, rotten(Files.readAllBytes(database)));
    Ran.command("backup", "--dir", station, "--out", shelf, "--keep", 1).refused("Is damaged");
    assertThat(station.resolve("backup-failed")).content().contains("Is damaged");
    Ran.command("export", "--format", "csv", "--dir", station).refused("damaged");
    Ran.command("check", "--dir", station).refused("Is damaged");
    assertThat(shelf.toFile().list()).containsOnly(kept);
  }

  @Test
  void aNewCardDoesNotPushOutTheOldOnesBackups() throws IOException {
    Path shelf = Files.createDirectory(dir.resolve("shelf"));
    Ran.command("backup", "--dir", station, "--out", shelf).done();
    Stations.write(dir.resolve("card"), "", Stations.SEAT);
    assertThat(
            Ran.command("backup", "--dir", dir.resolve("card"), "--out", shelf, "--keep", 1)
                .done()
                .err())
        .startsWith("Kept");
    assertThat(shelf.toFile().list()).hasSize(2);
  }

  @Test
  void aBackupCopiedIntoPlaceIsBackedUpAndAnEmptiedFileIsRefused() throws IOException {
    Files.copy(backup(), database, StandardCopyOption.REPLACE_EXISTING);
    Ran.command("backup", "--dir", station).done();
    Files.write(database, new byte[0]);
    Ran.command("check", "--dir", station).refused("Is damaged");
    assertThat(database).isEmptyFile();
  }

  @Test
  void aDatabaseRemovedDuringARunGivesNoVerdict() throws IOException {
    try (Rig rig = new Rig(station, Stations.SEAT).show("micrometer", "25.008")) {
      Files.delete(database);
      for (int press = 0; press < 2; press++) {
        assertThat(Stations.at(rig.press(), "message")).contains("removed or replaced");
      }
    }
    assertThat(database).doesNotExist();
  }

  @Test
  void neverWritesOverAFile() {
    Ran.command("backup", "--dir", station, "--out", backup()).refused("taken");
    Ran.command("backup", "--dir", station, "--out", database + "-wal").refused("taken");
    Ran.command("backup", "--dir", station, "--out", dir.resolve("no/such.db"))
        .refused("folder is missing");
  }

  @Test
  void aMissingFolderDoesNotBecomeAFile() throws IOException {
    Path shelf = dir.resolve("shelf");
    Ran.command("backup", "--dir", station, "--out", shelf + "/").refused("no such folder");
    Ran.command("backup", "--dir", station, "--out", shelf)
        .refused(shelf + ": There is no such folder");
    Ran.command("backup", "--dir", station, "--out", shelf, "--keep", 7)
        .refused("Make or mount it");
    assertThat(shelf).doesNotExist();
    Files.createDirectory(shelf);
    Ran.command("backup", "--dir", station, "--out", shelf + "/").done();
    assertThat(shelf.toFile().list()).hasSize(1);
  }

  @Test
  void aMountThatIsGoneGetsNoBackupAndLeavesAWarning() throws IOException {
    Path stick = Files.createDirectory(dir.resolve("stick")).toRealPath();
    Files.writeString(station.resolve("backup-mounts"), stick + "\n");
    Ran.command("backup", "--dir", station, "--out", stick).refused("Nothing is mounted");
    assertThat(stick).isEmptyDirectory();
    assertThat(station.resolve("backup-failed")).content().contains("Nothing is mounted");
  }

  @Test
  void aFailureIsShownAndPublishedUntilTheNextGoodBackup() throws IOException {
    List<Set<Caution>> shown = new ArrayList<>();
    try (Rig rig = new Rig(station, Stations.SEAT);
        Outbox outbox = new Outbox(rig.database)) {
      rig.recorder.observe(
          new StationObserver() {
            @Override
            public void cautioned(Set<Caution> cautions) {
              shown.add(cautions);
            }
          });
      StationFolder folder = Stations.write(station, "", Stations.feature("Seat", "25 k6"));
      CautionCheck cautionCheck = new CautionCheck(folder, rig.recorder, Optional::empty);
      long end = outbox.end();
      cautionCheck.run();
      Ran.command("backup", "--dir", station, "--out", dir + "/stick/", "--keep", 7)
          .refused("stick");
      cautionCheck.run();
      cautionCheck.run();
      assertThat(shown).containsExactly(Set.of(Caution.BACKUP_FAILED));
      assertThat(Ran.command("check", "--dir", station).done().err())
          .contains("warning: The last backup failed", "stick: There is no such folder");

      backup();
      cautionCheck.run();
      assertThat(shown).containsExactly(Set.of(Caution.BACKUP_FAILED), Set.of());
      assertThat(Ran.command("check", "--dir", station).done().err()).doesNotContain("last backup");
      assertThat(outbox.after(end, 9))
          .singleElement()
          .extracting(Outbox.Entry::json)
          .asString()
          .contains("\"type\":\"backup-failed\"", "stick: There is no such folder");
    }
    assertThat(Caution.BACKUP_FAILED.message(Language.EN)).startsWith("The last backup failed.");
  }

  @Test
  void aCrashedDatabaseIsLeftWithItsLog() throws IOException {
    Path crashed = dir.resolve("crashed");
    Stations.write(crashed, "", Stations.SEAT);
    try (Rig rig = new Rig(station, Stations.SEAT).show("micrometer", "25.008")) {
      rig.press();
      Files.copy(station.resolve("station.db-wal"), crashed.resolve("station.db-wal"));
      Files.copy(database, dir.resolve("copy"));
    }
    byte[] log = Files.readAllBytes(crashed.resolve("station.db-wal"));
    Ran.command("export", "--dir", crashed).refused("station.db-wal holds some of its records");
    byte[] damaged = Files.readAllBytes(dir.resolve("copy"));
    Arrays.fill(damaged, 4096, damaged.length, (byte) 0x55);
    Files.write(crashed.resolve("station.db"), damaged);
    Ran.command("export", "--dir", crashed).refused("Is damaged");
    assertThat(crashed.resolve("station.db")).hasBinaryContent(damaged);
    assertThat(crashed.resolve("station.db-wal")).hasBinaryContent(log);
    Files.copy(
        dir.resolve("copy"), crashed.resolve("station.db"), StandardCopyOption.REPLACE_EXISTING);
    assertThat(export(crashed)).hasLineCount(41);
  }

  @Test
  void aSharedFoldersGroupMayWriteTheDatabase() throws IOException {
    Path shared = Files.createDirectory(dir.resolve("shared"));
    Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rwxrwxr-x"));
    Ran.command("restore", backup(), "--dir", shared).done();
    for (String name : List.of("station.db", "station.lock", "station.db-lock")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(shared.resolve(name))))
          .startsWith("rw-rw-");
    }
  }
}
