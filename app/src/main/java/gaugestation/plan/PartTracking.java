package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a plan asks for beside the sizes.
 *
 * @param serial whether each part needs a serial number
 * @param tags the names of what is noted with each part, such as its machine
 * @param firstOff whether a job and a new tool begin with first-offs
 * @param checkEvery how often a part is due, if ever
 */
public record PartTracking(
    boolean serial, List<String> tags, boolean firstOff, @Nullable Duration checkEvery) {
  public static final PartTracking NONE = new PartTracking(false, List.of(), false, null);

  /** Of a serial number or a tag's value. */
  public static final int LONGEST_LABEL = 80;

  /** So many fit the job form on the smallest screen. */
  private static final int MOST_TAGS = 6;

  static PartTracking read(TomlSection top, List<Feature> features) {
    Settings settings = top.settings();
    List<String> tags = top.list("tags", "[\"machine\", \"spindle\"]", String::strip);
    Set<String> taken = new HashSet<>(List.of("serial", "kind", "lot", "operator"));
    features.forEach(feature -> taken.add(Names.key(feature.name())));
    for (String tag : tags) {
      if (!tag.matches("\\p{L}[\\p{L}\\p{N}_-]{0,19}")) {
        settings.reject(
            "tags",
            "\"%s\" cannot be a tag. Use one word of up to 20 letters, digits, dashes and underscores."
                .formatted(tag));
      } else if (!taken.add(Names.key(tag))) {
        settings.reject(
            "tags",
            "\"%s\" already names a tag, a feature or a part's label. Choose another word."
                .formatted(tag));
      }
    }
    if (tags.size() > MOST_TAGS) {
      settings.reject("tags", "A plan has at most " + MOST_TAGS + " tags. Remove some.");
    }
    return new PartTracking(
        settings.flag("serial").orElse(false),
        tags,
        settings.flag("first_off").orElse(false),
        top.minutes("check_minutes").orElse(null));
  }

  /** The tag as the plan spells it. */
  public Optional<String> tag(String typed) {
    return tags.stream().filter(tag -> Names.key(tag).equals(Names.key(typed))).findFirst();
  }

  /** Whether the text can be a serial number or a tag's value. */
  public static boolean isLabel(String text) {
    return !Names.key(text).isEmpty()
        && text.length() <= LONGEST_LABEL
        && Printable.line(text).equals(text);
  }
}
