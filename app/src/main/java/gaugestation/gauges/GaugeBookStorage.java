package gaugestation.gauges;

import com.google.gson.JsonObject;
import gaugestation.records.Notice;
import gaugestation.records.ResultSink;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the gauge book is kept. A gauge is known by its {@link Gauge#key}. */
public interface GaugeBookStorage {

  /**
   * A gauge's uses in all the plant, and a number that changes whenever its events do; 0 while it
   * has none.
   */
  record Counter(long uses, long version) {}

  /** Work that is stored whole or not at all, with no other writer in between. */
  interface Work<T> {
    T run() throws IOException;
  }

  <T> T transaction(Work<T> work) throws IOException;

  void append(String key, Notice event) throws IOException;

  /** Without the masterings. */
  List<JsonObject> events(String key) throws IOException;

  /** Empty while the gauge has no entry. */
  Optional<GaugeHistory> history(String key) throws IOException;

  /** As the hub has last told it, which may be newer than what is on record. */
  UsesElsewhere elsewhere(String key) throws IOException;

  /** Those of its events that were stored before this result. */
  List<JsonObject> eventsBefore(String key, long seq) throws IOException;

  /** The last masterings that it took part in, the oldest first. */
  List<JsonObject> masterings(String key, int count) throws IOException;

  Counter counter(String key) throws IOException;

  Map<String, Counter> counters() throws IOException;

  /** Without the gauges that the station has only heard of. */
  default Map<String, Counter> countersHere() throws IOException {
    return counters();
  }

  /** The last result's number, of all or of those before a time. */
  long lastSeq(@Nullable Instant before) throws IOException;

  long usesUpTo(String key, long seq) throws IOException;

  /** The parts that {@link #forEachAccepted} gives. */
  Accepted accepted(Recall recall) throws IOException;

  default long countAccepted(Recall recall) throws IOException {
    return accepted(recall).count();
  }

  /** The parts that were accepted, at once or later, and are not void: in order, as published. */
  void forEachAccepted(Recall recall, ResultSink sink) throws IOException;

  /** The parts that a gauge took part in, after one result and up to another. */
  record Recall(String key, long afterSeq, long upToSeq) {
    boolean spans(long seq) {
      return afterSeq < seq && seq <= upToSeq;
    }
  }

  /** A number of parts, with the first and the last; those are 0 if there are none. */
  record Accepted(long count, long firstSeq, long lastSeq) {}
}
