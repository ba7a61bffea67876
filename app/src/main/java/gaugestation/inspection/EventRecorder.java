package gaugestation.inspection;

import gaugestation.plan.Plan;
import gaugestation.records.Alarm;
import gaugestation.records.Caution;
import gaugestation.records.Event;
import gaugestation.records.EventJournal;
import gaugestation.records.EventStamp;
import gaugestation.records.FeatureResult;
import gaugestation.records.Notice;
import gaugestation.records.PartKind;
import gaugestation.records.PlanVersion;
import gaugestation.records.Result;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Stamps events, stores them, and only then tells the observers. */
public final class EventRecorder {
  private final String station;
  private final ClockCheck clock;
  private final EventJournal journal;
  private final List<StationObserver> observers = new CopyOnWriteArrayList<>();

  /** The first and the last result since the start, or since the clock last jumped. */
  private @Nullable Long firstSeq;

  private @Nullable Long lastSeq;

  public EventRecorder(String station, ClockCheck clock, EventJournal journal) {
    this.station = station;
    this.clock = clock;
    this.journal = journal;
  }

  public void observe(StationObserver observer) {
    observers.add(observer);
  }

  /** Tells of something that is not kept. */
  public void announce(String type, Json details) {
    tell(new Notice(stamp(), type, details));
  }

  public String station() {
    return station;
  }

  public EventJournal journal() {
    return journal;
  }

  public Result result(
      Job job, List<FeatureResult> features, @Nullable String serial, PartKind kind)
      throws IOException {
    Result result = journal.add(new Result(stamp(), 0, job.heading(), features, serial, kind));
    lastSeq = result.seq();
    firstSeq = firstSeq == null ? lastSeq : firstSeq;
    return tell(result);
  }

  public void voidResult(Result result, Job job, @Nullable String by, String reason)
      throws IOException {
    Json details =
        new Json()
            .put("result_id", result.stamp().id())
            .put("result_seq", result.seq())
            .put("plan", result.job().plan())
            .put("lot", result.job().lot())
            .put("serial", result.serial())
            .put("operator", job.operator())
            .put("by", by)
            .put("reason", reason);
    Notice notice = new Notice(stamp(), "void", details);
    journal.voidResult(notice);
    tell(notice);
  }

  public void abandoned(Json details) throws IOException {
    Notice notice = new Notice(stamp(), "abandoned", details);
    journal.noteAbandoned(notice);
    tell(notice);
  }

  /** The details are null if there is no change to tell of. */
  void planVersion(Plan plan, PlanVersion version, @Nullable Json details) throws IOException {
    Notice notice = details == null ? null : new Notice(stamp(), "plan-changed", details);
    journal.noteVersion(plan.name(), version, plan.file().bytes(), notice);
    Optional.ofNullable(notice).ifPresent(this::tell);
  }

  public Instant now() {
    return stamp().time();
  }

  public void notice(String type, Json details) throws IOException {
    Notice notice = new Notice(stamp(), type, details);
    journal.note(notice);
    tell(notice);
  }

  /** Told even if it cannot be stored, since that failure must not read as a verdict's. */
  public Notice warning(String type, Json details) {
    return tryToNote(new Notice(stamp(), type, details));
  }

  /** An alarm is raised even when it cannot be stored, since that may be its very cause. */
  public Alarm alarm(Alarm.Code code, String... arguments) {
    return tryToNote(new Alarm(stamp(), code, List.of(arguments)));
  }

  private <E extends Event> E tryToNote(E event) {
    try {
      journal.note(event);
    } catch (IOException e) {
      // The next result will fail in the same way, and say so.
    }
    return tell(event);
  }

  public void point(Map<String, BigDecimal> sizes) {
    observers.forEach(observer -> observer.pointed(sizes));
  }

  public void pedalWentDown() {
    observers.forEach(StationObserver::pedalWentDown);
  }

  public void stopped() {
    observers.forEach(StationObserver::stopped);
  }

  public void show(StationView view) {
    observers.forEach(observer -> observer.changed(view));
  }

  private <E extends Event> E tell(E event) {
    observers.forEach(observer -> observer.happened(event));
    return event;
  }

  public void caution(Set<Caution> cautions) {
    observers.forEach(observer -> observer.cautioned(cautions));
  }

  /** Tells whether the clock is set. */
  public boolean checkClock() {
    clock.jump().ifPresent(this::noteJump);
    return clock.isSet();
  }

  /** Records are never changed, so this says by how much the earlier times were off. */
  private void noteJump(Duration shift) {
    Json details =
        new Json()
            .put("shift_s", BigDecimal.valueOf(shift.toMillis(), 3))
            .put("first_seq", firstSeq)
            .put("last_seq", lastSeq);
    firstSeq = null;
    lastSeq = null;
    tryToNote(new Notice(clock.stamp(station), "clock-changed", details));
  }

  private EventStamp stamp() {
    checkClock();
    return clock.stamp(station);
  }
}
