package gaugestation.store;

import gaugestation.gauges.GaugeBook;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.records.ResultSink;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/**
 * What export, stats, report and trace read: a station's own records, or the hub's. The results and
 * their voids are those of the moment of opening, so each pass over them gives the same.
 */
public interface RecordSource extends AutoCloseable {
  /** If so, results come in order of time, and a number means nothing without its station. */
  boolean spansStations();

  /** The ids of the stations that it spans; none if it is one station's. */
  List<String> stations();

  /** Of one of {@link #stations}. It is closed with these. */
  RecordSource only(String station);

  /** The names of plans that have results, with at least those that have selected ones. */
  List<String> plans(ResultStore.Filter selected) throws IOException;

  void forEach(ResultStore.Filter filter, ResultSink sink) throws IOException;

  /** One station's first production parts of a job's plan and revision, from a number on. */
  List<Result> first(JobHeading job, long fromSeq, int count) throws IOException;

  EventTrail events();

  /** The book that counted for the event at this place. */
  GaugeBook book(EventTrail.Place place) throws IOException;

  /**
   * To be run after the reading, so that it vouches for all that was read.
   *
   * <p>The hub checks the stations whose results were read, and those named. If that is none, all.
   */
  RecordsCheck check(Set<String> further) throws IOException;

  @Override
  void close() throws IOException;
}
