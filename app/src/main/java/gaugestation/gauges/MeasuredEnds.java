package gaugestation.gauges;

import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.records.GaugeEnd;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Holds the sizes that a check found against those that the gauge should have. */
final class MeasuredEnds {
  private MeasuredEnds() {}

  static void examine(
      Gauge gauge, GaugeCheck.@Nullable Measured go, GaugeCheck.@Nullable Measured noGo) {
    refuseIfSwapped(gauge, go, noGo);
    examineEnd(gauge, GaugeEnd.GO, go);
    examineEnd(gauge, GaugeEnd.NO_GO, noGo);
  }

  /** Each end would look worn, and stop the line. */
  private static void refuseIfSwapped(
      Gauge gauge, GaugeCheck.@Nullable Measured go, GaugeCheck.@Nullable Measured noGo) {
    GaugeSizes.End goEnd = gauge.go();
    GaugeSizes.End noGoEnd = gauge.noGo();
    if (go != null
        && noGo != null
        && goEnd != null
        && noGoEnd != null
        && goEnd.fresh().contains(noGo.size())
        && !goEnd.fresh().contains(go.size())
        && noGoEnd.fresh().contains(go.size())) {
      throw new MetrologyException(
          "The sizes of the GO and the NO-GO end of "
              + gauge.id()
              + " look swapped. Check them; if they are true, record --fail.");
    }
  }

  /**
   * Notes a size that is out, and refuses a slip of a digit, which in a master shifts every part.
   */
  private static void examineEnd(
      Gauge gauge, GaugeEnd which, GaugeCheck.@Nullable Measured measured) {
    if (measured == null) {
      return;
    }
    GaugeSizes.End end = which == GaugeEnd.GO ? gauge.go() : gauge.noGo();
    BigDecimal expected =
        end != null ? end.fresh().middle() : which == GaugeEnd.GO ? gauge.size() : null;
    if (expected == null) {
      throw new MetrologyException(
          "The book has no size of "
              + gauge.id()
              + " to hold this against. Record --pass or --fail, or give its sizes with: gauges edit");
    }
    Gauge.Fit fit = gauge.fit();
    double allowed =
        fit == null ? 0.05 : 0.1 + fit.limits().tolerance().orElse(BigDecimal.ZERO).doubleValue();
    if (measured.size().subtract(expected).abs().doubleValue() > allowed) {
      throw new MetrologyException(
          "%s is far from the %s that %s should have. Check it; a reading over wires needs --wire. If it is true, record --fail."
              .formatted(
                  gauge.unit().showWithSymbol(measured.size()),
                  gauge.unit().showWithSymbol(expected),
                  gauge.id()));
    }
    if (gauge.isOut(which, measured.size())) {
      measured.how().addProperty("out", true);
    }
  }
}
