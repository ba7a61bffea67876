package gaugestation.screen;

import gaugestation.text.Language;
import java.util.Locale;

/** The list of all keys. Each works without it too. */
final class KeyMenu {
  private static final String KEYS = "UMJXYROIACTSBLZQ";

  private KeyMenu() {}

  static void draw(ScreenArea area, Language language) {
    int rows = (KEYS.length() + 1) / 2;
    int top = area.height() > rows ? 1 : 0;
    for (int i = 0; i < KEYS.length(); i++) {
      ScreenArea cell =
          area.rows(top + i % rows, 1).columns(i / rows * (area.width() / 2), area.width() / 2);
      String key = KEYS.substring(i, i + 1);
      cell.put(2, 0, key, TextColour.STRONG);
      cell.put(5, 0, language.say("menu." + key.toLowerCase(Locale.ROOT)), TextColour.PLAIN);
    }
  }
}
