package gaugestation.sheets.qif;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element of a QIF file, by its local name.
 *
 * @param text without the blanks around it
 */
record XmlElement(
    String name, int line, Map<String, String> attributes, String text, List<XmlElement> children) {

  /** The first element at a path such as "Tolerance/MaxValue". */
  Optional<XmlElement> find(String path) {
    return all(path).findFirst();
  }

  /** A step of the path may be "*". */
  Stream<XmlElement> all(String path) {
    Stream<XmlElement> found = Stream.of(this);
    for (String step : path.split("/", -1)) {
      found =
          found
              .flatMap(element -> element.children.stream())
              .filter(child -> step.equals("*") || child.name.equals(step));
    }
    return found;
  }

  /** Empty if there is no such element. */
  String text(String path) {
    return find(path).map(XmlElement::text).orElse("");
  }

  boolean isTrue(String path) {
    return text(path).matches("true|1");
  }

  String id() {
    return attributes.getOrDefault("id", "");
  }
}
