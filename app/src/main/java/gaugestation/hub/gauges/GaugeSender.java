package gaugestation.hub.gauges;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import gaugestation.board.HubNotes;
import gaugestation.gauges.GaugeNews;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.hub.store.HubService;
import gaugestation.store.EventIndex;
import gaugestation.text.Json;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongSupplier;

/**
 * Sends each listening station the lines and counts that it lacks. A line goes at once, and so does
 * a count that locks a gauge. Other counts wait longer in a larger plant.
 */
public final class GaugeSender implements HubService {
  private static final int PAGE_LINES = 100;
  private static final int PAGE_CHARACTERS = 100_000;
  private static final int PAGE_COUNTS = 1000;

  private static final long LEAST_PAUSE = Duration.ofMillis(500).toNanos();

  /** So the whole plant is sent about a thousand counts a second at most. */
  private static final long PAUSE_A_COUNT = Duration.ofMillis(1).toNanos();

  private static final long ROUND = Duration.ofMillis(50).toNanos();
  private static final long READ_ALL = Duration.ofSeconds(30).toNanos();

  private final HubDatabase database;
  private final Sender sender;
  private final LongSupplier nanos;
  private final SharedLines lines;
  private final SharedCounts counts = new SharedCounts();
  private final GaugeWatch watch;
  private final Map<String, GaugeRecipient> stations = new HashMap<>();
  private final Set<String> counted = new HashSet<>();

  /** The gauges whose uses have run out, by the version of the counts at which they did. */
  private final NavigableMap<Long, Set<String>> ranOut = new TreeMap<>();

  private long spentNoted;
  private boolean written;
  private long roundDue;
  private long readAllDue;

  public GaugeSender(
      HubDatabase database, Sender sender, HubNotes notes, Clock clock, LongSupplier nanos) {
    this.database = database;
    this.sender = sender;
    this.nanos = nanos;
    this.lines = new SharedLines(database);
    this.watch = new GaugeWatch(database, notes, clock);
    this.roundDue = nanos.getAsLong();
    this.readAllDue = roundDue;
  }

  @Override
  public void heard(String station, JsonObject status) {
    long now = nanos.getAsLong();
    stations.computeIfAbsent(station, any -> new GaugeRecipient(now)).heard(status, now);
  }

  @Override
  public void stored(List<HubEvent> events) {
    for (HubEvent event : events) {
      Set<String> gauges = GaugeIndex.gaugesOf(event);
      counted.addAll(gauges);
      written |= event.result() == null && !gauges.isEmpty();
      if (event.type().equals(EventIndex.PUT_BACK)) {
        readAllDue = nanos.getAsLong();
      }
    }
  }

  @Override
  public void tick() throws IOException {
    long now = nanos.getAsLong();
    if (now - roundDue < 0) {
      return;
    }
    roundDue = now + ROUND;
    database.read(
        () -> {
          read(now);
          Map<Integer, Json> pages = new HashMap<>();
          for (Map.Entry<String, GaugeRecipient> station : stations.entrySet()) {
            serve(station.getKey(), station.getValue(), pages, now);
          }
          noteSpent(watch.look(stations, now));
          return true;
        });
  }

  /** Now and then all, since an event that is stored anew under its old number is not told of. */
  private void read(long now) throws SQLException {
    boolean all = now - readAllDue >= 0;
    if (all || !counted.isEmpty()) {
      Set<String> spent = new HashSet<>();
      GaugeCount.read(database, all ? null : counted)
          .forEach(
              (key, rows) -> {
                rows.forEach(lines::heed);
                long before = counts.total(key);
                boolean firstUse =
                    rows.stream().filter(row -> !row.isLocal() && row.uses() > 0).count()
                        != counts.of(key).size();
                if (counts.set(key, rows) && watch.runsOut(key, before, counts.total(key))) {
                  spent.add(key);
                }
                if (firstUse || spent.contains(key)) {
                  watch.changed(key);
                }
              });
      counted.clear();
      noteSpent(spent);
    }
    if (all || written) {
      lines.read(watch::changed);
      written = false;
    }
    readAllDue = all ? now + READ_ALL : readAllDue;
  }

  private void noteSpent(Set<String> spent) {
    if (!spent.isEmpty()) {
      ranOut.computeIfAbsent(counts.version(), any -> new HashSet<>()).addAll(spent);
      spentNoted++;
      if (ranOut.size() > PAGE_LINES) {
        ranOut.pollFirstEntry();
      }
    }
  }

  private void serve(String id, GaugeRecipient station, Map<Integer, Json> pages, long now)
      throws SQLException {
    String mark = station.linesMark;
    if (mark == null) {
      return;
    }
    int from = lines.place(mark);
    if (from == lines.size()) {
      station.lines.forget();
    } else if (station.lines.isDue(from, Math.min(lines.size(), from + PAGE_LINES), now)) {
      if (!pages.containsKey(from)) {
        pages.put(from, page(from).json());
      }
      sender.send(id, GaugeNews.LEAF, requireNonNull(pages.get(from)));
    }
    long theirs = counts.version(station.countsMark);
    if (theirs == counts.version()) {
      return;
    }
    if (!ranOut.isEmpty() && ranOut.lastKey() > theirs && station.locks.isDue(0, spentNoted, now)) {
      sender.send(id, GaugeNews.LEAF, spentSince(theirs).json());
    }
    if (now - station.countsDue >= 0) {
      GaugeNews news = counts.since(theirs, PAGE_COUNTS);
      long size = news.items().stream().mapToLong(item -> item.uses().size()).sum();
      station.countsDue = now + Math.max(LEAST_PAUSE, size * stations.size() * PAUSE_A_COUNT);
      sender.send(id, GaugeNews.LEAF, news.json());
    }
  }

  private GaugeNews spentSince(long version) {
    Map<String, GaugeNews.Item> items = new HashMap<>();
    int size = 0;
    for (Set<String> keys : ranOut.tailMap(version, false).descendingMap().values()) {
      for (String key : keys) {
        if (size < PAGE_COUNTS) {
          items.put(key, new GaugeNews.Item(key, List.of(), counts.of(key)));
          size += counts.of(key).size();
        }
      }
    }
    return new GaugeNews(
        GaugeNews.Stretch.NONE, GaugeNews.Stretch.NONE, List.copyOf(items.values()));
  }

  /** Each gauge's counts go with its lines, since a check counts from its number of uses. */
  private GaugeNews page(int from) throws SQLException {
    int end = Math.min(lines.size(), from + PAGE_LINES);
    Map<List<String>, String> texts = lines.texts(from, end);
    Map<String, GaugeNews.Item> items = new LinkedHashMap<>();
    int to = from;
    for (int characters = 0, size = 0; to < end; to++) {
      SharedLines.Line line = lines.get(to);
      String text = texts.get(List.of(line.gauge(), line.id()));
      characters += text == null ? 0 : text.length();
      size += items.containsKey(line.gauge()) ? 0 : counts.of(line.gauge()).size();
      if (to > from && (characters > PAGE_CHARACTERS || size > PAGE_COUNTS)) {
        break;
      } else if (text != null) {
        items
            .computeIfAbsent(
                line.gauge(), key -> new GaugeNews.Item(key, new ArrayList<>(), counts.of(key)))
            .events()
            .add(GaugeRows.parse(text));
      }
    }
    return new GaugeNews(
        new GaugeNews.Stretch(lines.mark(from), lines.mark(to)),
        GaugeNews.Stretch.NONE,
        List.copyOf(items.values()));
  }
}
