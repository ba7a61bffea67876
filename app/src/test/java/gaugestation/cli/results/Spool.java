package gaugestation.cli.results;

import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.records.Notice;
import gaugestation.records.Result;
import gaugestation.store.Database;
import gaugestation.store.ResultStore;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A station whose plan "p" is an inch drawing with every kind of feature. */
record Spool(Path dir) {
  static final String PLAN =
      """
      part = "Spool 2210"
      revision = "B"
      unit = "in"
      features = [
        {name = "Bore", balloon = "1", size = "Ø.500 +.004/-.000", side = "inside", critical = true, zone = "B3", note = "=Deburr <first>"},
        {name = "Position", balloon = "2", size = "⌖ Ø.008 Ⓜ A B", bonus_from = "Bore"},
        {name = "Hole", balloon = "10", size = "2X Ø.257 +.005/-.001 THRU"},
        {name = "Cone", balloon = "3", size = "30° ±0.5°"},
        {name = "Hardness", balloon = "4", size = "58-62 HRC"},
        {name = "Weight", balloon = "5", size = "12.50 ±0.25 g"},
        {name = "Port", balloon = "6", size = "1/4-18 NPT", gauge = "L1"},
        {name = "Marking", balloon = "7", size = "visual"},
        {name = "Overall", balloon = "8", size = "(2.50)"},
      ]
      """;

  private static final String HEADER =
      "Bore,Position,Hole.1,Hole.2,Cone,Hardness,Weight,Port,Marking";

  /** Its bore earns a bonus of .002, without which its position would fail. */
  static final String GOOD = "0.502,0.009,0.257,0.258,30.2,60,12.5,pass,pass";

  /** A bonus of .001 is too little, the second hole is just too large, and the marking fails. */
  static final String BAD = "0.501,0.0095,0.257,0.26201,29.9,61,12.6,pass,fail";

  static Spool with(Path dir, String... parts) throws IOException {
    Spool spool = new Spool(dir).plan(PLAN);
    spool.store("L1", parts);
    return spool;
  }

  Spool plan(String text) throws IOException {
    Stations.write(dir, "", text);
    return this;
  }

  Ran store(String lot, String... parts) throws IOException {
    return judge(lot, HEADER + "\n" + String.join("\n", parts));
  }

  Ran judge(String lot, String csv) throws IOException {
    return run("judge --plan p --store --lot", lot, Files.writeString(dir.resolve("in.csv"), csv))
        .done();
  }

  Ran run(String words, Object... more) {
    return Ran.command(
        Stream.of(Stream.of(words.split(" ")), Stream.of(more), Stream.of("--dir", dir))
            .flatMap(part -> part)
            .toArray());
  }

  /** Runs a command that writes a workbook, and reads that. */
  WrittenBook book(String words, Object... more) throws IOException {
    Path file = dir.resolve("out.xlsx");
    run(words, Stream.concat(Stream.of(more), Stream.of("--out", file)).toArray()).done();
    return WrittenBook.read(file);
  }

  void voidResult(long seq) throws IOException {
    try (Database database = Database.open(dir.resolve("station.db"))) {
      ResultStore store = new ResultStore(database);
      Result result =
          store.recent("p", 100).stream().filter(each -> each.seq() == seq).findAny().orElseThrow();
      store.voidResult(new Notice(result.stamp(), "void", new Json().put("result_seq", seq)));
    }
  }
}
