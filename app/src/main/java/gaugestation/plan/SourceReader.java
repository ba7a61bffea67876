package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.drivers.Spelling;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Formula;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Sweep;
import gaugestation.metrology.threads.ProbingMethod;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads where a feature's value comes from, and what that takes from the gauge book. */
final class SourceReader {
  private static final BigDecimal SHIFT_SHARE = new BigDecimal("0.25");
  private static final BigDecimal SHIFT_WITHOUT_TOLERANCE = new BigDecimal("0.01");

  private final TomlSection section;
  private final Settings settings;
  private final FeatureLengths lengths;
  private final @Nullable Map<String, InstrumentCard> cards;
  private final Map<RequiredGauge, String> requiredGauges = new LinkedHashMap<>();

  /** The cards are null if the station's instruments do not matter. */
  SourceReader(
      TomlSection section, FeatureLengths lengths, @Nullable Map<String, InstrumentCard> cards) {
    this.section = section;
    this.settings = section.settings();
    this.lengths = lengths;
    this.cards = cards;
  }

  /** Each with the key that names it, the instruments first. */
  Map<RequiredGauge, String> requiredGauges() {
    return requiredGauges;
  }

  ValueSource read(@Nullable Callout callout, @Nullable ThreadCheck thread) {
    List<String> given = Stream.of("instrument", "formula", "gauge").filter(settings::has).toList();
    if (given.size() > 1) {
      settings.reject(
          given.get(1),
          "A feature has an instrument, a formula or a gauge, and only one of them. Make two features of it.");
    }
    Optional<String> gauge = section.parsed("gauge", RequiredGauge::checkedId);
    gauge.ifPresent(
        id ->
            requiredGauges.put(
                new RequiredGauge(id, RequiredGauge.Kind.LIMIT_GAUGE, null), "gauge"));
    Optional<Formula> formula =
        settings
            .text("instrument")
            .<Formula>map(Formula.Probe::new)
            .or(() -> lengths.formula("formula"));
    List<InstrumentCard.Manner> manners =
        formula.stream()
            .flatMap(Formula::names)
            .distinct()
            .map(name -> required(name, given.get(0)))
            .toList();
    boolean measured = formula.isPresent() && !manners.contains(InstrumentCard.Manner.MANUAL);
    ValueSource source =
        measured(
            formula.orElse(new Formula.Constant(BigDecimal.ZERO)),
            callout,
            manners.contains(InstrumentCard.Manner.PUSHED));
    for (String key : List.of("formula", "master", "sweep", "settle")) {
      boolean blamedAlready =
          formula.isEmpty() && (settings.has("instrument") || settings.has("formula"));
      if (!measured && !blamedAlready && settings.has(key)) {
        settings.reject(
            key,
            (key.equals("master") ? "A master is for setting" : "\"" + key + "\" is for")
                + " an instrument that the station reads. Name one, or remove the key.");
      }
    }
    if (thread != null && thread.method() instanceof ProbingMethod probing) {
      String key = probing.probe().noun() + "_id";
      section
          .parsed(key, RequiredGauge::checkedId)
          .ifPresent(
              id ->
                  requiredGauges.put(
                      new RequiredGauge(
                          id,
                          RequiredGauge.Kind.WIRES,
                          BigDecimal.valueOf(probing.probe().diameter())),
                      key));
    }
    Characteristic kind = callout == null ? Characteristic.SIZE : callout.kind();
    refuseWhatDoesNotSuit(kind, callout == null || callout.unit().isLength());
    if (kind == Characteristic.VISUAL) {
      return new ValueSource.LimitGauge(null);
    }
    return measured
        ? source
        : gauge.<ValueSource>map(ValueSource.LimitGauge::new).orElseGet(ValueSource.Typed::new);
  }

  private void refuseWhatDoesNotSuit(Characteristic kind, boolean length) {
    List<String> keys =
        !kind.isJudged() || kind == Characteristic.VISUAL
            ? List.of("instrument", "formula", "gauge")
            : kind == Characteristic.TAPER_THREAD
                ? List.of("instrument", "formula")
                : length ? List.of() : List.of("formula", "master", "gauge");
    keys.stream()
        .filter(settings::has)
        .forEach(
            key ->
                settings.reject(
                    key,
                    "\"%s\" does not suit this %s callout. Remove it."
                        .formatted(key, kind.noun())));
    if (kind == Characteristic.TAPER_THREAD) {
      settings.require("gauge", "\"L1-1/4-NPT\"");
    }
    InstrumentCard card = cards == null ? null : cards.get(settings.text("instrument").orElse(""));
    if (!length && card != null && card.onlyLengths()) {
      settings.reject(
          "instrument",
          "This instrument measures lengths only. Use one with the driver serial-line or manual, or leave it out and type the value.");
    }
  }

  private InstrumentCard.Manner required(String instrument, String key) {
    InstrumentCard card = cards == null ? null : cards.get(instrument);
    if (cards != null && card == null) {
      String remedy =
          cards.isEmpty()
              ? "Add [instruments." + instrument + "] to it."
              : Spelling.remedy(instrument, cards.keySet());
      settings.reject(
          key,
          "station.toml has no instrument \""
              + instrument
              + "\". "
              + remedy
              + (key.equals("formula") ? " A name with a dash goes in [square brackets]." : ""));
    }
    requiredGauges.put(
        new RequiredGauge(
            card == null ? instrument : card.id(), RequiredGauge.Kind.INSTRUMENT, null),
        key);
    return card == null ? InstrumentCard.Manner.ASKED : card.manner();
  }

  private ValueSource measured(Formula formula, @Nullable Callout callout, boolean pushed) {
    Sweep sweep = settings.choice("sweep", Sweep.class).orElse(null);
    BigDecimal settle = lengths.positiveAmount("settle").orElse(null);
    Duration settleTime = settings.millis("settle_ms", 10, 3000).orElse(Duration.ofMillis(300));
    if ((sweep != null || settle != null) && (pushed || (sweep != null && settle != null))) {
      settings.reject(
          sweep != null ? "sweep" : "settle",
          "Give sweep or settle, not both, and only for instruments that the station can ask.");
    }
    Master master = master(callout);
    if (master != null && sweep == Sweep.RUN_OUT) {
      settings.reject("master", "A run-out is a difference, so it needs no master. Remove it.");
    }
    try {
      formula.value(name -> master == null ? BigDecimal.valueOf(name.hashCode()) : BigDecimal.ZERO);
    } catch (MetrologyException e) {
      settings.reject("formula", String.valueOf(e.getMessage()));
    }
    return new ValueSource.Measured(
        formula,
        settings.value("formula").map(String::valueOf).orElse(null),
        master,
        sweep,
        settle,
        settleTime);
  }

  private @Nullable Master master(@Nullable Callout callout) {
    // Only two limits tell in which unit the master makes sense.
    Optional<BigDecimal> size =
        callout != null && callout.limits().isTwoSided()
            ? lengths.size("master")
            : lengths.amount("master");
    Optional<BigDecimal> shift = lengths.positiveAmount("master_shift");
    Optional<String> id = section.parsed("master_id", RequiredGauge::checkedId);
    Stream.of("master_shift", "master_id")
        .filter(key -> settings.has(key) && !settings.has("master"))
        .forEach(
            key ->
                settings.reject(
                    key,
                    "This feature has no master. Give its size, such as master = 25.000, or remove "
                        + key
                        + "."));
    if (size.isPresent() && id.isPresent()) {
      requiredGauges.put(
          new RequiredGauge(id.get(), RequiredGauge.Kind.MASTER, size.get()), "master_id");
    }
    BigDecimal usual =
        Optional.ofNullable(callout)
            .flatMap(c -> c.limits().tolerance())
            .map(SHIFT_SHARE::multiply)
            .orElse(SHIFT_WITHOUT_TOLERANCE);
    return size.map(mm -> new Master(mm, shift.orElse(usual))).orElse(null);
  }
}
