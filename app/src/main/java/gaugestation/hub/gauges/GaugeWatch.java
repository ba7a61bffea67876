package gaugestation.hub.gauges;

import static java.util.Objects.requireNonNull;

import gaugestation.board.HubNotes;
import gaugestation.gauges.GaugeDoubt;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeState;
import gaugestation.hub.store.HubDatabase;
import gaugestation.records.GaugeStatus;
import gaugestation.text.Names;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows at which count each gauge locks, and says on the board what is in doubt. */
final class GaugeWatch {
  private static final int GAUGES_A_LOOK = 20;
  private static final int MOST_NOTES = 3;
  private static final long NOTES_WRITTEN = Duration.ofSeconds(1).toNanos();

  /** A due date passes without any event. */
  private static final long ALL_AGAIN = Duration.ofMinutes(10).toNanos();

  private static final Duration RETIREMENT_TOLD = Duration.ofDays(30);

  /**
   * What was found of one key.
   *
   * @param limits the uses in the plant at which it is overdue
   * @param locks for those of its stations that do not listen
   */
  private record Found(List<Long> limits, List<GaugeDoubt> doubts, List<GaugeDoubt> locks) {}

  private final HubDatabase database;
  private final HubNotes notes;
  private final PlantGauges plant;
  private final Map<String, Found> found = new TreeMap<>();
  private final Set<String> changed = new LinkedHashSet<>();
  private final Set<String> stale = new LinkedHashSet<>();
  private final Set<String> noted = new HashSet<>();
  private @Nullable Long notesAt;
  private long allAt;

  GaugeWatch(HubDatabase database, HubNotes notes, Clock clock) {
    this.database = database;
    this.notes = notes;
    this.plant = new PlantGauges(database, clock);
  }

  void changed(String key) {
    changed.add(key);
  }

  /** One that has changed since it was last looked at may. */
  boolean runsOut(String key, long before, long now) {
    Found known = found.get(key);
    return changed.contains(key)
        || (known != null
            && known.limits().stream().anyMatch(limit -> before < limit && limit <= now));
  }

  /** Gives the gauges that are newly found to have run out, as after the hub's start. */
  Set<String> look(Map<String, GaugeRecipient> stations, long now)
      throws SQLException, IOException {
    Set<String> spent = new HashSet<>();
    if (notesAt == null || now - allAt >= ALL_AGAIN) {
      stale.addAll(found.keySet());
      allAt = now;
    }
    List<String> keys =
        Stream.concat(changed.stream(), stale.stream()).limit(GAUGES_A_LOOK).toList();
    if (!keys.isEmpty()) {
      for (GaugeRows rows : GaugeRows.read(database, keys)) {
        List<PlantGauges.Entry> entries = plant.shared(rows, null);
        if (found.put(rows.key(), examine(entries)) == null
            && entries.stream()
                .anyMatch(entry -> entry.state().cause() == GaugeState.Cause.USES_PASSED)) {
          spent.add(rows.key());
        }
      }
      keys.forEach(changed::remove);
      keys.forEach(stale::remove);
    }
    if (notesAt == null || now - notesAt >= NOTES_WRITTEN) {
      notesAt = now;
      write(stations, now);
    }
    return spent;
  }

  private static Found examine(List<PlantGauges.Entry> entries) {
    Found result = new Found(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (PlantGauges.Entry entry : entries) {
      GaugeState state = entry.state();
      state
          .dueUses()
          .ifPresent(due -> result.limits().add(due - state.gauge().care().usesBefore()));
      result.doubts().addAll(entry.doubts());
      List<GaugeHistory.Line> lines = state.history().lines();
      if (state.status().locks()
          && (state.status() != GaugeStatus.RETIRED
              || lines.get(lines.size() - 1).time().isAfter(state.now().minus(RETIREMENT_TOLD)))) {
        Set<String> unaware = new HashSet<>(entry.stations());
        unaware.removeIf(
            station ->
                entry.stations().size() == 1
                    && lines.stream().allMatch(line -> line.station().equals(station)));
        result
            .locks()
            .add(
                new GaugeDoubt(
                    unaware,
                    "%s is %s, and no lock reaches this station. Take the gauge away, and set hub = true."
                        .formatted(state.gauge().id(), Names.of(state.status()))));
      }
    }
    return result;
  }

  private void write(Map<String, GaugeRecipient> stations, long now) throws SQLException {
    Map<String, Set<String>> sentences = new HashMap<>();
    BiConsumer<String, String> say =
        (station, sentence) ->
            sentences.computeIfAbsent(station, any -> new LinkedHashSet<>()).add(sentence);
    stations.forEach(
        (id, station) -> {
          if (station.linesMark != null && station.lines.isStuck(now)) {
            say.accept(
                id,
                "The station does not take the gauge book, so locks do not reach it. See last_refusal in its status, and the broker's access rules.");
          }
        });
    for (Found gauge : found.values()) {
      for (GaugeDoubt lock : gauge.locks()) {
        lock.stations().stream()
            .filter(id -> stations.containsKey(id) && !requireNonNull(stations.get(id)).listens)
            .forEach(id -> say.accept(id, lock.sentence()));
      }
    }
    for (Found gauge : found.values()) {
      gauge
          .doubts()
          .forEach(doubt -> doubt.stations().forEach(id -> say.accept(id, doubt.sentence())));
    }
    // Until the gauge has a later line from there, which is the remedy.
    for (List<String> row :
        database.query(
            "SELECT DISTINCT station, gauge FROM gauge_events u WHERE kind = 2 AND NOT EXISTS (SELECT 1 FROM gauge_events l WHERE l.gauge = u.gauge AND l.kind = 0 AND l.station = u.station AND l.event > u.event)",
            row -> List.of(row.getString(1), row.getString(2)))) {
      say.accept(
          row.get(0),
          "An event about the gauge "
              + row.get(1)
              + " cannot be read, so the other stations do not get it. Record it again.");
    }
    noted.addAll(sentences.keySet());
    noted.forEach(
        id -> notes.set(id, HubNotes.Subject.GAUGES, few(sentences.getOrDefault(id, Set.of()))));
  }

  private static List<String> few(Set<String> all) {
    List<String> few = new ArrayList<>(all.stream().limit(MOST_NOTES).toList());
    if (all.size() > MOST_NOTES) {
      few.add(
          "There are "
              + (all.size() - MOST_NOTES)
              + " more. On the hub's folder, run: gauge-station gauges list");
    }
    return few;
  }
}
