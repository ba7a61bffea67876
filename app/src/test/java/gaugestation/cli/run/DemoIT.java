package gaugestation.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import gaugestation.cli.Tmux;
import gaugestation.drivers.Reference;
import gaugestation.hub.Plant;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
  @TempDir Path dir;

  @Test
  void withoutATerminalItPressesEveryKindOfPartThrough() throws Exception {
    try (Launched demo = new Launched(dir, "demo", "--dir", dir + "/demo")) {
      assertThat(Stations.at(demo.next("ready"), "broker")).startsWith("tcp://127.0.0.1:");
      assertThat(demo.exitStatus()).isZero();
    }
    Ran export = Ran.command("export", "--dir", dir.resolve("demo")).done();
    assertThat(export.values("disposition")).hasSize(60).contains("accept", "rework", "scrap");
    assertThat(export.values("verdict"))
        .as("the lathe follows its offsets")
        .filteredOn("no-go"::equals)
        .hasSize(2);
    assertThat(export.values("features.0.status")).contains("ok", "near-limit");
  }

  @Test
  void theSubscriberCommandThatItPrintsWorks() throws Exception {
    Reference.tool("mosquitto_sub");
    try (Launched demo =
        new Launched(dir, "demo", "--dir", dir + "/demo", "--parts", "600", "--pace-ms", "100")) {
      demo.next("ready");
      String command =
          demo.errors()
              .lines()
              .filter(line -> line.contains("mosquitto_sub"))
              .findFirst()
              .orElseThrow()
              .replaceFirst(".*: ", "");
      Process subscriber =
          new ProcessBuilder("sh", "-c", command + " -C 60 -W 30")
              .redirectErrorStream(true)
              .start();
      assertThat(new String(subscriber.getInputStream().readAllBytes(), UTF_8))
          .contains("gauge-station/demo/results {", "gauge-station/demo/status {");
    }
  }

  @Test
  void inATerminalSpaceIsThePedalAndCtrlCLeavesItSound() throws Exception {
    String demo = "LC_ALL=C " + Launched.LAUNCHER + " demo --dir " + dir + "/demo";
    try (Tmux tmux =
        new Tmux(dir, "before=$(stty -g); " + demo + " && test $before = $(stty -g)")) {
      tmux.sees("Put the master in", "online");
      tmux.run("send-keys", "Space");
      tmux.sees("The master is set");
      // Other keys in between, so that this Space is no repeat of the first.
      tmux.run("send-keys", "Down", "Up", "Space");
      tmux.sees("GO · No. 1", "██", "Thread d2", "Use wires of 0.895 mm");
      tmux.run("resize-window", "-x", "140", "-y", "45");
      tmux.sees("─".repeat(120), "25 k6");
      tmux.run("send-keys", "C-c");
      assertThat(tmux.sees("ended 0")).doesNotContain("██");
      assertThat(tmux.run("display", "-p", "#{alternate_on} #{cursor_flag}")).isEqualTo("0 1\n");
    }
  }

  @Test
  void withAPageItRunsAWholePlant() throws Exception {
    Path plant = dir.resolve("demo");
    try (Launched demo =
        new Launched(dir, "demo", "--dir", plant.toString(), "--stations", "2", "--web", "0")) {
      demo.next("ready");
      String url =
          demo.errors()
              .lines()
              .filter(line -> line.startsWith("The board is at "))
              .findFirst()
              .orElseThrow()
              .substring(16);
      await()
          .atMost(Plant.PATIENCE)
          .ignoreExceptions()
          .untilAsserted(
              () -> {
                assertThat(plant.resolve("demo-2/plans/pin.toml"))
                    .hasSameBinaryContentAs(plant.resolve("hub/plans/pin.toml"));
                try (InputStream page =
                    URI.create(url + "history.json?from=2020-01-01&part=Pin%200816")
                        .toURL()
                        .openStream()) {
                  assertThat(new String(page.readAllBytes(), UTF_8))
                      .contains("Pin 0816", "demo-2", "spindle");
                }
              });
    }
    Ran.command("demo", "--dir", plant.resolve("hub")).refused("a hub's folder");
    Files.delete(plant.resolve("hub/made-by-demo"));
    Ran.command("demo", "--dir", plant, "--web", "0").refused("holds a real hub");
  }
}
