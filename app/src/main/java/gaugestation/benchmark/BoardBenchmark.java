package gaugestation.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import gaugestation.hub.store.TrialDatabase;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The hub's pages at ten million results against 100,000, from two hubs that take turns. */
public final class BoardBenchmark {
  private static final int MANY = 10_000_000;
  private static final int FEW = 100_000;
  private static final double TARGET = 2;
  private static final int WARM_UPS = 10;
  private static final int TURNS = 31;

  private BoardBenchmark() {}

  public static List<BenchmarkFigure> run(Path dir, BenchmarkHub.Server server)
      throws IOException, InterruptedException {
    try (BenchmarkBroker broker = new BenchmarkBroker(dir);
        BenchmarkHub many = new BenchmarkHub(dir.resolve("many"), server, broker.config());
        BenchmarkHub few = new BenchmarkHub(dir.resolve("few"), server, broker.config())) {
      PlantHistory.fill(few.store.database(), FEW, ZoneId.systemDefault());
      PlantHistory.fill(many.store.database(), MANY, ZoneId.systemDefault());
      List<String> addresses = new CopyOnWriteArrayList<>();
      StationProcess one = serve(many, addresses);
      try (one) {
        StationProcess other = serve(few, addresses);
        try (other) {
          return compare(addresses, List.of(many.store, few.store));
        }
      }
    }
  }

  private static StationProcess serve(BenchmarkHub hub, List<String> addresses)
      throws IOException, InterruptedException {
    CountDownLatch ready = new CountDownLatch(1);
    StationProcess process =
        hub.launch(
            line -> {
              if (line.contains("\"type\":\"ready\"")) {
                addresses.add(
                    JsonParser.parseString(line).getAsJsonObject().get("web").getAsString());
                ready.countDown();
              }
            },
            "--web",
            "0");
    if (!ready.await(2, TimeUnit.MINUTES)) {
      process.close();
      throw new IOException("The hub did not start.");
    }
    return process;
  }

  /**
   * Only the request for a page's figures is timed. Its scripts and styles would flatter the ratio.
   */
  static List<BenchmarkFigure> compare(List<String> addresses, List<TrialDatabase> hubs)
      throws IOException {
    List<Map<String, String>> pages = List.of(pages(hubs.get(0)), pages(hubs.get(1)));
    List<BenchmarkFigure> figures = new ArrayList<>();
    for (String name : pages.get(0).keySet()) {
      List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
      for (int turn = -2 * WARM_UPS; turn < 2 * TURNS; turn++) {
        int hub = turn & 1;
        double time = milliseconds(addresses.get(hub) + pages.get(hub).get(name));
        if (turn >= 0) {
          times.get(hub).add(time);
        }
      }
      figures.add(BenchmarkFigure.ofMedians("board: " + name, times, "ms", TARGET));
    }
    return figures;
  }

  /** By name. The part, lot and serial number are those of the last result of one plan. */
  private static Map<String, String> pages(TrialDatabase hub) throws IOException {
    String serial = last(hub, "serial");
    String part = "&part=" + encoded("Shaft 4700");
    Map<String, String> ranges = new LinkedHashMap<>();
    ranges.put("8 hours", since(Duration.ofHours(8)));
    ranges.put("a day", since(Duration.ofDays(1)));
    ranges.put("a week", since(Duration.ofDays(7)));
    ranges.put("90 days", since(Duration.ofDays(90)));
    ranges.put("600 days", since(Duration.ofDays(600)));
    ranges.put("all time", "range=all");
    Map<String, String> pages = new LinkedHashMap<>();
    ranges.forEach(
        (name, range) -> {
          pages.put("the plant, " + name, "history.json?" + range);
          pages.put("a part, " + name, "history.json?" + range + part);
        });
    String all = "history.json?range=all";
    pages.put("a station, all time", all + "&station=bench-1");
    pages.put(
        "a part at a station, all time", all + part + "&station=" + encoded(last(hub, "station")));
    pages.put("a lot, all time", all + "&lot=" + encoded(last(hub, "lot")));
    pages.put("a tag, all time", all + "&tag=spindle%3D2");
    pages.put("a part by lot, all time", all + part + "&by=lot");
    pages.put("a part by tag, all time", all + part + "&by=tag:spindle");
    pages.put("the gauges", "gauges.json");
    pages.put("a serial number", "serial.json?serial=" + encoded(serial));
    pages.put(
        "the report on a lot", "report?range=all&plan=shaft-0&lot=" + encoded(last(hub, "lot")));
    return pages;
  }

  private static String last(TrialDatabase hub, String column) throws IOException {
    return hub.texts(
            "SELECT " + column + " FROM results WHERE plan = 'shaft-0' ORDER BY time DESC LIMIT 1")
        .get(0);
  }

  private static String since(Duration length) {
    return "from=" + PlantHistory.END.minus(length) + "&to=" + PlantHistory.END;
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  /** A refusal is an exception, and so is never timed. */
  private static double milliseconds(String address) throws IOException {
    long start = System.nanoTime();
    try (InputStream page =
        URI.create(address).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      page.transferTo(OutputStream.nullOutputStream());
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
