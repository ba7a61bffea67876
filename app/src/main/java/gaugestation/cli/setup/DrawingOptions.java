package gaugestation.cli.setup;

import gaugestation.cli.common.SheetOptions;
import gaugestation.metrology.DecimalTolerances;
import gaugestation.metrology.GeneralTolerance;
import gaugestation.metrology.Unit;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.drawing.DrawingHead;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user says of a drawing, and of the file that lists it. */
final class DrawingOptions {
  @Option(
      names = "--unit",
      paramLabel = "mm|in",
      description = "The drawing's unit, if the file does not state it.")
  private @Nullable String unit;

  @Option(
      names = "--title-block",
      paramLabel = "KEY=TOLERANCE",
      split = ",(?=\\s*[a-zA-Z.])",
      splitSynopsisLabel = ",",
      description =
          "Tolerances of bare sizes, such as xx=0.01,xxx=0.005,angle=0.5. Also whole, x, xxxx and fraction.")
  private List<String> titleBlock = List.of();

  @Option(
      names = "--general",
      paramLabel = "CLASS",
      description = "The ISO 2768 class for bare sizes: f, m, c or v.")
  private @Nullable String general;

  @Option(names = "--part", paramLabel = "TEXT", description = "The part, in place of the file's.")
  private @Nullable String part;

  @Option(
      names = "--revision",
      paramLabel = "TEXT",
      description = "The revision, in place of the file's.")
  private @Nullable String revision;

  @Option(
      names = "--column",
      paramLabel = "MEANING=HEADING",
      description = "The list's heading for a column, such as balloon=Ref or callout=Text.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--ignore",
      paramLabel = "HEADING",
      description = "A column of the list that does not matter.")
  private List<String> ignored = List.of();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, where several would fit.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a list that is not Unicode, such as windows-1250.")
  private @Nullable String encoding;

  DrawingHead head() {
    Unit stated = unit == null ? null : Unit.parse(unit);
    Map<String, String> tolerances = new HashMap<>();
    for (String entry : titleBlock) {
      String[] halves = entry.split("=", 2);
      if (halves.length < 2) {
        throw new BadInput("--title-block \"" + entry + "\" lacks its key. Write it like xx=0.01.");
      }
      String key = halves[0].strip().toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
      DecimalTolerances.parse(key, halves[1], stated == null ? Unit.MM : stated);
      tolerances.put(key, halves[1].strip());
    }
    return new DrawingHead(
        part,
        revision,
        stated,
        general == null ? null : Names.of(GeneralTolerance.parse(general)),
        tolerances);
  }

  SheetSource source(Path file, Consumer<Finding> notes) {
    Charset page = encoding == null ? null : SheetOptions.charset(encoding);
    return new SheetSource(
        file, new SheetSource.Choices(page, null, columns, ignored, Set.of(), sheet), notes);
  }
}
