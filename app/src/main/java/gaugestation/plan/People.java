package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.text.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The people of station.toml. A badge code goes in, and never comes out. */
public final class People {
  /** Each may do what those before it may. */
  public enum Role {
    OPERATOR,
    SETTER,
    QUALITY
  }

  /** Someone who has shown a badge. */
  public record Person(String name, Role role) {}

  public static final People NONE = new People(Map.of());

  /** A shorter code could be a typed size. */
  private static final String BADGE = "[!-~]{6,64}";

  /** Scanners can be set to name the kind of barcode first, as in "]C1". */
  private static final String SYMBOLOGY = "]\\p{Alpha}\\p{Alnum}";

  /** By the code in lower case, since Caps Lock turns a scanner's letters. */
  private final Map<String, Person> byBadge;

  private People(Map<String, Person> byBadge) {
    this.byBadge = byBadge;
  }

  static People read(List<TomlSection> sections) {
    Map<String, Person> byBadge = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (TomlSection section : sections) {
      Settings settings = section.settings();
      settings.require("name", "\"Ana Ruiz\"");
      settings.require("badge", "\"B-48213\"");
      String name = settings.text("name").orElse("").strip();
      String badge =
          settings.value("badge").map(Object::toString).orElse("").toLowerCase(Locale.ROOT);
      Person person = new Person(name, settings.choice("role", Role.class).orElse(Role.OPERATOR));
      if (settings.has("badge") && !badge.matches(BADGE)) {
        settings.reject(
            "badge", "A badge code has 6 to 64 plain letters, digits and signs, and no blank.");
      } else if (settings.has("badge") && byBadge.put(badge, person) != null) {
        settings.reject("badge", "Another person has this badge code. Give each their own.");
      }
      if (settings.has("name") && (!PartTracking.isLabel(name) || !names.add(Names.key(name)))) {
        settings.reject("name", "Give each person a name of their own, of up to 80 letters.");
      } else if (new People(byBadge).isBadgeIn(name)) {
        settings.reject("name", "The name is shown and stored, so it must not hold a badge code.");
      }
      section.finish();
    }
    return new People(byBadge);
  }

  public boolean isListed() {
    return !byBadge.isEmpty();
  }

  public Optional<Person> withBadge(String code) {
    String plain = code.strip().toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        byBadge.getOrDefault(plain, byBadge.get(plain.replaceFirst("^" + SYMBOLOGY, ""))));
  }

  /** The code that the text ends with, as when a scan follows some typing. */
  public Optional<String> badgeEnding(String text) {
    return byBadge.keySet().stream()
        .filter(text.toLowerCase(Locale.ROOT)::endsWith)
        .max(Comparator.comparingInt(String::length));
  }

  /** Whether a code stands in the text as a word of its own. */
  public boolean isBadgeIn(String text) {
    return byBadge.keySet().stream()
        .anyMatch(
            code ->
                Pattern.compile(
                        "(?i)(?:(?<![\\p{Alnum}.,])|"
                            + SYMBOLOGY
                            + ")"
                            + Pattern.quote(code)
                            + "(?!\\p{Alnum})")
                    .matcher(text)
                    .find());
  }
}
