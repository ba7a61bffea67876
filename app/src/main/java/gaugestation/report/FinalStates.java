package gaugestation.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.records.Disposition;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.records.ResultSink;
import gaugestation.store.EventTrail;
import gaugestation.store.EventTrail.Indexed;
import gaugestation.store.EventTrail.Place;
import gaugestation.store.EventTrail.Placed;
import gaugestation.store.RecordSource;
import gaugestation.store.ResultStore;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What became of a plan's parts in the end: the last recheck or decision counts, whatever its time,
 * lot or tags.
 */
public final class FinalStates {
  /** The last word on a part, and how it came about. */
  public record State(Place place, Disposition disposition, String how) {}

  private final boolean withStations;
  private final Map<String, State> bySerial = new HashMap<>();
  private final Map<String, State> byId = new HashMap<>();
  private final Set<String> numberedRechecks = new HashSet<>();

  /** The filter names one plan. */
  public FinalStates(RecordSource records, ResultStore.Filter selected) throws IOException {
    withStations = records.spansStations();
    EventTrail events = records.events();
    for (Placed decision : events.decisions(selected)) {
      State state =
          new State(
              decision.place(),
              Names.parse(Disposition.class, decision.text("disposition")),
              "decided by " + decision.text("by"));
      if (decision.text("serial").isEmpty()) {
        byId.put(decision.text("result_id"), state);
      } else {
        bySerial.put(Names.key(decision.text("serial")), state);
      }
    }
    List<Indexed> unnumbered = new ArrayList<>();
    for (Indexed recheck : events.rechecks(selected)) {
      if (recheck.serial() == null) {
        unnumbered.add(recheck);
      } else {
        bySerial.merge(recheck.serial(), of(recheck), FinalStates::later);
        if (withStations) {
          numberedRechecks.add(recheck.id());
        }
      }
    }
    if (!unnumbered.isEmpty()) {
      Map<String, List<Indexed>> noGo = byStation(events.unnumberedNoGo(selected));
      byStation(unnumbered)
          .forEach((station, own) -> pair(own, noGo.getOrDefault(station, List.of())));
    }
  }

  private static Map<String, List<Indexed>> byStation(List<Indexed> results) {
    return results.stream()
        .sorted(Comparator.comparingLong(result -> result.place().position()))
        .collect(Collectors.groupingBy(result -> result.place().station()));
  }

  /** The results, with a part as a recheck if another station had measured its serial number. */
  public ResultSource counted(ResultSource results) {
    return numberedRechecks.isEmpty()
        ? results
        : sink -> results.forEach(stored -> sink.accept(counted(stored)));
  }

  private ResultSink.Stored counted(ResultSink.Stored stored) {
    JsonObject json = JsonParser.parseString(stored.json()).getAsJsonObject();
    if (!numberedRechecks.contains(Json.text(json, "id"))) {
      return stored;
    }
    json.addProperty("kind", Names.of(PartKind.RECHECK));
    return new ResultSink.Stored(stored.seq(), json.toString(), stored.voided());
  }

  private State of(Indexed recheck) {
    return new State(
        recheck.place(),
        recheck.disposition(),
        "recheck no. "
            + new ResultNumber(withStations ? recheck.place().station() : null, recheck.seq()));
  }

  private static State later(State one, State other) {
    return one.place().isAfter(other.place()) ? one : other;
  }

  /**
   * Without a serial number, a recheck stands for its lot's latest part that still waits at its
   * station: one for rework or review if there is one, or else one that was judged scrap and not
   * yet decided on.
   */
  private void pair(List<Indexed> rechecks, List<Indexed> noGo) {
    Map<String, Deque<Indexed>> waiting = new HashMap<>();
    int next = 0;
    for (Indexed recheck : rechecks) {
      for (; next < noGo.size() && recheck.place().isAfter(noGo.get(next).place()); next++) {
        waiting
            .computeIfAbsent(Objects.toString(noGo.get(next).lot(), ""), lot -> new ArrayDeque<>())
            .addFirst(noGo.get(next));
      }
      Deque<Indexed> lot =
          waiting.getOrDefault(Objects.toString(recheck.lot(), ""), new ArrayDeque<>());
      lot.removeIf(part -> isSettled(part, recheck));
      lot.stream()
          .filter(part -> part.disposition() != Disposition.SCRAP)
          .findFirst()
          .or(() -> lot.stream().findFirst())
          .ifPresent(
              part ->
                  byId.merge(
                      part.id(), byId.getOrDefault(recheck.id(), of(recheck)), FinalStates::later));
    }
  }

  private boolean isSettled(Indexed part, Indexed when) {
    State state = byId.get(part.id());
    return state != null && when.place().isAfter(state.place()) && !isOpen(state.disposition());
  }

  static boolean isOpen(Disposition disposition) {
    return disposition == Disposition.REWORK || disposition == Disposition.REVIEW;
  }

  /** Empty if nothing has followed the result. */
  public Optional<State> after(Result result) {
    String serial = result.serial();
    return Optional.ofNullable(
        serial == null ? byId.get(result.stamp().id()) : bySerial.get(Names.key(serial)));
  }
}
