package gaugestation.cli.instruments;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.drivers.Devices;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.drivers.simulator.Simulator;
import gaugestation.drivers.simulator.StandIn;
import gaugestation.drivers.simulator.StandIns;
import gaugestation.text.TomlText;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** "simulate" and "probe" against each other, and against the station. */
class BenchToolsIT {
  @TempDir Path dir;

  private Launched simulate(String driver, String... more) throws IOException {
    return new Launched(
        dir,
        Stream.concat(
                Stream.of("simulate", driver, "--json", "--link", dir + "/port"), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void probeFindsTheFamilyAndItsTomlWorks() throws Exception {
    try (Launched simulator = simulate("millimar", "--value", "12.345")) {
      simulator.next("ready");
      try (Launched probe =
          new Launched(dir, "probe", dir + "/port", "--json", "--baud", "9600", "--count", "1")) {
        Stations.write(
            dir,
            at(probe.next("found"), "toml"),
            Stations.feature("F", "12 ±1") + "instrument = 'gauge'");
        assertThat(at(probe.next("reading"), "value_mm")).isEqualTo("12.345");
        assertThat(probe.exitStatus()).isZero();
        assertThat(probe.errors())
            .containsSubsequence("Listening", "sent", "\"1 +012.345 mm\\x0d\"");
      }
      try (Launched station = Launched.station(dir)) {
        assertThat(at(station.send("press").next("result"), "features.0.value_mm"))
            .isEqualTo("12.345");
      }
    }
  }

  @Test
  void probeSendsNothingWhenToldToListenAndExplainsGarbage() throws Exception {
    List<String> requests = new CopyOnWriteArrayList<>();
    try (var port =
            new SimulatedPort(
                dir.resolve("port"), request -> String.valueOf(requests.add(request)));
        Launched probe =
            new Launched(
                dir, "probe", dir + "/port", "--json", "--listen-only", "--baud", "9600")) {
      // "+01" and CR with even parity in the eighth bit.
      await()
          .until(
              () -> {
                port.send("\u002b\u0030\u00b1\u008d");
                return probe.errors().contains("received");
              });
      assertThat(at(probe.next("diagnosis"), "message")).contains("parity = \"even\"");
    }
    assertThat(requests).isEmpty();
  }

  @Test
  void aReplayedFileComesThroughADataButtonAndACancelVoidsThePart() throws Exception {
    Path file = Files.writeString(dir.resolve("rows.csv"), "value\n25,008\n25,02\n");
    try (Launched simulator = simulate("u-wave", "--replay", file.toString())) {
      Stations.write(
          dir,
          at(simulator.next("ready"), "toml") + "trigger = 'button'\n",
          Stations.feature("F", "25 k6") + "instrument = 'gauge'");
      try (Launched station = Launched.station(dir)) {
        simulator.send("");
        assertThat(at(station.next("result"), "verdict")).isEqualTo("go");
        simulator.send("");
        assertThat(at(station.next("result"), "features.0.value_mm")).isEqualTo("25.02");
        assertThat(at(station.send("press").next("alarm"), "message"))
            .contains("sent nothing for this step");
      }
    }
    try (var port = new SimulatedPort(dir.resolve("port"), request -> "");
        Launched station = Launched.station(dir)) {
      port.send("DT10001+0000025.008M\r");
      station.next("result");
      port.send("ST1000100009233899\r");
      station.next("void");
    }
  }

  @Test
  void twoProbesOnOneMultiplexerSweepUnderAHeldPedalWithAThermometer() throws Exception {
    Path pedal = Devices.fifo(dir.resolve("pedal"));
    Files.writeString(
        Files.createDirectory(dir.resolve("28-1")).resolve("w1_slave"),
        "e0 01 4b 46 7f ff 0c 10 57 : crc=57 YES\ne0 01 4b 46 7f ff 0c 10 57 t=30000\n");
    StandIn mux = StandIns.of("mux-mw");
    AtomicInteger requests = new AtomicInteger();
    Simulator turning =
        new Simulator() {
          @Override
          public boolean isWhole(String received) {
            return mux.isWhole(received);
          }

          @Override
          public String answer(String request) {
            mux.show(
                Integer.parseInt(request),
                new BigDecimal(requests.incrementAndGet() == 7 ? "50.010" : "50.000"));
            return mux.answer(request);
          }
        };
    Stations.write(
        dir,
        TomlText.table("instruments.left", StandIns.settings("mux-mw", dir.resolve("mw"), 1))
            + TomlText.table("instruments.right", StandIns.settings("mux-mw", dir.resolve("mw"), 2))
            + "[thermometers.part]\ndevice = '"
            + dir
            + "/28-1'\n[footswitch]\ndriver = 'evdev'\ndevice = '"
            + pedal
            + "'\n",
        Stations.feature("F", "100 ±0.1")
            + "formula = 'left + right'\nsweep = 'max'\n[temperature]\npart = 'part'\ngauge = 20\npart_material = 10\ngauge_material = 'steel'");
    var port = new SimulatedPort(dir.resolve("mw"), turning);
    try (port;
        Launched station = Launched.station(dir)) {
      Files.write(pedal, Devices.inputEvent(1, 48, 1));
      await().until(() -> requests.get() > 20);
      Files.write(pedal, Devices.inputEvent(1, 48, 0));
      assertThat(at(station.next("result"), "features.0.value_mm"))
          .as("100.010, less 10 µm for 10 K")
          .isEqualTo("100");
    }
  }

  @Test
  void anAnalogProbeIsCalibratedOnTwoMasters() throws Exception {
    StandIn chip = StandIns.of("ads1115");
    Stations.write(dir, "[instruments.m]\ndriver = 'ads1115'\nstand_in = '" + dir + "/i2c'\n", "");
    var port = new SimulatedPort(dir.resolve("i2c"), chip);
    try (port;
        Launched probe = new Launched(dir, "probe", "m", "--json", "--calibrate", "10", "20")) {
      for (String master : List.of("10", "20")) {
        await().until(() -> probe.errors().contains("master of " + master));
        chip.show(1, new BigDecimal(master));
        probe.send("");
      }
      assertThat(at(probe.next(), "toml"))
          .contains("low_volts = 1.500000", "high_volts = 2.000000", "high_mm = 20");
    }
  }
}
