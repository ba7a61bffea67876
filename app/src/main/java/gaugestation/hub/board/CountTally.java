package gaugestation.hub.board;

import gaugestation.hub.store.HubDatabase;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.PartCounts;
import gaugestation.records.Result;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * How many parts there were, what came of them, and for which features. Results can be taken out
 * again.
 */
final class CountTally {
  /** A production part counts by its verdict, and any other result as what it is. */
  enum Count {
    ACCEPT,
    REWORK,
    REVIEW,
    SCRAP,
    FIRST_OFF,
    RECHECK,
    VOIDED,
    /** Production parts whose time may be wrong. They also count by their verdict. */
    CLOCK_UNSET
  }

  /** A feature that failed, and whether it was over, under or uncertain. */
  record Reject(String feature, String status) {}

  private static final List<Count> COUNTS = List.of(Count.values());

  private final Map<Count, Long> counts = new EnumMap<>(Count.class);
  private final Map<Reject, Long> rejects = new HashMap<>();

  /** No result is before the first or after the last. */
  private long first = Long.MAX_VALUE;

  private long last = Long.MIN_VALUE;

  /** Adds the result once, or with -1 takes it out. */
  void add(Result result, long time, boolean voided, long times) {
    first = Math.min(first, time);
    last = Math.max(last, time);
    if (voided || !result.isProduction()) {
      add(counts, voided ? Count.VOIDED : Count.valueOf(result.kind().name()), times);
      return;
    }
    add(counts, Count.valueOf(result.disposition().name()), times);
    add(counts, Count.CLOCK_UNSET, result.stamp().clockUnset() ? times : 0);
    for (FeatureResult feature : result.features()) {
      if (feature.disposition() != Disposition.ACCEPT) {
        add(
            rejects,
            new Reject(HubDatabase.label(feature.name()), Names.of(feature.status())),
            times);
      }
    }
  }

  /** What comes to nothing leaves no entry. */
  static <K> void add(Map<K, Long> sums, K key, long more) {
    if (more != 0) {
      sums.merge(key, more, (one, other) -> one + other == 0 ? null : one + other);
    }
  }

  void add(CountTally other) {
    other.counts.forEach((count, more) -> add(counts, count, more));
    other.rejects.forEach((reject, more) -> add(rejects, reject, more));
    first = Math.min(first, other.first);
    last = Math.max(last, other.last);
  }

  long of(Count count) {
    return counts.getOrDefault(count, 0L);
  }

  long parts() {
    return of(Count.ACCEPT) + noGo();
  }

  long noGo() {
    return of(Count.REWORK) + of(Count.REVIEW) + of(Count.SCRAP);
  }

  long results() {
    return parts() + of(Count.FIRST_OFF) + of(Count.RECHECK) + of(Count.VOIDED);
  }

  Map<Reject, Long> rejects() {
    return rejects;
  }

  long first() {
    return first;
  }

  long last() {
    return last;
  }

  byte[] bytes() {
    Packer out = new Packer();
    out.number(first);
    out.number(last - first);
    COUNTS.forEach(count -> out.number(of(count)));
    rejects.forEach(
        (reject, parts) -> {
          out.text(reject.feature());
          out.text(reject.status());
          out.number(parts);
        });
    return out.bytes();
  }

  static CountTally of(byte[] bytes) {
    Unpacker in = new Unpacker(bytes);
    CountTally tally = new CountTally();
    tally.first = in.number();
    tally.last = tally.first + in.number();
    COUNTS.forEach(count -> add(tally.counts, count, in.number()));
    while (in.hasMore()) {
      tally.rejects.put(new Reject(in.text(), in.text()), in.number());
    }
    return tally;
  }

  Json json() {
    Json json =
        new Json()
            .put("parts", parts())
            .put("no_go", noGo())
            .put("yield", PartCounts.percent(of(Count.ACCEPT), parts()));
    COUNTS.forEach(count -> json.put(count.name().toLowerCase(Locale.ROOT), of(count)));
    return json;
  }
}
