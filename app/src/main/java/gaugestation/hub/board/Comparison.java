package gaugestation.hub.board;

import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a page sets side by side: stations, revisions, lots, or the values of a tag.
 *
 * @param by as the page's address has it
 * @param labels whose rows tell the groups apart
 * @param groupOf a stream's group, or empty if it is in none
 * @param note what the reader must know, or empty
 */
record Comparison(String by, List<Long> labels, Function<PartStream, String> groupOf, String note) {
  private static final String TAG = "tag:";
  private static final int MOST_LABELS = 12;

  /** The recent marks name the lots and values, of which a plant has more than a page can show. */
  static Comparison of(String by, Selection selection, List<Marks> recent) {
    List<Long> own = List.of(selection.label());
    List<Marks> selected = recent.stream().filter(selection::matches).toList();
    if (by.equals("station")) {
      return new Comparison(by, own, PartStream::station, "");
    } else if (by.equals("revision")) {
      return new Comparison(
          by, own, stream -> stream.revision().isEmpty() ? "none" : stream.revision(), "");
    } else if (by.equals("lot")) {
      Set<String> lots =
          selection.lot().isEmpty()
              ? selected.stream()
                  .map(Marks::lot)
                  .filter(lot -> !lot.isEmpty())
                  .distinct()
                  .limit(MOST_LABELS)
                  .collect(Collectors.toSet())
              : Set.of(selection.lot());
      return new Comparison(
          by,
          lots.stream().map(TallyKey::ofLot).toList(),
          stream -> lots.contains(stream.marks().lot()) ? stream.marks().lot() : "",
          "");
    } else if (by.startsWith(TAG)) {
      return ofTag(by, Marks.word(by.substring(TAG.length())), selection, selected);
    }
    throw new BadInput(
        "\"" + by + "\" cannot be compared. Use station, revision, lot or tag:NAME.");
  }

  private static Comparison ofTag(String by, String name, Selection selection, List<Marks> recent) {
    boolean otherTag =
        !selection.tagName().isEmpty() && !Names.key(name).equals(Names.key(selection.tagName()));
    if (otherTag && selection.lot().isEmpty()) {
      return new Comparison(
          "station",
          List.of(selection.label()),
          PartStream::station,
          "Stations are compared here. To compare by "
              + name
              + " within another tag, choose a lot too.");
    }
    Map<String, String> spellings = new HashMap<>();
    for (Marks marks : recent) {
      if (spellings.size() < MOST_LABELS && !marks.tag(name).isEmpty()) {
        spellings.putIfAbsent(Names.key(marks.tag(name)), marks.tag(name));
      }
    }
    boolean ownRows = selection.label() != TallyKey.PLAIN;
    Map<Marks, String> groups = new HashMap<>();
    return new Comparison(
        by,
        ownRows
            ? List.of(selection.label())
            : spellings.values().stream().map(value -> TallyKey.ofTag(name, value)).toList(),
        stream ->
            groups.computeIfAbsent(
                stream.marks(),
                marks ->
                    ownRows
                        ? spellings.computeIfAbsent(
                            Names.key(marks.tag(name)), any -> marks.tag(name))
                        : spellings.getOrDefault(Names.key(marks.tag(name)), "")),
        "");
  }

  /** Such as "station" or "spindle". */
  String noun() {
    return by.startsWith(TAG) ? by.substring(TAG.length()) : by;
  }
}
