package gaugestation.metrology.gauges;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.StandardTable;
import gaugestation.metrology.threads.ScrewThread;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Thread plugs, and thread rings with their check plugs, by ISO 1502. */
final class ThreadGauges {
  private static final StandardTable METRIC = StandardTable.load("iso1502-gauges");
  private static final StandardTable TRAPEZOIDAL = StandardTable.load("gost10071-gauges");
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final ScrewThread thread;
  private final StandardTable.Row row;
  private final boolean metric;
  private final Map<String, Limits> others = new LinkedHashMap<>();

  private ThreadGauges(ScrewThread thread, StandardTable.Row row) {
    this.thread = thread;
    this.row = row;
    this.metric = thread.standard() == ScrewThread.Standard.METRIC;
  }

  static GaugeSizes of(ScrewThread thread) {
    String kind = thread.side() == Side.INSIDE ? "thread plug" : "thread ring";
    BigDecimal microns = thread.pitchDiameter().tolerance().orElseThrow().movePointRight(3);
    Optional<StandardTable.Row> row =
        switch (thread.standard()) {
          case METRIC -> METRIC.covering(microns);
          case TRAPEZOIDAL ->
              TRAPEZOIDAL.covering(microns).filter(any -> thread.form().starts() == 1);
          default -> Optional.empty();
        };
    return row.map(found -> new ThreadGauges(thread, found).sizes(kind))
        .orElseGet(
            () ->
                GaugeSizes.byShopRule(
                    kind, thread.pitchDiameter(), thread.side(), thread.unit(), thread.notes()));
  }

  private GaugeSizes sizes(String kind) {
    List<GaugeSizes.End> ends = thread.side() == Side.INSIDE ? plug() : ring();
    List<String> basis = new ArrayList<>(thread.notes());
    basis.add(
        metric
            ? "By ISO 1502. The sizes are pitch diameters; the crest diameters, but for the GO plug's, have one source only."
            : "By GOST 10071, which has one source only and is not DIN 103. The sizes are pitch diameters.");
    if (metric && !thread.name().matches(".*[\\d.]-6[A-Za-z].*")) {
      basis.add(
          "The table's row goes by this class's own tolerance; some makers take that of grade 6.");
    }
    return new GaugeSizes(
        kind,
        thread.side(),
        thread.unit(),
        thread.pitchDiameter(),
        ends.get(0),
        ends.get(1),
        others,
        basis);
  }

  private List<GaugeSizes.End> plug() {
    BigDecimal width = row.microns("TPL");
    BigDecimal go = thread.pitchDiameter().lower().add(row.microns("ZPL"));
    BigDecimal noGo = thread.pitchDiameter().upper().add(width.multiply(HALF));
    if (metric) {
      others.put(
          "GO major diameter",
          Limits.around(
              requireNonNull(thread.major()).lower().add(row.microns("ZPL")), width.multiply(TWO)));
      others.put(
          "NO-GO major diameter", Limits.around(noGo.add(shortFlank()), width.multiply(TWO)));
    }
    return List.of(
        new GaugeSizes.End(Limits.around(go, width), go.subtract(row.microns("go-plug"))),
        new GaugeSizes.End(Limits.around(noGo, width), noGo.subtract(row.microns("no-go-plug"))));
  }

  private List<GaugeSizes.End> ring() {
    BigDecimal width = row.microns("TR");
    BigDecimal go = thread.pitchDiameter().upper().subtract(row.microns("ZR"));
    BigDecimal noGo = thread.pitchDiameter().lower().subtract(width.multiply(HALF));
    if (metric) {
      others.put("GO minor diameter", Limits.around(requireNonNull(thread.minor()).upper(), width));
      others.put(
          "NO-GO minor diameter", Limits.around(noGo.subtract(shortFlank()), width.multiply(TWO)));
    }
    return List.of(
        ringEnd("GO", go, row.microns("go-ring")),
        ringEnd("NO-GO", noGo, row.microns("no-go-ring")));
  }

  private GaugeSizes.End ringEnd(String name, BigDecimal middle, BigDecimal wear) {
    Limits fresh = Limits.around(middle, row.microns("TR"));
    others.put(
        name + " ring's GO check plug",
        Limits.around(middle.subtract(row.microns("m")), row.microns("TCP")));
    others.put(name + " ring's NO-GO check plug", Limits.around(fresh.upper(), row.microns("TCP")));
    others.put(
        name + " ring's wear check plug", Limits.around(middle.add(wear), row.microns("TCP")));
    return new GaugeSizes.End(fresh, middle.add(wear));
  }

  /** A NO-GO gauge's flanks are cut short, so that it feels the pitch diameter alone. */
  private BigDecimal shortFlank() {
    return Decimals.round(0.2 * thread.form().pitch(), 4);
  }
}
