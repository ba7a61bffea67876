package gaugestation.board;

import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the feed has said of one station. All of it is bounded, whatever is sent. */
final class WatchedStation {
  private static final int MOST_FEATURES = 60;
  private static final int MOST_GAUGES = 2000;
  private static final MessageFields NOTHING = new MessageFields(new JsonObject());

  private record Gauge(String id, String status, @Nullable Double wear, String due) {}

  final SeenIds seen = new SeenIds();

  private final String id;
  private final Map<String, Gauge> gauges = new TreeMap<>();
  private final Map<String, FeatureSeries> series = new LinkedHashMap<>();
  private @Nullable LiveStatus live;
  private MessageFields status = NOTHING;
  private String charted = "";
  private String job = "";
  private long lastSeq;
  private long voidedSeq;
  private long missed;
  private long parts;
  private long noGo;

  WatchedStation(String id) {
    this.id = id;
  }

  /**
   * Tells whether the state is another than before. A last will leaves the job and counts standing.
   */
  boolean status(MessageFields next, Instant now) {
    if (next.has("counts")) {
      status = next;
      job = jobOf(next.object("job"));
      parts = next.object("counts").count("parts");
      noGo = Math.min(parts, next.object("counts").count("no_go"));
    }
    LiveStatus before = live;
    live = before == null ? LiveStatus.first(next, now) : new LiveStatus(next, now);
    return before == null || !before.message().text("state").equals(next.text("state"));
  }

  /** What a broker has forgotten, nobody knows. */
  void doubt() {
    live = null;
  }

  String state(Instant now) {
    return live == null ? "unknown" : live.state(now);
  }

  private static String jobOf(MessageFields heading) {
    return Stream.of(
            heading.text("part"),
            heading.text("revision"),
            heading.has("lot") ? "lot " + heading.text("lot") : "")
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Tells whether the gauge has just come to need attention, or no longer does. */
  boolean gauge(String topic, MessageFields gauge) {
    if (gauges.size() >= MOST_GAUGES && !gauges.containsKey(topic)) {
      return false;
    }
    Gauge before =
        gauges.put(
            topic,
            new Gauge(
                gauge.has("id") ? gauge.text("id") : topic,
                gauge.text("status"),
                gauge.number("wear_percent"),
                gauge.text("due_date")));
    return !gauge.text("status").equals(before == null ? "ok" : before.status());
  }

  void forgetGauge(String topic) {
    gauges.remove(topic);
  }

  void repeated(long seq) {
    lastSeq = Math.max(lastSeq, seq);
  }

  /** Returns how many results were missed just before this one. */
  long result(MessageFields result) {
    long seq = result.count("seq");
    long gap = lastSeq == 0 ? 0 : Math.max(0, seq - lastSeq - 1);
    lastSeq = seq;
    missed += gap;
    if (result.has("kind") && !result.text("kind").equals("production")) {
      return gap;
    }
    // The status counts voids too, and is ahead of the results while a backlog drains.
    if (!status.has("counts")) {
      job = jobOf(result);
      parts++;
      noGo += result.text("verdict").equals("go") ? 0 : 1;
    }
    String plan = planOf(result);
    if (!plan.equals(charted)) {
      charted = plan;
      series.clear();
    }
    for (MessageFields feature : result.objects("features")) {
      String name = feature.text("name");
      if (series.size() < MOST_FEATURES || series.containsKey(name)) {
        series.computeIfAbsent(name, FeatureSeries::new).add(seq, feature, settingsOf(name));
      }
    }
    return gap;
  }

  void event(MessageFields event) {
    if (event.text("type").equals("void")) {
      series.values().forEach(feature -> feature.takeBack(event.count("result_seq")));
      voidedSeq = event.count("result_seq");
    } else if (event.text("type").equals("restored")) {
      lastSeq = event.count("last_seq");
      voidedSeq = 0;
      series.clear();
    }
  }

  private static String planOf(MessageFields heading) {
    return heading.text("plan") + "\n" + heading.text("revision");
  }

  private MessageFields settingsOf(String feature) {
    return charted.equals(planOf(status.object("job")))
        ? status.objects("spc").stream()
            .filter(entry -> entry.text("feature").equals(feature))
            .findFirst()
            .orElse(NOTHING)
        : NOTHING;
  }

  StationTile tile(Instant now) {
    List<String> due =
        gauges.values().stream()
            .filter(gauge -> List.of("due", "overdue", "worn").contains(gauge.status()))
            .sorted(Comparator.comparing(gauge -> gauge.status().equals("due")))
            .map(gauge -> gauge.id() + " " + gauge.status())
            .toList();
    String state = state(now);
    if (live == null || !state.equals("online")) {
      return new StationTile(id, state, job, parts, noGo, "", List.of(), due, missed);
    }
    boolean doubted =
        (voidedSeq > 0 && voidedSeq >= lastSeq)
            || gauges.values().stream()
                .anyMatch(gauge -> List.of("overdue", "worn").contains(gauge.status()));
    String verdict = live.verdict(lastSeq, doubted);
    return new StationTile(id, state, job, parts, noGo, verdict, live.alarms(), due, missed);
  }

  Json detail() {
    // The charts are the last plan's until the new job's first part.
    boolean current = !status.has("job") || charted.equals(planOf(status.object("job")));
    Map<String, FeatureSeries> shown = current ? series : Map.of();
    return new Json()
        .put("station", id)
        .put(
            "features",
            shown.entrySet().stream()
                .map(entry -> entry.getValue().json(settingsOf(entry.getKey())))
                .toList())
        .put(
            "rejects",
            shown.entrySet().stream()
                .filter(entry -> entry.getValue().rejects() > 0)
                .sorted(Comparator.comparing(entry -> -entry.getValue().rejects()))
                .map(
                    entry ->
                        new Json()
                            .put("name", entry.getKey())
                            .put("count", entry.getValue().rejects()))
                .toList())
        .put(
            "gauges",
            gauges.values().stream()
                .filter(gauge -> !gauge.status().equals("retired"))
                .sorted(Comparator.comparing(gauge -> gauge.wear() == null ? 1 : -gauge.wear()))
                .map(
                    gauge ->
                        new Json()
                            .put("id", gauge.id())
                            .put("status", gauge.status())
                            .put("wear", gauge.wear())
                            .put("due", gauge.due()))
                .toList());
  }
}
