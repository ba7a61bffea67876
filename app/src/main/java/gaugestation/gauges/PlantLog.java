package gaugestation.gauges;

import com.google.gson.JsonObject;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One id's events from all the stations, made into a history. The status depends only on which
 * events there are, and not on the order in which they came. What they leave open counts against
 * the gauge.
 */
public final class PlantLog {
  /** One of the gauges that bear the id. There is only one, unless stations have given it twice. */
  private record Bearer(PlantEntries entries, Set<String> ids) {}

  private final List<JsonObject> events;
  private final LogOrder order;
  private final List<Bearer> bearers = new ArrayList<>();
  private final List<GaugeDoubt> doubts = new ArrayList<>();

  /** Of {@link SharedEvent}s with distinct ids, in the order in which they came. */
  public PlantLog(List<JsonObject> events) {
    this.events = events;
    this.order = new LogOrder(events);
    List<Bearer> all = PlantEntries.of(order).stream().map(this::bearer).toList();
    List<Bearer> vouched = all.stream().filter(bearer -> isVouchedFor(bearer, all)).toList();
    bearers.addAll(vouched.isEmpty() ? all : vouched);
    for (Bearer guess : all) {
      if (!bearers.contains(guess)) {
        bearers.get(0).ids().addAll(guess.ids());
        doubtGuess(guess);
      }
    }
    // An event whose entry has not come yet may lock any of them, but it clears only a lone one.
    for (JsonObject event : events) {
      if (bearers.stream().noneMatch(bearer -> bearer.ids().contains(LogOrder.id(event)))) {
        bearers.stream()
            .filter(
                bearer ->
                    bearers.size() == 1
                        || !LogOrder.is(event, GaugeHistory.CHECKED)
                        || isFailure(event, bearer.entries().gauge()))
            .forEach(bearer -> bearer.ids().add(LogOrder.id(event)));
      }
    }
  }

  private Bearer bearer(PlantEntries entries) {
    List<JsonObject> own =
        events.stream()
            .filter(event -> LogOrder.is(event, GaugeHistory.ENTERED))
            .filter(event -> entries.events().stream().anyMatch(last -> reaches(last, event)))
            .toList();
    return new Bearer(
        entries,
        events.stream()
            .filter(event -> own.stream().anyMatch(entry -> reaches(event, entry)))
            .map(LogOrder::id)
            .collect(Collectors.toCollection(HashSet::new)));
  }

  private boolean reaches(JsonObject later, JsonObject earlier) {
    return LogOrder.id(later).equals(LogOrder.id(earlier)) || order.knew(later, earlier);
  }

  /** Whether a person has had it in hand. What only a plan has named may be a slip of the pen. */
  private boolean isVouchedFor(Bearer bearer, List<Bearer> all) {
    return !bearer.entries().typed().isEmpty()
        || events.stream()
            .filter(event -> !LogOrder.is(event, GaugeHistory.ENTERED))
            .map(LogOrder::id)
            .anyMatch(
                id ->
                    bearer.ids().contains(id)
                        && all.stream().filter(any -> any.ids().contains(id)).count() == 1);
  }

  private void doubtGuess(Bearer guess) {
    List<JsonObject> unanswered =
        guess.entries().events().stream()
            .filter(entry -> events.stream().noneMatch(event -> order.knew(event, entry)))
            .toList();
    if (!unanswered.isEmpty()) {
      Gauge gauge = bearers.get(0).entries().gauge();
      doubts.add(
          new GaugeDoubt(
              stations(unanswered),
              "%s is %s, so a plan that takes it for %s is locked. Name another id there."
                  .formatted(gauge.id(), describe(gauge), describe(guess.entries().gauge()))));
    }
  }

  private static String describe(Gauge gauge) {
    return (Names.of(gauge.kind()) + " " + gauge.purpose()).strip();
  }

  private static Set<String> stations(List<JsonObject> events) {
    return events.stream().map(LogOrder::station).collect(Collectors.toCollection(TreeSet::new));
  }

  static boolean isFailure(JsonObject event, Gauge gauge) {
    return LogOrder.is(event, GaugeHistory.CHECKED) && GaugeCheck.of(0, event, null).isOut(gauge);
  }

  /** One for each gauge that bears the id; none while no entry has come. */
  public List<GaugeHistory> histories() throws IOException {
    List<GaugeHistory> histories = new ArrayList<>();
    for (Bearer bearer : bearers) {
      histories.add(history(bearer, Standpoint.PLANT, null));
    }
    return histories;
  }

  /** Which of the {@link #histories} a station goes by: that of the first of these that has one. */
  public int indexFor(Collection<String> eventIds) {
    for (String id : eventIds) {
      int[] holders =
          IntStream.range(0, bearers.size())
              .filter(i -> bearers.get(i).ids().contains(id))
              .toArray();
      if (holders.length == 1) {
        return holders[0];
      }
    }
    return 0;
  }

  Optional<GaugeHistory> history(
      Collection<String> eventIds, Standpoint standpoint, @Nullable String replacedBy)
      throws IOException {
    return bearers.isEmpty()
        ? Optional.empty()
        : Optional.of(history(bearers.get(indexFor(eventIds)), standpoint, replacedBy));
  }

  private List<GaugeHistory.Line> lines(Bearer bearer, Standpoint standpoint) throws IOException {
    return new PlantLines(among(bearer, order.sorted()), bearer.entries().gauge())
        .numbered(among(bearer, events), standpoint);
  }

  private static List<JsonObject> among(Bearer bearer, List<JsonObject> all) {
    return all.stream().filter(event -> bearer.ids().contains(LogOrder.id(event))).toList();
  }

  private GaugeHistory history(Bearer bearer, Standpoint standpoint, @Nullable String replacedBy)
      throws IOException {
    Gauge gauge = bearer.entries().gauge();
    List<GaugeHistory.Line> lines = lines(bearer, standpoint);
    PlantChecks checks = new PlantChecks(gauge, lines, order);
    List<GaugeDoubt> open = new ArrayList<>(checks.doubts());
    open.addAll(doubts);
    doubtSharedId().ifPresent(open::add);
    boolean disputed = bearer.entries().disagree();
    if (disputed) {
      Set<String> stations = stations(bearer.entries().typed());
      open.add(
          new GaugeDoubt(
              stations,
              "%s was given different intervals or limits at %s, so the strictest count. Settle it with: gauge-station gauges edit %1$s"
                  .formatted(gauge.id(), String.join(" and ", stations))));
    }
    return new GaugeHistory(
        gauge,
        lines,
        checks.inOrder(),
        replacedBy,
        new GaugeHistory.Origins(
            () -> order.newest(among(bearer, events)),
            checks::areOrdered,
            open,
            disputed,
            checks.sizesDiffer()));
  }

  private Optional<GaugeDoubt> doubtSharedId() throws IOException {
    Set<String> stations = new TreeSet<>();
    List<String> uses = new ArrayList<>();
    for (Bearer bearer : bearers.size() > 1 ? bearers : List.<Bearer>of()) {
      if (lines(bearer, Standpoint.PLANT).stream().noneMatch(GaugeHistory.Line::retires)) {
        Set<String> own = stations(bearer.entries().events());
        stations.addAll(own);
        uses.add(describe(bearer.entries().gauge()) + " at " + String.join(", ", own));
      }
    }
    return uses.size() < 2
        ? Optional.empty()
        : Optional.of(
            new GaugeDoubt(
                stations,
                "%s is %s. Their checks and locks are kept apart, and their uses add up. Give one a new id, and retire the old one at its station."
                    .formatted(
                        bearers.get(0).entries().gauge().id(), String.join(", but ", uses))));
  }
}
