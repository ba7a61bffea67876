package gaugestation.cli.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.cli.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From format 1, with what 0.1.0 left. */
class UpgradeTest {
  private static final Path RELEASE = Path.of("src/test/resources/releases/0.1.0");

  @TempDir Path dir;
  private Auditor auditor;

  @BeforeEach
  void copy() throws IOException {
    Files.copy(RELEASE.resolve("station/station.toml"), dir.resolve("station.toml"));
    auditor =
        new Auditor(Files.copy(RELEASE.resolve("station/station.db"), dir.resolve("station.db")));
  }

  private Ran run(Object... words) {
    return Ran.command(
        Stream.concat(Stream.of(words), Stream.of("--json", "--dir", dir)).toArray());
  }

  private void assertExportsAsBefore() throws IOException {
    assertThat(run("export").done().out())
        .isEqualTo(Files.readString(RELEASE.resolve("results.jsonl")));
  }

  @Test
  void theHeadIsTheSameBeforeAndAfterAndThenGuardsTheOldEvents() throws Exception {
    String head = auditor.head();
    Ran before = run("verify").done();
    assertThat(before.values("head")).containsExactly(head);
    assertThat(before.err()).contains("has no hashes");
    assertThat(auditor.ask("PRAGMA user_version")).containsExactly("1");
    run("verify", RELEASE.resolve("backup.db")).done();

    assertExportsAsBefore();
    run("gauges", "record", "micrometer", "--pass").done();
    assertThat(run("verify", "--head", head).done().err()).contains("stored in format 1");
    String position = auditor.ask("SELECT position FROM results WHERE seq = 3").get(0);
    auditor.tamper(
        "UPDATE events SET json = replace(json, '\"time\":\"2', '\"time\":\"1') WHERE position = "
            + position
            + "; VACUUM");
    assertThat(run("verify").values("event")).containsExactly(position);
    assertThat(run("export", "--salvage").values("seq")).hasSize(33).doesNotContain("3");
  }

  @Test
  void aStationOfFormat1ThatStillRunsCannotBreakTheChain() throws Exception {
    try (Connection old = DriverManager.getConnection("jdbc:sqlite:" + auditor.file())) {
      PreparedStatement insert =
          old.prepareStatement("INSERT INTO events (type, json) VALUES ('alarm', '{}')");
      assertExportsAsBefore();
      assertThatThrownBy(insert::execute).hasMessageContaining("start the station again");
    }
    run("verify").done();
  }

  @Test
  void oneThatMayNotBeWrittenIsReadAsItIs() throws Exception {
    String head = auditor.head();
    byte[] bytes = Files.readAllBytes(auditor.file());
    // SQLite only reads a file with this "write version". Rights would not stop root.
    bytes[18] = 3;
    Files.write(auditor.file(), bytes);
    assertExportsAsBefore();
    run("gauges", "list").done();
    assertThat(run("gauges", "record", "micrometer", "--pass").err())
        .contains("may not be written");
    Ran backup = run("backup").done();
    assertThat(backup.values("head")).containsExactly(head);
    run("verify", backup.values("file").get(0)).done();
    assertThat(auditor.file()).hasBinaryContent(bytes);
  }

  @Test
  void theChainCannotBeTakenOffWhileTheMarkIsThere() throws Exception {
    assertExportsAsBefore();
    auditor.tamper(Auditor.UNCHAIN);
    run("export").refused("other records");
    assertThat(run("verify").status()).isEqualTo(1);
  }
}
