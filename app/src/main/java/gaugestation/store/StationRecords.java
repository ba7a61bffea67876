package gaugestation.store;

import gaugestation.gauges.GaugeBook;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.records.ResultSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A station's own records. */
public final class StationRecords implements RecordSource {
  private final Database database;
  private final ResultStore results;
  private final GaugeBook book;
  private final long lastPosition;

  /** Closing it closes the database. */
  public StationRecords(Database database) throws IOException {
    this.database = database;
    this.results = new ResultStore(database);
    this.book = GaugeStore.book(database);
    this.lastPosition = database.read(() -> database.number("SELECT max(position) FROM events"));
  }

  @Override
  public boolean spansStations() {
    return false;
  }

  @Override
  public List<String> stations() {
    return List.of();
  }

  @Override
  public RecordSource only(String station) {
    return this;
  }

  @Override
  public List<String> plans(ResultStore.Filter selected) throws IOException {
    return results.plans();
  }

  @Override
  public void forEach(ResultStore.Filter filter, ResultSink sink) throws IOException {
    results.forEachUpTo(lastPosition, filter, sink);
  }

  @Override
  public List<Result> first(JobHeading job, long fromSeq, int count) throws IOException {
    List<Result> first = new ArrayList<>();
    results.first(job, fromSeq, count, first::add);
    return first;
  }

  @Override
  public EventTrail events() {
    return new AuditEvents(database);
  }

  @Override
  public GaugeBook book(EventTrail.Place place) {
    return book;
  }

  @Override
  public RecordsCheck check(Set<String> stations) throws IOException {
    ChainCheck.Outcome outcome = ChainCheck.of(database.file(), null);
    return new RecordsCheck(outcome.isIntact(), outcome.sentence());
  }

  @Override
  public void close() throws IOException {
    database.close();
  }
}
