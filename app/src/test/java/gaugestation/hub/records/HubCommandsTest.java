package gaugestation.hub.records;

import static gaugestation.hub.WiredPlant.at;
import static gaugestation.hub.WiredPlant.in;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.hub.Backend;
import gaugestation.hub.PlantStation;
import gaugestation.hub.WiredPlant;
import gaugestation.station.HeadlessLines;
import gaugestation.store.Database;
import gaugestation.store.RecordSource;
import gaugestation.store.ResultStore;
import gaugestation.store.StationRecords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HubCommandsTest {
  private static final String PLAN =
      "tags = ['spindle']\n[spc]\nsubgroup = 1\nbaseline = 20\n" + Stations.SEAT;

  @TempDir Path dir;
  private WiredPlant plant;
  private PlantStation a;
  private PlantStation b;

  @AfterEach
  void stop() {
    plant.close();
  }

  private void open(Backend backend) throws IOException {
    plant = new WiredPlant(dir, backend);
    a = plant.station("st-a", PLAN);
    b = plant.station("st-b", PLAN);
  }

  /** At this second of the test's day. */
  private static void measure(PlantStation station, int second, String mm, String... before) {
    station.rig.nanos.set(Duration.ofSeconds(second).toNanos());
    Stream.of(before).map(HeadlessLines::input).forEach(station.rig.inspector::take);
    assertThat(Stations.at(station.rig.show("micrometer", mm).press(), "type"))
        .isNotEqualTo("alarm");
  }

  /** Both stations give out the same numbers, to parts with different stories. */
  private void work() throws IOException {
    Random random = new Random(1);
    for (int part = 1; part <= 30; part++) {
      // The clock of st-a is set back on the way.
      measure(
          a,
          (part > 20 ? 0 : 1000) + 10 * part,
          part % 7 == 0 ? "25.017" : "25.00" + (5 + random.nextInt(5)),
          "tag spindle " + part % 2);
      measure(
          b,
          10 * part + 5,
          part % 4 == 0 ? "25.018" : "25.00" + (4 + random.nextInt(5)),
          "tag spindle 1");
    }
    measure(a, 2000, "25.008", "recheck");
    measure(a, 2010, "25.019", "serial S-1", "tool-change");
    measure(a, 2020, "25.009", "serial s-1");
    measure(a, 2030, "25.010");
    a.rig.lines("undo");
    at(a, "disposition", 7, "scrap", "--by", "Quinn", "--reason", "burr").done();
    at(b, "disposition", 8, "accept", "--by", "Quinn", "--reason", "waived").done();
    plant.collect(a, b);
  }

  private List<String> workbook(Path folder, String command) throws IOException {
    Path file = dir.resolve("book.xlsx");
    in(folder, (Object[]) (command + " --out " + file).split(" ")).done();
    List<String> rows = new ArrayList<>();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      for (Sheet sheet : book.getSheets().toList()) {
        sheet
            .read()
            .forEach(
                row ->
                    rows.add(
                        row.stream()
                            .filter(Objects::nonNull)
                            .map(cell -> cell.getText())
                            .collect(Collectors.joining("|"))));
      }
    }
    return rows;
  }

  /** Without what differs from one run to the next. */
  private static String answer(Path folder, String command) {
    return in(folder, (Object[]) command.split(" "))
        .done()
        .out()
        .replaceAll("<QPId>.*|Selected: .*", "");
  }

  @ParameterizedTest
  @EnumSource
  void forOneStationTheAnswerIsThatStationsOwn(Backend backend) throws IOException {
    open(backend);
    work();
    Files.writeString(plant.hub.resolve("plans/p.toml"), PLAN);
    for (String command :
        List.of(
            "export",
            "export --format csv --skip-voided",
            "export --format dfq",
            "export --format qif",
            "export --tag spindle=0 --from 2026-03-02T12:17Z",
            "export --serial S-1",
            "stats --plan p --chart",
            "stats --plan p --json --by spindle",
            "stats --plan p --json --from 2026-03-02T12:17Z --to 2026-03-02T12:34Z",
            "stats --plan p --serial S-1",
            "report",
            "report --from 2026-03-02T12:30Z",
            "trace S-1",
            "trace --seq 7 --json",
            "trace --seq 34 --json")) {
      assertThat(answer(plant.hub, command + " --station st-a"))
          .as(command)
          .isNotBlank()
          .isEqualTo(answer(a.folder.root(), command));
    }
    for (String command :
        List.of(
            "export", "report --format as9102 --plan p --seq 3", "report --format ppap --plan p")) {
      assertThat(workbook(plant.hub, command + " --station st-a"))
          .as(command)
          .isEqualTo(workbook(a.folder.root(), command));
    }
    assertThat(plant.atHub("stats", "--plan", "p", "--by", "station", "--json").done().lines())
        .containsExactly(own(a), own(b));
    assertThat(plant.atHub("verify", "--json").done().values("head"))
        .containsExactly(
            at(a, "verify", "--json").values("head").get(0),
            at(b, "verify", "--json").values("head").get(0));
  }

  private static JsonObject own(PlantStation station) {
    JsonObject line = at(station, "stats", "--plan", "p", "--json").done().lines().get(0);
    line.addProperty("station", station.folder.id());
    return line;
  }

  @ParameterizedTest
  @EnumSource
  void overSeveralStationsNumbersDoNotMixAndASerialIsOnePart(Backend backend) throws IOException {
    open(backend);
    measure(a, 10, "25.017", "tag spindle 1");
    measure(b, 20, "25.017", "tag spindle 1");
    measure(a, 30, "25.017", "serial X");
    measure(b, 40, "25.017");
    measure(b, 50, "25.008", "serial x");
    measure(a, 60, "25.008", "recheck");
    measure(a, 70, "25.006");
    measure(b, 80, "25.010");
    b.rig.lines("undo");
    at(b, "disposition", 2, "scrap", "--by", "Quinn", "--reason", "burr").done();
    plant.collect(b, a);

    assertThat(plant.atHub("export").done().lines())
        .extracting(
            result ->
                Stations.at(result, "station")
                    + Stations.at(result, "seq")
                    + (result.has("voided") ? "v" : ""))
        .containsExactly("st-a1", "st-b1", "st-a2", "st-b2", "st-b3", "st-a3", "st-a4", "st-b4v");
    // Of five parts one was good at once. Two of st-a were mended, and of st-b one waits.
    JsonObject stats = plant.atHub("stats", "--plan", "p", "--json").done().lines().get(0);
    assertThat(
            Stream.of(
                "n",
                "first_pass_yield",
                "final_yield",
                "open_parts",
                "rechecks",
                "tolerances.0.first_station",
                "tolerances.0.last_seq"))
        .map(key -> Stations.at(stats, key))
        .containsExactly("5", "0.2", "0.6", "1", "2", "st-a", "4");
    assertThat(plant.atHub("report").done().out())
        .contains(
            "no. 1 at st-a",
            "2 at st-b",
            "accept, recheck no. 3 at st-b",
            "accept, recheck no. 3 at st-a",
            "At st-b: No. 4 was voided",
            "records of 2 stations were intact");
    assertThat(plant.atHub("trace", "X").done().out())
        .containsSubsequence("No. 2 at st-a", "No. 3 at st-b");
    assertThat(plant.atHub("export", "--format", "qif").done().out())
        .contains("<ActualComponentSet n=\"7\"", "st-a-1", "st-b-1");
    assertThat(workbook(plant.hub, "export")).anyMatch(row -> row.contains("1 at st-a|4 at st-b"));
    assertThat(String.join("\n", workbook(plant.hub, "report --format ppap --plan p")))
        .contains(
            "No. 1 at st-a|No. 1 at st-b|No. 2 at st-a|No. 2 at st-b|No. 4 at st-a",
            "Parts tested: 5");
    plant.atHub("trace", "--seq", 2).refused("2 stations", "--station st-a");
    plant
        .atHub(
            "report",
            "--format",
            "as9102",
            "--plan",
            "p",
            "--seq",
            1,
            "--out",
            dir.resolve("f.xlsx"))
        .refused("--station");

    HubReport board = new HubReport(plant.database(), Clock.systemUTC());
    assertThat(board.html(new ResultStore.Filter("p", null), "st-b", "all").orElseThrow())
        .contains("3 parts: 1 accepted", "were not checked");
    assertThat(board.html(new ResultStore.Filter("p", "no lot"), null, "all")).isEmpty();
    assertThat(board.trace("x"))
        .extracting(HubReport.TraceEntry::station)
        .containsExactly("st-a", "st-b");
  }

  @ParameterizedTest
  @EnumSource
  void stationsThatTakeTurnsWithOtherLimitsGiveOneRowForEach(Backend backend) throws IOException {
    open(backend);
    PlantStation other = plant.station("st-c", PLAN.replace("25 k6", "25 k7"));
    for (int part = 0; part < 260; part++) {
      measure(a, 10 * part, "25.008", "tag spindle 1");
      measure(other, 10 * part, "25.020", "tag spindle 1");
    }
    plant.collect(a, other);
    JsonObject stats = plant.atHub("stats", "--plan", "p", "--json").done().lines().get(0);
    assertThat(stats.getAsJsonArray("tolerances"))
        .extracting(period -> Stations.at(period, "n"))
        .containsExactly("260", "260");
    assertThat(Stations.at(stats, "notes")).contains("different limits at the same time");
  }

  @ParameterizedTest
  @EnumSource
  void whatComesWhileTheRecordsAreReadDoesNotChangeThem(Backend backend) throws IOException {
    open(backend);
    measure(a, 20, "25.008", "tag spindle 1");
    plant.collect(a);
    try (RecordSource hub = HubRecords.of(plant.database().another(), null);
        RecordSource own = new StationRecords(Database.open(a.folder.database()))) {
      a.rig.lines("undo");
      measure(a, 10, "25.008");
      plant.collect(a);
      for (RecordSource records : List.of(hub, own)) {
        List<String> seen = new ArrayList<>();
        records.forEach(
            ResultStore.Filter.ALL, stored -> seen.add(stored.seq() + " " + stored.voided()));
        assertThat(seen).containsExactly("1 false");
      }
    }
  }

  @Test
  void mistakesAreRefusedAndAStationsCommandsMakeNothingInAHubsFolder() throws IOException {
    open(Backend.SQLITE);
    measure(a, 10, "25.008", "tag spindle 1");
    plant.collect(a);
    Files.writeString(plant.hub.resolve("plans/p.toml"), PLAN);
    Path readings = Files.writeString(dir.resolve("r.csv"), "Seat\n25.008\n");
    Path backup = dir.resolve("a.db");
    at(a, "backup", "--out", backup, "--station", "st-a").done();
    List<Path> before = files();
    for (String command :
        List.of(
            "run --plan p --headless",
            "init",
            "init --fits",
            "demo --parts 1",
            "outputs-off",
            "judge --plan p --store " + readings,
            "disposition 1 scrap --by Q --reason R",
            "put-back " + backup,
            "restore " + backup,
            "study rr "
                + plant.hub.resolve("rr.csv")
                + " --take --plan p --feature Seat --appraisers Ann,Bo")) {
      plant.atHub((Object[]) command.split(" ")).refused("hub's folder", "--dir");
      assertThat(files()).as(command).isEqualTo(before);
    }
    for (String command :
        List.of("export", "stats --plan p", "report", "trace X", "verify", "backup")) {
      plant
          .atHub((Object[]) (command + " --station sta").split(" "))
          .refused("no station \"sta\"", "st-a");
      at(a, (Object[]) (command + " --station st-b").split(" "))
          .refused("folder of the station \"st-a\"");
    }
    plant.atHub("stats", "--plan", "q").refused("no results and no file of a plan \"q\"");
    plant.atHub("export", "--salvage").refused("one station's database");
    plant.atHub("export", "--out", plant.hub.resolve("hub.db")).refused("Choose another");
    assertThat(files()).isEqualTo(before);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(plant.hub)) {
      return all.sorted().toList();
    }
  }
}
