package gaugestation.cli.instruments;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.drivers.Spelling;
import gaugestation.drivers.Threads;
import gaugestation.drivers.simulator.FaultySimulator;
import gaugestation.drivers.simulator.KeyboardSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import gaugestation.drivers.simulator.StandIn;
import gaugestation.drivers.simulator.StandIns;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import gaugestation.sheets.NumberCell;
import gaugestation.sheets.Spreadsheet;
import gaugestation.station.StopSignals;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Names;
import gaugestation.text.TomlText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description =
        "Offer a driver's stand-in on a pseudo-terminal, and print its table for station.toml.",
    footer = {
      "",
      "Standard input takes: a size for each channel, \"off\", \"button\", \"pedal\",",
      "\"unplug\", \"plug\", \"quit\", or an empty line for the file's next row.",
      "",
      "Example: gauge-station simulate mitutoyo-mux --link /tmp/mux --value 25.008"
    })
public final class SimulateCommand extends Subcommand {
  private static final int KEY_B = 48;

  @Parameters(paramLabel = "DRIVER")
  private String driver = "";

  @Option(
      names = "--link",
      paramLabel = "PATH",
      description = "The port's stable name (default: a new one in the temporary folder).")
  private @Nullable Path link;

  @Option(
      names = "--value",
      paramLabel = "MM",
      description = "What it shows at first; once for each channel (default: 25.000).")
  private List<String> values = List.of();

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "A CSV file whose rows it shows one after the other.")
  private @Nullable Path replay;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The file's column; once for each channel (default: value).")
  private List<String> columns = List.of();

  @Option(
      names = "--interval-ms",
      paramLabel = "MS",
      description = "Go on to the next row so often, and end after the last.")
  private @Nullable Integer intervalMs;

  @Option(
      names = "--pedal",
      paramLabel = "PATH",
      description = "Also offer a USB pedal there, and press it for each row.")
  private @Nullable Path pedalLink;

  @Option(
      names = "--fault",
      paramLabel = "KIND",
      description = "Spoil answers: silence, garbage, lost-digit or late.",
      converter = FaultName.class)
  private FaultySimulator.@Nullable Fault fault;

  @Option(names = "--every", paramLabel = "N", description = "Spoil each n-th answer (default: 3).")
  private int every = 3;

  static final class FaultName implements CommandLine.ITypeConverter<FaultySimulator.Fault> {
    @Override
    public FaultySimulator.Fault convert(String word) {
      return Stream.of(FaultySimulator.Fault.values())
          .filter(kind -> Names.of(kind).equals(word))
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "use silence, garbage, lost-digit or late"));
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!StandIns.DRIVERS.contains(driver)) {
      throw new BadInput(
          "There is no stand-in for \"%s\". %s"
              .formatted(driver, Spelling.remedy(driver, StandIns.DRIVERS)));
    }
    List<List<BigDecimal>> rows = rows();
    List<BigDecimal> first =
        rows.isEmpty() ? sizes(values.isEmpty() ? List.of("25.000") : values) : rows.get(0);
    if (every < 1
        || (intervalMs != null && (intervalMs < 1 || replay == null))
        || (first.size() > 1 && !StandIns.hasChannels(driver))) {
      throw new BadInput(
          "--every and --interval-ms must be 1 or more, --interval-ms goes with --replay, and only a multiplexer has several channels.");
    }
    Path port = (link != null ? link : temporaryFolder().resolve(driver)).toAbsolutePath();
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    StopSignals.onStop(() -> lines.add("quit"));
    Threads.start(
        "input",
        () ->
            new BufferedReader(new InputStreamReader(System.in, UTF_8))
                .lines()
                .map(String::strip)
                .forEach(lines::add));
    try (Rig rig = new Rig(port, first)) {
      describe(port, first.size());
      Iterator<List<BigDecimal>> ahead = rows.iterator();
      for (String line = next(lines);
          !line.equals("quit") && (intervalMs == null || !line.isEmpty() || ahead.hasNext());
          line = next(lines)) {
        try {
          rig.obey(line, ahead);
        } catch (MetrologyException e) {
          console.tell(String.valueOf(e.getMessage()));
        }
      }
    }
    return ExitStatus.DONE;
  }

  private static Path temporaryFolder() throws IOException {
    Path folder = Files.createTempDirectory("gauge-station-");
    folder.toFile().deleteOnExit();
    return folder;
  }

  private String next(BlockingQueue<String> lines) throws InterruptedException {
    return intervalMs == null
        ? lines.take()
        : Objects.requireNonNullElse(lines.poll(intervalMs, TimeUnit.MILLISECONDS), "");
  }

  private static List<BigDecimal> sizes(List<String> texts) {
    return texts.stream()
        .map(text -> NumberCell.parseMm(text, Unit.MM, new Limits(null, null)))
        .toList();
  }

  private List<List<BigDecimal>> rows() {
    List<List<BigDecimal>> rows = new ArrayList<>();
    Path file = replay;
    if (file != null) {
      List<String> wanted = columns.isEmpty() ? List.of("value") : columns;
      Spreadsheet.read(file, wanted, List.of())
          .rows()
          .forEach(
              row -> {
                try {
                  rows.add(sizes(wanted.stream().map(row::cell).toList()));
                } catch (MetrologyException e) {
                  throw new BadInput(file, row.line(), String.valueOf(e.getMessage()));
                }
              });
    }
    // A real display keeps its decimals, and a spreadsheet drops the zeros at the end.
    int decimals = rows.stream().flatMap(List::stream).mapToInt(BigDecimal::scale).max().orElse(0);
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(size -> size.setScale(decimals, RoundingMode.UNNECESSARY))
                    .toList())
        .toList();
  }

  private void describe(Path port, int channels) throws IOException {
    StringBuilder toml = new StringBuilder();
    for (int channel = 1; channel <= channels; channel++) {
      toml.append(
          TomlText.table(
              "instruments.gauge" + (channels > 1 ? channel : ""),
              StandIns.settings(driver, port, channel)));
    }
    if (pedalLink != null) {
      toml.append(
          TomlText.table(
              "footswitch",
              new TreeMap<>(
                  Map.of(
                      "driver",
                      "evdev",
                      "device",
                      pedalLink.toAbsolutePath().toString(),
                      "rearm_ms",
                      0))));
    }
    console
        .out()
        .write(
            console.json()
                ? new Json().put("type", "ready").put("port", port).put("toml", toml) + "\n"
                : toml.toString());
    console.out().flush();
  }

  /** The stand-in with its cables. */
  private final class Rig implements AutoCloseable {
    private final StandIn standIn = StandIns.of(driver);
    private final @Nullable FaultySimulator faulty =
        fault == null ? null : new FaultySimulator(standIn, fault, every);
    private final Path path;
    private final int channels;
    private final @Nullable SimulatedPort pedal;
    private SimulatedPort port;

    Rig(Path path, List<BigDecimal> first) throws IOException {
      this.path = path;
      this.channels = first.size();
      show(first);
      port = new SimulatedPort(path, faulty == null ? standIn : faulty);
      pedal = pedalLink == null ? null : new SimulatedPort(pedalLink, request -> "");
    }

    private void show(List<BigDecimal> sizes) {
      IntStream.range(0, sizes.size()).forEach(i -> standIn.show(i + 1, sizes.get(i)));
    }

    void obey(String line, Iterator<List<BigDecimal>> rows) throws IOException {
      switch (line) {
        case "off" -> IntStream.rangeClosed(1, channels).forEach(standIn::switchOff);
        case "button" -> pressButtons();
        case "pedal" -> pressPedal();
        case "unplug" -> port.close();
        case "plug" -> {
          port.close();
          port = new SimulatedPort(path, faulty == null ? standIn : faulty);
        }
        case "" -> {
          if (rows.hasNext()) {
            show(rows.next());
            if (driver.matches("u-wave|keyboard")) {
              pressButtons();
            }
            pressPedal();
          }
        }
        default -> show(sizes(List.of(line.split("\\s+"))));
      }
    }

    private void pressButtons() throws IOException {
      for (int channel = 1; channel <= channels; channel++) {
        port.send(faulty == null ? standIn.button(channel) : faulty.spoil(standIn.button(channel)));
      }
    }

    private void pressPedal() throws IOException {
      if (pedal != null) {
        pedal.send(KeyboardSimulator.stroke(KEY_B));
      }
    }

    @Override
    public void close() throws IOException {
      try (pedal) {
        port.close();
      }
    }
  }
}
