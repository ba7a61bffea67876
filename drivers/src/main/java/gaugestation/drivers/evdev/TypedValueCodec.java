package gaugestation.drivers.evdev;

import gaugestation.drivers.Reading;
import gaugestation.drivers.WireUnit;
import gaugestation.drivers.evdev.TypedKeys.Stroke;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads a cable's keys in each layout that it may have, and takes a value with one reading. */
public final class TypedValueCodec {
  private static final int ENTER = 28;
  private static final Pattern VALUE = Pattern.compile("[-+]?\\d{0,6}\\.\\d{1,7}");

  /** Wider than a value, since a German -125 must not pass as the Turkish .125. */
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d*\\.)?\\d+");

  /**
   * Whether a key counts as shifted. Caps Lock does nothing to a number on Linux, but on some
   * Windows layouts it locks Shift, and nobody knows whether it was on or off at first.
   */
  private static final List<Predicate<Stroke>> SHIFT_RULES =
      List.of(
          Stroke::shift,
          key -> key.shift() ^ (key.capsLocks() % 2 == 1),
          key -> key.shift() ^ (key.capsLocks() % 2 == 0));

  private final WireUnit unit;
  private final List<KeyLayout> layouts;

  TypedValueCodec(WireUnit unit, List<KeyLayout> layouts) {
    this.unit = unit;
    this.layouts = layouts;
  }

  /** The key that types a character of a number in any layout; Enter for any other. */
  public static int codeOf(char character) {
    int code = KeyLayout.keypadCode(character);
    return code < 0 ? ENTER : code;
  }

  Reading decode(List<Stroke> keys) {
    List<String> texts = texts(keys);
    Map<BigDecimal, String> numbers = new LinkedHashMap<>();
    texts.stream()
        .filter(NUMBER.asMatchPredicate())
        .forEach(text -> numbers.putIfAbsent(new BigDecimal(text), text));
    if (numbers.size() > 1) {
      return new Reading.Fault(
          Reading.Cause.ERROR,
          "its keys could mean "
              + String.join(" or ", numbers.values())
              + (layouts.size() > 1
                  ? ". Name the cable's layout in station.toml, such as layout = \"us\"."
                  : ". Set the cable to leave Caps Lock alone."));
    }
    String text = numbers.values().stream().findFirst().orElse(texts.get(0));
    return VALUE.matcher(text).matches()
        ? Reading.Value.of(new BigDecimal(text), unit, text)
        : new Reading.Fault(
            Reading.Cause.GARBLED,
            "it typed \""
                + text
                + "\". Press its data button again; if this recurs, check \"layout\".");
  }

  private List<String> texts(List<Stroke> keys) {
    boolean capsLock = keys.stream().anyMatch(key -> key.capsLocks() > 0);
    List<String> texts = new ArrayList<>();
    for (KeyLayout layout : layouts) {
      for (Predicate<Stroke> shifted : capsLock ? SHIFT_RULES : SHIFT_RULES.subList(0, 1)) {
        StringBuilder text = new StringBuilder();
        keys.forEach(key -> text.append(layout.character(key.code(), shifted.test(key))));
        texts.add(text.toString());
      }
    }
    return texts;
  }
}
