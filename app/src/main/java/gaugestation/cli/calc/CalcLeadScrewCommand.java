package gaugestation.cli.calc;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.SheetOptions;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Angle;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Length;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ThreadForm;
import gaugestation.metrology.workshop.LeadScrew;
import gaugestation.metrology.workshop.LeadScrew.Stop;
import gaugestation.metrology.workshop.LeadScrew.Stretch;
import gaugestation.metrology.workshop.ThreadPlay;
import gaugestation.sheets.readers.LeadScrewFile;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.LineChart;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "lead-screw",
    description = "Find a spindle's progressive and periodic pitch error from readings along it.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example: gauge-station calc lead-screw spindle.csv --thread Tr30x6 --nut 18",
      "         gauge-station calc lead-screw spindle.csv --lead 6 --thread-angle 30 \\",
      "           --tilt 0:20"
    })
final class CalcLeadScrewCommand extends WorkshopCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "CSV with a column \"reading\" (the travel) or \"error\", and one of \"angle\", \"turns\" or \"position\" unless the steps are even.")
  private Path file = Path.of("");

  @Option(
      names = "--thread",
      paramLabel = "CALLOUT",
      description = "The spindle's thread, for its lead and angle.")
  private @Nullable String callout;

  @Option(
      names = "--lead",
      paramLabel = "L",
      description = "Or the travel in one turn, such as 6 or \"4 tpi\".")
  private @Nullable String lead;

  @Option(
      names = "--thread-angle",
      paramLabel = "ANGLE",
      description = "And the whole angle, which --tilt needs.")
  private @Nullable String threadAngle;

  @Option(
      names = "--step",
      paramLabel = "ANGLE",
      description = "From row to row, if no column tells (default: 90).")
  private @Nullable String step;

  @Option(
      names = "--nut",
      paramLabel = "LENGTH",
      description = "The nut's length, for the worst error within it.")
  private @Nullable String nut;

  @Option(
      names = "--tilt",
      paramLabel = "ANGLE",
      description =
          "Of the measuring axis against the spindle's: positive if it meets the touched flank more squarely, and so reads short.")
  private @Nullable String tilt;

  @Mixin private SheetOptions sheetOptions;

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    if ((callout == null) == (lead == null) || (callout != null && threadAngle != null)) {
      throw new BadInput(
          "Give the spindle's thread, such as --thread Tr30x6, or else --lead and for a tilt --thread-angle.");
    }
    ThreadForm form = callout == null ? null : ThreadPlay.parse(callout).thread().form();
    double perTurn = form != null ? form.lead() : ThreadForm.parsePitch(requireNonNull(lead));
    if (!(perTurn >= 0.01 && perTurn <= 5000)) {
      throw new BadInput("The lead must be from 0.01 to 5000 mm. Check it and its unit.");
    }
    Double apart = step == null ? null : Angle.parse(step);
    if (apart != null && apart < Math.toRadians(0.1)) {
      throw new BadInput("--step is at least 0.1°. Give it in degrees, such as 90.");
    }
    double factor = tiltFactor(form);
    LeadScrew screw =
        LeadScrew.analyse(
            perTurn,
            LeadScrew.corrected(
                LeadScrewFile.read(sheetOptions.source(file, console), perTurn, apart), factor));
    Json json =
        answer
            .json()
            .put("readings", screw.stops().size())
            .put("lead_mm", Decimals.round(perTurn, 6))
            .put("length_mm", Decimals.round(screw.length(), 6));
    FigureTable figures =
        new FigureTable(
            screw.stops().size() + " readings over " + Decimals.show(screw.length(), 3) + " mm",
            json,
            Unit.MM);
    if (tilt != null) {
      figures.add(
          "travel corrected for the tilt by",
          "× " + Decimals.round(factor, 6),
          "tilt_factor",
          Decimals.round(factor, 8));
    }
    errors(screw, figures, answer);
    Optional<Stretch> marked = worst(screw, figures, answer);
    json.put(
        "stops",
        screw.stops().stream()
            .map(
                stop ->
                    new Json()
                        .put("position_mm", Decimals.round(stop.position(), 6))
                        .put("error_mm", Decimals.round(stop.error(), 6)))
            .toList());
    answer.work(
        "A line and a sine of one turn are fitted together by least squares. Errors count from the first reading; + is too long.");
    return List.of(figures.table(), plot(screw, marked));
  }

  private double tiltFactor(@Nullable ThreadForm form) {
    if (tilt == null) {
      return 1;
    }
    if (form != null) {
      return LeadScrew.tiltFactor(2 * form.halfAngle(), Angle.parseSigned(tilt));
    }
    if (threadAngle == null) {
      throw new BadInput(
          "--tilt needs the angle of the flanks. Add the like of --thread-angle 30.");
    }
    return LeadScrew.tiltFactor(Angle.parse(threadAngle), Angle.parseSigned(tilt));
  }

  private static void errors(LeadScrew screw, FigureTable figures, CommandAnswer answer) {
    BigDecimal mean = Decimals.round(screw.lead() * (1 + screw.slope()), 5);
    figures.add("mean lead", mean + " mm", "mean_lead_mm", mean);
    figures.microns(
        "progressive error over the length", "progressive", screw.slope() * screw.length());
    figures.microns("progressive error in 300 mm", "progressive_per_300", screw.slope() * 300);
    LeadScrew.Wave wave = screw.periodic();
    if (wave == null) {
      answer.json().put("periodic_mm", null).put("periodic_peak_deg", null);
      answer.note(
          "These stops cannot show a periodic error. Take one every 90°, over several turns.");
    } else {
      long peak = Math.round(Math.toDegrees(wave.peak())) % 360;
      figures.microns("periodic error, peak to peak", "periodic", 2 * wave.amplitude());
      figures.add("its peak is at", peak + "°", "periodic_peak_deg", peak);
    }
    figures.microns("largest error that neither explains", "rest", screw.rest());
  }

  /** Returns the stretch that the plot marks. */
  private Optional<Stretch> worst(LeadScrew screw, FigureTable figures, CommandAnswer answer) {
    screw
        .worstWithin(screw.lead())
        .ifPresent(stretch -> stretch("one turn", "worst_in_turn", stretch, figures));
    Optional<Stretch> inNut = Optional.empty();
    if (nut != null) {
      double length = Length.parseMm(nut, Unit.MM).doubleValue();
      Stretch stretch =
          screw
              .worstWithin(length)
              .orElseThrow(
                  () ->
                      new BadInput(
                          "No two readings lie within the length of --nut. Check it, or read at smaller steps."));
      stretch("a nut of " + Decimals.show(length, 3) + " mm", "worst_in_nut", stretch, figures);
      inNut = Optional.of(stretch);
      if (length > screw.length()) {
        answer.note("The nut is longer than the readings reach, so its error may be larger.");
      }
    }
    stretch("the whole length", "worst", screw.worstWithin(screw.length()).orElseThrow(), figures);
    return inNut;
  }

  private static void stretch(String within, String key, Stretch stretch, FigureTable figures) {
    figures.add(
        "worst within " + within,
        FigureTable.microns(stretch.error())
            + ", from "
            + Decimals.show(stretch.from().position(), 3)
            + " to "
            + Decimals.show(stretch.to().position(), 3)
            + " mm",
        key + "_mm",
        Decimals.round(stretch.error(), 5));
  }

  private static TextTable plot(LeadScrew screw, Optional<Stretch> marked) {
    List<Stop> stops = screw.stops();
    // The marks come last, so that no other point covers them.
    List<LineChart.Point> points =
        Stream.concat(
                stops.stream().map(stop -> point(stop, false)),
                marked.stream()
                    .flatMap(stretch -> Stream.of(stretch.from(), stretch.to()))
                    .map(stop -> point(stop, true)))
            .toList();
    List<LineChart.Point> line =
        Stream.of(stops.get(0), stops.get(stops.size() - 1))
            .map(
                stop ->
                    point(new Stop(stop.position(), screw.progressiveAt(stop.position())), false))
            .toList();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Error in µm: o read, · progressive"
                    + (marked.isPresent() ? ", X the worst within the nut" : "")));
    lines.addAll(new LineChart("mm", "µm", 1, points, List.of(), line).text(72, 14));
    return TextTable.ofLines(lines);
  }

  private static LineChart.Point point(Stop stop, boolean flagged) {
    return new LineChart.Point(
        stop.position(), Decimals.round(1000 * stop.error(), 3).doubleValue(), flagged);
  }
}
