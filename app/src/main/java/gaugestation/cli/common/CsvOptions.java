package gaugestation.cli.common;

import gaugestation.report.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a CSV file is spelt. */
public final class CsvOptions {
  @Option(names = "--semicolon", description = "CSV with semicolons and decimal commas.")
  private boolean semicolon;

  @Option(
      names = "--bom",
      description = "Start CSV with a byte-order mark, by which Excel knows UTF-8.")
  private boolean bom;

  /** Whether these options, or the name of the output file, ask for CSV. */
  public boolean suggestCsv(@Nullable Path out) {
    return semicolon || bom || String.valueOf(out).toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  public CsvWriter on(Writer writer) throws IOException {
    if (bom) {
      writer.write('\uFEFF');
    }
    return new CsvWriter(writer, semicolon);
  }
}
