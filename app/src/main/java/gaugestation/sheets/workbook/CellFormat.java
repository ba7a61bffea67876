package gaugestation.sheets.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's format makes of its number. It may add zeros and words, and never hides a digit.
 *
 * @param digits the least number of them before the point
 * @param before words that it shows, such as the "EQ-" of an id
 * @param after such as a unit
 */
record CellFormat(Kind kind, int digits, int decimals, String before, String after) {
  enum Kind {
    NUMBER,
    PERCENT,
    DATE,
    TIME
  }

  /** All that a spreadsheet shows of a binary fraction. */
  private static final MathContext SHOWN = new MathContext(15);

  /** A difference such as 40.1 - 40 has its noise among those 15 digits. */
  private static final int MOST_DECIMALS = 12;

  private static final int LONGEST = 255;
  private static final int LAST_DAY = 2_958_465;
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^\\]]*\\]|[_*].|(?i:general|e[-+]0+)|.");

  /** The built-in formats have a number and may have no code. */
  static CellFormat of(int id, @Nullable String code) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
      return new CellFormat(Kind.TIME, 0, 0, "", "");
    } else if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return new CellFormat(Kind.DATE, 0, 0, "", "");
    }
    StringBuilder signs = new StringBuilder();
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    Matcher token = TOKEN.matcher(code == null || code.length() > LONGEST ? "" : code);
    while (token.find() && !token.group().equals(";")) {
      String literal = token.group(1) != null ? token.group(1) : token.group(2);
      if (literal != null || token.group().matches("[^ -~]")) {
        (signs.toString().isBlank() ? before : after)
            .append(literal == null ? token.group() : literal);
      } else if (token.group().length() == 1) {
        signs.append(token.group().toLowerCase(Locale.ROOT));
      } else if (token.group().equalsIgnoreCase("general")) {
        signs.append('#');
      }
    }
    String[] halves = (signs + ".").split("\\.", -1);
    return new CellFormat(
        kind(signs.toString()),
        zeros(halves[0]),
        zeros(halves[1]),
        before.toString().matches(".*[\\p{L}±⌀].*") ? before.toString() : "",
        after.toString().matches(".*[\\p{L}\"″”°].*|''") ? after.toString() : "");
  }

  private static Kind kind(String signs) {
    if (signs.matches("[^hs]*m[^hs]*|.*[dy].*")) {
      return Kind.DATE;
    }
    return signs.matches(".*[hs].*") ? Kind.TIME : signs.contains("%") ? Kind.PERCENT : Kind.NUMBER;
  }

  private static int zeros(String signs) {
    return (int) signs.chars().filter(c -> c == '0').count();
  }

  boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  String show(double value, boolean from1904) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    return switch (kind) {
      case NUMBER -> before + number(value) + after;
      case PERCENT -> number(value * 100) + "%";
      case DATE, TIME -> moment(value, from1904);
    };
  }

  private String number(double value) {
    BigDecimal number = new BigDecimal(value).round(SHOWN).stripTrailingZeros();
    if (Math.abs(value) >= 1e15) {
      return number.toString();
    }
    number = number.setScale(MOST_DECIMALS, RoundingMode.HALF_EVEN).stripTrailingZeros();
    String text = number.setScale(Math.max(number.scale(), decimals)).toPlainString();
    return text.matches("\\d+") ? "0".repeat(Math.max(0, digits - text.length())) + text : text;
  }

  private String moment(double days, boolean from1904) {
    if (days < 0 || days > LAST_DAY) {
      return "#DATE!";
    }
    // The 1900 system counts a 29 February 1900, which there was not.
    LocalDate zero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    LocalDateTime time = zero.atStartOfDay().plusSeconds(Math.round(days * 86_400));
    String clock = time.format(DateTimeFormatter.ISO_LOCAL_TIME);
    if (kind == Kind.TIME) {
      return clock;
    }
    return time.toLocalDate() + (clock.equals("00:00:00") ? "" : " " + clock);
  }
}
