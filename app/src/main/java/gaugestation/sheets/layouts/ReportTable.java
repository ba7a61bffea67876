package gaugestation.sheets.layouts;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.PlainTable;
import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a row of each part of a report, once its features and its header are found. */
final class ReportTable {
  private final List<SheetLine> titles;
  private final String heading;
  private final List<SheetLine> body;
  private final ReportRows rows;
  private final ReportHeader header;
  private final SheetSource source;
  private final List<Integer> values;
  private final List<Integer> others;

  /** The lines at which the header comes again, as on a second page. */
  private final List<Integer> pages = new ArrayList<>();

  /** Lines without values, which may say as much of the unit as a title. */
  private final List<SheetLine> remarks = new ArrayList<>();

  ReportTable(List<SheetLine> lines, ReportRows rows, ReportHeader header, SheetSource source) {
    this.titles = lines.stream().filter(line -> line.number() < header.line()).toList();
    this.heading = titles.stream().map(SheetLine::cells).toList().toString();
    this.body = lines.subList(titles.size() + header.lines().size(), lines.size());
    this.rows = rows;
    this.header = header;
    this.source = source;
    rows.rows().forEach(row -> LayoutCells.requireWithin(header.widest(), row.line(), source));
    ReportValues columns = new ReportValues(rows, header, source);
    this.values = columns.find();
    this.others = columns.columns().stream().filter(c -> !values.contains(c)).toList();
  }

  /**
   * The labels, such as the serial number, are carried over from a column or a row of their name.
   */
  PlainTable plain(List<ReportFeature> features, List<ColumnHeading> wanted) {
    ReportLabels labels = new ReportLabels(wanted, body, rows, header, others, source);
    List<String> unplanned = readOtherRows(labels);
    ReportParts sorter = new ReportParts(body, rows, header, source);
    List<ReportParts.Part> parts = sorter.find(others);
    requireAPageEach(parts);
    ReportUnits units = new ReportUnits(rows, header, others, source);
    List<SheetLine> plain = new ArrayList<>();
    for (ReportParts.Part part : parts) {
      for (int column : values) {
        if (values.size() == 1 || part.rows().stream().anyMatch(r -> !r.cell(column).isEmpty())) {
          plain.add(row(part, column, features, units, labels));
        }
      }
    }
    LayoutCells.note(
        source,
        header.line(),
        "Each row is a feature. The measured values are under",
        values.stream().map(header::name).toList());
    LayoutCells.note(
        source,
        header.line(),
        "Columns that are not used",
        others.stream()
            .filter(
                c ->
                    !sorter.used().contains(c)
                        && !units.columns().contains(c)
                        && !labels.isColumn(c))
            .filter(c -> rows.cells(c).stream().anyMatch(cell -> !cell.isEmpty()))
            .map(header::name)
            .toList());
    LayoutCells.note(source, header.line(), "Rows that the plan has no feature for", unplanned);
    remarks.addAll(0, titles);
    return new PlainTable(
        remarks,
        new SheetLine(
            header.line(),
            Stream.concat(features.stream().map(ReportFeature::name), labels.names().stream())
                .toList()),
        plain);
  }

  /** Gives the names of those that hold values. */
  private List<String> readOtherRows(ReportLabels labels) {
    Set<Integer> planned =
        rows.rows().stream().map(r -> r.line().number()).collect(Collectors.toSet());
    List<String> names = new ArrayList<>();
    boolean belowAFeature = false;
    for (SheetLine line : body) {
      String name = line.cell(rows.column());
      boolean valued = values.stream().anyMatch(c -> LayoutCells.isNumber(line.cell(c)));
      if (planned.contains(line.number())) {
        belowAFeature = true;
        continue;
      } else if (labels.isRow(line)) {
        continue;
      } else if (isHeaderAgain(line)) {
        pages.add(line.number());
      } else if (!valued) {
        remarks.add(line);
      } else if (name.isEmpty() && belowAFeature) {
        throw source.refusal(
            line.number(),
            "This row has values and no name, so it may belong to the feature above. Name it as a feature of the plan, or remove it.");
      } else if (!name.isEmpty()) {
        names.add(name);
      }
      belowAFeature = false;
    }
    return names;
  }

  private boolean isHeaderAgain(SheetLine line) {
    for (SheetLine first : header.lines()) {
      if (!first.cell(rows.column()).isEmpty()
          && line.cells().contains(first.cell(rows.column()))
          && line.cells().size() > 1) {
        if (IntStream.range(0, line.cells().size())
            .anyMatch(
                c -> !LayoutCells.stem(line.cell(c)).equals(LayoutCells.stem(first.cell(c))))) {
          throw source.refusal(
              line.number(),
              "This header differs from the one on line %s. Put each table into a file of its own."
                  .formatted(first.number()));
        }
        return true;
      }
    }
    return false;
  }

  /** Several rows and several columns for a feature are as likely repeats on one part. */
  private void requireAPageEach(List<ReportParts.Part> parts) {
    for (int i = 1; i < parts.size() && values.size() > 1; i++) {
      List<ReportRows.Row> before = parts.get(i - 1).rows();
      int end = before.get(before.size() - 1).line().number();
      ReportRows.Row next = parts.get(i).rows().get(0);
      if (pages.stream().noneMatch(page -> page > end && page < next.line().number())) {
        throw source.refusal(
            next.line().number(),
            "\"%s\" has several rows and several columns of values, so it is not clear what one part is. Give each row its own name, or keep one column%s"
                .formatted(next.feature().name(), source.or("--column \"value=HEADING\"")));
      }
    }
  }

  private SheetLine row(
      ReportParts.Part part,
      int column,
      List<ReportFeature> features,
      ReportUnits units,
      ReportLabels labels) {
    Map<String, ReportRows.Row> byName = new HashMap<>();
    part.rows().forEach(row -> byName.put(row.feature().name(), row));
    int first = part.rows().get(0).line().number();
    List<String> cells = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    for (ReportFeature feature : features) {
      ReportRows.Row row = byName.get(feature.name());
      cells.add(row == null ? "" : units.value(row, column));
      lines.add(row == null ? first : row.line().number());
    }
    cells.addAll(labels.cells(part, column, values.size() > 1));
    return new SheetLine(first, cells)
        .from(
            new SheetLine.Origin(
                values.size() > 1 ? LayoutCells.letters(column) : "",
                lines,
                List.of(heading, part.label(), header.title(column))));
  }
}
