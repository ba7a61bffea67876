package gaugestation.metrology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A standard's table from this package's resources: a header, then rows, in columns set apart by
 * blanks. A dash is a value that the standard does not define.
 */
public record StandardTable(List<String> columns, List<Row> rows) {

  /** One row's cells by column. */
  public record Row(Map<String, String> cells) {
    public Optional<BigDecimal> find(String column) {
      return Optional.ofNullable(cells.get(column))
          .filter(cell -> !cell.equals("-"))
          .map(BigDecimal::new);
    }

    public BigDecimal get(String column) {
      return find(column).orElseThrow();
    }

    /** A cell in micrometres, as millimetres. */
    public BigDecimal microns(String column) {
      return get(column).movePointLeft(3);
    }

    public boolean has(String column, BigDecimal value) {
      return find(column).filter(cell -> cell.compareTo(value) == 0).isPresent();
    }

    /** Whether over &lt; size &le; upto, which is how the standards cut their ranges. */
    public boolean covers(BigDecimal size) {
      return size.compareTo(get("over")) > 0 && size.compareTo(get("upto")) <= 0;
    }
  }

  public static StandardTable load(String name) {
    try (InputStream in =
        requireNonNull(StandardTable.class.getResourceAsStream(name + ".txt"), name)) {
      List<List<String>> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> List.of(line.strip().split(" +")))
              .toList();
      List<String> columns = lines.get(0);
      List<Row> rows = new ArrayList<>();
      for (List<String> line : lines.subList(1, lines.size())) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
          cells.put(columns.get(i), line.get(i));
        }
        rows.add(new Row(cells));
      }
      return new StandardTable(columns, rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Optional<Row> covering(BigDecimal size) {
    return first(row -> row.covers(size));
  }

  public Optional<Row> first(Predicate<Row> wanted) {
    return rows.stream().filter(wanted).findFirst();
  }
}
