package gaugestation.inspection.mastering;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Reading;
import gaugestation.gauges.GaugesInUse;
import gaugestation.gauges.IssuedGauge;
import gaugestation.inspection.NoValueCheck;
import gaugestation.inspection.Refusal;
import gaugestation.metrology.Limits;
import gaugestation.plan.Feature;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.Alarm;
import gaugestation.records.EventJournal;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds each reading on a master against the one before it, which may be a stored one. A large
 * shift is more often dirt, or a part in place of the master, so it counts only when the operator
 * confirms it and it comes again.
 */
public final class MasterShiftCheck {
  private final EventJournal journal;

  /** Empty where the journal has been asked, and has none. */
  private Map<MasterPair, Optional<EventJournal.Setting>> last = new HashMap<>();

  private Map<MasterPair, Optional<EventJournal.Setting>> beforeLast = new HashMap<>();
  private final Map<MasterPair, BigDecimal> doubted = new HashMap<>();
  private final Set<String> otherDecimals = new HashSet<>();
  private final Set<String> acceptedDecimals = new HashSet<>();
  private boolean shiftConfirmed;

  MasterShiftCheck(EventJournal journal) {
    this.journal = journal;
  }

  /** Other gauges are in use, with stored settings of their own. */
  void forget() {
    last.clear();
    beforeLast.clear();
    doubted.clear();
  }

  /** The operator has cancelled the last setting, so it is no measure for the next. */
  void takeBack() {
    last = new HashMap<>(beforeLast);
  }

  /** The operator vouches for what the last press was refused for. */
  void confirm() {
    shiftConfirmed = !doubted.isEmpty();
    acceptedDecimals.addAll(otherDecimals);
    otherDecimals.clear();
  }

  /** Whether the last press showed a shift that nobody has vouched for. */
  public boolean isInDoubt() {
    return !doubted.isEmpty() && !shiftConfirmed;
  }

  void partDone() {
    acceptedDecimals.clear();
    last.replaceAll((pair, setting) -> setting.map(EventJournal.Setting::afterOneMorePart));
  }

  /** Switched to inches, a minimeter would show a bad part as 25 times nearer to its master. */
  void refuseOtherDecimals(String instrument, @Nullable BigDecimal resolution, Reading.Value now)
      throws Refusal {
    if (resolution != null && resolution.compareTo(now.resolutionMm()) != 0) {
      otherDecimals.add(instrument);
      throw new Refusal(Alarm.Code.RESOLUTION_CHANGED, instrument);
    }
  }

  /** Checks readings on the masters, and describes them for the record. */
  public List<Json> check(
      List<Feature> features, GaugesInUse gaugesInUse, Map<String, Reading.Value> readings)
      throws Refusal, IOException {
    List<Json> described = new ArrayList<>();
    Map<MasterPair, BigDecimal> shifted = new HashMap<>();
    Refusal refusal = null;
    for (Feature feature : features) {
      for (MasterPair pair : MasterPair.of(feature)) {
        String name = pair.instrument();
        Reading.Value now = requireNonNull(readings.get(name));
        NoValueCheck.ofReading(name, now, Limits.exactly(pair.master()));
        String instrumentId = gaugesInUse.instrumentId(feature, name);
        String masterId =
            gaugesInUse.of(feature, RequiredGauge.Kind.MASTER).map(IssuedGauge::id).orElse(null);
        if (!last.containsKey(pair)) {
          last.put(pair, journal.lastSetting(instrumentId, masterId, pair.master()));
        }
        EventJournal.Setting before = before(pair).orElse(null);
        if (before != null && !acceptedDecimals.contains(name)) {
          refuseOtherDecimals(name, before.resolution(), now);
        }
        BigDecimal shift = before == null ? null : now.mm().subtract(before.reading());
        if (before != null && shift != null && isLarge(shift, feature)) {
          shifted.put(pair, now.mm());
          BigDecimal first = doubted.get(pair);
          if (!shiftConfirmed || first == null || isLarge(now.mm().subtract(first), feature)) {
            refusal =
                new Refusal(
                    Alarm.Code.MASTER_SHIFT,
                    name,
                    feature.unit().showWithSymbol(shift),
                    String.valueOf(before.partsSince()));
          }
        }
        described.add(
            new Json()
                .put("feature", feature.name())
                .put("instrument", name)
                .put("instrument_id", instrumentId)
                .put("master_id", masterId)
                .put("master_mm", gaugesInUse.masterSize(feature))
                .put("reading_mm", now.mm())
                .put("resolution_mm", now.resolutionMm())
                .put("raw", now.raw())
                .put("shift_mm", shift));
      }
    }
    doubted.clear();
    shiftConfirmed = false;
    if (refusal != null) {
      doubted.putAll(shifted);
      throw refusal;
    }
    return described;
  }

  /** Whether these readings on the masters put in doubt what the feature has measured before. */
  public boolean discredit(Feature feature, Map<String, Reading.Value> readings) {
    return MasterPair.of(feature).stream()
        .anyMatch(
            pair ->
                before(pair)
                    .map(
                        before ->
                            requireNonNull(readings.get(pair.instrument()))
                                .mm()
                                .subtract(before.reading()))
                    .filter(shift -> isLarge(shift, feature))
                    .isPresent());
  }

  void set(Map<MasterPair, Reading.Value> readings) {
    beforeLast = new HashMap<>(last);
    readings.forEach(
        (pair, now) ->
            last.put(pair, Optional.of(new EventJournal.Setting(now.mm(), now.resolutionMm(), 0))));
  }

  private Optional<EventJournal.Setting> before(MasterPair pair) {
    return last.getOrDefault(pair, Optional.empty());
  }

  private static boolean isLarge(BigDecimal shift, Feature feature) {
    return shift.abs().compareTo(feature.master().orElseThrow().maxShift()) > 0;
  }
}
