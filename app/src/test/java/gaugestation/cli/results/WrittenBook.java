package gaugestation.cli.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/**
 * A workbook's rows as text: filled cells between bars, and # before what is stored as a number.
 */
record WrittenBook(Map<String, List<String>> sheets) {
  static WrittenBook read(Path file) throws IOException {
    Map<String, List<String>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        List<String> rows = new ArrayList<>();
        for (Row row : sheet.read()) {
          rows.add(
              row.stream()
                  .filter(cell -> cell != null && cell.getType() != CellType.EMPTY)
                  .map(WrittenBook::shown)
                  .collect(Collectors.joining("|")));
        }
        sheets.put(sheet.getName(), rows);
      }
    }
    return new WrittenBook(sheets);
  }

  private static String shown(Cell cell) {
    assertThat(cell.getType()).isIn(CellType.STRING, CellType.NUMBER);
    return (cell.getType() == CellType.NUMBER ? "#" : "") + cell.getRawValue().replace('\n', '/');
  }

  List<String> rows(String sheet) {
    assertThat(sheets).containsKey(sheet);
    return sheets.get(sheet);
  }

  String text(String sheet) {
    return String.join("\n", rows(sheet));
  }
}
