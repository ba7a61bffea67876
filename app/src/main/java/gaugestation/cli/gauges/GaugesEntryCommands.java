package gaugestation.cli.gauges;

import gaugestation.cli.common.SideOptions;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeForm;
import gaugestation.gauges.GaugeState;
import gaugestation.metrology.Side;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** "gauges add" and "gauges edit", which take the same details. */
final class GaugesEntryCommands {
  private GaugesEntryCommands() {}

  /** Each option is named after a field of {@link GaugeForm}, and read by that name. */
  @SuppressWarnings("UnusedVariable")
  abstract static class Entry extends GaugesCommand.OnBook {
    @Spec private CommandSpec spec;

    @Parameters(paramLabel = "ID", description = "The number that is marked on it.")
    String id = "";

    @Option(
        names = "--for",
        paramLabel = "CALLOUT",
        description = "What a limit gauge checks. Its new and worn sizes follow from that.")
    private @Nullable String callout;

    @Mixin private SideOptions sideOptions;

    @Option(
        names = "--kind",
        paramLabel = "KIND",
        description = "limit-gauge (default), master, wires or instrument.")
    private @Nullable String kind;

    @Option(
        names = "--size",
        paramLabel = "SIZE",
        description = "The nominal size of a master, or of wires or balls.")
    private @Nullable String size;

    @Option(
        names = "--go-new",
        paramLabel = "MIN..MAX",
        description = "The GO end's new sizes, if they are others; or a master's limits.")
    private @Nullable String goNew;

    @Option(names = "--go-worn", paramLabel = "SIZE", description = "Its wear limit.")
    private @Nullable String goWorn;

    @Option(
        names = "--no-go-new",
        paramLabel = "MIN..MAX",
        description = "The same for the NO-GO end.")
    private @Nullable String noGoNew;

    @Option(names = "--no-go-worn", paramLabel = "SIZE")
    private @Nullable String noGoWorn;

    @Option(
        names = "--description",
        paramLabel = "TEXT",
        description = "Its maker, serial number or the like.")
    private @Nullable String description;

    @Option(names = "--place", paramLabel = "TEXT", description = "Where it is kept.")
    private @Nullable String place;

    @Option(
        names = "--reference-c",
        paramLabel = "C",
        description = "Its reference temperature (default: 20).")
    private @Nullable String celsius;

    @Option(
        names = "--role",
        paramLabel = "ROLE",
        description = "machine (default) or final, for final inspection.")
    private @Nullable String role;

    @Option(
        names = "--interval-days",
        paramLabel = "N",
        description = "It is locked this long after a check.")
    private @Nullable String days;

    @Option(names = "--interval-uses", paramLabel = "N", description = "And after so many uses.")
    private @Nullable String uses;

    @Option(names = "--spare", paramLabel = "ID", description = "The spare to offer first.")
    private @Nullable String spare;

    @Mixin private SignOffOptions signOffOptions;

    GaugeForm form() {
      Map<String, String> fields = new HashMap<>();
      for (OptionSpec option : spec.options()) {
        if (option.getValue() instanceof String value) {
          fields.put(option.longestName().substring(2).replace('-', '_'), value);
        }
      }
      if (sideOptions.side() != Side.UNKNOWN) {
        fields.put("side", Names.of(sideOptions.side()));
      }
      return new GaugeForm(fields, console.folder().worksStandard());
    }

    void save(Gauge gauge, GaugeBookWriter bookWriter) throws IOException {
      report(bookWriter.save(gauge, signOffOptions.signOff()), bookWriter.book());
      if (!console.json()) {
        GaugesShowCommand.printLimits(gauge, console);
      }
    }
  }

  @Command(
      name = "add",
      description = "Enter a gauge.",
      sortOptions = false,
      abbreviateSynopsis = true,
      footer = {
        "",
        "Example: gauge-station gauges add PG-25H7-01 --for \"25 H7\" --interval-days 180"
      })
  static final class Add extends Entry {
    @Option(names = "--uses", paramLabel = "N", description = "Its uses so far.")
    @Nullable String usesSoFar;

    @Override
    void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
      Gauge before = book.find(id).map(GaugeState::gauge).orElse(null);
      if (before != null && !before.automatic()) {
        throw new BadInput(
            "The gauge book has "
                + before.id()
                + " already. Change it with: gauge-station gauges edit");
      }
      save(form().fill(id, before), bookWriter);
    }
  }

  @Command(
      name = "edit",
      description = "Change a gauge's details. A dash clears one.",
      sortOptions = false,
      abbreviateSynopsis = true)
  static final class Edit extends Entry {

    @Override
    void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
      save(form().fill(id, book.get(id).gauge()), bookWriter);
    }
  }
}
