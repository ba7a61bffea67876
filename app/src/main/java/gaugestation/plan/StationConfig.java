package gaugestation.plan;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.FootSwitch;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.Outputs;
import gaugestation.drivers.Thermometer;
import gaugestation.metrology.workshop.BlockSet;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What station.toml says. The devices are made, but not yet opened.
 *
 * @param cards one for each instrument, even a faulty one, so that the plans are not blamed for it
 * @param blocks null if the station does not say which gauge blocks it has
 */
public record StationConfig(
    String id,
    Language language,
    boolean trustClock,
    @Nullable BrokerConfig broker,
    @Nullable FootSwitch footSwitch,
    @Nullable FailPedal failPedal,
    @Nullable Signals signals,
    Map<String, Instrument> instruments,
    Map<String, InstrumentCard> cards,
    Map<String, Thermometer> thermometers,
    @Nullable BlockSet blocks,
    People people) {

  /**
   * The second pedal, which says that the limit gauge failed.
   *
   * @param end "go" or "no-go"; null if it does not tell
   */
  public record FailPedal(FootSwitch pedal, @Nullable String end) {}

  /** The outputs, and how long the buzzer sounds and the gate stays open. */
  public record Signals(Outputs outputs, Duration buzzer, Duration gate) {}

  /** The names of the instruments that have no id of their own, and so are this station's alone. */
  public List<String> unnumberedInstruments() {
    return cards.keySet().stream()
        .filter(name -> Names.key(name).equals(Names.key(requireNonNull(cards.get(name)).id())))
        .toList();
  }
}
