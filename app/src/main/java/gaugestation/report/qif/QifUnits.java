package gaugestation.report.qif;

import gaugestation.metrology.Unit;
import gaugestation.records.FeatureResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The file's units. Every number is in its callout's, so that none is converted and rounded. */
final class QifUnits {
  private static final String RADIANS_A_DEGREE = "0.017453292519943295";

  private final Set<Unit> lengths = new LinkedHashSet<>();
  private final Map<Unit, String> quantities = new LinkedHashMap<>();
  private @Nullable Unit primary;

  void see(FeatureResult feature) {
    Unit unit = feature.unit();
    if (feature.value() == null || unit == Unit.DEGREE) {
      return;
    }
    if (unit.isLength()) {
      lengths.add(unit);
      primary = primary == null && unit != Unit.MICRON ? unit : primary;
    } else {
      quantities.putIfAbsent(unit, feature.kind().noun());
    }
  }

  private Unit primary() {
    return primary == null ? Unit.MM : primary;
  }

  void declare(XmlWriter xml) throws IOException {
    xml.open("FileUnits").open("PrimaryUnits").open("AngularUnit");
    xml.text("SIUnitName", "radian").text("UnitName", "degree");
    xml.open("UnitConversion").text("Factor", RADIANS_A_DEGREE).close().close();
    declare(xml, primary());
    xml.close();
    List<Unit> others = lengths.stream().filter(unit -> unit != primary()).toList();
    if (!others.isEmpty()) {
      xml.open("OtherUnits", "n", others.size());
      for (Unit unit : others) {
        declare(xml, unit);
      }
      xml.close();
    }
    if (!quantities.isEmpty()) {
      xml.open("UserDefinedUnits", "n", quantities.size());
      for (Map.Entry<Unit, String> quantity : quantities.entrySet()) {
        xml.open("UserDefinedUnit").text("WhatIsMeasured", quantity.getValue());
        xml.text("UnitName", quantity.getKey().symbol()).close();
      }
      xml.close();
    }
    xml.close();
  }

  private static void declare(XmlWriter xml, Unit length) throws IOException {
    xml.open("LinearUnit").text("SIUnitName", "meter").text("UnitName", name(length));
    xml.open("UnitConversion").text("Factor", length.toMm(new BigDecimal("0.001"))).close().close();
  }

  private static String name(Unit length) {
    return length == Unit.INCH ? "inch" : length.key();
  }

  /** The attribute that a number in this unit needs, if any. */
  Object[] attribute(Unit unit) {
    if (unit == Unit.DEGREE || unit == primary()) {
      return new Object[0];
    }
    return unit.isLength()
        ? new Object[] {"linearUnit", name(unit)}
        : new Object[] {"unitName", unit.symbol()};
  }
}
