package gaugestation.cli.instruments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.common.TextTable;
import gaugestation.drivers.Drivers;
import gaugestation.drivers.Instrument;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Spelling;
import gaugestation.drivers.probe.DeviceList;
import gaugestation.drivers.probe.Diagnosis;
import gaugestation.drivers.probe.PortProbe;
import gaugestation.metrology.Length;
import gaugestation.metrology.Unit;
import gaugestation.records.UnitJson;
import gaugestation.station.StopSignals;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.TomlText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "probe",
    description =
        "List the ports, find out what is on one, or watch an instrument with its raw bytes.",
    footer = {
      "",
      "Example: gauge-station probe",
      "         gauge-station probe /dev/serial/by-id/usb-...",
      "         gauge-station probe minimeter"
    })
public final class ProbeCommand extends Subcommand {
  private static final long PACE = Duration.ofMillis(250).toNanos();
  private static final int FOUND_READINGS = 3;

  @Parameters(
      arity = "0..1",
      paramLabel = "PORT|INSTRUMENT",
      description = "A port's path, or a name from station.toml. No other port is opened.")
  private @Nullable String target;

  @Option(names = "--baud", paramLabel = "N", description = "Use only this baud rate on the port.")
  private @Nullable Integer baud;

  @Option(names = "--listen-only", description = "Send nothing to the port.")
  private boolean listenOnly;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Stop after so many readings (default: 3 for a port; else until Ctrl-C).")
  private @Nullable Integer count;

  @Option(
      names = "--calibrate",
      arity = "2",
      paramLabel = "SIZE",
      description = "Calibrate an ads1115 instrument on two masters of these sizes.")
  private List<String> masters = List.of();

  @Option(
      names = "--stops",
      description = "With --calibrate: also find the volts at both ends of the probe's travel.")
  private boolean stops;

  private final AtomicReference<String> received = new AtomicReference<>("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (stops && masters.isEmpty()) {
      throw new BadInput(
          "--stops goes with --calibrate, as in: probe NAME --calibrate 24.99 25.02 --stops");
    } else if (target == null) {
      list();
      return ExitStatus.DONE;
    } else if (target.contains("/")) {
      return identify(target);
    }
    Map<String, Instrument> instruments = console.folder().config().instruments();
    Instrument instrument = instruments.get(target);
    if (instrument == null) {
      throw new BadInput(
          "station.toml has no instrument \"%s\" to read. Give a port's whole path. %s"
              .formatted(target, Spelling.remedy(target, instruments.keySet())));
    }
    try (instrument) {
      instrument.observe(tap());
      return masters.isEmpty()
          ? watch(instrument, count == null ? Integer.MAX_VALUE : count)
          : calibrate(instrument);
    }
  }

  private void list() throws IOException {
    TextTable table = new TextTable("Kind", "Stable name", "Is now", "Access");
    for (DeviceList.Device device : DeviceList.in(Path.of("/dev"))) {
      table.add(
          device.kind(),
          device.name().toString(),
          device.node().toString(),
          device.permitted()
              ? "yes"
              : "no: join the group " + (device.kind().equals("serial") ? "dialout" : "input"));
      if (console.json()) {
        console.print(
            new Json()
                .put("kind", device.kind())
                .put("name", device.name())
                .put("node", device.node())
                .put("permitted", device.permitted())
                .object());
      }
    }
    if (!console.json()) {
      table.print(console);
    }
    console.tell(
        table.isEmpty()
            ? "No USB serial port or input device was found. Plug one in, and try again."
            : "To see what is on a serial port: gauge-station probe NAME");
  }

  private int identify(String port) throws IOException, InterruptedException {
    if (!Files.exists(Path.of(port))) {
      throw new BadInput(port + " is not there. List the ports with: gauge-station probe");
    }
    if (Path.of(port).toRealPath().startsWith("/dev/input")) {
      paste(Map.of("driver", "keyboard", "device", port));
      console.tell(
          "That is for a cable that types its value. Add the keyboard layout that it is set to, such as layout = \"us\". For a pedal, put the device under [footswitch] with driver = \"evdev\".");
      return ExitStatus.DONE;
    }
    PortProbe probe = new PortProbe(port, baud, console::tell, tap());
    Optional<Map<String, Object>> found = probe.identify(!listenOnly);
    if (found.isEmpty()) {
      console.print(
          new Json().put("type", "diagnosis").put("message", probe.diagnosis()), probe.diagnosis());
      return ExitStatus.FAILED;
    }
    paste(found.get());
    try (Instrument instrument = Drivers.instrument(found.get())) {
      instrument.observe(tap());
      return listenOnly || (instrument.pushes() && count == null)
          ? ExitStatus.DONE
          : watch(instrument, count == null ? FOUND_READINGS : count);
    }
  }

  private void paste(Map<String, ?> settings) throws IOException {
    String toml = TomlText.table("instruments.gauge", settings);
    if (console.json()) {
      console.print(
          new Json()
              .put("type", "found")
              .put("driver", settings.get("driver"))
              .put("toml", toml)
              .object());
    } else {
      console
          .out()
          .write(
              "# Paste this into station.toml. Add unit = \"in\" if the display is in inches.\n"
                  + toml);
    }
    console.out().flush();
  }

  private Instrument.Observer tap() {
    return new Instrument.Observer() {
      @Override
      public void traffic(boolean sent, String bytes) {
        received.updateAndGet(before -> (sent || before.length() > 4096) ? before : before + bytes);
        console.tell((sent ? "  sent     " : "  received ") + Reading.quote(bytes));
      }
    };
  }

  private int watch(Instrument instrument, int readings) throws IOException, InterruptedException {
    AtomicBoolean stopped = new AtomicBoolean();
    StopSignals.onStop(() -> stopped.set(true));
    boolean any = false;
    for (int i = 0; i < readings && !stopped.get(); i++) {
      Reading reading = take(instrument);
      if (reading instanceof Reading.Value value) {
        any = true;
        Unit unit = Optional.ofNullable(value.unit()).map(Unit::other).orElse(Unit.MM);
        console.print(
            UnitJson.of(
                new Json()
                    .put("type", "reading")
                    .put("value_mm", value.mm())
                    .put("raw", value.raw()),
                unit,
                "value"),
            unit.showWithSymbol(value.mm()));
      } else if (reading instanceof Reading.Fault fault) {
        boolean onTheWire =
            instrument.connection().startsWith("/")
                && !instrument.pushes()
                && (fault.cause() == Reading.Cause.SILENT
                    || fault.cause() == Reading.Cause.GARBLED);
        String message =
            fault.detail() + (onTheWire ? " " + Diagnosis.of(requireNonNull(received.get())) : "");
        console.print(
            new Json().put("type", "fault").put("cause", fault.cause()).put("message", message),
            "No size: " + message);
      }
      console.out().flush();
      LockSupport.parkNanos(i + 1 < readings ? PACE : 0);
    }
    return any ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private Reading take(Instrument instrument) throws InterruptedException {
    received.set("");
    Optional<String> trouble = instrument.connect();
    return trouble.isPresent()
        ? new Reading.Fault(Reading.Cause.DISCONNECTED, trouble.get())
        : instrument.read();
  }

  private int calibrate(Instrument instrument) throws IOException, InterruptedException {
    List<BigDecimal> sizes =
        masters.stream().map(size -> Length.parseMm(size, Unit.MM)).sorted().toList();
    BufferedReader keys = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Map<String, BigDecimal> settings =
        ProbeCalibration.take(
            sizes,
            stops,
            task -> {
              console.tell(task + ", and press Enter.");
              if (keys.readLine() == null) {
                throw new IOException("Ended before the reading.");
              }
              Reading reading = take(instrument);
              return new ProbeCalibration.Sample(reading, requireNonNull(received.get()));
            });
    String toml = TomlText.table("instruments." + target, settings);
    console
        .out()
        .write(
            console.json()
                ? new Json().put("toml", toml) + "\n"
                : "# Add these keys to the table in station.toml.\n" + toml);
    return ExitStatus.DONE;
  }
}
