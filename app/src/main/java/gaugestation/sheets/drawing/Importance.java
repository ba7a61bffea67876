package gaugestation.sheets.drawing;

import java.util.Optional;
import java.util.regex.Pattern;

/** The words by which a drawing's characteristics are ranked. */
public final class Importance {
  private static final Pattern CRITICAL =
      Pattern.compile(
          "(?iu)(?:(?:safety |flight )?critical|key|safety|special|significant)(?: char.*)?|crit\\.?|kritisch|kc|kpc|ctq|cc|sc|yes|y|ja|true|x|[*★◆♦◇▲▼▽✓✔]");
  private static final Pattern ORDINARY =
      Pattern.compile(
          "(?i)|major|minor|standard|normal|incidental|non?[- ]?(?:critical|key)|undefined|ref|no|n|nein|false|0");

  private Importance() {}

  public static boolean isCritical(String word) {
    return CRITICAL.matcher(word).matches();
  }

  /** What to tell the setter of a word that is neither. */
  public static Optional<String> doubt(String word) {
    return isCritical(word) || ORDINARY.matcher(word).matches()
        ? Optional.empty()
        : Optional.of(
            "Its importance is \"" + word + "\". If that means critical, add critical = true.");
  }
}
