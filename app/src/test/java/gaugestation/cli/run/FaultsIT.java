package gaugestation.cli.run;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import gaugestation.demo.EmbeddedBroker;
import gaugestation.drivers.Reference;
import gaugestation.drivers.simulator.MuxSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.feed.Subscriber;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes wrong beside the real process. Each verdict is stored once, and is published. */
class FaultsIT {
  @TempDir Path dir;
  private final List<JsonObject> shown = new ArrayList<>();
  private final MuxSimulator multiplexer = new MuxSimulator();
  private EmbeddedBroker broker;
  private Subscriber subscriber;
  private SimulatedPort port;
  private Launched station;

  @BeforeEach
  void setUp() throws Exception {
    broker = new EmbeddedBroker(0);
    subscriber = new Subscriber(broker.port());
    port = new SimulatedPort(dir.resolve("mux"), multiplexer);
    multiplexer.show(1, new BigDecimal("25.008"));
    configure(10_000);
  }

  private void configure(int timeoutMs) throws IOException {
    Stations.write(
        dir,
        "trust_clock = true\n[mqtt]\nurl = '"
            + broker.url()
            + "'\n"
            + Stations.micrometer(dir.resolve("mux"))
            + "timeout_ms = "
            + timeoutMs
            + "\n",
        Stations.SEAT);
  }

  @AfterEach
  void tearDown() throws Exception {
    if (station != null) {
      station.close();
    }
    port.close();
    subscriber.close();
    broker.close();
  }

  private JsonObject press() throws Exception {
    JsonObject event = station.send("press").until("result", "alarm");
    if (event.has("verdict")) {
      shown.add(event);
    }
    return event;
  }

  private void assertNothingIsLost() throws Exception {
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () -> assertThat(subscriber.on("results").stream().distinct()).isEqualTo(shown));
    assertThat(station.send("quit").exitStatus()).isZero();
    Ran stored = Ran.command("export", "--dir", dir).done();
    assertThat(stored.lines()).isEqualTo(shown);
    assertThat(stored.values("seq"))
        .isEqualTo(IntStream.rangeClosed(1, shown.size()).mapToObj(String::valueOf).toList());
  }

  private void limitFiles(String bytes) throws Exception {
    var limit =
        new ProcessBuilder(
            Reference.tool("prlimit"), "--pid=" + station.process.pid(), "--fsize=" + bytes + ":");
    assertThat(limit.start().waitFor()).isZero();
  }

  @Test
  void aFailedWriteGivesAnAlarmAndNoVerdictUntilThereIsRoom() throws Exception {
    station = Launched.station(dir);
    press();
    await().until(() -> subscriber.on("results").size() == 1);
    // In the middle of a page, so that a write is torn.
    limitFiles(String.valueOf(Files.size(dir.resolve("station.db-wal")) + 70_000));
    JsonObject event = press();
    while (event.has("verdict") && shown.size() < 100) {
      event = press();
    }
    assertThat(at(event, "code")).isEqualTo("not-stored");
    limitFiles("0");
    assertThat(at(press(), "code")).isEqualTo("not-stored");
    await()
        .ignoreExceptions()
        .until(() -> subscriber.latest("status", "alarm.code").equals("not-stored"));
    int statuses = subscriber.on("status").size();
    assertThat(at(press(), "code")).isEqualTo("not-stored");
    await().until(() -> subscriber.on("status").size() > statuses);
    assertThat(subscriber.on("status"))
        .extracting(status -> at(status, "state"))
        .containsOnly("online");
    limitFiles("unlimited");
    assertThat(at(press(), "verdict")).isEqualTo("go");
    assertNothingIsLost();
  }

  private void setClock(String offset) throws IOException {
    Files.move(
        Files.writeString(dir.resolve("next"), offset + "\n"),
        dir.resolve("clock"),
        StandardCopyOption.ATOMIC_MOVE);
  }

  @Test
  void theClockJumpsBothWays() throws Exception {
    Optional<Path> library =
        Stream.of("x86_64", "aarch64")
            .map(cpu -> Path.of("/usr/lib/" + cpu + "-linux-gnu/faketime/libfaketimeMT.so.1"))
            .filter(Files::exists)
            .findFirst();
    Reference.need(library.isPresent(), "libfaketime");
    setClock("-10000d");
    station =
        Launched.station(
            dir,
            Map.of(
                "LD_PRELOAD", library.get().toString(),
                "FAKETIME_TIMESTAMP_FILE", dir.resolve("clock").toString(),
                "FAKETIME_NO_CACHE", "1",
                "FAKETIME_DONT_FAKE_MONOTONIC", "1",
                "FAKETIME_FORCE_MONOTONIC_FIX", "0",
                "NO_FAKE_STAT", "1"));
    press();
    press();
    await().until(() -> station.errors().contains("The clock is not set"));
    setClock("+1d");
    JsonObject forward = station.until("clock-changed");
    assertThat(forward.get("shift_s").getAsDouble()).isCloseTo(10_001 * 86_400.0, within(2.0));
    assertThat(at(forward, "first_seq") + " to " + at(forward, "last_seq")).isEqualTo("1 to 2");
    press();
    setClock("+0");
    press();
    assertThat(shown)
        .extracting(result -> result.has("clock_unset"))
        .containsExactly(true, true, false, false);
    assertThat(at(shown.get(3), "time")).isLessThan(at(shown.get(2), "time"));
    assertNothingIsLost();
    assertThat(subscriber.latest("events", "shift_s")).matches("-86(399|400).*");
    List<List<String>> rows =
        Ran.command("export", "--format", "csv", "--dir", dir)
            .out()
            .lines()
            .map(row -> List.of(row.split(",", -1)))
            .toList();
    assertThat(rows)
        .extracting(row -> row.get(rows.get(0).indexOf("clock_unset")))
        .containsExactly("clock_unset", "true", "true", "false", "false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"02A+0025.003\r", "01A+025.003\r", "no line ending ", "\r\n\0\u00ff"})
  void aFloodNeverBecomesASize(String babble) throws Exception {
    configure(500);
    station = Launched.station(dir, Map.of("GAUGE_STATION_JAVA_OPTS", "-Xmx32m"));
    await().until(() -> press().has("verdict"));
    AtomicBoolean flooding = new AtomicBoolean(true);
    CompletableFuture<Void> flood =
        CompletableFuture.runAsync(
            () -> {
              try {
                while (flooding.get()) {
                  port.send(babble.repeat(20));
                }
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    // The gauge is off, so that any verdict would be made of the babble.
    multiplexer.switchOff(1);
    for (int i = 0; i < 3; i++) {
      assertThat(at(press(), "code")).startsWith("instrument-");
    }
    flooding.set(false);
    flood.join();
    multiplexer.show(1, new BigDecimal("25.011"));
    await().atMost(Duration.ofSeconds(60)).until(() -> press().has("verdict"));
    assertThat(shown)
        .extracting(result -> at(result, "features.0.value_mm"))
        .containsExactly("25.008", "25.011");
    assertNothingIsLost();
  }

  @Test
  void aPlanEditedDuringARunCountsFromTheNextStart() throws Exception {
    station = Launched.station(dir);
    press();
    Path plan = dir.resolve("plans/p.toml");
    Files.writeString(plan, "[[features]\nhalf saved");
    press();
    Files.delete(plan);
    press();
    Files.writeString(plan, Stations.SEAT.replace("k6", "h6"));
    await().until(() -> station.errors().contains("keeps the limits that it started with"));
    await()
        .ignoreExceptions()
        .until(() -> subscriber.latest("status", "cautions.0.code").equals("plan-edited"));
    press();
    assertThat(station.send("quit").exitStatus()).isZero();
    station = Launched.station(dir);
    press();
    assertThat(shown)
        .extracting(result -> at(result, "features.0.max_mm") + " " + at(result, "verdict"))
        .containsExactly("25.015 go", "25.015 go", "25.015 go", "25.015 go", "25 no-go");
    assertNothingIsLost();
  }

  @Test
  void aBackupDuringARunAndARestoreKeepIdsUnique() throws Exception {
    station = Launched.station(dir);
    press();
    CompletableFuture<Ran> backup =
        CompletableFuture.supplyAsync(() -> Ran.command("backup", "--json", "--dir", dir));
    while (!backup.isDone()) {
      assertThat(at(press(), "type")).isEqualTo("result");
    }
    press();
    String file = backup.get().done().values("file").get(0);
    int saved = Integer.parseInt(backup.get().values("results").get(0));
    Ran.command("restore", file, "--dir", dir).refused("already running");
    assertNothingIsLost();

    String aside =
        Ran.command("restore", file, "--json", "--dir", dir).done().values("replaced").get(0);
    assertThat(Ran.command("export", "--dir", aside).lines()).isEqualTo(shown);
    assertThat(Ran.command("export", "--dir", dir).lines()).isEqualTo(shown.subList(0, saved));
    station = Launched.station(dir);
    assertThat(at(press(), "seq")).isEqualTo(String.valueOf(saved + 1));
    await()
        .untilAsserted(
            () -> assertThat(subscriber.on("results").stream().distinct()).isEqualTo(shown));
    assertThat(shown).extracting(result -> at(result, "id")).doesNotHaveDuplicates();
    assertThat(subscriber.on("events")).extracting(event -> at(event, "type")).contains("restored");
  }

  @Test
  void aDamagedOrNewerDatabaseIsRefusedAndLeftAsItIs() throws Exception {
    station = Launched.station(dir);
    press();
    assertNothingIsLost();
    Path database = dir.resolve("station.db");
    byte[] damaged = Files.readAllBytes(database);
    byte[] newer = damaged.clone();
    Arrays.fill(damaged, 4096, 8192, (byte) 0x55);
    // The header's user_version.
    newer[63] = 99;
    for (var file : Map.of("Is damaged", damaged, "newer Gauge Station", newer).entrySet()) {
      Files.write(database, file.getValue());
      try (Launched refused = new Launched(dir, "run")) {
        assertThat(refused.exitStatus()).isEqualTo(2);
        assertThat(refused.errors()).contains(file.getKey()).hasLineCount(1);
      }
      assertThat(database).hasBinaryContent(file.getValue());
    }
    Files.delete(database);
    try (Launched refused = new Launched(dir, "run")) {
      assertThat(refused.exitStatus()).isEqualTo(2);
      assertThat(refused.errors()).contains("Is gone");
    }
  }

  @Test
  void anEndlessLineOfInputIsRefused() throws Exception {
    station = Launched.station(dir, Map.of("GAUGE_STATION_JAVA_OPTS", "-Xmx32m"));
    assertThat(at(station.send("press" + " ".repeat(40_000_000)).next("alarm"), "message"))
        .contains("over 1000 characters");
    press();
    assertNothingIsLost();
  }
}
