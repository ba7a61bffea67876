package gaugestation.plan;

import gaugestation.drivers.Driver;
import gaugestation.drivers.FootSwitch;
import gaugestation.drivers.FootSwitchDriver;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.InstrumentDriver;
import gaugestation.drivers.Settings;
import gaugestation.drivers.Thermometer;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.gpio.GpioOutputs;
import gaugestation.text.Finding;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads station.toml. */
final class StationReader {
  /** An id is part of topics and of file names. */
  static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,63}");

  private final Path file;
  private final DriverCatalog catalog;
  private final Wiring wiring = new Wiring();
  private final Map<String, Instrument> instruments = new LinkedHashMap<>();
  private final Map<String, InstrumentCard> cards = new LinkedHashMap<>();
  private final Map<String, Thermometer> thermometers = new LinkedHashMap<>();

  StationReader(Path file) {
    this.file = file;
    this.catalog = new DriverCatalog(file.resolveSibling("drivers"));
  }

  /** The configuration is usable only if no mistake was added to the findings. */
  StationConfig read(List<Finding> findings) {
    TomlSection top = TomlSection.read(file, findings);
    Settings settings = top.settings();
    settings.require("id", "\"line1-st3\"");
    Optional<String> id = top.textOrNumber("id");
    if (id.isPresent() && !ID.matcher(id.get()).matches()) {
      settings.reject(
          "id",
          "The id is part of the MQTT topics. Use up to 64 letters, digits, dots, dashes and underscores.");
    }
    each(top, "instruments", this::instrument);
    each(
        top,
        "thermometers",
        (name, section) -> thermometers.put(name, new Thermometer(section.settings())));
    StationConfig config =
        new StationConfig(
            id.orElse(""),
            settings.choice("language", Language.class).orElse(Language.EN),
            settings.flag("trust_clock").orElse(false),
            top.table("mqtt").map(section -> BrokerReader.read(section, file)).orElse(null),
            top.table("footswitch").flatMap(this::footSwitch).orElse(null),
            top.table("fail_footswitch").flatMap(this::failPedal).orElse(null),
            top.table("outputs").map(section -> signals(section, wiring)).orElse(null),
            instruments,
            cards,
            thermometers,
            top.table("blocks").map(BlocksReader::read).orElse(null),
            People.read(top.array("people")));
    top.finish();
    return config;
  }

  private static void each(TomlSection top, String key, BiConsumer<String, TomlSection> reader) {
    top.table(key)
        .ifPresent(
            all -> {
              all.tables()
                  .forEach(
                      (name, section) -> {
                        reader.accept(name, section);
                        section.finish();
                      });
              all.finish();
            });
  }

  private Optional<FootSwitch> footSwitch(TomlSection section) {
    Optional<FootSwitch> pedal =
        device(section, catalog.byName(FootSwitchDriver.class), "keyboard");
    section.finish();
    return pedal;
  }

  private Optional<StationConfig.FailPedal> failPedal(TomlSection section) {
    String end =
        section
            .settings()
            .choice("end", new TreeMap<>(Map.of("go", "go", "no-go", "no-go")))
            .orElse(null);
    return footSwitch(section).map(pedal -> new StationConfig.FailPedal(pedal, end));
  }

  static StationConfig.Signals signals(TomlSection section, Wiring wiring) {
    Settings settings = section.settings();
    var signals =
        new StationConfig.Signals(
            new GpioOutputs(settings, wiring),
            settings.millis("buzzer_ms", 10, 10_000).orElse(Duration.ofMillis(400)),
            settings.millis("gate_ms", 10, 600_000).orElse(Duration.ofSeconds(3)));
    section.finish();
    return signals;
  }

  private void instrument(String name, TomlSection section) {
    Settings settings = section.settings();
    Optional<Instrument> instrument =
        device(section, catalog.byName(InstrumentDriver.class), "manual");
    instrument.ifPresent(made -> instruments.put(name, made));
    String driver = Names.key(String.valueOf(settings.value("driver").orElse("")));
    boolean manual = driver.equals("manual");
    var manner =
        manual
            ? InstrumentCard.Manner.MANUAL
            : instrument.filter(Instrument::pushes).isPresent()
                ? InstrumentCard.Manner.PUSHED
                : InstrumentCard.Manner.ASKED;
    var trigger =
        settings
            .choice("trigger", InstrumentCard.Trigger.class)
            .orElse(InstrumentCard.Trigger.NONE);
    cards.put(
        name,
        new InstrumentCard(
            section.parsed("id", RequiredGauge::checkedId).orElse(name),
            section.positiveLength("resolution").orElse(null),
            manner,
            trigger,
            Optional.ofNullable(catalog.byName(InstrumentDriver.class).get(driver))
                .filter(InstrumentDriver::givesOnlyLengths)
                .isPresent()));
  }

  /** Empty for a mistake, and for the driver that stands for the operator's own hands. */
  private <T> Optional<T> device(
      TomlSection section, Map<String, ? extends Driver<T>> drivers, String byHand) {
    Settings settings = section.settings();
    Map<String, Supplier<Optional<T>>> makers = new TreeMap<>();
    drivers.forEach(
        (name, driver) -> makers.put(name, () -> Optional.of(driver.create(settings, wiring))));
    makers.put(byHand, Optional::empty);
    settings.require("driver", byHand.equals("manual") ? "\"mitutoyo-mux\"" : "\"gpio\"");
    Optional<Supplier<Optional<T>>> maker = settings.choice("driver", makers);
    if (maker.isEmpty()) {
      settings.skipRest();
    }
    Optional<T> device = maker.flatMap(Supplier::get);
    settings.warnings().forEach(warning -> section.warn(warning.key(), warning.message()));
    return device;
  }
}
