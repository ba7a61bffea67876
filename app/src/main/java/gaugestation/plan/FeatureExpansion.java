package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.metrology.BonusRule;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.DecisionRule;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Makes the features of one [[features]] table: one for each characteristic at each place. */
final class FeatureExpansion {
  private final TomlSection section;
  private final FeatureReader.Defaults defaults;
  private final boolean byCoordinates;

  FeatureExpansion(TomlSection section, FeatureReader.Defaults defaults) {
    this.section = section;
    this.defaults = defaults;
    // Both are asked for, so that neither counts as an unknown key.
    boolean hasX = section.settings().has("x");
    this.byCoordinates = section.settings().has("y") || hasX;
  }

  /** The first feature has the table's keys. The other characteristics are typed. */
  List<Feature> of(Feature first, Requirement requirement) {
    List<Feature> parts = new ArrayList<>(List.of(first));
    for (Requirement.Part part : requirement.parts().subList(1, requirement.parts().size())) {
      Callout callout = part.callout();
      if (callout == null || callout.kind().isAttribute()) {
        section
            .settings()
            .reject(
                "size", "\"" + part.text() + "\" needs keys of its own. Give it its own feature.");
      } else {
        parts.add(typed(first, first.name() + " " + part.role(), callout));
      }
    }
    // A frame behind one size takes its bonus from that. Behind two it could be from either.
    long sizes =
        parts.stream()
            .filter(
                part ->
                    part.kind() == Characteristic.SIZE
                        && !part.name().equals(first.name() + " depth"))
            .count();
    List<Feature> features = new ArrayList<>();
    for (int place = 1; place <= requirement.count(); place++) {
      String suffix = requirement.count() == 1 ? "" : "." + place;
      // An instrument reads one place at a press.
      int press = first.source() instanceof ValueSource.Measured ? place : 1;
      Feature size = null;
      for (Feature part : parts) {
        Feature placed = at(part, part.name() + suffix, press, part.source());
        size = part.equals(first) && sizes == 1 ? placed : size;
        BonusRule rule = placed.callout().bonus();
        if (part.equals(first) && byCoordinates) {
          features.addAll(withCoordinates(placed));
        } else {
          features.add(
              rule == null || size == null || BonusLinks.objection(size).isPresent()
                  ? placed
                  : placed.with(placed.procedure(), new Feature.BonusSource(rule, size)));
        }
      }
    }
    return features;
  }

  private Feature typed(Feature first, String name, Callout callout) {
    InspectionProcedure usual = first.procedure();
    return new Feature(
        name,
        callout,
        callout.side(),
        callout.limits().inner(defaults.warnPercent().movePointLeft(2)),
        DecisionRule.PLAIN,
        new InspectionProcedure(
            usual.step(),
            1,
            usual.every(),
            1,
            usual.corrected() && callout.kind() == Characteristic.SIZE,
            List.of()),
        new ValueSource.Typed(),
        null,
        List.of(),
        callout.text(),
        first.balloon(),
        null);
  }

  private static Feature at(Feature feature, String name, int press, ValueSource source) {
    InspectionProcedure usual = feature.procedure();
    return new Feature(
        name,
        feature.callout(),
        feature.side(),
        feature.warning(),
        feature.rule(),
        new InspectionProcedure(
            usual.step(), press, usual.every(), usual.planes(), usual.corrected(), usual.classes()),
        source,
        feature.thread(),
        feature.requiredGauges(),
        feature.size(),
        feature.balloon(),
        null);
  }

  /** The position, behind the two features that take its x and y. */
  private List<Feature> withCoordinates(Feature position) {
    Settings settings = section.settings();
    if (position.kind() != Characteristic.POSITION
        || position.size().matches(".*S ?[Ø⌀].*")
        || position.procedure().planes() > 1
        || !(position.source() instanceof ValueSource.Typed)) {
      settings.reject(
          settings.has("x") ? "x" : "y",
          "x and y are for a position in one plane that has no instrument or gauge. Remove them here.");
      return List.of(position);
    }
    Feature x = coordinate(position, "x");
    Feature y = coordinate(position, "y");
    return List.of(x, y, at(position, position.name(), 1, new ValueSource.Coordinates(x, y)));
  }

  /** Its limits judge nothing. They are for the bar on the screen, and for the query of a slip. */
  private Feature coordinate(Feature position, String axis) {
    section.settings().require(axis, "0");
    Unit unit = position.unit();
    BigDecimal basic = section.parsed(axis, unit::read).orElse(BigDecimal.ZERO);
    BigDecimal width = position.limits().tolerance().orElse(new BigDecimal("0.1"));
    Callout callout =
        new Callout(
            unit.show(basic) + " basic",
            basic,
            Limits.around(basic, width),
            unit,
            Side.UNKNOWN,
            Characteristic.COORDINATE,
            null);
    return typed(position, position.name() + " " + axis, callout);
  }
}
