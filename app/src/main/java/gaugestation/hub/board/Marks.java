package gaugestation.hub.board;

import gaugestation.hub.store.HubDatabase;
import gaugestation.text.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A part's lot and tags, or those of them that a tally's parts share. They are kept as one text,
 * since most rows that are read need no more.
 *
 * @param text the lot, and then each tag's name and value, with a line break between them
 */
record Marks(String text) {
  static final Marks NONE = new Marks("");

  /** A plan may have six. */
  private static final int MOST_TAGS = 20;

  static Marks of(@Nullable String lot, Map<String, String> tags) {
    StringBuilder text = new StringBuilder(word(Objects.toString(lot, "")));
    Set<String> seen = new HashSet<>();
    new TreeMap<>(tags)
        .forEach(
            (name, value) -> {
              if (!value.isBlank() && seen.size() < MOST_TAGS && seen.add(Names.key(word(name)))) {
                text.append('\n').append(word(name)).append('\n').append(word(value));
              }
            });
    return new Marks(text.toString());
  }

  static Marks ofTag(String name, String value) {
    return new Marks("\n" + name + "\n" + value);
  }

  /** Users' text as it is kept and compared. */
  static String word(String text) {
    return HubDatabase.label(text).replace('\n', ' ');
  }

  /** Empty if there is none. */
  String lot() {
    int end = text.indexOf('\n');
    return end < 0 ? text : text.substring(0, end);
  }

  Map<String, String> tags() {
    String[] words = text.split("\n", -1);
    Map<String, String> tags = new LinkedHashMap<>();
    for (int i = 1; i + 1 < words.length; i += 2) {
      tags.put(words[i], words[i + 1]);
    }
    return tags;
  }

  /** Empty if it is not set. The name may be spelt in any case. */
  String tag(String name) {
    for (Map.Entry<String, String> tag : tags().entrySet()) {
      if (Names.key(tag.getKey()).equals(Names.key(name))) {
        return tag.getValue();
      }
    }
    return "";
  }
}
