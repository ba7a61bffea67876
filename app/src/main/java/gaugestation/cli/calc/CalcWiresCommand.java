package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.SideOptions;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Length;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.ScrewThread;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.threads.ThreadForm;
import gaugestation.metrology.threads.ThreadProbe;
import gaugestation.metrology.threads.WireSeating;
import gaugestation.metrology.threads.WireSet;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "wires",
    description =
        "Name the wires for a thread, and the limits of the size over them. For a nut: the balls.",
    footer = {
      "",
      "Example: gauge-station calc wires M10x1.5-6g --force 5",
      "         gauge-station calc wires 18.30..18.45 --external --pitch 2 --flanks 3,30"
    })
final class CalcWiresCommand extends Subcommand {
  @Parameters(
      paramLabel = "CALLOUT",
      description = "A thread, or the limits of its pitch diameter.")
  private String text = "";

  @Option(
      names = {"--wire", "--probe"},
      paramLabel = "W",
      description = "Also for this wire or ball of your own.")
  private @Nullable String own;

  @Option(
      names = "--set",
      paramLabel = "NAME",
      description = "The stock: metric or inch (default: by the callout's unit).")
  private @Nullable WireSet set;

  @Option(names = "--explain", description = "Show the working.")
  private boolean explain;

  @Mixin private SideOptions sideOptions;
  @Mixin private ProbingOptions options;

  @Override
  public Integer call() throws IOException {
    ScrewThread thread = thread();
    boolean bolt = thread.side() == Side.OUTSIDE;
    Unit unit = thread.unit();
    CommandAnswer answer = new CommandAnswer(explain);
    thread.notes().forEach(answer::note);
    answer
        .json()
        .put("callout", text)
        .put("thread", thread.name())
        .putAll(CommandAnswer.limits(thread.pitchDiameter()));
    answer.work("Form: " + thread.form() + "; the best probe touches at the pitch line.");

    Map<String, Double> probes = probes(thread, answer);
    String noun = bolt ? "wires" : "balls";
    TextTable table =
        new TextTable(
            thread.name(), "Size", "Over " + noun + " min", "Over " + noun + " max", "Unit");
    probes.forEach(
        (role, size) -> {
          ProbingMethod probing =
              options.probing(
                  thread.form(),
                  thread.side(),
                  bolt ? ThreadProbe.Kind.WIRES : ThreadProbe.Kind.BALLS,
                  size,
                  0);
          double middle = thread.pitchDiameter().middle().doubleValue();
          WireSeating.require(probing, thread);
          probing.caution(middle).ifPresent(answer::note);
          if (WireSeating.mayHide(probing, thread)) {
            answer.note(
                "The "
                    + role
                    + " wires do not stand out on a thin thread with full crests. Prefer thicker ones.");
          }
          Limits over = probing.readingLimits(thread.pitchDiameter(), unit);
          answer
              .json()
              .put(
                  role,
                  new Json()
                      .put("wire_mm", Decimals.round(size, 6))
                      .putAll(CommandAnswer.limits(over)));
          table.add(
              role + " " + probing.probe().noun(),
              CommandAnswer.length(size, unit),
              CommandAnswer.length(over.lower().doubleValue(), unit),
              CommandAnswer.length(over.upper().doubleValue(), unit),
              unit.symbol());
          answer.work(role + ": " + CalcPitchDiameterCommand.working(probing, over.upper(), unit));
        });
    answer.work("The limits are rounded inward.");
    answer.note("Pitch diameter " + thread.pitchDiameter().show(unit) + ".");
    answer.print(console, table);
    return ExitStatus.DONE;
  }

  private ScrewThread thread() {
    Optional<ThreadCallout> callout = ThreadCallout.parse(text);
    ThreadForm form = options.form(callout);
    Side side = sideOptions.side();
    return callout
        .map(known -> known.resolve(side))
        .orElseGet(
            () ->
                ScrewThread.drawn(
                    new TitleBlock(null, console.folder().worksStandard()).callout(text),
                    form,
                    side == Side.UNKNOWN ? Side.OUTSIDE : side,
                    null));
  }

  /** The probes' sizes by their role. */
  private Map<String, Double> probes(ScrewThread thread, CommandAnswer answer) {
    Map<String, Double> probes = new LinkedHashMap<>();
    // As it is printed, so that the limits are those of a wire that can be ordered.
    probes.put(
        "best",
        thread
            .unit()
            .toMm(new BigDecimal(CommandAnswer.length(thread.form().bestProbe(), thread.unit())))
            .doubleValue());
    if (thread.side() == Side.OUTSIDE) {
      WireSet stock =
          set != null ? set : thread.unit() == Unit.INCH ? WireSet.INCH : WireSet.METRIC;
      stock
          .nearest(thread)
          .ifPresentOrElse(
              wire -> probes.put("stock", wire),
              () -> answer.note("No wire of the " + Names.of(stock) + " set suits this thread."));
      WireSet.usual(thread)
          .filter(wire -> !wire.equals(probes.get("stock")) && stock == WireSet.METRIC)
          .ifPresent(wire -> probes.put("usual", wire));
      if (thread.major() == null) {
        answer.note(
            "See that the wires stand above the crests: the size over them must exceed the major diameter.");
      }
    }
    if (own != null) {
      probes.put("own", Length.parseMm(own, Unit.MM).doubleValue());
    }
    return probes;
  }
}
