package gaugestation.sheets.readers;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Plausibility;
import gaugestation.metrology.workshop.LeadScrew.Stop;
import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.NumberCell;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.SizeColumn;
import gaugestation.sheets.SizeSheet;
import gaugestation.sheets.Spreadsheet;
import gaugestation.text.BadInput;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Readings along a spindle: a row a stop, with where it was and what was read there. */
public final class LeadScrewFile {
  private static final int MAX_ROWS = 100_000;
  private static final List<String> VALUES = List.of("reading", "error");
  private static final List<String> ANGLES =
      List.of("angle", "angle (deg)", "angle [deg]", "angle (°)", "angle [°]", "degrees");
  private static final List<String> PLACES =
      Stream.of(List.of("position"), ANGLES, List.of("turns")).flatMap(List::stream).toList();

  private final Path file;
  private final double lead;
  private final Spreadsheet sheet;
  private final String column;
  private final @Nullable String place;
  private final SizeSheet sizes;
  private final List<Spreadsheet.Row> rows = new ArrayList<>();

  private LeadScrewFile(SheetSource source, double lead) {
    this.file = source.file();
    this.lead = lead;
    List<String> known = Stream.concat(VALUES.stream(), PLACES.stream()).toList();
    this.sheet = Spreadsheet.read(source, ColumnHeading.of(List.of(), known));
    this.column =
        VALUES.stream()
            .filter(sheet::has)
            .findFirst()
            .orElseThrow(
                () ->
                    source.refusal(
                        sheet.headerLine(),
                        "No column is called \"reading\" (the measured travel) or \"error\" (its deviation). Give one that name in the header row."));
    this.place = PLACES.stream().filter(sheet::has).findFirst().orElse(null);
    known.stream()
        .filter(name -> !name.equals(column) && !name.equals(place))
        .map(sheet::place)
        .forEach(sheet::leave);
    this.sizes =
        SizeSheet.ofReadings(
            sheet,
            Stream.of(column, "position").filter(sheet::has).map(this::lengths).toList(),
            List.of());
  }

  /**
   * The stops, with their errors counted from the first.
   *
   * @param step the angle from row to row, for a file that does not tell; null for 90°
   */
  public static List<Stop> read(SheetSource source, double lead, @Nullable Double step) {
    return new LeadScrewFile(source, lead).stops(step);
  }

  private SizeColumn lengths(String name) {
    return name.equals("position")
        ? SizeColumn.ofNominals(sheet.place(name))
        : SizeColumn.of(sheet.place(name), SheetUnit.MM);
  }

  private double[] millimetres(String name) {
    return sizes.series(rows, lengths(name)).stream()
        .mapToDouble(BigDecimal::doubleValue)
        .toArray();
  }

  private List<Stop> stops(@Nullable Double step) {
    sheet.rows().forEach(this::take);
    if (rows.size() < 3) {
      throw new BadInput(
          file,
          sheet.headerLine(),
          "There are fewer than 3 readings below this header. Take one every 90°, over several turns.");
    }
    double[] positions = positions(step);
    double[] values = millimetres(column);
    // A scale may count down as the nut goes on.
    double sense = values[values.length - 1] < values[0] ? -1 : 1;
    List<Stop> stops = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      double value = values[i] - values[0];
      stops.add(
          new Stop(
              positions[i],
              column.equals("error") ? value : sense * value - (positions[i] - positions[0])));
      if (i > 0) {
        check(stops.get(i - 1), stops.get(i), i);
      }
    }
    Stop last = stops.get(stops.size() - 1);
    if (Math.abs(last.error()) > 0.06 * (last.position() - positions[0]) + 0.01 * lead) {
      throw fault(
          stops.size() - 1,
          "Up to here the travel is wrong by %s mm, which is too much for a pitch error. Check the lead, the angle between readings, and the column's unit, as in \"%s (um)\"."
              .formatted(Decimals.show(last.error(), 4), column));
    }
    return stops;
  }

  private void take(Spreadsheet.Row row) {
    if (rows.size() == MAX_ROWS) {
      throw new BadInput(
          file, row.line(), "There are more than " + MAX_ROWS + " readings. Split the file.");
    }
    rows.add(row);
  }

  private void check(Stop before, Stop stop, int row) {
    double travel = stop.position() - before.position();
    if (travel < 1e-6) {
      throw fault(
          row,
          "This stop is not beyond the one above. Give the stops of one run, in rising order.");
    }
    double jump = stop.error() - before.error();
    if (Math.abs(jump) > 0.06 * travel + 0.1 * lead) {
      throw fault(
          row,
          "From the row above, the travel should be %s mm but is %s mm. Look for a missing row or a slip, and check the lead and the column's unit, as in \"error (um)\"."
              .formatted(Decimals.show(travel, 4), Decimals.show(travel + jump, 4)));
    }
  }

  private double[] positions(@Nullable Double step) {
    if (place == null) {
      double turns = step == null ? 0.25 : step / (2 * Math.PI);
      return IntStream.range(0, rows.size()).mapToDouble(i -> i * turns * lead).toArray();
    }
    if (step != null) {
      throw new BadInput(
          file,
          sheet.headerLine(),
          "The column \"" + place + "\" tells where the stops are. Leave out --step.");
    }
    double[] positions = positionsIn(place);
    for (int i = 1; i < positions.length; i++) {
      // Read as decimals, thousands would set the stops back, or crowd them into less than a
      // degree.
      String cell = rows.get(i).cell(place);
      if (positions[i] - positions[i - 1] < lead / 360
          && positions[i] != positions[i - 1]
          && NumberCell.mayHaveThousands(cell)) {
        throw fault(
            i,
            "\""
                + cell
                + "\" may have a thousands separator, or be out of order. Save the file without separators, and with the stops rising.");
      }
    }
    return positions;
  }

  private double[] positionsIn(String name) {
    if (name.equals("position")) {
      return millimetres(name);
    }
    double[] counted = new double[rows.size()];
    for (int i = 0; i < counted.length; i++) {
      counted[i] = count(i, name, i == 0 ? 0 : counted[i - 1]);
    }
    return ANGLES.contains(name)
        ? DoubleStream.of(unwound(counted)).map(degrees -> degrees / 360 * lead).toArray()
        : DoubleStream.of(counted).map(turns -> turns * lead).toArray();
  }

  /** Angles read off a dial start again with each turn. */
  private double[] unwound(double[] degrees) {
    if (DoubleStream.of(degrees).anyMatch(angle -> angle < 0 || angle > 360)) {
      return degrees;
    }
    double[] total = degrees.clone();
    for (int i = 1; i < degrees.length; i++) {
      double step = degrees[i] - degrees[i - 1];
      if (step < 0 && step > -180) {
        throw fault(
            i,
            "The angle goes back here. Give rising angles, or those of a dial in steps of at most 180°.");
      }
      total[i] = total[i - 1] + (step < 0 ? step + 360 : step);
    }
    return total;
  }

  /** Degrees or turns. */
  private double count(int row, String name, double before) {
    String cell = rows.get(row).cell(name);
    if (cell.isEmpty()) {
      throw fault(
          row, "This row has nothing under \"" + name + "\". Fill it in, or remove the row.");
    }
    try {
      BigDecimal number = NumberCell.parsePlain(cell.replaceFirst(" ?(°|deg)$", ""));
      // Angles run into the ten thousands, but a code is far beyond the stop before it.
      if (Math.abs(number.doubleValue()) > 1e8
          || (row > 1
              && Plausibility.looksLikeCode(number)
              && Math.abs(number.doubleValue()) > 2 * Math.abs(before))) {
        throw fault(row, "\"" + cell + "\" is beyond any spindle. Check it and its unit.");
      }
      return number.doubleValue();
    } catch (MetrologyException e) {
      throw fault(row, name + ": " + e.getMessage());
    }
  }

  private BadInput fault(int row, String message) {
    return new BadInput(file, rows.get(row).line(), message);
  }
}
