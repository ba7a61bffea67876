package gaugestation.cli.run;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Tmux;
import gaugestation.drivers.linux.Descriptor;
import gaugestation.drivers.simulator.MuxSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real process on a terminal that misbehaves, and after a crash. */
class ConsoleIT {
  private static final String BORE = Stations.feature("Bore", "12 H7") + "gauge = 'PG-1'\n";

  @TempDir Path dir;

  private Tmux run() throws IOException {
    return new Tmux(dir, Launched.LAUNCHER + " run --dir " + dir);
  }

  private static Path terminalOf(Tmux tmux) throws IOException {
    return Path.of(tmux.run("display", "-p", "#{pane_tty}").strip());
  }

  @Test
  void stoppedOutputHoldsNoPressBackAndFlowsAgain() throws Exception {
    MuxSimulator micrometer = new MuxSimulator();
    Stations.write(dir, Stations.micrometer(dir.resolve("mux")), Stations.SEAT);
    SimulatedPort port = new SimulatedPort(dir.resolve("mux"), micrometer);
    try (port;
        Tmux tmux = run()) {
      micrometer.show(1, new BigDecimal("25.008"));
      tmux.sees("Put the next part in");
      tmux.run("send-keys", "Space");
      tmux.sees("GO · No. 1");
      micrometer.show(1, new BigDecimal("24.000"));
      try (Descriptor terminal = Descriptor.open(terminalOf(tmux), true)) {
        terminal.set(0x540A, 0); // tcflow(TCOOFF)
      }
      // Another key in between, so that this Space is no repeat of the first.
      tmux.run("send-keys", "Down", "Space");
      tmux.sees("NO-GO · scrap · No. 2");
    }
  }

  @Test
  void aConsoleMessageIsPaintedOver() throws Exception {
    Stations.write(dir, "trust_clock = true", BORE);
    try (Tmux tmux = run()) {
      String before = tmux.sees("Try PG-1", "Q quit");
      Files.writeString(
          terminalOf(tmux), "\u001b[24;1H\r\n" + "usb 1-1: USB disconnect\r\n".repeat(5));
      await().until(() -> tmux.run("capture-pane", "-p"), before::equals);
    }
  }

  @Test
  void aKilledStationLeavesNoVerdictOnTheTerminal() throws Exception {
    Stations.write(dir, "", BORE);
    try (Tmux tmux = run()) {
      tmux.sees("Try PG-1");
      tmux.run("send-keys", "Space");
      tmux.sees("GO · No. 1", "██");
      processOf(tmux).children().forEach(ProcessHandle::destroyForcibly);
      assertThat(tmux.sees("Gauge Station has stopped.")).doesNotContain("GO", "█", "Parts");
    }
  }

  @Test
  void theLinuxConsoleGetsItsPaletteAndIsKeptAwake() throws Exception {
    Stations.write(dir, "", BORE);
    Path written = dir.resolve("written");
    try (Tmux tmux =
        new Tmux(dir, "read -r _; TERM=linux " + Launched.LAUNCHER + " run --dir " + dir)) {
      tmux.run("pipe-pane", "cat >" + written);
      tmux.run("send-keys", "Enter");
      // An idle station too wakes it again and again.
      await()
          .atMost(Duration.ofSeconds(60))
          .ignoreExceptions()
          .untilAsserted(
              () ->
                  assertThat(Files.readString(written))
                      .containsSubsequence(
                          "\u001b]P3ffb000",
                          "▶",
                          "\u001b[13]",
                          "▶",
                          "\u001b[13]",
                          "▶",
                          "\u001b[13]")
                      .doesNotContain("►"));
    }
  }

  private static ProcessHandle processOf(Tmux tmux) throws IOException {
    return ProcessHandle.of(Long.parseLong(tmux.run("display", "-p", "#{pane_pid}").strip()))
        .orElseThrow();
  }

  @Test
  void afterACrashItComesBackToTheJobThatTheOperatorChose() throws Exception {
    Stations.write(dir, "", BORE);
    Files.writeString(dir.resolve("plans/q.toml"), BORE);
    try (Tmux tmux = new Tmux(dir, "exec " + Launched.LAUNCHER + " run --plan p --dir " + dir)) {
      tmux.sees("Try PG-1");
      tmux.run("send-keys", "j");
      tmux.sees("► Plan");
      tmux.run("send-keys", "q", "Enter", "L-7", "Enter", "Jörg", "Enter");
      tmux.sees("Lot L-7", "Name Jörg");
      ProcessHandle station = processOf(tmux);
      station.destroyForcibly();
      await().until(() -> !station.isAlive());
    }
    assertThat(jobOfOnePart("kill", "--plan", "p")).isEqualTo("q L-7 Jörg");
    assertThat(jobOfOnePart("kill")).isEqualTo("q L-7 Jörg");
    assertThat(jobOfOnePart("kill", "--plan", "q", "--lot", "L-8")).isEqualTo("q L-8 null");
    assertThat(jobOfOnePart("quit", "--plan", "q")).isEqualTo("q L-8 null");
    assertThat(jobOfOnePart("kill", "--plan", "q"))
        .as("after an orderly end")
        .isEqualTo("q null null");
    Files.delete(dir.resolve("plans/q.toml"));
    assertThat(jobOfOnePart("quit")).as("its plan is gone").isEqualTo("p null null");
  }

  private String jobOfOnePart(String end, String... options) throws Exception {
    String[] arguments =
        Stream.concat(Stream.of("run", "--headless"), Stream.of(options)).toArray(String[]::new);
    try (Launched station = new Launched(dir, arguments)) {
      station.next("ready");
      JsonObject result = station.send("press").until("result");
      if (end.equals("quit")) {
        assertThat(station.send("quit").exitStatus()).isZero();
      }
      return at(result, "plan") + " " + at(result, "lot") + " " + at(result, "operator");
    }
  }
}
