package gaugestation.screen;

import gaugestation.metrology.Characteristic;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** What the kernel's own terminal needs beyond others. The codes are from console_codes(4). */
final class LinuxConsole {
  static final boolean IN_USE = "linux".equals(System.getenv("TERM"));

  /** Its own yellow is a brown that is close to its red. Each entry is a slot and a colour. */
  static final String PALETTE =
      "1d00000 200c853 3ffb000 41545b5 5a020a0 600bcd4 7c8c8c8 9ff5050 a40e070 bffc020 e50e0f0"
          .replaceAll("(\\w+) ?", "\u001b]P$1");

  static final String USUAL_PALETTE = "\u001b]R";

  /** Only keys keep it from blanking, and a grabbed pedal sends it none. */
  static final String WAKE = "\u001b[13]";

  private static final Pattern CIRCLED = Pattern.compile("[Ⓐ-Ⓩ]");

  private LinuxConsole() {}

  /** Its fonts have none of a drawing's signs. */
  static String inWords(String text) {
    String words = text;
    if (text.chars().anyMatch(c -> c >= '↗' && (c < '─' || c > '▟'))) {
      for (Characteristic kind : Characteristic.values()) {
        words =
            kind.isGeometric()
                ? words.replaceAll("(?![-/])(?:" + kind.signs() + ") ?", kind.noun() + " ")
                : words;
      }
      words =
          CIRCLED
              .matcher(words)
              .replaceAll(
                  sign -> "(" + Normalizer.normalize(sign.group(), Normalizer.Form.NFKC) + ")");
    }
    return words.replace("⌴", "c'bore").replace("⌵", "c'sink").replace("↧", "depth");
  }

  /** Debian's console fonts have these signs under other codes only. */
  static String glyphs(String text) {
    return text.replace('►', '▶').replace('⌀', 'Ø');
  }
}
