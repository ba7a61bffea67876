package gaugestation.cli.gauges;

import gaugestation.cli.common.SheetOptions;
import gaugestation.cli.common.TextTable;
import gaugestation.gauges.Calibration;
import gaugestation.gauges.CalibrationFile;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.metrology.Length;
import gaugestation.metrology.Unit;
import gaugestation.records.GaugeStatus;
import gaugestation.report.CalibrationTable;
import gaugestation.sheets.DateCell;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description = "Record an instrument's readings on gauge blocks, as found and as left.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example: gauge-station gauges calibrate MIC-04 --max-error 4um \\",
      "           --found 5.1=5.101 --found 12.9=12.902 --found 25=25.003"
    })
final class GaugesCalibrateCommand extends GaugesCommand.OnBook {
  private record Typed(BigDecimal reference, BigDecimal reading) {}

  @Parameters(index = "0", paramLabel = "ID")
  private String id = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "A sheet with the columns reference and found, and perhaps left and max_error.")
  private @Nullable Path file;

  @Option(
      names = "--found",
      paramLabel = "BLOCK=READING",
      description = "A point as found. Give it once for each.")
  private List<String> found = List.of();

  @Option(
      names = "--left",
      paramLabel = "BLOCK=READING",
      description = "The same points after an adjustment.")
  private List<String> left = List.of();

  @Option(
      names = "--max-error",
      paramLabel = "SIZE",
      description = "The permitted error, either way.")
  private @Nullable String maxError;

  @Option(
      names = "--blocks",
      paramLabel = "TEXT",
      description = "The set of gauge blocks, for the certificate.")
  private @Nullable String blocks;

  @Option(
      names = "--expanded-uncertainty",
      paramLabel = "U",
      description = "Of the calibration, for the certificate.")
  private @Nullable String uncertainty;

  @Option(names = "--by", paramLabel = "NAME", description = "Who calibrated it.")
  private @Nullable String by;

  @Option(names = "--note", paramLabel = "TEXT")
  private @Nullable String note;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "For one that was made earlier, such as by a laboratory.")
  private @Nullable String date;

  @Mixin private SheetOptions sheetOptions;

  @Override
  void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
    if ((file == null) == found.isEmpty() || (file != null && !left.isEmpty())) {
      throw new BadInput("Give the points in a FILE, or else each with --found BLOCK=READING.");
    }
    Calibration calibration = file == null ? typed() : read(file);
    GaugeState state =
        bookWriter.calibrate(id, calibration, by, note, date == null ? null : DateCell.read(date));
    int number = state.history().lines().size();
    long parts = 0;
    for (GaugeRecall recall : GaugeRecall.all(state.history())) {
      parts += recall.line() == number ? book.log().countAccepted(recall.parts()) : 0;
    }
    if (console.json()) {
      console.print(
          state
              .json()
              .put("number", number)
              .put("passed_as_found", calibration.passedAsFound())
              .put("passed_as_left", calibration.passedAsLeft())
              .put("recall_count", parts)
              .object());
      return;
    }
    TextTable.print(
        () ->
            Stream.concat(
                Stream.of(CalibrationTable.header(calibration)),
                CalibrationTable.rows(calibration).stream()),
        console);
    console.print("");
    console.print(
        "Recorded as line " + number + ": " + CalibrationTable.finding(calibration) + ".");
    report(state, book);
    if (parts > 0 && state.status() != GaugeStatus.WORN) {
      console.print(
          "Parts to recall: %s (list them with: gauge-station gauges recall %s --check %s)."
              .formatted(parts, state.gauge().id(), number));
    }
  }

  private Calibration read(Path sheet) {
    CalibrationFile points = new CalibrationFile(sheetOptions.source(sheet, console));
    return calibration(points.points(small("--max-error", maxError, points.unit())), points.unit());
  }

  private Calibration typed() {
    if (sheetOptions.isGiven()) {
      throw new BadInput(
          "--unit, --column and the like are for a FILE. Write inches like 0.5in=0.5001in.");
    }
    List<Typed> before = pairs(found);
    List<Typed> after = pairs(left);
    List<Unit> units =
        Stream.concat(found.stream(), left.stream())
            .map(GaugesCalibrateCommand::unitOf)
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw new BadInput(
          "Only some of the points are in inches. Give each its unit, like 0.5in=0.5001.");
    }
    Unit unit = units.get(0);
    BigDecimal permitted = small("--max-error", maxError, unit);
    if (permitted == null) {
      throw new BadInput("Give the permitted error, such as --max-error 4um.");
    }
    if (!after.isEmpty() && !references(after).equals(references(before))) {
      throw new BadInput(
          "An adjustment changes every reading. Give --left for the same blocks as --found.");
    }
    return calibration(
        IntStream.range(0, before.size())
            .mapToObj(
                i ->
                    new Calibration.Point(
                        before.get(i).reference(),
                        before.get(i).reading(),
                        after.isEmpty() ? null : after.get(i).reading(),
                        permitted))
            .toList(),
        unit);
  }

  private Calibration calibration(List<Calibration.Point> points, Unit unit) {
    BigDecimal expanded = small("--expanded-uncertainty", uncertainty, unit);
    return new Calibration(points, unit, blocks, expanded == null ? null : expanded.abs());
  }

  /** By size. A block and its reading are in the same unit, unless each names its own. */
  private static List<Typed> pairs(List<String> typed) {
    List<Typed> pairs = new ArrayList<>();
    for (String text : typed) {
      String[] sides = text.split("=", -1);
      if (sides.length != 2) {
        throw new BadInput(
            "\"" + text + "\" is no point. Write the block and the reading like 25=25.003.");
      }
      pairs.add(
          new Typed(
              Length.parseMm(sides[0], Length.unitOf(sides[1])),
              Length.parseMm(sides[1], Length.unitOf(sides[0]))));
    }
    pairs.sort(Comparator.comparing(Typed::reference));
    return pairs;
  }

  private static Unit unitOf(String point) {
    return Stream.of(point.split("=", -1)).map(Length::unitOf).anyMatch(Unit.INCH::equals)
        ? Unit.INCH
        : Unit.MM;
  }

  private static List<BigDecimal> references(List<Typed> pairs) {
    return pairs.stream().map(pair -> pair.reference().stripTrailingZeros()).toList();
  }

  /** Inches that were taken for millimetres would make an error look 25 times smaller. */
  private static @Nullable BigDecimal small(String option, @Nullable String text, Unit unit) {
    if (text == null) {
      return null;
    }
    String size = text.replaceFirst("^\\s*(±|\\+/?-)", "");
    if (Length.parseMm(size, unit).compareTo(Length.parseMm(size, Unit.MM)) != 0) {
      throw new BadInput(
          "The points are in inches. Give " + option + " with its unit, like 0.0002in.");
    } else if (unit != Unit.INCH && Length.unitOf(size) == Unit.INCH) {
      throw new BadInput(
          option
              + " is in inches, but the points are not. Give them their unit: 0.5in=0.5001, or --unit in for a file.");
    }
    return Length.parseMm(size, unit);
  }
}
