package gaugestation.inspection.mastering;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Reading;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookStorage;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugesInUse;
import gaugestation.gauges.IssuedGauge;
import gaugestation.gauges.MasterShift;
import gaugestation.inspection.NoValueCheck;
import gaugestation.inspection.Refusal;
import gaugestation.metrology.Limits;
import gaugestation.plan.Feature;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.Alarm;
import gaugestation.records.EventJournal;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Holds each reading on a master against the one before it, which may be a stored one. A large
 * shift is more often dirt, or a part in place of the master, so it counts only when the operator
 * confirms it and it comes again.
 */
public final class MasterShiftCheck {
  /** A reading on a master against the last setting, under the strictest feature that it sets. */
  private record Compared(
      Feature feature,
      String instrumentId,
      @Nullable String masterId,
      BigDecimal reading,
      EventJournal.Setting before) {
    BigDecimal shift() {
      return reading.subtract(before.reading());
    }

    /** A looser plan must not take a shift off the parts that a stricter one has passed. */
    BigDecimal allowed() {
      BigDecimal own = feature.master().orElseThrow().maxShift();
      return own.min(Objects.requireNonNullElse(before.allowedShift(), own));
    }

    boolean isLarge(BigDecimal shift) {
      return shift.abs().compareTo(allowed()) > 0;
    }
  }

  private final EventJournal journal;

  /** Empty where the journal has been asked, and has none. */
  private Map<MasterPair, Optional<EventJournal.Setting>> last = new HashMap<>();

  private Map<MasterPair, Optional<EventJournal.Setting>> beforeLast = new HashMap<>();
  private final Map<MasterPair, BigDecimal> doubted = new HashMap<>();
  private final Set<String> otherDecimals = new HashSet<>();
  private final Set<String> acceptedDecimals = new HashSet<>();
  private boolean shiftConfirmed;

  /** The last result before the readings that were last checked. */
  private long lastSeq;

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
  }

  /** Switched to inches, a minimeter would show a bad part as 25 times nearer to its master. */
  void refuseOtherDecimals(String instrument, @Nullable BigDecimal resolution, Reading.Value now)
      throws Refusal {
    if (resolution != null && resolution.compareTo(now.resolutionMm()) != 0) {
      otherDecimals.add(instrument);
      throw new Refusal(Alarm.Code.RESOLUTION_CHANGED, instrument);
    }
  }

  /**
   * Checks readings on the masters, tells the book of any shift, and describes them for the record.
   */
  public List<Json> check(
      List<Feature> features,
      GaugesInUse gaugesInUse,
      Map<String, Reading.Value> readings,
      GaugeBookWriter bookWriter)
      throws Refusal, IOException {
    lastSeq = bookWriter.book().log().lastSeq(null);
    List<Json> described = new ArrayList<>();
    Map<MasterPair, Compared> compared = new LinkedHashMap<>();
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
        if (before != null) {
          compared.merge(
              pair,
              new Compared(feature, instrumentId, masterId, now.mm(), before),
              BinaryOperator.minBy(Comparator.comparing(Compared::allowed)));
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
                .put("shift_mm", shift)
                .put("allowed_shift_mm", allowedShift(features, pair)));
      }
    }
    refuseIfShifted(compared, bookWriter);
    return described;
  }

  /** The book hears of it first, so that no power cut leaves a new setting without its recall. */
  private void refuseIfShifted(Map<MasterPair, Compared> compared, GaugeBookWriter bookWriter)
      throws Refusal, IOException {
    Map<MasterPair, BigDecimal> shifted = new HashMap<>();
    MasterPair refused = null;
    for (Map.Entry<MasterPair, Compared> each : compared.entrySet()) {
      Compared now = each.getValue();
      if (now.isLarge(now.shift())) {
        shifted.put(each.getKey(), now.reading());
        BigDecimal first = doubted.get(each.getKey());
        if (!shiftConfirmed || first == null || now.isLarge(now.reading().subtract(first))) {
          refused = each.getKey();
        }
      }
    }
    doubted.clear();
    shiftConfirmed = false;
    for (Map.Entry<MasterPair, Compared> each : compared.entrySet()) {
      Compared now = each.getValue();
      bookWriter
          .shifts()
          .note(
              now.instrumentId(),
              new MasterShift(
                  each.getKey().instrument(),
                  now.masterId(),
                  each.getKey().master(),
                  now.shift(),
                  now.allowed(),
                  now.before().afterSeq(),
                  lastSeq,
                  refused == null ? MasterShift.State.ACCEPTED : MasterShift.State.OPEN));
    }
    if (refused != null) {
      doubted.putAll(shifted);
      throw refusal(refused.instrument(), requireNonNull(compared.get(refused)), bookWriter.book());
    }
  }

  private Refusal refusal(String instrument, Compared now, GaugeBook book) throws IOException {
    GaugeBookStorage.Accepted parts =
        book.log()
            .accepted(
                new GaugeBookStorage.Recall(
                    Names.key(now.instrumentId()), now.before().afterSeq(), lastSeq));
    String shift = now.feature().unit().showWithSymbol(now.shift());
    return parts.count() == 0
        ? new Refusal(Alarm.Code.MASTER_SHIFT, instrument, shift)
        : new Refusal(
            Alarm.Code.MASTER_SHIFT,
            instrument,
            shift,
            String.valueOf(parts.count()),
            parts.firstSeq() + (parts.count() == 1 ? "" : "-" + parts.lastSeq()));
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

  private static BigDecimal allowedShift(List<Feature> features, MasterPair pair) {
    return features.stream()
        .filter(feature -> MasterPair.of(feature).contains(pair))
        .map(feature -> feature.master().orElseThrow().maxShift())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  void set(List<Feature> features, Map<MasterPair, Reading.Value> readings) {
    beforeLast = new HashMap<>(last);
    readings.forEach(
        (pair, now) ->
            last.put(
                pair,
                Optional.of(
                    new EventJournal.Setting(
                        now.mm(), now.resolutionMm(), lastSeq, allowedShift(features, pair)))));
  }

  private Optional<EventJournal.Setting> before(MasterPair pair) {
    return last.getOrDefault(pair, Optional.empty());
  }

  private static boolean isLarge(BigDecimal shift, Feature feature) {
    return shift.abs().compareTo(feature.master().orElseThrow().maxShift()) > 0;
  }
}
