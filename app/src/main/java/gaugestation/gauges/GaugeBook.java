package gaugestation.gauges;

import gaugestation.drivers.Spelling;
import gaugestation.plan.GaugeAudit;
import gaugestation.records.Result;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the book. Each call sees what any process has written; for one thread only. */
public final class GaugeBook {
  private record Cached(long version, Optional<GaugeHistory> history) {}

  private final GaugeBookStorage log;
  private final Clock clock;
  private final Map<String, Cached> cache = new HashMap<>();

  /** Days begin and end in the clock's zone. */
  public GaugeBook(GaugeBookStorage log, Clock clock) {
    this.log = log;
    this.clock = clock;
  }

  public GaugeBookStorage log() {
    return log;
  }

  Clock clock() {
    return clock;
  }

  public Optional<GaugeState> find(String id) throws IOException {
    return state(Names.key(id), log.counter(Names.key(id)));
  }

  /** Refuses an id that the book lacks, and suggests the nearest. */
  public GaugeState get(String id) throws IOException {
    Optional<GaugeState> state = find(id);
    if (state.isEmpty()) {
      String hint =
          Spelling.nearest(id, all().stream().map(known -> known.gauge().id()).toList())
              .map(near -> "Did you mean \"" + near + "\"? Else enter")
              .orElse("Enter");
      throw new BadInput(
          "The gauge book has no \"" + id + "\". " + hint + " it with: gauge-station gauges add");
    }
    return state.get();
  }

  /** By id. */
  public List<GaugeState> all() throws IOException {
    return states(log.counters());
  }

  /** By id, and without those that the station has only heard of from the hub. */
  public List<GaugeState> here() throws IOException {
    return states(log.countersHere());
  }

  private List<GaugeState> states(Map<String, GaugeBookStorage.Counter> counters)
      throws IOException {
    List<GaugeState> states = new ArrayList<>();
    for (Map.Entry<String, GaugeBookStorage.Counter> counter : new TreeMap<>(counters).entrySet()) {
      state(counter.getKey(), counter.getValue()).ifPresent(states::add);
    }
    return states;
  }

  /** The worst first. */
  public List<GaugeState> byUrgency() throws IOException {
    return all().stream().sorted(GaugeState.BY_URGENCY).toList();
  }

  private Optional<GaugeState> state(String key, GaugeBookStorage.Counter counter)
      throws IOException {
    if (counter.version() == 0) {
      return Optional.empty();
    }
    Cached cached = cache.get(key);
    if (cached == null || cached.version() != counter.version()) {
      cached = new Cached(counter.version(), log.history(key));
      cache.put(key, cached);
    }
    return cached
        .history()
        .map(history -> GaugeState.of(history, counter.uses(), clock.instant(), clock.getZone()));
  }

  /**
   * The gauge as the station knew it when it stored this result: what was entered or voided later
   * does not count. Empty if the book did not have it yet.
   */
  public Optional<GaugeState> stateAt(String id, long seq, Instant time) throws IOException {
    String key = Names.key(id);
    StationLog known = new StationLog(log.eventsBefore(key, seq));
    long uses = log.usesUpTo(key, seq - 1) + known.elsewhere().uses();
    return known
        .history((event, span, result) -> span)
        .map(history -> GaugeState.of(history, uses, time, clock.getZone()));
  }

  /** The recalls that list this result, as the book stands now. They list only accepted parts. */
  public List<GaugeRecall> recallsOf(Result result) throws IOException {
    List<GaugeRecall> recalls = new ArrayList<>();
    long seq = result.seq();
    for (String key :
        result.features().stream()
            .flatMap(feature -> feature.measurement().gauges().stream())
            .map(Names::key)
            .distinct()
            .toList()) {
      Optional<GaugeState> state = find(key);
      if (state.isPresent()
          && log.countAccepted(new GaugeBookStorage.Recall(key, seq - 1, seq)) > 0) {
        GaugeRecall.all(state.get().history()).stream()
            .filter(recall -> recall.parts().spans(seq))
            .forEach(recalls::add);
      }
    }
    return recalls;
  }

  /** After a rollback the versions will be given out again. */
  void forget() {
    cache.clear();
  }

  /** A usable gauge for the same work: the named spare first, then the same role, then the best. */
  public Optional<GaugeState> spareFor(Gauge gauge) throws IOException {
    return spareAmong(all(), gauge);
  }

  public static Optional<GaugeState> spareAmong(List<GaugeState> states, Gauge gauge) {
    return states.stream()
        .filter(other -> gauge.canBeReplacedBy(other.gauge()) && !other.status().locks())
        .min(
            Comparator.<GaugeState, Boolean>comparing(other -> !gauge.namesAsSpare(other.gauge()))
                .thenComparing(other -> other.gauge().care().role() != gauge.care().role())
                .thenComparing(GaugeState::status));
  }

  /** The parts since the last good check; or, for a given check, since the good one before it. */
  public static GaugeBookStorage.Recall recall(GaugeHistory history, @Nullable GaugeCheck upTo) {
    // A failed gauge may have gone on passing parts, so those count until it was good again.
    long end =
        upTo == null
            ? Long.MAX_VALUE
            : history.checks().stream()
                .dropWhile(check -> check.number() != upTo.number())
                .filter(
                    check ->
                        !history.hasFailed(check) && history.origins().ordered().test(check, upTo))
                .findFirst()
                .map(GaugeCheck::latestSeq)
                .orElse(Long.MAX_VALUE);
    return new GaugeBookStorage.Recall(
        history.gauge().key(),
        history.lastGoodCheck(upTo).map(GaugeCheck::afterSeq).orElse(0L),
        end);
  }

  /** Holds plans against the book, and against each other where they name what it lacks. */
  public static GaugeAudit audit(List<GaugeState> book) {
    Map<String, Gauge> known =
        book.stream()
            .map(GaugeState::gauge)
            .collect(
                Collectors.toMap(
                    Gauge::key, gauge -> gauge, (first, second) -> first, HashMap::new));
    Set<String> entered = Set.copyOf(known.keySet());
    return (required, feature) -> {
      Gauge wanted = GaugeForm.automatic(required, feature);
      Gauge gauge = known.computeIfAbsent(wanted.key(), key -> wanted);
      return gauge.isFor(wanted)
          ? Optional.empty()
          : Optional.of(
              (entered.contains(gauge.key()) ? "The gauge book has " : "Another feature has ")
                  + gauge.id()
                  + " as "
                  + describe(gauge, wanted)
                  + ", but this feature needs "
                  + describe(wanted, gauge)
                  + ". Name another, or correct it with: gauge-station gauges edit");
    };
  }

  /** One callout can have two meanings, when the works standard has changed in between. */
  private static String describe(Gauge gauge, Gauge other) {
    Gauge.Fit fit = gauge.fit();
    return (Names.of(gauge.kind()) + " " + gauge.purpose()).strip()
        + (fit != null && gauge.purpose().equals(other.purpose())
            ? " (" + fit.limits().show(fit.unit()) + ")"
            : "");
  }
}
