package gaugestation.hub.gauges;

import gaugestation.gauges.GaugeNews;
import gaugestation.gauges.UsesElsewhere;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;

/** Each gauge's uses at each station, with a version that tells a station's news from the old. */
final class SharedCounts {
  private record Counted(long version, Map<String, UsesElsewhere.Mark> marks) {}

  /** Versions begin again with each start. */
  private final String run = UUID.randomUUID().toString().substring(28) + "-";

  private final Map<String, Counted> counts = new HashMap<>();
  private final NavigableMap<Long, String> byVersion = new TreeMap<>();
  private long version;

  /** Tells whether they have changed. */
  boolean set(String key, List<GaugeCount> rows) {
    Map<String, UsesElsewhere.Mark> marks = new TreeMap<>();
    rows.stream()
        .filter(row -> !row.isLocal() && row.uses() > 0)
        .forEach(row -> marks.put(row.station(), row.mark()));
    // One key that the stations refuse would keep all other counts from them.
    if (!GaugeNews.Item.isKey(key) || marks.equals(of(key))) {
      return false;
    }
    Counted before = counts.put(key, new Counted(++version, marks));
    if (before != null) {
      byVersion.remove(before.version());
    }
    byVersion.put(version, key);
    return true;
  }

  Map<String, UsesElsewhere.Mark> of(String key) {
    Counted counted = counts.get(key);
    return counted == null ? Map.of() : counted.marks();
  }

  long total(String key) {
    return of(key).values().stream().mapToLong(UsesElsewhere.Mark::uses).sum();
  }

  long version() {
    return version;
  }

  /** The version that a station with this mark has. */
  long version(String mark) {
    try {
      long theirs = mark.startsWith(run) ? Long.parseLong(mark.substring(run.length())) : 0;
      return theirs < 0 || theirs > version ? 0 : theirs;
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  /** What has changed since, up to about so many counts. */
  GaugeNews since(long theirs, int most) {
    List<GaugeNews.Item> items = new ArrayList<>();
    long reached = theirs;
    int size = 0;
    for (Map.Entry<Long, String> next : byVersion.tailMap(theirs, false).entrySet()) {
      if (size >= most) {
        break;
      }
      items.add(new GaugeNews.Item(next.getValue(), List.of(), of(next.getValue())));
      size += of(next.getValue()).size();
      reached = next.getKey();
    }
    return new GaugeNews(
        GaugeNews.Stretch.NONE,
        new GaugeNews.Stretch(theirs == 0 ? "" : run + theirs, run + reached),
        items);
  }
}
