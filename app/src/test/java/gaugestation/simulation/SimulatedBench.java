package gaugestation.simulation;

import gaugestation.drivers.Bench;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.InstrumentDriver;
import gaugestation.drivers.Instruments;
import gaugestation.drivers.PushingInstrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Settings;
import gaugestation.drivers.Wiring;
import gaugestation.drivers.heidenhain.HeidenhainDriver;
import gaugestation.drivers.mitutoyo.MuxDriver;
import gaugestation.drivers.mitutoyo.UWaveDriver;
import gaugestation.drivers.opto.OptoDriver;
import gaugestation.drivers.serial.LineSettings;
import gaugestation.drivers.serial.SerialLine;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The real drivers on simulated wires, read in turn and on the caller's thread. */
final class SimulatedBench implements Instruments {
  private static final Map<String, InstrumentDriver> DRIVERS =
      Map.of(
          "mic",
          new MuxDriver(),
          "mini",
          new OptoDriver(),
          "probe",
          new HeidenhainDriver(),
          "radio",
          new UWaveDriver());

  private final Map<String, Instrument> instruments = new TreeMap<>();
  private final Map<String, Optional<String>> troubles = new HashMap<>();

  SimulatedBench(Map<String, SimulatedWire> wires, SimulatedClock clock) {
    wires.forEach(
        (name, wire) -> {
          Wiring wiring = new Wiring();
          wiring.share(
              SerialLine.class, name, () -> new SerialLine(name, LineSettings.PLAIN, wire, clock));
          instruments.put(
              name, DRIVERS.get(name).create(new Settings(Map.of("port", name)), wiring));
        });
  }

  Instrument instrument(String name) {
    return instruments.get(name);
  }

  void connect(Bench.Listener listener) {
    instruments.forEach(
        (name, instrument) -> {
          Optional<String> trouble = instrument.connect();
          if (!trouble.equals(troubles.put(name, trouble))) {
            listener.linkChanged(name, trouble.orElse(null));
          }
        });
  }

  @Override
  public Map<String, Reading> read(Collection<String> names) {
    Map<String, Reading> readings = new HashMap<>();
    try {
      for (String name : new LinkedHashSet<>(names)) {
        readings.put(name, instruments.get(name).read());
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return readings;
  }

  @Override
  public void discardBefore(long time) {
    instruments.values().forEach(instrument -> instrument.discardBefore(time));
  }

  @Override
  public boolean areReady(Collection<String> names) {
    return names.stream()
        .map(instruments::get)
        .allMatch(
            instrument ->
                !(instrument instanceof PushingInstrument pushing) || pushing.glance().isPresent());
  }
}
