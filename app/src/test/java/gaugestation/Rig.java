package gaugestation;

import com.google.gson.JsonObject;
import gaugestation.drivers.Instruments;
import gaugestation.drivers.Reading;
import gaugestation.drivers.WireUnit;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.inspection.ClockCheck;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.cycle.Inspector;
import gaugestation.plan.StationFolder;
import gaugestation.records.Event;
import gaugestation.station.HeadlessLines;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.ResultStore;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The real engine and store, with instruments and a clock that the test sets by hand. */
public final class Rig implements StationObserver, AutoCloseable {
  public final List<Event> events = new CopyOnWriteArrayList<>();
  public final Map<String, Reading> displays = new ConcurrentHashMap<>();
  public final AtomicLong nanos = new AtomicLong();
  public final Database database;
  public final ResultStore store;
  public final EventRecorder recorder;
  public final Inspector inspector;
  public final GaugeBook book;
  public final GaugeBookWriter bookWriter;

  /** Starts at noon, and moves only with {@link #pass}. */
  public final Clock clock =
      ((InstantSource) () -> Instant.parse("2026-03-02T12:00:00Z").plusNanos(nanos.get()))
          .withZone(ZoneOffset.UTC);

  public Runnable beforeReading = () -> {};
  public long discardedBefore;
  public volatile StationView view;
  public Duration readingTime = Duration.ZERO;

  public Rig(Path dir, String plan) throws IOException {
    this(dir, "", plan);
  }

  /** The station is the text of station.toml below its id. */
  public Rig(Path dir, String station, String plan) throws IOException {
    this(Stations.write(dir, station, plan));
  }

  /** On a folder that has the plan "p". */
  public Rig(StationFolder folder) throws IOException {
    Job job = new Job(folder.plan("p"), null, null);
    database = Database.open(folder.database());
    store = new ResultStore(database);
    recorder = new EventRecorder(folder.id(), ClockCheck.trusting(clock), store);
    recorder.observe(this);
    book = new GaugeBook(new GaugeStore(database), clock);
    bookWriter = new GaugeBookWriter(book, folder.id());
    Instruments bench =
        new Instruments() {
          @Override
          public Map<String, Reading> read(Collection<String> names) {
            return Rig.this.read(names);
          }

          @Override
          public void discardBefore(long time) {
            discardedBefore = time;
          }
        };
    inspector = new Inspector(recorder, bookWriter, bench, nanos::get, folder.config().people());
    inspector.take(new CycleInput.StartJob(job));
  }

  private Map<String, Reading> read(Collection<String> names) {
    pass(readingTime);
    beforeReading.run();
    return names.stream().distinct().collect(Collectors.toMap(name -> name, displays::get));
  }

  public void pass(Duration time) {
    nanos.addAndGet(time.toNanos());
  }

  public Rig show(String instrument, String mm) {
    return show(instrument, mm, WireUnit.MM);
  }

  public Rig show(String instrument, String number, WireUnit unit) {
    displays.put(instrument, Reading.Value.of(new BigDecimal(number), unit, number));
    return this;
  }

  /** Presses, and returns the last event. */
  public JsonObject press() {
    inspector.take(Action.PRESS);
    return last();
  }

  /** Takes headless lines that are parted by semicolons, and returns the last event. */
  public JsonObject lines(String lines) {
    Stream.of(lines.split("; ")).map(HeadlessLines::input).forEach(inspector::take);
    return last();
  }

  /** One key of each event of this type. */
  public List<String> all(String type, String key) {
    return events.stream()
        .filter(event -> event.type().equals(type))
        .map(event -> Stations.at(event.json(), key))
        .toList();
  }

  public JsonObject last() {
    return events.get(events.size() - 1).json();
  }

  @Override
  public void happened(Event event) {
    events.add(event);
  }

  @Override
  public void changed(StationView next) {
    view = next;
  }

  @Override
  public void close() {
    database.close();
  }
}
