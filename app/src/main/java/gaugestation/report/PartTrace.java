package gaugestation.report;

import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.store.EventTrail;
import gaugestation.store.EventTrail.Placed;
import gaugestation.store.RecordSource;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One part's story: its events in order, and what each of its results rested on. */
public final class PartTrace {
  /**
   * What stood at the time of a result, and what has been found since.
   *
   * @param masterings the last of each feature that was measured against a master
   * @param login the operator's last one, unless someone has logged in or out since
   * @param planChanges the one that led to the result's plan, if there was one, and the later ones
   */
  record Context(
      Result result,
      List<Placed> masterings,
      Map<String, Optional<GaugeState>> gauges,
      Optional<Placed> login,
      List<Placed> planChanges,
      List<GaugeRecall> recalls) {
    Json json() {
      return new Json()
          .put("masterings", masterings.stream().map(Placed::json).toList())
          .put(
              "gauges",
              gauges.entrySet().stream()
                  .map(
                      gauge ->
                          gauge
                              .getValue()
                              .map(GaugeState::json)
                              .orElse(new Json().put("id", gauge.getKey())))
                  .toList())
          .put("login", login.map(Placed::json).orElse(null))
          .put("plan_changes", planChanges.stream().map(Placed::json).toList())
          .put("recalls", recalls.stream().map(GaugeRecall::json).toList());
    }
  }

  private final RecordSource records;
  private final EventTrail stored;
  private final List<Placed> events;

  /** A part that has no serial number is known by its one result. */
  private PartTrace(RecordSource records, Set<String> serials, List<Placed> unnumbered)
      throws IOException {
    this.records = records;
    this.stored = records.events();
    List<Placed> results = new ArrayList<>(unnumbered);
    for (String serial : serials) {
      results.addAll(stored.results(serial));
    }
    List<Placed> found = new ArrayList<>(results);
    for (Placed result : results) {
      voidOf(result).ifPresent(found::add);
    }
    Set<String> ids = results.stream().map(result -> result.text("id")).collect(Collectors.toSet());
    found.addAll(stored.decisionsOn(ids));
    if (!serials.isEmpty()) {
      found.addAll(
          stored.all(
              "abandoned",
              event ->
                  !event.text("serial").isEmpty()
                      && serials.contains(Names.key(event.text("serial")))));
    }
    events = EventTrail.inOrder(found);
  }

  public static PartTrace ofSerial(RecordSource records, String serial) throws IOException {
    return new PartTrace(records, Set.of(Names.key(serial)), List.of());
  }

  /** Of the parts that these results belong to. */
  public static PartTrace of(RecordSource records, List<Placed> results) throws IOException {
    return new PartTrace(
        records,
        results.stream()
            .map(result -> result.text("serial"))
            .filter(serial -> !serial.isEmpty())
            .map(Names::key)
            .collect(Collectors.toSet()),
        results.stream().filter(result -> result.text("serial").isEmpty()).toList());
  }

  private Optional<Placed> voidOf(Placed result) throws IOException {
    return stored.voidOf(result.json().get("seq").getAsLong(), result.text("id"));
  }

  public List<Placed> events() {
    return List.copyOf(events);
  }

  boolean spansStations() {
    return records.spansStations();
  }

  /** The event as it is stored. A result gains "context", and "voided" if it is. */
  public JsonObject json(Placed event) throws IOException {
    JsonObject json = event.json().deepCopy();
    if (isResult(event)) {
      if (voidOf(event).isPresent()) {
        json.addProperty("voided", true);
      }
      json.add("context", context(event).json().object());
    }
    return json;
  }

  static boolean isResult(Placed event) {
    return event.text("type").equals(Result.TYPE);
  }

  Context context(Placed placed) throws IOException {
    Result result = ResultJson.read(placed.json().toString());
    GaugeBook book = records.book(placed.place());
    Predicate<Placed> ofPlan = event -> event.text("plan").equals(result.job().plan());
    Set<Placed> masterings = new LinkedHashSet<>();
    Map<String, Optional<GaugeState>> gauges = new LinkedHashMap<>();
    for (FeatureResult feature : result.features()) {
      if (feature.measurement().corrections().stream()
          .anyMatch(each -> each.name().startsWith("master"))) {
        stored
            .lastBefore(
                "mastered",
                placed.place(),
                ofPlan.and(
                    event ->
                        Json.list(
                                event.json(),
                                "masters",
                                master -> Json.text(master.getAsJsonObject(), "feature"))
                            .contains(feature.name())))
            .ifPresent(masterings::add);
      }
      for (String id : feature.measurement().gauges()) {
        gauges.put(id, book.stateAt(id, result.seq(), result.stamp().time()));
      }
    }
    List<Placed> changes = new ArrayList<>();
    stored.lastBefore("plan-changed", placed.place(), ofPlan).ifPresent(changes::add);
    changes.addAll(
        stored.between(
            "plan-changed", placed.place().station(), placed.position(), Long.MAX_VALUE, ofPlan));
    long loggedOut =
        stored.lastBefore("logout", placed.place(), any -> true).map(Placed::position).orElse(0L);
    return new Context(
        result,
        List.copyOf(masterings),
        gauges,
        stored
            .lastBefore("login", placed.place(), any -> true)
            .filter(
                login ->
                    login.position() > loggedOut
                        && login.text("name").equals(result.job().operator())),
        changes,
        book.recallsOf(result));
  }
}
