package gaugestation.report.xlsx;

import gaugestation.store.RecordsCheck;
import gaugestation.text.Names;
import java.util.Map;

/** What the forms say beside the results. A field that was not given stays empty. */
public record FormHead(Map<Field, String> given, boolean assembly, RecordsCheck records) {
  /** The fields of text. */
  public enum Field {
    PART_NUMBER,
    PART_NAME,
    ORGANIZATION,
    SUPPLIER_CODE,
    CHANGES,
    SERIAL_NUMBER,
    FAIR,
    PART_REVISION,
    DRAWING,
    WORK_ORDER,
    PURCHASE_ORDER,
    PARTIAL,
    REASON,
    NONCONFORMANCE,
    COMMENTS,
    FACILITY;

    String option() {
      return "--" + Names.of(this);
    }
  }

  String get(Field field) {
    return get(field, "");
  }

  String get(Field field, String otherwise) {
    return given.getOrDefault(field, otherwise);
  }
}
