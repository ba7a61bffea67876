package gaugestation.board;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the hub has to say of each station, beside what the station says. Safe for any thread. */
public final class HubNotes {
  /** The most urgent first. */
  public enum Subject {
    ALARM,
    GAUGES,
    PLANS,
    RECORDS
  }

  private final Map<String, Map<Subject, List<String>>> notes = new HashMap<>();
  private @Nullable String trouble;
  private @Nullable String caution;
  private long version;

  /** In place of the earlier ones on this subject. Each is a sentence that says what to do. */
  public synchronized void set(String station, Subject subject, List<String> sentences) {
    List<String> before =
        notes
            .computeIfAbsent(station, any -> new EnumMap<>(Subject.class))
            .put(subject, List.copyOf(sentences));
    version += sentences.equals(before == null ? List.of() : before) ? 0 : 1;
  }

  public synchronized List<String> of(String station) {
    return notes.getOrDefault(station, Map.of()).values().stream().flatMap(List::stream).toList();
  }

  public synchronized List<String> of(String station, Subject subject) {
    return notes.getOrDefault(station, Map.of()).getOrDefault(subject, List.of());
  }

  /** The stations that have a note on this subject. */
  public synchronized List<String> stations(Subject subject) {
    return notes.keySet().stream()
        .filter(station -> !of(station, subject).isEmpty())
        .sorted()
        .toList();
  }

  /** What keeps the hub itself from its work, or null. */
  public synchronized void setTrouble(@Nullable String why) {
    version += Objects.equals(why, trouble) ? 0 : 1;
    trouble = why;
  }

  public synchronized @Nullable String trouble() {
    return trouble;
  }

  /** What is wrong at the hub without stopping it, or null. */
  public synchronized void setCaution(@Nullable String sentence) {
    version += Objects.equals(sentence, caution) ? 0 : 1;
    caution = sentence;
  }

  /** For the top of the board: the trouble, or else the caution. */
  public synchronized @Nullable String headline() {
    return trouble == null ? caution : trouble;
  }

  /** Grows with every change. */
  public synchronized long version() {
    return version;
  }
}
