package gaugestation.metrology.threads;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.Side;
import gaugestation.metrology.StandardTable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;

/** The formulas behind ISO 965 and ISO 2903, for what their tables lack. Results are in µm. */
final class ThreadTolerances {
  static final String NOTE =
      "The tables lack this size and pitch, so the tolerances are calculated from the standard's formulas.";

  /** The preferred numbers to which the standards round. */
  private static final int[] R40 = {
    100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280,
    300, 315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850,
    900, 950, 1000
  };

  /** By grade from 3 to 9, as a multiple of grade 6. */
  private static final double[] GRADE = {0.5, 0.63, 0.8, 1, 1.25, 1.6, 2};

  /** The same for a nut's pitch diameter from grade 4, as a multiple of the bolt's grade 6. */
  private static final double[] NUT_GRADE = {0.85, 1.06, 1.32, 1.7, 2.12, 2.65};

  private ThreadTolerances() {}

  /** The range is the table's row for this size, whatever its pitch. */
  static BigDecimal pitchDiameter(StandardTable.Row range, double pitch, int grade, Side side) {
    double size = Math.sqrt(range.get("over").doubleValue() * range.get("upto").doubleValue());
    double factor = side == Side.OUTSIDE ? GRADE[grade - 3] : NUT_GRADE[grade - 4];
    return preferred(factor * 90 * Math.pow(pitch, 0.4) * Math.pow(size, 0.1));
  }

  static BigDecimal crest(double pitch, int grade, Side side) {
    double bolt = 180 * Math.pow(pitch, 2.0 / 3) - 3.15 / Math.sqrt(pitch);
    double nut =
        pitch <= 0.8 ? 433 * pitch - 190 * Math.pow(pitch, 1.22) : 230 * Math.pow(pitch, 0.7);
    return preferred(GRADE[grade - 3] * (side == Side.OUTSIDE ? bolt : nut));
  }

  static BigDecimal deviation(double pitch, String letter) {
    int base = Map.of("G", 15, "g", 15, "f", 30, "e", 50).getOrDefault(letter, 0);
    return base == 0
        ? BigDecimal.ZERO
        : Decimals.round((letter.equals("G") ? 1 : -1) * (base + 11 * pitch), 0);
  }

  private static BigDecimal preferred(double microns) {
    double decade = Math.pow(10, Math.floor(Math.log10(microns)) - 2);
    int nearest =
        IntStream.of(R40)
            .boxed()
            .min(Comparator.comparingDouble(number -> Math.abs(number * decade - microns)))
            .orElseThrow();
    return Decimals.round(nearest * decade, 0);
  }
}
