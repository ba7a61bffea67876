package gaugestation.report;

import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.store.AuditEvents;
import gaugestation.store.AuditEvents.Placed;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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

  private final AuditEvents stored;
  private final GaugeBook book;
  private final List<Placed> events = new ArrayList<>();

  /** The serial number is null for a part that has none, which is then known by its one result. */
  private PartTrace(
      AuditEvents stored, GaugeBook book, @Nullable String serial, List<Placed> results)
      throws IOException {
    this.stored = stored;
    this.book = book;
    events.addAll(results);
    for (Placed result : results) {
      stored.voidOf(Long.parseLong(result.text("seq"))).ifPresent(events::add);
    }
    Set<String> ids = results.stream().map(result -> result.text("id")).collect(Collectors.toSet());
    events.addAll(stored.all("disposition", event -> ids.contains(event.text("result_id"))));
    if (serial != null) {
      events.addAll(
          stored.all(
              "abandoned",
              event ->
                  !event.text("serial").isEmpty()
                      && Names.key(event.text("serial")).equals(Names.key(serial))));
    }
    events.sort(Comparator.comparingLong(Placed::position));
  }

  public static PartTrace ofSerial(AuditEvents stored, GaugeBook book, String serial)
      throws IOException {
    return new PartTrace(stored, book, serial, stored.results(serial));
  }

  public static PartTrace ofSeq(AuditEvents stored, GaugeBook book, long seq) throws IOException {
    Optional<Placed> result = stored.result(seq);
    String serial = result.map(found -> found.text("serial")).orElse("");
    return serial.isEmpty()
        ? new PartTrace(stored, book, null, result.stream().toList())
        : ofSerial(stored, book, serial);
  }

  public List<Placed> events() {
    return List.copyOf(events);
  }

  /** The event as it is stored. A result gains "context", and "voided" if it is. */
  public JsonObject json(Placed event) throws IOException {
    JsonObject json = event.json().deepCopy();
    if (isResult(event)) {
      if (stored.voidOf(Long.parseLong(event.text("seq"))).isPresent()) {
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
    Predicate<Placed> ofPlan = event -> event.text("plan").equals(result.job().plan());
    Set<Placed> masterings = new LinkedHashSet<>();
    Map<String, Optional<GaugeState>> gauges = new LinkedHashMap<>();
    for (FeatureResult feature : result.features()) {
      if (feature.measurement().corrections().stream()
          .anyMatch(each -> each.name().startsWith("master"))) {
        stored
            .lastBefore(
                "mastered",
                placed.position(),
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
    stored.lastBefore("plan-changed", placed.position(), ofPlan).ifPresent(changes::add);
    changes.addAll(stored.between("plan-changed", placed.position(), Long.MAX_VALUE, ofPlan));
    long loggedOut =
        stored
            .lastBefore("logout", placed.position(), any -> true)
            .map(Placed::position)
            .orElse(0L);
    return new Context(
        result,
        List.copyOf(masterings),
        gauges,
        stored
            .lastBefore("login", placed.position(), any -> true)
            .filter(
                login ->
                    login.position() > loggedOut
                        && login.text("name").equals(result.job().operator())),
        changes,
        book.recallsOf(result));
  }
}
