package gaugestation.cli;

import static gaugestation.Stations.at;
import static gaugestation.cli.Ran.command;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.plan.StationFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  @TempDir Path dir;

  private Path readings(String text) throws IOException {
    Stations.write(dir, "", Stations.feature("Seat", "25 k6"));
    return Files.writeString(dir.resolve("r.csv"), text);
  }

  @Test
  void theStarterStationIsValidAlsoWithItsExamplesAndIsNeverOverwritten() throws IOException {
    Path station = dir.resolve("new");
    command("init", "--dir", station).done();
    Path plan = station.resolve("plans/shaft.toml");
    assertThat(command("check", "--dir", station).done().err()).isEmpty();
    Files.writeString(plan, Files.readString(plan).replaceAll("(?m)^# (\\[|\\w+ =)", "$1"));
    assertThat(new StationFolder(station).plan("shaft").features()).hasSize(5);
    command("init", "--dir", station).refused("exists already");
  }

  @Test
  void checkListsMistakesAsTextOrJson() throws IOException {
    Stations.write(dir, "", Stations.feature("Seat", "25 q6"));
    command("check", "--dir", dir).refused("p.toml:3: ISO 286 has no deviation");
    Ran json = command("check", "--json", "--dir", dir);
    assertThat(json.status() + " " + at(json.lines().get(0), "line")).isEqualTo("2 3");
  }

  @Test
  void calcLimitsGoesOnAfterABadCallout() {
    Ran ran =
        command("calc", "limits", "25 H7", "25 Q7", "max 0.02", "50", "--general", "m", "--json")
            .refused("no deviation");
    assertThat(ran.out().lines())
        .zipSatisfy(
            List.of(
                "{\"callout\":\"25 H7\",\"min_mm\":25,\"max_mm\":25.021,",
                "{\"callout\":\"25 Q7\",\"error\":",
                "{\"callout\":\"max 0.02\",\"min_mm\":null,\"max_mm\":0.02,",
                "{\"callout\":\"50\",\"min_mm\":49.7,\"max_mm\":50.3,"),
            (line, start) -> assertThat(line).startsWith(start));
    assertThat(command("calc", "limits", "0.125 ±0.003 in").done().out())
        .containsPattern("0.1220 +0.1280 +0.0060 +in");
  }

  @Test
  void calcLimitsTakesTheDrawingsUnit() {
    Ran ran = command("calc", "limits", ".373/.377", "25 H7", "--unit", "in", "--json").done();
    assertThat(ran.values("max_mm")).containsExactly("9.5758", "25.021");
    assertThat(ran.values("unit")).containsExactly("in", "mm");
    command("calc", "limits", "5 ±1", "--unit", "cm").refused("Use mm or in");
  }

  @Test
  void misuseIsBadInput() {
    command().refused("Commands: demo");
    command("calc").refused("limits");
    command("chekc").refused("Did you mean check?");
    command("export", "--dir", dir).refused("station.toml: There is no such file", "--dir");
    assertThat(dir).isEmptyDirectory();
    assertThat(command("judge", "--help").done().out()).contains("--store", "--dir", "--json");
  }

  @Test
  void aCalloutThatTheShellSplitGetsAHint() {
    command("calc", "limits", "25", "H7").refused("put it in quotes: '25 H7'");
    assertThat(command("calc", "limits", "25 H7", "H7").refused("H7").err())
        .doesNotContain("quotes");
  }

  @Test
  void judgeStoresOnlyWhenToldAndExportGivesTheSameBack() throws IOException {
    Path file = readings("Seat\n25.008\n25.016\n");
    assertThat(command("judge", "--plan", "p", file, "--dir", dir).done().out())
        .contains("25.016 over", "2 parts: 1 go, 1 no-go (1 rework");
    assertThat(dir.resolve("station.db")).doesNotExist();

    String first =
        command("judge", "--plan", "p", file, "--store", "--json", "--dir", dir).done().out();
    String second =
        command("judge", "--plan", "p", file, "--store", "--json", "--lot", "=cmd()", "--dir", dir)
            .done()
            .out();
    Ran export = command("export", "--format", "jsonl", "--dir", dir).done();
    assertThat(export.out()).isEqualTo(first + second);
    assertThat(export.values("seq")).containsExactly("1", "2", "3", "4");

    command("export", "--lot", "=cmd()", "--out", dir.resolve("lot.csv"), "--dir", dir).done();
    assertThat(Files.readAllLines(dir.resolve("lot.csv")))
        .hasSize(3)
        .last()
        .asString()
        .contains(
            ",'=cmd(),,no-go,rework,false,Seat,25 k6,25.016,25.002,25.015,over,,simple-acceptance,file,");
  }

  @Test
  void aRefusedFileStoresAndPrintsNothing() throws IOException {
    assertThat(
            command(
                    "judge",
                    "--plan",
                    "p",
                    readings("Seat\n25.008\nx\n"),
                    "--store",
                    "--json",
                    "--dir",
                    dir)
                .refused("r.csv:3")
                .out())
        .isEmpty();
    assertThat(command("export", "--dir", dir).done().out()).isEmpty();
  }

  @Test
  void exportMarksVoidedPartsAndCannotOverwriteTheDatabase() throws IOException {
    try (Rig rig = new Rig(dir, Stations.SEAT)) {
      rig.show("micrometer", "25.008").press();
      rig.inspector.take(Action.UNDO);
    }
    Files.createSymbolicLink(dir.resolve("innocent"), dir.resolve("station.db"));
    command("export", "--dir", dir, "--out", dir.resolve("innocent"))
        .refused("a station's own files");
    assertThat(command("export", "--dir", dir).values("voided")).containsExactly("true");
    assertThat(command("export", "--dir", dir, "--skip-voided").done().out()).isEmpty();
    assertThat(command("export", "--dir", dir, "--out", "/dev/full").status()).isOne();
  }

  @Test
  void theDemoKeepsOutOfARealStation() throws IOException {
    Stations.write(dir, "", Stations.SEAT);
    command("demo", "--dir", dir).refused("holds a real station");
  }
}
