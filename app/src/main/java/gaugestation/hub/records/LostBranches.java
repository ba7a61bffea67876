package gaugestation.hub.records;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.records.EventStamp;
import gaugestation.records.Result;
import gaugestation.store.ChainLink;
import gaugestation.store.Database;
import gaugestation.store.EventIndex;
import gaugestation.store.backup.LostEvents;
import gaugestation.text.Json;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The events of a station that the hub has and its chain has not, in the orders that they had. */
final class LostBranches {
  /** An event in a branch, which leads back to the chain. */
  private static final class Node {
    final LostEvents.Entry entry;
    final long parted;
    final @Nullable Node before;
    boolean isTip = true;

    Node(LostEvents.Entry entry, long parted, @Nullable Node before) {
      this.entry = entry;
      this.parted = parted;
      this.before = before;
    }
  }

  private interface Text {
    String read() throws IOException;
  }

  private record Lazy(long seq, long position, boolean checked, Text source)
      implements LostEvents.Entry {
    @Override
    public String text() throws IOException {
      return source.read();
    }
  }

  private record Timed(long time, long seq, Text source) {}

  private final HubDatabase hub;
  private final StationEvents events;
  private final Database station;
  private final List<Node> nodes = new ArrayList<>();
  private Map<String, Node> before = Map.of();
  private Map<String, Node> here = new HashMap<>();
  private long position = -1;

  /** The station's database is the one that they are put back into. */
  LostBranches(HubDatabase hub, StationEvents events, Database station) {
    this.hub = hub;
    this.events = events;
    this.station = station;
  }

  /**
   * One for each restore, the newest first. A gauge's log takes nothing that is older than what it
   * has, and the newest check is the one that must not be left out.
   */
  List<LostEvents> former() throws IOException {
    events.formerLinks(this::take);
    List<LostEvents> branches = new ArrayList<>();
    for (Node tip :
        nodes.stream()
            .filter(node -> node.isTip)
            .sorted(Comparator.comparingLong(node -> -node.parted))
            .toList()) {
      List<LostEvents.Entry> entries = new ArrayList<>();
      for (Node node = tip; node != null; node = node.before) {
        entries.add(node.entry);
      }
      Collections.reverse(entries);
      branches.add(afterShared(entries));
    }
    return branches;
  }

  private boolean take(StationEvents.Link link) throws IOException {
    if (link.position() != position) {
      before = link.position() == position + 1 ? here : Map.of();
      here = new HashMap<>();
      position = link.position();
    }
    KeptEvent event = link.event();
    if (link.hash().equals(hashAt(position)) || !isSound(event.event())) {
      return true;
    }
    Set<String> previous = new HashSet<>(before.keySet());
    previous.add(hashAt(position - 1));
    // One that was changed at the station fits nothing, and goes back as it was first sent.
    KeptEvent.Fit fit = event.fit(hub, previous, link.hash()).orElse(null);
    Node parent =
        fit != null
            ? before.get(fit.previous())
            : before.values().stream()
                .filter(node -> node.parted == link.parted())
                .findAny()
                .orElse(null);
    long number = event.number();
    String other =
        fit != null && !fit.text().equals(event.text()) && event.says(fit.text())
            ? fit.text()
            : null;
    Node node =
        new Node(
            new Lazy(
                seqOf(other == null ? event.event() : HubEvent.read(event.station(), other)),
                position,
                fit != null,
                other == null ? () -> events.event(number).text() : () -> other),
            link.parted(),
            parent);
    if (parent != null) {
      parent.isTip = false;
    }
    here.put(link.hash(), node);
    nodes.add(node);
    return true;
  }

  private String hashAt(long at) throws IOException {
    return at == 0
        ? ChainLink.START
        : station
            .read(
                () ->
                    station.query(
                        "SELECT lower(hex(hash)) FROM events WHERE position = ?",
                        row -> row.getString(1),
                        at))
            .stream()
            .findAny()
            .orElse("");
  }

  private static long seqOf(HubEvent event) {
    Result result = event.result();
    return result == null ? 0 : result.seq();
  }

  /** Whether a station could have written it. The hub keeps whatever a topic carried. */
  static boolean isSound(HubEvent event) {
    JsonObject json = event.json();
    return !event.type().equals(HubEvent.UNREADABLE)
        && (!event.type().equals(Result.TYPE) || Json.text(json, "verdict") != null)
        && (!event.type().startsWith("gauge-") || Json.text(json, "gauge") != null)
        && (!event.type().equals(EventIndex.VOID) || Json.text(json, "result_seq") != null)
        && json.keySet().stream()
            .filter(key -> key.equals("seq") || key.endsWith("_seq"))
            .map(json::get)
            .allMatch(
                value ->
                    value.isJsonNull()
                        || (value instanceof JsonPrimitive number && number.isNumber()));
  }

  /**
   * Those that were heard, and never had a sure place in a chain. Only their times tell where they
   * stood among the station's others, which therefore go with them from the first one's time on.
   */
  Optional<LostEvents> unplaced(long chainEnd) throws IOException {
    Deque<Timed> heard = new ArrayDeque<>();
    events.outside(
        chainEnd,
        event -> {
          long number = event.number();
          if (isSound(event.event()) && !events.wasLinked(number)) {
            heard.add(
                new Timed(event.time(), seqOf(event.event()), () -> events.event(number).text()));
          }
          return true;
        });
    if (heard.isEmpty()) {
      return Optional.empty();
    }
    long end = station.read(() -> station.number("SELECT max(position) FROM events"));
    long fork =
        station.read(
            () ->
                station.number(
                    "SELECT coalesce(min(position) - 1, ?) FROM events WHERE json ->> 'time' > ?",
                    end,
                    EventStamp.utc(Instant.ofEpochMilli(heard.getFirst().time()))));
    List<Timed> merged = new ArrayList<>(List.of(heard.removeFirst()));
    for (long at = fork + 1; at <= end; at++) {
      Text text = textAt(at);
      HubEvent own = HubEvent.read("", text.read());
      while (!heard.isEmpty() && heard.getFirst().time() < own.time()) {
        merged.add(heard.removeFirst());
      }
      // With 0 for a number, so that it is not taken for one that the others speak of.
      merged.add(new Timed(own.time(), 0, text));
    }
    merged.addAll(heard);
    List<LostEvents.Entry> entries = new ArrayList<>();
    for (Timed event : merged) {
      entries.add(new Lazy(event.seq(), fork + 1 + entries.size(), false, event.source()));
    }
    return Optional.of(afterShared(entries));
  }

  private Text textAt(long at) {
    return () ->
        station
            .read(
                () ->
                    station.query(
                        "SELECT json FROM events WHERE position = ?", row -> row.getString(1), at))
            .stream()
            .findAny()
            .orElse("{}");
  }

  private LostEvents afterShared(List<LostEvents.Entry> entries) throws IOException {
    long fork = entries.get(0).position() - 1;
    if (fork > 0 && !hashAt(fork).isEmpty()) {
      entries.add(0, new Lazy(0, fork, true, textAt(fork)));
    }
    return () -> entries;
  }
}
