package gaugestation.inspection.sizing;

import gaugestation.drivers.Instruments;
import gaugestation.inspection.Refusal;
import gaugestation.metrology.Expansion;
import gaugestation.metrology.Typography;
import gaugestation.plan.TemperatureCorrection;
import gaugestation.records.Alarm;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The temperatures of part and gauge, for a plan that corrects to 20 °C. */
public final class PartTemperatures {
  /** A shop warms up over a shift, so a typed temperature is asked for again. */
  private static final long TYPED_HOLDS = Duration.ofHours(2).toNanos();

  /** The two temperatures at one press. */
  record Now(Expansion expansion, BigDecimal part, BigDecimal gauge) {}

  private final @Nullable TemperatureCorrection temperatureCorrection;
  private final Instruments bench;
  private final LongSupplier nanos;
  private final Map<String, BigDecimal> typed = new HashMap<>();
  private long typedAt;

  public PartTemperatures(
      @Nullable TemperatureCorrection temperatureCorrection,
      Instruments bench,
      LongSupplier nanos) {
    this.temperatureCorrection = temperatureCorrection;
    this.bench = bench;
    this.nanos = nanos;
  }

  /** "part" or "gauge", if the operator has yet to type that one. */
  public Optional<String> wanted() {
    if (temperatureCorrection != null
        && temperatureCorrection.part().isTyped()
        && !typed.containsKey("part")) {
      return Optional.of("part");
    }
    return temperatureCorrection != null
            && temperatureCorrection.gauge().isTyped()
            && !typed.containsKey("gauge")
        ? Optional.of("gauge")
        : Optional.empty();
  }

  public void type(String text) throws Refusal {
    String number = Typography.plain(text).replaceFirst(" ?°? ?C$", "");
    if (!number.matches("[-+]?\\d{1,2}(\\.\\d{1,3})?")
        || !Expansion.isPlausible(new BigDecimal(number))) {
      throw new Refusal(Alarm.Code.TEMPERATURE_MISSING, text);
    }
    typed.put(wanted().orElseThrow(), new BigDecimal(number));
    typedAt = nanos.getAsLong();
  }

  /** Forgets what was typed, and tells whether there was any. */
  public boolean askAgain() {
    boolean any = !typed.isEmpty();
    typed.clear();
    return any;
  }

  public boolean checkTime() {
    return nanos.getAsLong() - typedAt >= TYPED_HOLDS && askAgain();
  }

  /** Null for a plan without the correction. */
  public @Nullable Now now() throws Refusal {
    return temperatureCorrection == null
        ? null
        : new Now(
            temperatureCorrection.expansion(),
            of("part", temperatureCorrection.part()),
            of("gauge", temperatureCorrection.gauge()));
  }

  private BigDecimal of(String what, TemperatureCorrection.Reading source) throws Refusal {
    String thermometer = source.thermometer();
    Optional<BigDecimal> celsius =
        thermometer != null
            ? bench.celsius(thermometer).filter(Expansion::isPlausible)
            : Optional.ofNullable(source.fixed()).or(() -> Optional.ofNullable(typed.get(what)));
    return celsius.orElseThrow(
        () ->
            new Refusal(
                Alarm.Code.TEMPERATURE_MISSING, Objects.requireNonNullElse(thermometer, what)));
  }
}
