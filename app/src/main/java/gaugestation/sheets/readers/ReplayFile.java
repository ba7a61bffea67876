package gaugestation.sheets.readers;

import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.SizeColumn;
import gaugestation.sheets.SizeSheet;
import gaugestation.sheets.Spreadsheet;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The sizes that a simulated instrument shows: a row a part, and a column a channel. */
public final class ReplayFile {
  private ReplayFile() {}

  /** In millimetres. */
  public static List<List<BigDecimal>> read(SheetSource source, List<String> titles) {
    Spreadsheet sheet =
        Spreadsheet.read(source, ColumnHeading.of(titles.stream().distinct().toList(), List.of()));
    List<SizeColumn> columns =
        titles.stream().map(title -> SizeColumn.of(sheet.place(title), SheetUnit.MM)).toList();
    SizeSheet sizes = SizeSheet.ofReadings(sheet, columns.stream().distinct().toList(), List.of());
    List<Spreadsheet.Row> rows = sheet.rows().toList();
    List<List<BigDecimal>> channels =
        columns.stream().map(column -> sizes.series(rows, column)).toList();
    return IntStream.range(0, rows.size())
        .mapToObj(row -> channels.stream().map(channel -> channel.get(row)).toList())
        .toList();
  }
}
