package gaugestation.plan;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Settings;
import gaugestation.metrology.Balloon;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.DecisionRule;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Typography;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one [[features]] table. */
final class FeatureReader {
  private static final Pattern MULTIPLE_OF_U = Pattern.compile("(\\d(?:\\.\\d{1,3})?)? ?U");

  /** What the plan and the station give to each feature. */
  record Defaults(
      TitleBlock titleBlock,
      BigDecimal warnPercent,
      @Nullable Map<String, InstrumentCard> instruments,
      GaugeAudit audit) {}

  private final TomlSection section;
  private final Settings settings;
  private final Defaults defaults;

  FeatureReader(TomlSection section, Defaults defaults) {
    this.section = section;
    this.settings = section.settings();
    this.defaults = defaults;
  }

  /**
   * A feature for each characteristic and place of its callout. Every key is checked, even if there
   * is no usable feature.
   */
  List<Feature> read() {
    settings.require("name", "\"Bearing seat\"");
    settings.require("size", "\"25 k6\"");
    Optional<String> name = section.textOrNumber("name");
    Side stated =
        settings
            .choice("side", new TreeMap<>(Map.of("inside", Side.INSIDE, "outside", Side.OUTSIDE)))
            .orElse(Side.UNKNOWN);
    ThreadReader threads = new ThreadReader(section);
    Size size = section.parsed("size", text -> size(text, stated, threads)).orElse(null);
    Callout callout = size == null ? null : size.callout();
    Side side = side(callout, stated);
    Unit unit = defaults.titleBlock().unit();
    FeatureLengths lengths =
        new FeatureLengths(section, unit, callout == null ? unit : callout.unit());
    DecisionRule rule = rule(callout, lengths);
    Limits warning = warning(callout, size != null && size.thread() != null, lengths.ofSizes());
    InspectionProcedure procedure = procedure(callout);
    SourceReader sources = new SourceReader(section, lengths, defaults.instruments());
    ValueSource source = sources.read(callout, size == null ? null : size.thread());
    Map<RequiredGauge, String> requiredGauges = sources.requiredGauges();
    Balloon balloon =
        new Balloon(
            section.textOrNumber("balloon").orElse(null),
            settings.flag("critical").orElse(false),
            settings.text("note").orElse(null),
            section.textOrNumber("zone").orElse(null));
    FeatureExpansion series = new FeatureExpansion(section, defaults);
    if (name.isEmpty() || size == null || warning == null) {
      return List.of();
    }
    Feature feature =
        new Feature(
            name.get(),
            size.callout(),
            side,
            warning,
            rule,
            procedure,
            source,
            size.thread(),
            List.copyOf(requiredGauges.keySet()),
            size.shown(),
            balloon,
            null);
    if (settings.mistakes().isEmpty()) {
      requiredGauges.forEach(
          (required, key) ->
              defaults
                  .audit()
                  .objection(required, feature)
                  .ifPresent(objection -> settings.reject(key, objection)));
    }
    size.requirement().notes().stream()
        .filter(note -> size.callout().kind().isJudged() && !size.callout().kind().isAttribute())
        .forEach(note -> section.warn("size", note));
    return series.of(feature, size.requirement());
  }

  private InspectionProcedure procedure(@Nullable Callout callout) {
    List<String> classes =
        settings.value("classes").orElse(null) instanceof Number
            ? IntStream.range(0, settings.integer("classes", 2, 26).orElse(0))
                .mapToObj(i -> Character.toString('A' + i))
                .toList()
            : section.texts("classes", "3, or [\"red\", \"green\"]");
    if (!classes.isEmpty()
        && (settings.has("gauge") || (callout != null && !callout.limits().isTwoSided()))) {
      settings.reject("classes", "Classes need a measured size with two limits. Remove them here.");
    }
    return new InspectionProcedure(
        settings.integer("step", 1, 999).orElse(1),
        1,
        settings.integer("every", 1, 100_000).orElse(1),
        settings.integer("planes", 1, 8).orElse(1),
        settings.flag("temperature").orElse(true) && (callout == null || isCorrected(callout)),
        classes);
  }

  /** A form or a position does not grow with the part's temperature as a size does. */
  private static boolean isCorrected(Callout callout) {
    return callout.kind() == Characteristic.SIZE;
  }

  /** The first characteristic of a callout, to which the feature's keys apply. */
  private record Size(
      Requirement requirement, Callout callout, @Nullable ThreadCheck thread, String shown) {}

  private Size size(String text, Side stated, ThreadReader threads) {
    Requirement requirement = ThreadCallout.requirement(text, defaults.titleBlock());
    Requirement.Part first = requirement.parts().get(0);
    ThreadCheck check = threads.read(first.text(), stated, defaults.titleBlock()).orElse(null);
    Callout callout =
        check == null ? requireNonNull(first.callout()) : check.thread().callout(check.diameter());
    boolean whole = requirement.parts().size() == 1;
    return new Size(
        requirement,
        callout,
        check,
        whole && !first.text().equals(text) ? text.strip() : callout.text());
  }

  /** The band is true for U itself, a multiple such as "0.83 U", or a length. */
  private DecisionRule rule(@Nullable Callout callout, FeatureLengths lengths) {
    BigDecimal uncertainty = lengths.positiveAmount("uncertainty").orElse(null);
    Object stated = settings.value("guard_band").orElse(false);
    Matcher multiple =
        MULTIPLE_OF_U.matcher(stated.equals(true) ? "U" : Typography.plain(stated.toString()));
    BigDecimal band = null;
    if (multiple.matches() && uncertainty != null) {
      band =
          uncertainty.multiply(new BigDecimal(Objects.requireNonNullElse(multiple.group(1), "1")));
    } else if (multiple.matches() && !settings.has("uncertainty")) {
      settings.reject(
          "guard_band",
          "This guard band needs the uncertainty U. Add a line such as: uncertainty = 0.002");
    } else if (!multiple.matches() && !stated.equals(false)) {
      band = lengths.positiveAmount("guard_band").orElse(null);
    }
    if (band != null && settings.has("gauge")) {
      settings.reject("guard_band", "A limit gauge gives no size to guard. Remove guard_band.");
    } else if (band != null
        && callout != null
        && callout.limits().tolerance().isPresent()
        && callout.limits().narrowedBy(band).tolerance().isEmpty()) {
      settings.reject(
          "guard_band",
          "This guard band leaves nothing of the tolerance. Check its unit, or measure with less uncertainty.");
    }
    return new DecisionRule(uncertainty, band);
  }

  private Side side(@Nullable Callout callout, Side stated) {
    Side drawn = callout == null ? Side.UNKNOWN : callout.side();
    if (stated == Side.UNKNOWN) {
      return drawn;
    }
    if (drawn != Side.UNKNOWN && stated != drawn) {
      settings.reject(
          "side",
          "The callout is for an "
              + Names.of(drawn)
              + " size. Remove \"side\", or correct the callout's letter case.");
    }
    return stated;
  }

  private @Nullable Limits warning(@Nullable Callout callout, boolean thread, Unit unit) {
    BigDecimal percent = settings.decimal("warn_percent", 1, 100).orElse(defaults.warnPercent());
    Optional<Limits> stated = section.parsed("warn", text -> warningLimits(text, unit));
    if (callout == null) {
      return null;
    }
    if (stated.isPresent() && settings.has("warn_percent")) {
      settings.reject("warn", "Give warn or warn_percent, not both.");
    }
    // A thread's root has one limit, but unlike a run-out it does not count from zero.
    boolean root = thread && !callout.limits().isTwoSided();
    Limits warning =
        stated.orElse(root ? callout.limits() : callout.limits().inner(percent.movePointLeft(2)));
    if (!Stream.of(warning.min(), warning.max())
        .filter(Objects::nonNull)
        .allMatch(callout.limits()::contains)) {
      settings.reject(
          "warn",
          "The warning limits lie outside the size. Keep them within "
              + callout.limits().show(callout.unit())
              + ".");
    }
    return warning;
  }

  private Limits warningLimits(String text, Unit unit) {
    TitleBlock block =
        defaults.titleBlock().withoutGeneral().withUnit(unit.isLength() ? unit : Unit.MM);
    Callout zone =
        requireNonNull(Requirement.read(text, block, any -> false).parts().get(0).callout());
    if (zone.unit() != unit
        && !(zone.unit().isLength() && (unit.isLength() || Callout.isUnitless(text)))) {
      throw new MetrologyException(
          "\"" + text + "\" is in another unit than the size. Give it in " + unit.symbol() + ".");
    }
    return zone.limits();
  }
}
