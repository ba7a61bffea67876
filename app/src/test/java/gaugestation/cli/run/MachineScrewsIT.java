package gaugestation.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import gaugestation.cli.Tmux;
import gaugestation.drivers.Devices;
import gaugestation.drivers.Reference;
import gaugestation.drivers.simulator.MuxSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.feed.Mosquitto;
import gaugestation.feed.Subscriber;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** NIST's 180 measured screws, of which 20 lie outside 0.125 ± 0.003 in and four on a limit. */
class MachineScrewsIT {
  @TempDir Path dir;

  @Test
  void twentyAreNoGoOnTheScreenInTheDatabaseAndAtASubscriber() throws Exception {
    List<String> rows = Files.readAllLines(Reference.file("data/nist_machine_screw.csv"));
    int port = Mosquitto.freePort();
    Path pedal = Devices.fifo(dir.resolve("pedal"));
    Stations.write(
        dir,
        "[mqtt]\nurl = 'tcp://127.0.0.1:"
            + port
            + "'\n[footswitch]\ndriver = 'evdev'\nrearm_ms = 0\ndevice = '"
            + pedal
            + "'\n"
            + Stations.micrometer(dir.resolve("mux"))
            + "unit = 'in'\n",
        Stations.feature("diameter", "0.125 ±0.003 in") + "instrument = 'micrometer'\n");
    MuxSimulator micrometer = new MuxSimulator();
    List<Integer> shownNoGo = new ArrayList<>();
    Mosquitto broker = new Mosquitto(dir, port);
    SimulatedPort cable = new SimulatedPort(dir.resolve("mux"), micrometer);
    try (broker;
        cable;
        Subscriber subscriber = new Subscriber(port);
        Tmux tmux = new Tmux(dir, Launched.LAUNCHER + " run --dir " + dir)) {
      tmux.sees("pedal ok", "micrometer ok", "online");
      for (int part = 1; part < rows.size(); part++) {
        String diameter = rows.get(part).split(",")[4];
        micrometer.show(1, new BigDecimal(diameter));
        Files.write(pedal, Devices.inputEvent(1, 48, 1));
        Files.write(pedal, Devices.inputEvent(1, 48, 0));
        if (tmux.sees("Parts " + part + " ", new BigDecimal(diameter).setScale(4) + " in")
            .contains("NO-GO")) {
          shownNoGo.add(part);
        }
      }
      tmux.sees("Parts 180   go 160   no-go 20");
      await().until(() -> subscriber.on("results").size() == 180);
      assertThat(noGo(subscriber.on("results"))).isEqualTo(shownNoGo);
    }
    assertThat(shownNoGo).hasSize(20);
    assertThat(
            Stream.of("1", "2", "3")
                .map(
                    machine ->
                        shownNoGo.stream()
                            .filter(part -> rows.get(part).startsWith(machine + ","))
                            .count()))
        .containsExactly(0L, 10L, 10L);
    assertThat(noGo(Ran.command("export", "--dir", dir).lines())).isEqualTo(shownNoGo);
    assertThat(
            noGo(
                Ran.command(
                        "judge",
                        "--plan",
                        "p",
                        Reference.file("data/nist_machine_screw.csv"),
                        "--json",
                        "--dir",
                        dir)
                    .lines()))
        .isEqualTo(shownNoGo);
  }

  private static List<Integer> noGo(List<JsonObject> results) {
    return results.stream()
        .filter(result -> Stations.at(result, "verdict").equals("no-go"))
        .map(result -> result.get("seq").getAsInt())
        .toList();
  }
}
