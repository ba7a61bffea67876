package gaugestation.plan;

import gaugestation.metrology.MetrologyException;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Something from the gauge book that a feature is checked with.
 *
 * @param size the nominal size of a master or of wires
 */
public record RequiredGauge(String id, Kind kind, @Nullable BigDecimal size) {
  private static final int MAX_ID = 64;

  /** What the gauge book holds. */
  public enum Kind {
    LIMIT_GAUGE,
    MASTER,
    /** Wires or balls. */
    WIRES,
    INSTRUMENT
  }

  /** Gives the id back if it can be one. */
  public static String checkedId(String id) {
    if (Names.key(id).isEmpty() || id.length() > MAX_ID || !Printable.line(id).equals(id)) {
      throw new MetrologyException(
          "A gauge's id is one line of 1 to "
              + MAX_ID
              + " characters. Use the number that is marked on it.");
    }
    return id.strip();
  }
}
