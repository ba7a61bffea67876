package gaugestation.cli.results;

import gaugestation.report.xlsx.FormHead;
import gaugestation.report.xlsx.FormHead.Field;
import gaugestation.store.RecordsCheck;
import gaugestation.text.BadInput;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The choices and head fields of the customer's forms. Each description names its forms. */
final class FormOptions {
  enum Index {
    PPK,
    CPK
  }

  private final Map<Field, String> given = new EnumMap<>(Field.class);

  @Option(
      names = "--seq",
      paramLabel = "N",
      description = "as9102, ppap: the result that is the first article or master sample.")
  @Nullable Long seq;

  @Option(
      names = "--parts",
      paramLabel = "N",
      description = "ppap: dimensional results of so many parts (default: all selected).")
  long parts = Long.MAX_VALUE;

  @Option(
      names = "--index",
      paramLabel = "ppk|cpk",
      description = "ppap: the index that the study is judged by (default: ppk).")
  Index index = Index.PPK;

  @Option(names = "--assembly", description = "as9102: the part is an assembly, not a detail.")
  private boolean assembly;

  @Option(
      names = "--part-number",
      paramLabel = "TEXT",
      description = "as9102, ppap: default: the plan's part.")
  void partNumber(String text) {
    given.put(Field.PART_NUMBER, text);
  }

  @Option(
      names = "--part-name",
      paramLabel = "TEXT",
      description = "as9102, ppap: default: the plan's part.")
  void partName(String text) {
    given.put(Field.PART_NAME, text);
  }

  @Option(
      names = "--organization",
      paramLabel = "TEXT",
      description = "as9102, ppap: your company's name.")
  void organization(String text) {
    given.put(Field.ORGANIZATION, text);
  }

  @Option(
      names = "--supplier-code",
      paramLabel = "TEXT",
      description = "as9102, ppap: your code at the customer.")
  void supplierCode(String text) {
    given.put(Field.SUPPLIER_CODE, text);
  }

  @Option(
      names = "--changes",
      paramLabel = "TEXT",
      description = "as9102, ppap: change orders beyond the revision.")
  void changes(String text) {
    given.put(Field.CHANGES, text);
  }

  @Option(
      names = "--facility",
      paramLabel = "TEXT",
      description = "ppap: where the parts were inspected.")
  void facility(String text) {
    given.put(Field.FACILITY, text);
  }

  @Option(
      names = "--serial-number",
      paramLabel = "TEXT",
      description = "as9102: the first article's.")
  void serialNumber(String text) {
    given.put(Field.SERIAL_NUMBER, text);
  }

  @Option(
      names = "--fair",
      paramLabel = "TEXT",
      description = "as9102: the report's identifier (default: FAIR-STATION-SEQ).")
  void fair(String text) {
    given.put(Field.FAIR, text);
  }

  @Option(
      names = "--part-revision",
      paramLabel = "TEXT",
      description = "as9102: if the part has its own.")
  void partRevision(String text) {
    given.put(Field.PART_REVISION, text);
  }

  @Option(names = "--drawing", paramLabel = "TEXT", description = "as9102: the drawing's number.")
  void drawing(String text) {
    given.put(Field.DRAWING, text);
  }

  @Option(
      names = "--work-order",
      paramLabel = "TEXT",
      description = "as9102: the work order or router.")
  void workOrder(String text) {
    given.put(Field.WORK_ORDER, text);
  }

  @Option(names = "--purchase-order", paramLabel = "TEXT", description = "as9102: the customer's.")
  void purchaseOrder(String text) {
    given.put(Field.PURCHASE_ORDER, text);
  }

  @Option(
      names = "--partial",
      paramLabel = "TEXT",
      description = "as9102: makes it partial, on this baseline part and revision.")
  void partial(String text) {
    given.put(Field.PARTIAL, text);
  }

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      description = "as9102: for the full or partial inspection.")
  void reason(String text) {
    given.put(Field.REASON, text);
  }

  @Option(
      names = "--nonconformance",
      paramLabel = "TEXT",
      description = "as9102: your number for the results that fail.")
  void nonconformance(String text) {
    given.put(Field.NONCONFORMANCE, text);
  }

  @Option(names = "--comments", paramLabel = "TEXT", description = "as9102: for field 26.")
  void comments(String text) {
    given.put(Field.COMMENTS, text);
  }

  FormHead head(RecordsCheck records) {
    return new FormHead(given, assembly, records);
  }

  /** An option that the format has no field for would be dropped in silence. */
  static void refuseOthers(List<OptionSpec> used, String format) {
    for (OptionSpec option : used) {
      String forms = option.description()[0].replaceFirst(":.*", "");
      if (forms.matches("as9102|ppap|as9102, ppap") && !forms.contains(format)) {
        throw new BadInput(
            "%s is for --format %s. Add that, or leave it out."
                .formatted(option.longestName(), forms.replace(", ", " or ")));
      }
    }
  }
}
