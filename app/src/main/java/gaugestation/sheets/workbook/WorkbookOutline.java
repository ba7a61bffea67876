package gaugestation.sheets.workbook;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What fastexcel does not tell of a workbook: its merged cells, and how it counts and computes. */
final class WorkbookOutline {
  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, List<CellRangeAddress>> mergedByPart = new HashMap<>();
  private boolean from1904;
  private boolean uncalculated;
  private boolean styled;

  void take(String part, XMLStreamReader element) {
    switch (element.getLocalName()) {
      case "workbookPr" -> from1904 |= isSet(element, "date1904");
      case "calcPr" -> uncalculated |= isSet(element, "fullCalcOnLoad");
      case "styleSheet" -> styled = true;
      case "mergeCell" ->
          mergedByPart
              .computeIfAbsent(part, any -> new ArrayList<>())
              .add(CellRangeAddress.valueOf(attribute(element, "ref")));
      case "Relationship" -> {
        if (part.startsWith("xl/_rels/") && attribute(element, "Type").endsWith("/worksheet")) {
          String path = URI.create("/xl/").resolve(attribute(element, "Target")).getPath();
          partsById.put(attribute(element, "Id"), path.substring(1).toLowerCase(Locale.ROOT));
        }
      }
      default -> {}
    }
  }

  private static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }

  private static boolean isSet(XMLStreamReader element, String name) {
    return attribute(element, name).matches("1|true");
  }

  /** A chart may have a tab too. */
  boolean isWorksheet(String id) {
    return partsById.containsKey(id);
  }

  List<CellRangeAddress> merged(String id) {
    return mergedByPart.getOrDefault(partsById.get(id), List.of());
  }

  /** Programs that write a bare workbook may leave the styles out. */
  boolean hasStyles() {
    return styled;
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** Whether a program wrote the formulas, and left it to the spreadsheet to work them out. */
  boolean isUncalculated() {
    return uncalculated;
  }
}
