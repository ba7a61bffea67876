package gaugestation.report.xlsx;

import gaugestation.metrology.Characteristic;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Spells out a drawing's signs. Many fonts lack them, and would print empty boxes. */
final class CalloutWords {
  private static final Pattern CIRCLED = Pattern.compile("[Ⓐ-Ⓩ]");

  private CalloutWords() {}

  /** Such as "position Ø.008 (M) A B". */
  static String of(String callout, Characteristic kind) {
    String named =
        kind.isGeometric()
            ? callout.replaceFirst("(?:" + kind.signs() + ") ?", kind.noun() + " ")
            : callout;
    return CIRCLED
        .matcher(named)
        .replaceAll(sign -> "(" + Normalizer.normalize(sign.group(), Normalizer.Form.NFKC) + ")")
        .replaceAll("[⌀∅]", "Ø")
        .replaceAll("⌴ ?", "counterbore ")
        .replaceAll("⌵ ?", "countersink ")
        .replaceAll("↧ ?", "depth ");
  }
}
