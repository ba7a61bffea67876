package gaugestation.drivers.evdev;

import gaugestation.drivers.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where a keyboard layout has the characters of a number. A comma counts as the point. */
final class KeyLayout {
  private static final String CHARACTERS = "0123456789-+..";

  /** The keys of those characters, in their order. They are the same in all layouts. */
  private static final List<Integer> KEYPAD =
      List.of(82, 79, 80, 81, 75, 76, 77, 71, 72, 73, 74, 78, 83, 121);

  /** The names, then Linux's key codes for the same characters. S stands for Shift. */
  private static final String TABLE =
      """
      us gb uk ie au ca br pl ro gr lv kr cn: 11 2 3 4 5 6 7 8 9 10 12 S13 52 51
      jp: 11 2 3 4 5 6 7 8 9 10 12 S39 52 51
      ru ua: 11 2 3 4 5 6 7 8 9 10 12 S13 53 S53
      de at it es latam: 11 2 3 4 5 6 7 8 9 10 53 27 52 51
      pt: 11 2 3 4 5 6 7 8 9 10 53 26 52 51
      nl: 11 2 3 4 5 6 7 8 9 10 53 39 52 51
      ch: 11 2 3 4 5 6 7 8 9 10 53 S2 52 51
      se fi no dk ee: 11 2 3 4 5 6 7 8 9 10 53 12 52 51
      si hr: 11 2 3 4 5 6 7 8 9 10 53 13 52 51
      is: 11 2 3 4 5 6 7 8 9 10 13 43 52 51
      tr: 11 2 3 4 5 6 7 8 9 10 13 S5 53 43
      hu: 41 2 3 4 5 6 7 8 9 10 53 S4 52 51
      fr: S11 S2 S3 S4 S5 S6 S7 S8 S9 S10 7 S13 S51 50
      be: S11 S2 S3 S4 S5 S6 S7 S8 S9 S10 13 S53 S51 50
      cz sk: S11 S2 S3 S4 S5 S6 S7 S8 S9 S10 53 2 52 51
      """;

  static final Map<String, KeyLayout> BY_NAME = new TreeMap<>();

  private static final List<KeyLayout> ALL = TABLE.lines().map(KeyLayout::parse).toList();

  private final Map<String, Character> characters = new HashMap<>();

  private KeyLayout() {}

  private static KeyLayout parse(String row) {
    KeyLayout layout = new KeyLayout();
    String[] columns = row.split(": ", 2);
    String[] keys = columns[1].split(" ", -1);
    for (int i = 0; i < keys.length; i++) {
      layout.characters.put(keys[i], CHARACTERS.charAt(i));
    }
    List.of(columns[0].split(" ")).forEach(name -> BY_NAME.put(name, layout));
    return layout;
  }

  /** The one that the {@code layout} setting names, or else all. */
  static List<KeyLayout> candidates(Settings settings) {
    return settings.choice("layout", BY_NAME).map(List::of).orElse(ALL);
  }

  /** The keypad's key for a character of a number, or -1. */
  static int keypadCode(char character) {
    int at = CHARACTERS.indexOf(character);
    return at < 0 ? -1 : KEYPAD.get(at);
  }

  /**
   * A question mark for what is no part of a number. A cable means digits, whatever Num Lock is.
   */
  char character(int code, boolean shift) {
    int onKeypad = KEYPAD.indexOf(code);
    return onKeypad >= 0
        ? CHARACTERS.charAt(onKeypad)
        : characters.getOrDefault((shift ? "S" : "") + code, '?');
  }
}
