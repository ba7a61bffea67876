package gaugestation.report;

import gaugestation.records.Disposition;
import gaugestation.records.Result;
import gaugestation.store.AuditEvents;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What became of a plan's parts in the end: the last recheck or decision counts, whatever its time,
 * lot or tags.
 */
public final class FinalStates {
  /** The last word on a part, and how it came about. */
  public record State(long position, Disposition disposition, String how) {}

  private final Map<String, State> bySerial = new HashMap<>();
  private final Map<Long, State> bySeq = new HashMap<>();

  public FinalStates(AuditEvents events, String plan) throws IOException {
    for (AuditEvents.Placed decision :
        events.all("disposition", event -> event.text("plan").equals(plan))) {
      if (events.voidOf(Long.parseLong(decision.text("result_seq"))).isPresent()) {
        continue;
      }
      State state =
          new State(
              decision.position(),
              Names.parse(Disposition.class, decision.text("disposition")),
              "decided by " + decision.text("by"));
      if (decision.text("serial").isEmpty()) {
        bySeq.put(Long.valueOf(decision.text("result_seq")), state);
      } else {
        bySerial.put(Names.key(decision.text("serial")), state);
      }
    }
    List<AuditEvents.Indexed> unnumbered = new ArrayList<>();
    for (AuditEvents.Indexed recheck : events.rechecks(plan)) {
      if (recheck.serial() == null) {
        unnumbered.add(recheck);
      } else {
        bySerial.merge(recheck.serial(), of(recheck), FinalStates::later);
      }
    }
    if (!unnumbered.isEmpty()) {
      pair(unnumbered, events.unnumberedNoGo(plan));
    }
  }

  private static State of(AuditEvents.Indexed recheck) {
    return new State(recheck.position(), recheck.disposition(), "recheck no. " + recheck.seq());
  }

  private static State later(State one, State other) {
    return one.position() > other.position() ? one : other;
  }

  /**
   * Without a serial number, a recheck stands for its lot's latest part that still waits: one for
   * rework or review if there is one, or else one that was judged scrap and not yet decided on.
   */
  private void pair(List<AuditEvents.Indexed> rechecks, List<AuditEvents.Indexed> noGo) {
    Map<String, Deque<AuditEvents.Indexed>> waiting = new HashMap<>();
    int next = 0;
    for (AuditEvents.Indexed recheck : rechecks) {
      for (; next < noGo.size() && noGo.get(next).seq() < recheck.seq(); next++) {
        waiting
            .computeIfAbsent(Objects.toString(noGo.get(next).lot(), ""), lot -> new ArrayDeque<>())
            .addFirst(noGo.get(next));
      }
      Deque<AuditEvents.Indexed> lot =
          waiting.getOrDefault(Objects.toString(recheck.lot(), ""), new ArrayDeque<>());
      lot.removeIf(part -> isSettled(part, recheck));
      lot.stream()
          .filter(part -> part.disposition() != Disposition.SCRAP)
          .findFirst()
          .or(() -> lot.stream().findFirst())
          .ifPresent(
              part ->
                  bySeq.merge(
                      part.seq(),
                      bySeq.getOrDefault(recheck.seq(), of(recheck)),
                      FinalStates::later));
    }
  }

  private boolean isSettled(AuditEvents.Indexed part, AuditEvents.Indexed when) {
    State state = bySeq.get(part.seq());
    return state != null && state.position() < when.position() && !isOpen(state.disposition());
  }

  static boolean isOpen(Disposition disposition) {
    return disposition == Disposition.REWORK || disposition == Disposition.REVIEW;
  }

  /** Empty if nothing has followed the result. */
  public Optional<State> after(Result result) {
    String serial = result.serial();
    return Optional.ofNullable(
        serial == null ? bySeq.get(result.seq()) : bySerial.get(Names.key(serial)));
  }
}
