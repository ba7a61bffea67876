package gaugestation.report.qif;

import gaugestation.text.Printable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Indented XML, an element a line. Attributes are given as name, value, name, value. */
final class XmlWriter {
  private final Writer out;
  private final Deque<String> open = new ArrayDeque<>();

  XmlWriter(Writer out) throws IOException {
    this.out = out;
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  }

  XmlWriter open(String name, Object... attributes) throws IOException {
    start(name, attributes);
    out.write(">\n");
    open.push(name);
    return this;
  }

  XmlWriter close() throws IOException {
    String name = open.pop();
    out.write(" ".repeat(open.size()) + "</" + name + ">\n");
    return this;
  }

  XmlWriter empty(String name, Object... attributes) throws IOException {
    start(name, attributes);
    out.write("/>\n");
    return this;
  }

  /** Writes nothing without a value. */
  XmlWriter text(String name, @Nullable Object value, Object... attributes) throws IOException {
    if (value != null) {
      start(name, attributes);
      out.write(">" + escape(value) + "</" + name + ">\n");
    }
    return this;
  }

  private void start(String name, Object... attributes) throws IOException {
    out.write(" ".repeat(open.size()) + "<" + name);
    for (int i = 0; i < attributes.length; i += 2) {
      out.write(" " + attributes[i] + "=\"" + escape(attributes[i + 1]) + "\"");
    }
  }

  private static String escape(Object value) {
    if (value instanceof Number) {
      // The schema allows no exponent.
      return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
    return Printable.line(value.toString())
        .replace('\uFFFE', '?')
        .replace('\uFFFF', '?')
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
