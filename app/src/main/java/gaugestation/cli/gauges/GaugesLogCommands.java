package gaugestation.cli.gauges;

import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The small commands that add a line to a gauge's log. */
final class GaugesLogCommands {
  private GaugesLogCommands() {}

  private static String filled(String text, String option) {
    if (text.isBlank()) {
      throw new BadInput(option + " goes on record. Fill it in.");
    }
    return text.strip();
  }

  @Command(
      name = "void",
      description = "Void a wrong line of a gauge's log. It stays there, marked.")
  static final class VoidLine extends GaugesCommand.OnBook {
    @Parameters(index = "0", paramLabel = "ID")
    private String id = "";

    @Parameters(
        index = "1",
        paramLabel = "NUMBER",
        description = "The line's number, as \"gauges show\" lists it.")
    private int number;

    @Option(names = "--reason", required = true, paramLabel = "TEXT")
    private String reason = "";

    @Option(names = "--by", paramLabel = "NAME", description = "Needed if that unlocks the gauge.")
    private @Nullable String by;

    @Override
    void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
      report(bookWriter.voidLine(id, number, filled(reason, "--reason"), by), book);
    }
  }

  @Command(
      name = "retire",
      description = "Take a gauge out of use. Voiding that line brings it back.")
  static final class Retire extends GaugesCommand.OnBook {
    @Parameters(paramLabel = "ID")
    private String id = "";

    @Option(names = "--reason", paramLabel = "TEXT")
    private @Nullable String reason;

    @Option(names = "--by", paramLabel = "NAME")
    private @Nullable String by;

    @Override
    void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
      report(bookWriter.retire(id, reason, by), book);
    }
  }

  @Command(
      name = "override",
      description = "Let a locked gauge be used for a time. Each result that it touches is marked.")
  static final class OverrideLock extends GaugesCommand.OnBook {
    @Parameters(paramLabel = "ID")
    private String id = "";

    @Option(
        names = "--by",
        required = true,
        paramLabel = "NAME",
        description = "Who answers for it.")
    private String by = "";

    @Option(names = "--reason", required = true, paramLabel = "TEXT")
    private String reason = "";

    @Option(names = "--hours", paramLabel = "H", description = "How long it holds (default: 8).")
    private double hours = 8;

    @Override
    void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
      if (!(hours > 0 && hours <= GaugeBookWriter.LONGEST_OVERRIDE.toHours())) {
        throw new BadInput(
            "--hours must be more than 0 and at most "
                + GaugeBookWriter.LONGEST_OVERRIDE.toHours()
                + ".");
      }
      report(
          bookWriter.override(
              id,
              filled(by, "--by"),
              filled(reason, "--reason"),
              Duration.ofMillis(Math.round(hours * 3_600_000))),
          book);
    }
  }
}
