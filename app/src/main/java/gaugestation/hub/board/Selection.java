package gaugestation.hub.board;

import gaugestation.hub.store.HubDatabase;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which parts a page shows. What is empty matches all. */
record Selection(String station, String part, String lot, String tagName, String tagValue) {
  /** By the keys "station", "part", "lot" and "tag" of a page's address. */
  static Selection of(Map<String, String> query) {
    String[] tag = query.getOrDefault("tag", "=").split("=", 2);
    if (query.containsKey("tag") && (tag.length < 2 || tag[0].isBlank() || tag[1].isBlank())) {
      throw new BadInput("Write the tag as NAME=VALUE, such as spindle=2.");
    }
    return new Selection(
        HubDatabase.label(query.getOrDefault("station", "")),
        HubDatabase.label(query.getOrDefault("part", "")),
        Marks.word(query.getOrDefault("lot", "")),
        Marks.word(tag[0].strip()),
        Marks.word(tag[1].strip()));
  }

  Selection withPart(String other) {
    return new Selection(station, other, lot, tagName, tagValue);
  }

  /** Its rows hold the selected parts, each once. */
  long label() {
    return !lot.isEmpty()
        ? TallyKey.ofLot(lot)
        : !tagName.isEmpty() ? TallyKey.ofTag(tagName, tagValue) : TallyKey.PLAIN;
  }

  /** Lots are compared exactly and tags as people mean them, as the commands do. */
  boolean matches(Marks marks) {
    return (lot.isEmpty() || lot.equals(marks.lot()))
        && (tagName.isEmpty() || Names.key(tagValue).equals(Names.key(marks.tag(tagName))));
  }

  ResultStore.Filter filter(@Nullable String plan, TimeRange range) {
    return new ResultStore.Filter(
        plan,
        lot.isEmpty() ? null : lot,
        null,
        Instant.ofEpochMilli(range.from()),
        Instant.ofEpochMilli(range.before()),
        tagName.isEmpty() ? Map.of() : Map.of(tagName, tagValue),
        null);
  }

  /** Empty for all parts. */
  String words() {
    return Stream.of(
            part,
            station.isEmpty() ? "" : "station " + station,
            lot.isEmpty() ? "" : "lot " + lot,
            (tagName + " " + tagValue).strip())
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
