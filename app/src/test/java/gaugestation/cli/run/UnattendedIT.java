package gaugestation.cli.run;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.drivers.Reference;
import gaugestation.drivers.simulator.SimulatedPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The soak command, and what systemd hears of the real process. */
class UnattendedIT {
  @TempDir Path dir;

  @Test
  void aFewKillsLoseNothing() throws Exception {
    Reference.tool("mosquitto");
    try (Launched soak = new Launched(dir, "soak", "--kills", "8", "--json")) {
      JsonObject outcome = soak.next();
      assertThat(at(outcome, "faults")).as(soak.errors()).isEqualTo("0");
      assertThat(outcome.get("shown").getAsInt()).isPositive();
      assertThat(soak.exitStatus()).isZero();
    }
  }

  @Test
  void theWatchdogIsFedOnlyWhileTheCycleTurns() throws Exception {
    Path socket = dir.resolve("notify");
    Path heard = dir.resolve("heard");
    Process systemd =
        new ProcessBuilder(Reference.tool("socat"), "-u", "UNIX-RECV:" + socket, "STDOUT")
            .redirectOutput(heard.toFile())
            .start();
    CountDownLatch asked = new CountDownLatch(1);
    SimulatedPort silent =
        new SimulatedPort(
            dir.resolve("mux"),
            request -> {
              asked.countDown();
              return "";
            });
    Stations.write(
        dir, Stations.micrometer(dir.resolve("mux")) + "timeout_ms = 60000\n", Stations.SEAT);
    await().until(() -> Files.exists(socket));
    try (silent;
        Launched station = Launched.station(dir, Map.of("NOTIFY_SOCKET", socket.toString()))) {
      await().until(() -> Files.readString(heard).startsWith("READY=1WATCHDOG=1WATCHDOG=1"));
      station.send("press");
      asked.await();
      await().atMost(Duration.ofSeconds(30)).until(() -> isQuietFor(heard, Duration.ofSeconds(2)));
      long fed = Files.size(heard);
      silent.send("01A+0025.008\r");
      station.next("result");
      await().until(() -> Files.size(heard) > fed);
    } finally {
      systemd.destroy();
    }
  }

  private static boolean isQuietFor(Path file, Duration time) throws IOException {
    return Files.getLastModifiedTime(file).toInstant().plus(time).isBefore(Instant.now());
  }
}
