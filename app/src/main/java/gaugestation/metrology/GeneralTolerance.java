package gaugestation.metrology;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ISO 2768-1 class in a drawing's title block: fine, medium, coarse or very coarse. */
public enum GeneralTolerance {
  F,
  M,
  C,
  V;

  private static final StandardTable LENGTHS = StandardTable.load("iso2768-lengths");
  private static final BigDecimal SMALLEST = new BigDecimal("0.5");

  /** A second letter, as in "mK", is for form and position and does not touch lengths. */
  private static final Pattern FORM =
      Pattern.compile("(?i)(?:(?:DIN )?(?:ISO ?)?2768(?:-1)?[ -]*)?([fmcv])[HKL]?");

  public static GeneralTolerance parse(String text) {
    Matcher form = FORM.matcher(Typography.plain(text));
    if (!form.matches()) {
      throw new MetrologyException(
          "\""
              + text
              + "\" is not an ISO 2768 class. Use f, m, c or v, or the like of ISO 2768-mK.");
    }
    return valueOf(form.group(1).toUpperCase(Locale.ROOT));
  }

  Limits limits(BigDecimal size) {
    return limits(LENGTHS, size);
  }

  /** For a chamfer's height. */
  Limits edgeLimits(BigDecimal size) {
    return limits(StandardTable.load("iso2768-edges"), size);
  }

  /** In minutes of arc, plus or minus. */
  BigDecimal angleTolerance(BigDecimal shorterSide) {
    return StandardTable.load("iso2768-angles")
        .covering(shorterSide)
        .orElseThrow()
        .get(name().toLowerCase(Locale.ROOT));
  }

  private Limits limits(StandardTable table, BigDecimal size) {
    String letter = name().toLowerCase(Locale.ROOT);
    BigDecimal deviation =
        table
            .covering(size)
            .filter(row -> size.compareTo(SMALLEST) >= 0)
            .flatMap(row -> row.find(letter))
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "ISO 2768-%s has no tolerance for %s mm. Give this size its own."
                            .formatted(letter, size.toPlainString())));
    return new Limits(size.subtract(deviation), size.add(deviation));
  }
}
