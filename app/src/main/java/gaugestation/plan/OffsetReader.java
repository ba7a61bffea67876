package gaugestation.plan;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Settings;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.statistics.OffsetRule;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the [features.offset] tables of a plan. */
final class OffsetReader {
  private final TomlSection section;
  private final Settings settings;
  private final Unit planUnit;

  private OffsetReader(TomlSection section, Unit planUnit) {
    this.section = section;
    this.settings = section.settings();
    this.planUnit = planUnit;
  }

  /** From each [[features]] table, with the features that it gave. */
  static List<ToolOffset> read(
      Map<TomlSection, List<Feature>> tables, Unit planUnit, boolean tagged) {
    List<ToolOffset> offsets = new ArrayList<>();
    tables.forEach(
        (owner, features) -> {
          TomlSection table = owner.table("offset").orElse(null);
          if (table == null || features.isEmpty()) {
            return;
          }
          String objection = objection(features);
          if (objection != null) {
            owner.settings().reject("offset", objection);
            return;
          }
          OffsetReader reader = new OffsetReader(table, planUnit);
          ToolOffset offset = reader.read(features.get(0));
          offsets.forEach(earlier -> reader.refuseToShare(earlier, offset));
          offsets.add(offset);
          if (tagged) {
            owner.warn(
                "offset",
                "All parts correct this one tool, whatever their tags. Give each machine or spindle a plan and tool numbers of its own.");
          }
          table.finish();
        });
    return List.copyOf(offsets);
  }

  private static @Nullable String objection(List<Feature> features) {
    Feature first = features.get(0);
    if (first.kind() != Characteristic.SIZE
        || first.source() instanceof ValueSource.LimitGauge
        || first.limits().tolerance().isEmpty()
        || !first.limits().isTwoSided()) {
      return "An offset needs a measured length with two limits. Remove [features.offset] here.";
    }
    return features.stream().skip(1).anyMatch(other -> other.callout().equals(first.callout()))
        ? "One size must steer the tool, and this callout has several places. Give one place a feature of its own."
        : null;
  }

  private void refuseToShare(ToolOffset earlier, ToolOffset offset) {
    ToolOffset.LineFile one = earlier.file();
    ToolOffset.LineFile other = offset.file();
    if (earlier.register().equals(offset.register())) {
      settings.reject(
          "tool",
          "\"%s\" corrects %s already. Let one feature steer it."
              .formatted(earlier.feature(), earlier.register()));
    } else if (one != null && other != null && one.path().equals(other.path())) {
      settings.reject(
          "file",
          "\"%s\" writes this file already. Give each offset its own."
              .formatted(earlier.feature()));
    }
  }

  private ToolOffset read(Feature feature) {
    settings.require("tool", "3");
    settings.require("axis", "\"X\"");
    // On a Fanuc lathe P0 shifts the work, and P10003 is the geometry.
    int tool = settings.integer("tool", 1, 999).orElse(1);
    Optional<String> axis =
        settings.choice("axis", new TreeMap<>(Map.of("X", "X", "Y", "Y", "Z", "Z", "R", "R")));
    Unit unit = section.parsed("unit", Unit::parse).orElse(planUnit);
    BigDecimal factor = settings.decimal("factor", -10, 10).orElse(BigDecimal.ONE);
    if (factor.signum() == 0) {
      settings.reject("factor", "A factor of 0 corrects nothing. Write 1, -1, 0.5 or -0.5.");
    }
    return new ToolOffset(
        feature.name(),
        tool,
        axis.orElse("X"),
        rule(feature, unit),
        factor,
        unit,
        file(axis.orElse(null)));
  }

  private OffsetRule rule(Feature feature, Unit unit) {
    FeatureLengths lengths = new FeatureLengths(section, planUnit, feature.unit());
    Limits limits = feature.limits();
    BigDecimal tolerance = limits.tolerance().orElseThrow();
    BigDecimal usualStep = unit.toMm(new BigDecimal(unit == Unit.INCH ? "0.0001" : "0.001"));
    BigDecimal increment =
        lengths
            .positiveAmount("increment")
            .orElse(
                tolerance.compareTo(usualStep.movePointRight(1)) < 0
                    ? usualStep.movePointLeft(1)
                    : usualStep);
    OffsetRule usual =
        OffsetRule.usual(requireNonNull(limits.min()), requireNonNull(limits.max()), increment);
    OffsetRule rule =
        new OffsetRule(
            lengths.size("target").orElse(usual.target()),
            settings.integer("window", 1, 25).orElse(usual.window()),
            lengths.amount("dead_band").orElse(usual.deadBand()),
            increment,
            lengths.positiveAmount("max_step").orElse(usual.maxStep()),
            lengths.positiveAmount("max_total").orElse(usual.maxTotal()),
            lengths.positiveAmount("plausible").orElse(usual.plausible()),
            usual.stray(),
            settings.integer("skip", 0, 100).orElse(usual.skip()));
    check(rule, limits, feature.unit());
    return rule;
  }

  private void check(OffsetRule rule, Limits limits, Unit unit) {
    if (!limits.contains(rule.target())) {
      settings.reject(
          "target", "The target lies outside the size. Keep it within " + limits.show(unit) + ".");
    } else if (rule.deadBand().signum() < 0
        || !limits.contains(rule.target().add(rule.deadBand()))
        || !limits.contains(rule.target().subtract(rule.deadBand()))) {
      settings.reject(
          settings.has("dead_band") ? "dead_band" : "target",
          "The dead band must be 0 or more, and end within the limits on both sides of the target. Make dead_band smaller.");
    } else if (rule.plausible().compareTo(rule.deadBand()) <= 0) {
      settings.reject(
          "plausible",
          "Every size outside the dead band would be ignored. Make plausible larger than dead_band.");
    }
    if (rule.increment().compareTo(limits.tolerance().orElseThrow()) >= 0) {
      settings.reject(
          "increment", "One step would cross the whole tolerance. Make increment smaller.");
    } else if (rule.maxStep().min(rule.maxTotal()).compareTo(rule.increment()) < 0) {
      settings.reject(
          rule.maxStep().compareTo(rule.increment()) < 0 ? "max_step" : "max_total",
          "This allows no step at all. Give at least the increment, "
              + unit.showWithSymbol(rule.increment())
              + ".");
    }
  }

  private ToolOffset.@Nullable LineFile file(@Nullable String axis) {
    Map<String, MachineControl> names = new LinkedHashMap<>();
    Stream.of(MachineControl.values()).forEach(each -> names.put(Names.of(each), each));
    MachineControl control = settings.choice("control", names).orElse(null);
    String name = settings.text("file").orElse(null);
    if (settings.has("control") || settings.has("file")) {
      settings.require("control", "\"fanuc-lathe\"");
      settings.require("file", "\"offsets/T3X.nc\"");
      // A wrong sign drives the size away, so it is never guessed for a machine.
      settings.require("factor", "1");
    }
    if (control == null || name == null || axis == null) {
      return null;
    } else if (!control.axes().contains(axis)) {
      settings.reject(
          "axis",
          "The line for a %s sets %s. Choose one of these."
              .formatted(Names.of(control), String.join(" or ", control.axes())));
      return null;
    } else if (!Printable.line(name).equals(name)
        || name.matches("(?i)(.*/)?(\\.*|station\\.[^/]*|[^/]*\\.(toml|csv|db))")) {
      settings.reject("file", "Name a file of its own for the line, such as \"offsets/T3X.nc\".");
      return null;
    }
    return new ToolOffset.LineFile(control, Path.of(name).normalize());
  }
}
