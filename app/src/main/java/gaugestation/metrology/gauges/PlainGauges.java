package gaugestation.metrology.gauges;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Iso286;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.StandardTable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plugs, rings and snaps by the ISO/R 1938 system, as IS 3455 and GOST 24853 give it. */
final class PlainGauges {
  private static final StandardTable PLUGS = StandardTable.load("plain-plugs");
  private static final StandardTable RINGS = StandardTable.load("plain-rings");

  private PlainGauges() {}

  static GaugeSizes of(Callout callout, Side stated) {
    Limits limits = callout.limits();
    Side side = callout.side() == Side.UNKNOWN ? stated : callout.side();
    if (side == Side.UNKNOWN || (stated != Side.UNKNOWN && stated != side)) {
      throw new MetrologyException(
          "\""
              + callout.text()
              + "\" "
              + (side == Side.UNKNOWN
                  ? "does not say whether it is a hole or a shaft. Add --internal for a plug, or --external for a ring or snap."
                  : "is for the other side. Capitals are holes; correct the one or the other."));
    }
    if (!limits.isTwoSided() || limits.lower().signum() <= 0) {
      throw new MetrologyException(
          "\""
              + callout.text()
              + "\" cannot be gauged with GO and NO-GO. Give two limits above 0.");
    }
    String kind = side == Side.INSIDE ? "plug" : "ring or snap";
    BigDecimal size =
        Objects.requireNonNullElse(callout.nominal(), GaugeSizes.goLimit(limits, side));
    int grade = Iso286.gradeOf(size, limits.tolerance().orElseThrow()).orElse(0);
    StandardTable.Row row =
        (side == Side.INSIDE ? PLUGS : RINGS)
            .first(known -> known.covers(size) && known.has("grade", BigDecimal.valueOf(grade)))
            .orElse(null);
    if (row == null) {
      return GaugeSizes.byShopRule(kind, limits, side, callout.unit(), List.of());
    }
    BigDecimal inward = GaugeSizes.inward(side);
    BigDecimal go = GaugeSizes.goLimit(limits, side).add(inward.multiply(row.microns("z")));
    BigDecimal worn =
        GaugeSizes.goLimit(limits, side)
            .add(inward.multiply(row.microns("alpha").subtract(row.microns("y"))));
    BigDecimal noGo =
        GaugeSizes.noGoLimit(limits, side).subtract(inward.multiply(row.microns("alpha")));
    Map<String, Limits> discs = new LinkedHashMap<>();
    if (side == Side.OUTSIDE) {
      discs.put("GO reference disc", Limits.around(go, row.microns("Hp")));
      discs.put("GO wear disc", Limits.around(worn, row.microns("Hp")));
      discs.put("NO-GO reference disc", Limits.around(noGo, row.microns("Hp")));
    }
    String basis =
        "By the ISO/R 1938 system (IS 3455, GOST 24853) for grade "
            + grade
            + (grade == 6 || grade == 7 ? "." : ", whose table has one source only.");
    return new GaugeSizes(
        kind,
        side,
        callout.unit(),
        limits,
        new GaugeSizes.End(Limits.around(go, row.microns("H")), worn),
        new GaugeSizes.End(Limits.around(noGo, row.microns("H")), null),
        discs,
        List.of(basis));
  }
}
