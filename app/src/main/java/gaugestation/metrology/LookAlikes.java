package gaugestation.metrology;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Turns the letters and digits of other keyboards and of CAD text into the plain ones. */
final class LookAlikes {
  private static final String FOREIGN = "АВСЕНКМОРТХаескорхмΑΒΕΗΚΜΝΟΡΤΧΖ×✕Ф⌀∅øΦφ～〜ºǀ│｜";
  private static final String LATIN = "ABCEHKMOPTXaeckopxmABEHKMNOPTXZxxØØØØØØ~~°|||";

  /** The Soviet OST fits have classes such as А3 and С4, whose limits are not those of ISO's. */
  private static final Pattern OST_CLASS = Pattern.compile("[^МM]*\\d ?(?:[АВС]|Х(?=[1-5]$))\\d");

  private static final Pattern RAISED =
      Pattern.compile("[⁺⁻⁰¹²³⁴-⁹][⁺⁻⁰¹²³⁴-⁹·˙.,']*|[₊₋₀-₉][₊₋₀-₉·.,]*");
  private static final Pattern CIRCLED = Pattern.compile("[Ⓐ-Ⓩ]");

  private LookAlikes() {}

  static String plain(String text) {
    if (OST_CLASS.matcher(text.strip()).matches()) {
      throw new MetrologyException(
          "\""
              + text
              + "\" has a Cyrillic letter, so it could be an OST fit or an ISO one. Write its deviations, or the ISO class in Latin letters.");
    }
    // Both would run into their neighbours: Ⓜ as a datum M, and a raised digit as one of the size.
    String spaced =
        CIRCLED
            .matcher(text)
            .replaceAll(sign -> "(" + (char) (sign.group().charAt(0) - 'Ⓐ' + 'A') + ")");
    spaced =
        RAISED
            .matcher(spaced)
            .replaceAll(
                run ->
                    run.group().matches("[²³]")
                        ? run.group()
                        : " " + run.group().replaceAll("[·˙']", "."));
    if (spaced.matches("(?s).*\\d[²³].*")) {
      throw new MetrologyException(
          "\""
              + text
              + "\" has a raised digit without a sign. Write the deviation out, such as 20 +0.02.");
    }
    StringBuilder latin = new StringBuilder();
    Typography.plain(spaced)
        .replaceAll("(?<=[\\d ])мм", "mm")
        .replace("мкм", "µm")
        .chars()
        .forEach(
            c ->
                latin.append(FOREIGN.indexOf(c) < 0 ? (char) c : LATIN.charAt(FOREIGN.indexOf(c))));
    return Typography.plain(Normalizer.normalize(latin, Normalizer.Form.NFKC))
        .replace("%%c", "Ø")
        .replace("%%C", "Ø")
        .replaceAll("%%[pP]", "±")
        .replaceAll("%%[dD]", "°");
  }
}
