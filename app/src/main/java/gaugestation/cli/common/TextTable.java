package gaugestation.cli.common;

import gaugestation.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Rows of text in aligned columns. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String... header) {
    add(header);
  }

  /** Lines that are laid out already, to be printed among tables. */
  public static TextTable ofLines(List<String> lines) {
    TextTable table = new TextTable();
    lines.forEach(table::add);
    return table;
  }

  public void add(String... cells) {
    rows.add(List.of(cells));
  }

  public boolean isEmpty() {
    return rows.size() == 1;
  }

  /** Prints nothing if there is only the header. */
  public void print(Console console) throws IOException {
    if (!isEmpty()) {
      print(() -> rows.stream().skip(rows.get(0).isEmpty() ? 1 : 0), console);
    }
  }

  /** For more rows than memory holds. It asks for them twice: to measure them, and to print. */
  public static void print(Supplier<Stream<List<String>>> rows, Console console)
      throws IOException {
    Map<Integer, Integer> widths = new HashMap<>();
    rows.get()
        .forEach(
            row -> {
              for (int i = 0; i < row.size(); i++) {
                widths.merge(i, Printable.line(row.get(i)).length(), Math::max);
              }
            });
    for (Iterator<List<String>> each = rows.get().iterator(); each.hasNext(); ) {
      List<String> row = each.next();
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String cell = Printable.line(row.get(i));
        line.append(cell).append(" ".repeat(widths.getOrDefault(i, 0) - cell.length() + 2));
      }
      console.print(line.toString());
    }
  }
}
