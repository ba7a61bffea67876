package gaugestation.cli.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.inspection.Job;
import gaugestation.inspection.judging.JudgedFile;
import gaugestation.plan.Plan;
import gaugestation.records.EventStamp;
import gaugestation.records.Notice;
import gaugestation.records.Result;
import gaugestation.report.DfqExport;
import gaugestation.sheets.SheetSource;
import gaugestation.store.Database;
import gaugestation.store.ResultStore;
import gaugestation.store.StationRecords;
import gaugestation.text.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DfqTest {
  private static final String SHAFT =
      """
      part = "Shaft 4711"
      revision = "B"
      [[features]]
      name = "Seat ⌀"
      size = "25 k6"
      [[features]]
      name = "Run-out"
      size = "max 0.02"
      every = 2
      [[features]]
      name = "Bore"
      size = "12 H7"
      gauge = "PG-12H7-01"
      """;

  @TempDir Path dir;
  private Instant time = Instant.parse("2026-03-29T00:59:58Z");

  /** Stores a part for each row, a second apart. */
  private List<Result> store(
      String planText, @Nullable String lot, @Nullable String operator, String csv)
      throws IOException {
    Plan plan = Stations.plan(dir, planText);
    List<Result> stored = new ArrayList<>();
    try (Database database = Database.open(dir.resolve("station.db"))) {
      for (JudgedFile.Part part :
          new JudgedFile(
                  new SheetSource(Files.writeString(dir.resolve("parts.csv"), csv), note -> {}),
                  plan)
              .parts()
              .toList()) {
        stored.add(
            new ResultStore(database)
                .add(
                    new Result(
                        new EventStamp("id" + time, "st3", time),
                        0,
                        new Job(plan, lot, operator).heading(),
                        part.features())));
        time = time.plusSeconds(1);
      }
    }
    return stored;
  }

  private void storeTheShop() throws IOException {
    String header = "Seat ⌀,Run-out,Bore\n";
    Result voided =
        store(SHAFT, "26-114", "Jürgen", header + "25.008,,pass\n25.0171,0.012,fail-go\n").get(1);
    try (Database database = Database.open(dir.resolve("station.db"))) {
      new ResultStore(database)
          .voidResult(
              new Notice(voided.stamp(), "void", new Json().put("result_seq", voided.seq())));
    }
    store(
        "part = 'Screw'\n"
            + Stations.feature("Shank", "0.125 ±0.003 in")
            + Stations.feature("Wall", "min 1.5"),
        null,
        null,
        "Shank,Wall\n0.1247,1.62\n");
    store(SHAFT.replace("25 k6", "25 m6"), null, null, header + "25.010,,pass\n");
    store(SHAFT.replace("\"B\"", "\"C\""), "26-115", null, header + "25.009,,fail-no-go\n");
  }

  private Ran export(Object... options) {
    return Ran.command(
        Stream.concat(Stream.of("export", "--dir", dir), Stream.of(options)).toArray());
  }

  private static List<String> fields(String dfq, String key) {
    return dfq.lines()
        .filter(line -> line.startsWith(key + "/"))
        .map(line -> line.split(" ", 2)[1])
        .toList();
  }

  /** The clocks in Berlin go forward between the second part and the third. */
  @Test
  void aMixedStoreGivesTheGoldenFile() throws IOException {
    storeTheShop();
    String golden =
        "\uFEFF"
            + Files.readString(Path.of("src/test/resources/gaugestation/cli/shop.dfq"))
                .replaceAll("\r?\n", "\r\n");
    Ran ran = export("--format", "dfq", "--time-zone", "Europe/Berlin").done();
    assertThat(ran.out()).isEqualTo(golden);
    assertThat(ran.err()).isEmpty();
    export("--out", dir.resolve("SHOP.DFQ"), "--time-zone", "Europe/Berlin").done();
    assertThat(dir.resolve("SHOP.DFQ")).hasBinaryContent(golden.getBytes(UTF_8));
  }

  @Test
  void whatIsLeftOutIsNotInTheHeader() throws IOException {
    storeTheShop();
    String dfq = export("--format", "dfq", "--lot", "26-114", "--skip-voided").done().out();
    assertThat(dfq).startsWith("\uFEFFK0100 2\r\n");
    assertThat(fields(dfq, "K0001")).containsExactly("25.008");
    Ran none = export("--format", "dfq", "--lot", "none").done();
    assertThat(none.out()).isEqualTo("\uFEFFK0100 0\r\n");
    assertThat(none.err()).contains("No stored result matches", "no part in it");
  }

  @Test
  void windows1252HasNoMarkAndKeepsOtherScriptsApart() throws IOException {
    store(Stations.feature("Maß ⌀ μ 径", "25 k6"), "партия", null, "Maß ⌀ μ 径\n25.008\n");
    store(Stations.feature("Maß ⌀ μ 径", "25 k6"), "детали", null, "Maß ⌀ μ 径\n25.008\n");
    assertThat(export("--out", dir.resolve("a.dfq"), "--encoding", "windows-1252").done().err())
        .contains("\"партия\" does not fit");
    String dfq = Files.readString(dir.resolve("a.dfq"), ISO_8859_1);
    assertThat(dfq).startsWith("K0100 1\r\n").contains("K2002/1 Maß Ø µ ?\r\n");
    assertThat(fields(dfq, "K0006")).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void textKeepsToItsField() throws IOException {
    String name = "x".repeat(79) + "🔩";
    String plan =
        "part = '"
            + "P".repeat(90)
            + "'\nrevision = '"
            + "R".repeat(21)
            + "'\n"
            + Stations.feature(name, "25 k6");
    for (String lot : List.of("2026-12-20-heat-1", "2026-12-20-heat-2", "14-characters!")) {
      store(plan, lot, "A\r\nK0001/1 9\u000F\u0014\u001B", name + "\n25.008\n");
    }
    String dfq = export("--format", "dfq").done().out();
    Map.of("K1001", 30, "K1002", 80, "K1004", 20, "K2002", 79)
        .forEach((key, length) -> assertThat(fields(dfq, key).get(0)).as(key).hasSize(length));
    assertThat(fields(dfq, "K0006"))
        .doesNotHaveDuplicates()
        .contains("#14-characters!")
        .allMatch(batch -> batch.length() == 15);
    assertThat(fields(dfq, "K0009")).containsOnly("A K0001/1 9");
    assertThat(fields(dfq, "K0001")).hasSize(3);
  }

  @Test
  void aStationStoresWhileTheExportIsWriting() throws IOException {
    store(Stations.feature("Seat", "25 k6"), null, null, "Seat\n25.008\n");
    StringWriter out = new StringWriter();
    try (Database database = Database.open(dir.resolve("station.db"))) {
      StationRecords results = new StationRecords(database);
      new DfqExport(UTF_8, ZoneOffset.UTC)
          .write(
              sink ->
                  results.forEach(
                      new ResultStore.Filter(null, null),
                      stored -> {
                        store(Stations.feature("New", "10 ±0.1"), null, null, "New\n10\n");
                        sink.accept(stored);
                      }),
              out);
      assertThat(new ResultStore(database).recent("p", 9)).hasSize(3);
    }
    assertThat(fields(out.toString(), "K0001")).containsExactly("25.008");
  }

  @Test
  void optionsThatDoNotApplyAreRefused() throws IOException {
    Stations.write(dir, "", "");
    export("--format", "dfq", "--encoding", "utf-16").refused("utf-8 or windows-1252");
    export("--format", "dfq", "--time-zone", "Berlin").refused("Europe/Berlin");
    export("--format", "dfq", "--semicolon").refused("for CSV");
    export("--format", "csv", "--encoding", "windows-1252").refused("--format dfq");
  }
}
