package gaugestation.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** Makes users' text fit a field of the transfer format: one line, so long, in this encoding. */
final class DfqText {
  /** Besides line ends, 0x0F and 0x14 would separate fields. */
  private static final Pattern BREAKS = Pattern.compile("[\\s\\x85\\p{Zl}\\p{Zp}]+");

  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}]");
  private static final int MAX_REPORTED = 5;

  private final CharsetEncoder encoder;
  private final Set<String> changes = new LinkedHashSet<>();

  DfqText(Charset charset) {
    this.encoder = charset.newEncoder();
  }

  /** Text for people to read, which is simply cut. */
  String prose(String text, int limit) {
    return noted(clean(text), cut(encodable(clean(text)), limit));
  }

  /**
   * Text that an importer tells things apart by. If anything of it is lost, it ends in a checksum
   * of the whole, so that two long lot numbers stay two, and each is the same in every export.
   */
  String key(String text, int limit) {
    String whole = clean(text);
    String fitted = cut(encodable(whole), limit);
    if (fitted.equals(whole)) {
      return whole;
    }
    CRC32 sum = new CRC32();
    sum.update(whole.getBytes(UTF_8));
    // A leading 1 keeps the zeros of the five digits in base 36.
    int range = 36 * 36 * 36 * 36 * 36;
    String mark =
        "~"
            + Long.toString(range + sum.getValue() % range, 36)
                .substring(1)
                .toUpperCase(Locale.ROOT);
    return noted(whole, cut(fitted, limit - mark.length()) + mark);
  }

  /** The first texts that had to be changed, in words. */
  List<String> changes() {
    return List.copyOf(changes);
  }

  private String noted(String whole, String fitted) {
    if (!fitted.equals(whole) && changes.size() < MAX_REPORTED) {
      changes.add(
          "\"%s\" does not fit its field or the encoding, and is written as \"%s\"."
              .formatted(whole, fitted));
    }
    return fitted;
  }

  private static String clean(String text) {
    return Normalizer.normalize(
            CONTROLS.matcher(BREAKS.matcher(text).replaceAll(" ")).replaceAll(""),
            Normalizer.Form.NFC)
        .strip();
  }

  private String encodable(String text) {
    if (encoder.canEncode(text)) {
      return text;
    }
    // These signs of the trade have twins in Windows-1252.
    return text.replace('μ', 'µ')
        .replace('⌀', 'Ø')
        .replace('∅', 'Ø')
        .replace('−', '-')
        .codePoints()
        .mapToObj(Character::toString)
        .map(sign -> encoder.canEncode(sign) ? sign : "?")
        .collect(Collectors.joining());
  }

  private static String cut(String text, int limit) {
    return text.length() <= limit
        ? text
        : text.substring(0, Character.isHighSurrogate(text.charAt(limit - 1)) ? limit - 1 : limit)
            .stripTrailing();
  }
}
