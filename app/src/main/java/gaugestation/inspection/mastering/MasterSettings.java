package gaugestation.inspection.mastering;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Reading;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.Refusal;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.records.Alarm;
import gaugestation.records.EventJournal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** What each minimeter read on its master, and when it must be set again. */
public final class MasterSettings {
  /**
   * A press this soon after the station asked by itself was meant for a part, not for the master.
   */
  private static final long WARNING = Duration.ofSeconds(3).toNanos();

  private final Plan plan;
  private final LongSupplier nanos;
  private final List<Feature> mastered;
  private final MasterStacks stacks;
  private final MasterShiftCheck shifts;
  private final Map<MasterPair, Reading.Value> settings = new HashMap<>();

  private final Set<MasterPair> due = new HashSet<>();
  private final Set<MasterPair> renewed = new HashSet<>();
  private int partsSince;
  private long setAt;
  private @Nullable Long askedAt;

  public MasterSettings(Plan plan, EventJournal journal, LongSupplier nanos) {
    this.shifts = new MasterShiftCheck(journal);
    this.plan = plan;
    this.nanos = nanos;
    this.stacks = new MasterStacks(plan);
    this.mastered = plan.features().stream().filter(f -> f.master().isPresent()).toList();
    askForAll();
  }

  /** The operator has cancelled the last setting at the instrument. */
  public void takeBack() {
    shifts.takeBack();
    startOver();
  }

  /** The book calls for another gauge, which the operator may not have seen yet. */
  public void gaugeChanged() {
    if (due.isEmpty()) {
      askedAt = nanos.getAsLong();
    }
    shifts.forget();
    startOver();
  }

  private void startOver() {
    settings.clear();
    renewed.clear();
    askForAll();
  }

  /** The operator's key. It also vouches for a shift that the last press showed. */
  public boolean askByKey() {
    shifts.confirm();
    operatorKnows();
    return askForAll();
  }

  /** Tells whether the plan has masters at all. */
  private boolean askForAll() {
    mastered.forEach(feature -> due.addAll(MasterPair.of(feature)));
    return !mastered.isEmpty();
  }

  /** The instrument may have been zeroed, or be another one. */
  public void askFor(String instrument) {
    settings.keySet().stream()
        .filter(pair -> pair.instrument().equals(instrument))
        .forEach(
            pair -> {
              due.add(pair);
              askedAt = nanos.getAsLong();
            });
  }

  public void partDone() {
    shifts.partDone();
    renewed.clear();
    partsSince++;
    Integer limit = plan.remasterParts();
    if (limit != null && partsSince >= limit && askForAll()) {
      askedAt = nanos.getAsLong();
    }
  }

  /** Asks for the masters if their time has run out, and tells whether it did. */
  public boolean checkTime() {
    Duration limit = plan.remasterAfter();
    if (limit == null
        || !due.isEmpty()
        || nanos.getAsLong() - setAt < limit.toNanos()
        || !askForAll()) {
      return false;
    }
    askedAt = nanos.getAsLong();
    return true;
  }

  /** The next press cannot have been meant for a part. */
  public void operatorKnows() {
    askedAt = null;
  }

  public void refuseIfTakenUnawares() throws Refusal {
    Long at = askedAt;
    askedAt = null;
    if (at != null && nanos.getAsLong() - at < WARNING) {
      throw new Refusal(Alarm.Code.MASTER_DUE);
    }
  }

  /** Asks for the masters of these features. */
  public Prompt prompt(List<Feature> features) {
    return new Prompt.SetMasters(features, stacks.of(features));
  }

  /** The features that the next press sets: an instrument holds only one master at a time. */
  public List<Feature> nextToSet() {
    Map<String, MasterPair> inHand = new HashMap<>();
    List<Feature> next = new ArrayList<>();
    for (Feature feature : mastered) {
      List<MasterPair> pairs = MasterPair.of(feature);
      if (pairs.stream().anyMatch(due::contains)
          && pairs.stream()
              .allMatch(pair -> inHand.getOrDefault(pair.instrument(), pair).equals(pair))) {
        pairs.forEach(pair -> inHand.put(pair.instrument(), pair));
        next.add(feature);
      }
    }
    return next;
  }

  public MasterShiftCheck shifts() {
    return shifts;
  }

  public void set(List<Feature> features, Map<String, Reading.Value> readings) {
    Map<MasterPair, Reading.Value> taken = new HashMap<>();
    for (Feature feature : features) {
      MasterPair.of(feature)
          .forEach(pair -> taken.put(pair, requireNonNull(readings.get(pair.instrument()))));
    }
    shifts.set(features, taken);
    settings.putAll(taken);
    due.removeAll(taken.keySet());
    // The count and the clock go by the oldest setting, so an extra one does not restart them.
    renewed.addAll(taken.keySet());
    if (renewed.size() == settings.size() && due.isEmpty()) {
      renewed.clear();
      partsSince = 0;
      setAt = nanos.getAsLong();
    }
  }

  /** What the instrument read on the feature's master. */
  public Reading.Value setting(Feature feature, String instrument) {
    return requireNonNull(settings.get(MasterPair.of(feature, instrument)));
  }

  /** The same, as the zero for a part's reading. */
  public BigDecimal onMaster(Feature feature, String instrument, Reading.Value now) throws Refusal {
    Reading.Value setting = setting(feature, instrument);
    shifts.refuseOtherDecimals(instrument, setting.resolutionMm(), now);
    return setting.mm();
  }
}
