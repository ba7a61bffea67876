package gaugestation.report;

import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which text stays text when a spreadsheet opens it. */
public final class CsvWriter {
  private static final Pattern FORMULA = Pattern.compile("(?s)[\\s\\p{Z}]*[-=+@＝＋－＠].*");

  /** Needs neither quotes nor a guard, as most cells. */
  private static final Pattern PLAIN = Pattern.compile("\\w[\\w .:-]*+(?<! )");

  private final Writer out;
  private final boolean semicolons;
  private final CSVFormat format;

  /** With semicolons come decimal commas, as spreadsheets in much of Europe expect. */
  public CsvWriter(Writer out, boolean semicolons) {
    this.out = out;
    this.semicolons = semicolons;
    this.format = CSVFormat.RFC4180.builder().setDelimiter(semicolons ? ';' : ',').get();
  }

  public void row(@Nullable Object... cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      out.write(i == 0 ? "" : format.getDelimiterString());
      out.write(cell(cells[i]));
    }
    out.write("\r\n");
  }

  private String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    } else if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString().replace('.', semicolons ? ',' : '.');
    } else if (value instanceof Enum<?> constant) {
      return Names.of(constant);
    } else if (PLAIN.matcher(value.toString()).matches()) {
      return value.toString();
    }
    // A spreadsheet set to the other separator would start a new cell inside the text.
    String text = Printable.line(value.toString()).replaceAll("([,;][ \"]*)([-=+@])", "$1'$2");
    return format.format(FORMULA.matcher(text).matches() ? "'" + text : text);
  }
}
