package gaugestation.sheets.balloons;

import gaugestation.metrology.Typography;
import java.math.BigDecimal;
import java.util.List;

/**
 * How a list writes its numbers, which may settle what one row leaves open.
 *
 * @param signsMinus some lower deviation has its minus sign
 * @param dropsMinus some lower deviation is without it, and makes sense only with it
 * @param points some number has a decimal point
 */
record SignHabits(boolean signsMinus, boolean dropsMinus, boolean points) {
  static SignHabits of(List<BalloonRow> rows) {
    boolean signs = false;
    boolean drops = false;
    boolean points = false;
    for (BalloonRow row : rows) {
      String lower =
          Typography.plain(row.text(BalloonColumn.LOWER) + row.text(BalloonColumn.MINUS));
      String upper = Typography.plain(row.text(BalloonColumn.UPPER) + row.text(BalloonColumn.PLUS));
      String unsigned = "\\d{0,9}\\.?\\d{1,20}";
      signs |= lower.matches("- ?[\\d.]*[1-9].*");
      drops |=
          lower.matches(unsigned)
              && upper.matches("\\+?" + unsigned)
              && new BigDecimal(lower).signum() > 0
              && new BigDecimal(lower).compareTo(new BigDecimal(upper)) >= 0;
      points |= row.shown().matches("(?s).*\\.\\d.*");
    }
    return new SignHabits(signs, drops, points);
  }
}
