package gaugestation.sheets.qif;

import gaugestation.metrology.MetrologyException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows the ids by which the elements of a QIF file point at each other. */
final class QifIndex {
  private final Map<String, List<XmlElement>> byId = new HashMap<>();

  QifIndex(XmlElement root) {
    add(root);
  }

  private void add(XmlElement element) {
    if (!element.id().isEmpty()) {
      byId.computeIfAbsent(key(element.id()), id -> new ArrayList<>()).add(element);
    }
    element.children().forEach(this::add);
  }

  private static String key(String id) {
    return id.replaceFirst("^\\+?0*", "");
  }

  /** Empty unless it points at just one element of this file. */
  Optional<XmlElement> target(XmlElement reference) {
    List<XmlElement> found = byId.getOrDefault(key(reference.text()), List.of());
    return found.size() == 1 && !reference.attributes().containsKey("xId")
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  Optional<XmlElement> find(XmlElement from, String path) {
    return from.find(path).flatMap(this::target);
  }

  /** The element that the path points at, whose name must have this ending. */
  XmlElement follow(XmlElement from, String path, String ending) {
    return find(from, path)
        .filter(found -> found.name().endsWith(ending))
        .orElseThrow(
            () ->
                new MetrologyException(
                    "Its %s \"%s\" leads to no single %s in this file. Export all into one file."
                        .formatted(path, from.text(path), ending)));
  }
}
