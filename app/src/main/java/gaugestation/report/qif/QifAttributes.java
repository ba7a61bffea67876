package gaugestation.report.qif;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named texts, for what QIF has no element for. */
final class QifAttributes {
  private final Map<String, String> values = new LinkedHashMap<>();

  QifAttributes with(String name, @Nullable String value) {
    if (value != null) {
      values.put(name, value);
    }
    return this;
  }

  /** There must be one at least. */
  void write(XmlWriter xml) throws IOException {
    xml.open("Attributes", "n", values.size());
    for (Map.Entry<String, String> entry : values.entrySet()) {
      xml.empty("AttributeStr", "name", entry.getKey(), "value", entry.getValue());
    }
    xml.close();
  }
}
