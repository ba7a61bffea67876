package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.SideOptions;
import gaugestation.cli.common.Subcommand;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Angle;
import gaugestation.metrology.Correction;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Length;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.OneWire;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.ScrewThread;
import gaugestation.metrology.threads.ThreadCalibration;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.threads.ThreadForm;
import gaugestation.metrology.threads.ThreadProbe;
import gaugestation.metrology.threads.WireSeating;
import gaugestation.records.ResultJson;
import gaugestation.report.BudgetTable;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "pitch-diameter",
    description = "Work out a pitch diameter from a reading over wires or balls.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example: gauge-station calc pitch-diameter M10-6g --probe 0.895 --over 10.300"})
final class CalcPitchDiameterCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "CALLOUT",
      description = "The thread; or give its side, --pitch and --flanks.")
  private @Nullable String text;

  @Option(
      names = {"--probe", "--wire", "--ball"},
      required = true,
      paramLabel = "W",
      description = "Their diameter. --probe is wires on a bolt, and balls in a nut.")
  private String probe = "";

  @Spec private CommandSpec spec;

  @Option(
      names = "--over",
      paramLabel = "M",
      description = "The size over the wires; in a nut, over the balls.")
  private @Nullable String over;

  @Option(
      names = {"--centres", "--centers"},
      paramLabel = "M",
      description = "Or the distance between their centres.")
  private @Nullable String centres;

  @Option(
      names = "--travel",
      paramLabel = "DL",
      description = "Or the travel of a two-ball stylus.")
  private @Nullable String travel;

  @Option(names = "--stylus-constant", paramLabel = "C", description = "Goes with --travel.")
  private @Nullable String stylusConstant;

  @Option(names = "--one-wire", description = "--over is over one wire and the crests opposite it.")
  private boolean oneWire;

  @Option(
      names = "--major",
      paramLabel = "D",
      description = "With --one-wire: the major diameter as measured.")
  private @Nullable String major;

  @Option(
      names = "--flutes",
      paramLabel = "3|5",
      description = "With --one-wire: a tap in a micrometer with a vee anvil.")
  private @Nullable Integer flutes;

  @Mixin private SideOptions sideOptions;
  @Mixin private ProbingOptions options;
  @Mixin private BudgetOptions budgetOptions;

  @Option(names = "--explain", description = "Show the working.")
  private boolean explain;

  @Override
  public Integer call() throws IOException {
    Optional<ThreadCallout> callout =
        Optional.ofNullable(text)
            .map(
                typed ->
                    ThreadCallout.parse(typed)
                        .orElseThrow(
                            () ->
                                new BadInput(
                                    "\""
                                        + typed
                                        + "\" is no thread. Write it like M10x1.5-6g, or leave it out and give --pitch and --flanks.")));
    CommandAnswer answer = new CommandAnswer(explain);
    Side side = side(callout, answer);
    ThreadCalibration calibration = calibration(options.form(callout), side);
    double result = calibration.result();
    WireSeating.require(
        calibration.nominal(), callout.map(ThreadCallout::basicPitchDiameter).orElse(result));
    calibration.nominal().caution(result).ifPresent(answer::note);

    // Only a callout with a class has limits to judge by.
    ScrewThread thread =
        callout
            .filter(known -> known.side() == side)
            .map(known -> known.resolve(side))
            .orElse(null);
    Unit unit = thread == null ? Unit.MM : thread.unit();
    answer
        .json()
        .putIfAny("callout", text)
        .put("pitch_diameter_mm", Decimals.round(result, 4))
        .put("method", calibration.nominal().calculation())
        .put("category", calibration.category());
    TextTable table = new TextTable("Pitch diameter", "Size", "Unit");
    BiConsumer<String, OptionalDouble> add =
        (kind, size) ->
            size.ifPresent(
                mm -> {
                  answer.json().put(kind + "_mm", Decimals.round(mm, 4));
                  table.add(kind, CommandAnswer.length(mm, unit), unit.symbol());
                });
    add.accept("simple", OptionalDouble.of(calibration.simple()));
    add.accept("true", calibration.trueDiameter());
    add.accept("virtual", calibration.virtual());
    explain(calibration, unit, answer);
    if (thread != null) {
      compare(thread, calibration, answer);
    }
    answer.print(console, table, budget(calibration, answer));
    return ExitStatus.DONE;
  }

  /** A G thread without a class is a nut to the standard, but often just a form to the user. */
  private Side side(Optional<ThreadCallout> callout, CommandAnswer answer) {
    Side stated = sideOptions.side();
    Side own = callout.map(ThreadCallout::side).orElse(Side.UNKNOWN);
    if (stated == Side.UNKNOWN && own == Side.UNKNOWN) {
      if (callout.isEmpty() || over == null) {
        throw new BadInput("Say whether the thread is --external or --internal.");
      }
      answer.note("The callout has no class, so a bolt is assumed.");
      return Side.OUTSIDE;
    }
    if (stated != Side.UNKNOWN
        && own != Side.UNKNOWN
        && !(callout.get().resolve(own).standard() == ScrewThread.Standard.PIPE
            && own == Side.INSIDE)) {
      return callout.get().resolve(stated).side();
    }
    return stated != Side.UNKNOWN ? stated : own;
  }

  private ThreadCalibration calibration(ThreadForm form, Side side) {
    List<String> readings = Stream.of(over, centres, travel).filter(Objects::nonNull).toList();
    if (readings.size() != 1 || (travel == null) != (stylusConstant == null)) {
      throw new BadInput(
          "Give one reading: --over, --centres, or --travel with --stylus-constant.");
    }
    boolean balls = isSpelt("--ball");
    if (isSpelt("--wire") && side == Side.INSIDE) {
      throw new BadInput(
          "This is a nut, and wires are for a bolt. Use --ball, or give the bolt's class, such as 6g or G 1/2 A.");
    }
    if (centres != null && options.hasForce() && side == Side.OUTSIDE && !balls) {
      throw new BadInput(
          "Wires and balls flatten differently. Give the size --over wires, or name the probe with --ball.");
    }
    ThreadProbe.Kind kind =
        travel != null
            ? ThreadProbe.Kind.STYLUS
            : centres != null
                ? ThreadProbe.Kind.CENTRES
                : balls || side == Side.INSIDE ? ThreadProbe.Kind.BALLS : ThreadProbe.Kind.WIRES;
    ProbingMethod probing =
        options.probing(
            form,
            side,
            kind,
            Length.parseMm(probe, Unit.MM).doubleValue(),
            Objects.requireNonNullElse(ProbingOptions.mm(stylusConstant), 0.0));
    BigDecimal reading = Length.parseMm(readings.get(0), Unit.MM);
    return budgetOptions.calibration(
        oneWire || major != null || flutes != null ? withOneWire(probing, reading) : probing,
        reading);
  }

  private ProbingMethod withOneWire(ProbingMethod probing, BigDecimal reading) {
    if (!oneWire || major == null || probing.probe().kind() != ThreadProbe.Kind.WIRES) {
      throw new BadInput(
          "One wire is for a bolt or a tap. Give all of --one-wire, --major and --over.");
    }
    BigDecimal crests = Length.parseMm(major, Unit.MM);
    if (reading.compareTo(crests) <= 0) {
      throw new BadInput(
          "The size over the wire must be larger than --major. See that the wire stands out.");
    }
    return probing.with(new OneWire(crests.doubleValue(), flutes));
  }

  private boolean isSpelt(String option) {
    return spec.commandLine().getParseResult().originalArgs().stream()
        .anyMatch(word -> word.matches(option + "(=.*)?"));
  }

  private static void explain(ThreadCalibration calibration, Unit unit, CommandAnswer answer) {
    ProbingMethod probing = calibration.simpleProbing();
    answer
        .json()
        .put("centres_mm", Decimals.round(probing.centres(calibration.reading().doubleValue()), 6))
        .put("corrections", ResultJson.corrections(probing.corrections(calibration.reading())));
    answer.work(
        "Lead angle %s; best probe %s %s."
            .formatted(
                Angle.show(probing.form().leadAngle(calibration.simple())),
                CommandAnswer.length(probing.form().bestProbe(), unit),
                unit.symbol()));
    OneWire single = probing.oneWire();
    if (single != null) {
      answer.work(
          "Three wires would give d + %s (reading - d), with the major diameter d."
              .formatted(Decimals.show(single.factor(), 4)));
    }
    answer.work("Simple: " + working(probing, calibration.reading(), unit));
    calibration
        .trueDiameter()
        .ifPresent(
            any ->
                answer.work(
                    "True: " + working(calibration.actualProbing(), calibration.reading(), unit)));
    calibration
        .virtual()
        .ifPresent(
            any ->
                answer.work(
                    "Virtual: the simple one with %s for the pitch error and %s for the flank errors."
                        .formatted(
                            CommandAnswer.length(calibration.costOfPitch(), unit),
                            CommandAnswer.length(calibration.costOfFlanks(), unit))));
    answer.note(
        "By %s, for an %s thread of %s."
            .formatted(
                Names.of(probing.calculation()),
                Names.of(probing.side()),
                calibration.nominal().form()));
    answer.note(
        "Category "
            + calibration.category()
            + ". Measured: "
            + calibration.measured()
            + ". Assumed: "
            + calibration.assumed()
            + ".");
  }

  /** The sum from a reading to its pitch diameter, in one line. */
  static String working(ProbingMethod probing, BigDecimal reading, Unit unit) {
    StringBuilder sum =
        new StringBuilder("reading " + CommandAnswer.length(reading.doubleValue(), unit));
    for (Correction correction : probing.corrections(reading)) {
      if (correction.mm().signum() != 0) {
        sum.append(correction.mm().signum() < 0 ? " - " : " + ")
            .append(correction.name())
            .append(' ')
            .append(CommandAnswer.length(correction.mm().abs().doubleValue(), unit));
      }
    }
    return sum
        + " = "
        + CommandAnswer.length(probing.pitchDiameter(reading), unit)
        + " "
        + unit.symbol();
  }

  private static void compare(
      ScrewThread thread, ThreadCalibration calibration, CommandAnswer answer) {
    Limits limits = thread.pitchDiameter();
    // Each diameter that is known must lie within the limits.
    List<BigDecimal> sizes =
        DoubleStream.of(
                calibration.simple(),
                calibration.trueDiameter().orElse(calibration.simple()),
                calibration.result())
            .mapToObj(mm -> thread.unit().round(BigDecimal.valueOf(mm)))
            .toList();
    String status =
        sizes.stream().anyMatch(limits::isOver)
            ? "over"
            : sizes.stream().anyMatch(limits::isUnder) ? "under" : "ok";
    answer.json().putAll(CommandAnswer.limits(limits)).put("status", status);
    answer.note(
        "Against " + thread.name() + ", " + limits.show(thread.unit()) + ": " + status + ".");
    thread.notes().forEach(answer::note);
    if (WireSeating.isHidden(calibration.nominal(), thread, calibration.reading())) {
      answer.note("This reading could be the size over the crests. See that the wires stand out.");
    }
  }

  private TextTable budget(ThreadCalibration calibration, CommandAnswer answer) {
    TextTable table = new TextTable(BudgetTable.HEADER.toArray(String[]::new));
    budgetOptions
        .budget(calibration)
        .ifPresent(
            budget -> {
              BudgetTable.rows(budget).forEach(row -> table.add(row.toArray(String[]::new)));
              answer
                  .json()
                  .put("uncertainty_mm", Decimals.round(budget.expanded(), 5))
                  .put("budget", BudgetTable.json(budget));
              if (!budget.unstated().isEmpty()) {
                answer.note(
                    "U leaves out what was not stated: "
                        + String.join(", ", budget.unstated())
                        + ".");
              }
            });
    return table;
  }
}
