package gaugestation.report.xlsx;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.plan.Feature;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.FeatureStatus;
import gaugestation.report.FeatureText;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One characteristic on a form: what the drawing asks for, and what the parts showed. */
final class FormLine {
  private static final Pattern DECIMALS = Pattern.compile("[.,](\\d{1,9})");

  final String name;
  final String callout;
  final Characteristic kind;
  final Limits limits;
  final Unit unit;
  Balloon balloon;

  /** Its balloon's, or its place on a drawing without any. */
  String number = "";

  /** Whether the plan has since dropped it, or changed its limits. */
  boolean superseded;

  /** The results that the form lists one by one, by their numbers. */
  final Map<String, FeatureResult> listed = new HashMap<>();

  long tested;
  long notGood;
  @Nullable FeatureResult least;
  @Nullable FeatureResult greatest;
  @Nullable Instant lastTime;

  /** The drawing's, or the readings' if they have more. */
  private int decimals;

  private FormLine(
      String name, String callout, Characteristic kind, Limits limits, Unit unit, Balloon balloon) {
    this.name = name;
    this.callout = CalloutWords.of(callout, kind);
    this.kind = kind;
    this.limits = limits;
    this.unit = unit;
    this.balloon = balloon;
    this.decimals =
        DECIMALS
            .matcher(callout)
            .results()
            .mapToInt(each -> each.group(1).length())
            .max()
            .orElse(0);
  }

  static FormLine of(FeatureResult taken) {
    return new FormLine(
        taken.name(),
        FeatureText.callout(taken),
        taken.kind(),
        taken.limits(),
        taken.unit(),
        taken.balloon());
  }

  static FormLine of(Feature feature) {
    return new FormLine(
        feature.name(),
        feature.size(),
        feature.kind(),
        feature.kind().isJudged() ? feature.limits() : Limits.NONE,
        feature.unit(),
        feature.balloon());
  }

  /** Whether the result was judged by what the plan asks for today. */
  static boolean meets(FeatureResult taken, Feature feature) {
    return of(taken).isFor(feature);
  }

  boolean isFor(Feature feature) {
    return name.equals(feature.name()) && asksTheSameAs(of(feature));
  }

  boolean asksTheSameAs(FormLine other) {
    return name.equals(other.name)
        && kind == other.kind
        && limits.isSameAs(other.limits)
        && (unit == other.unit || (unit.isLength() && other.unit.isLength()));
  }

  void add(FeatureResult taken, Instant time) {
    tested++;
    notGood += isGood(taken) ? 0 : 1;
    lastTime = time;
    if (taken.value() != null) {
      // A value that was converted has many more, which the others should not seem to have.
      int own = FeatureText.value(taken).scale();
      decimals = Math.max(decimals, own <= 4 ? own : 0);
      least = least == null || taken.charted() < least.charted() ? taken : least;
      greatest = greatest == null || taken.charted() > greatest.charted() ? taken : greatest;
    }
  }

  static boolean isGood(FeatureResult taken) {
    return taken.disposition() == Disposition.ACCEPT;
  }

  /** Within the guard band, where it is proved neither good nor bad. */
  static boolean isUncertain(FeatureResult taken) {
    return taken.value() != null && taken.status() == FeatureStatus.UNCERTAIN;
  }

  boolean isMissing() {
    return tested == 0 && kind.isJudged();
  }

  String label() {
    return balloon.before(name);
  }

  String unitSymbol() {
    return limits.equals(Limits.NONE) ? "" : unit.symbol();
  }

  /** A limit or a bonus in the drawing's unit. */
  @Nullable BigDecimal inUnit(@Nullable BigDecimal kept) {
    return kept == null ? null : padded(unit.fromMm(kept));
  }

  FormCell result(FeatureResult taken) {
    boolean good = isGood(taken);
    return FormCell.result(
        taken.value() != null ? padded(FeatureText.value(taken)) : good ? "Pass" : "Fail", good);
  }

  /** With at least the drawing's decimals. None is ever taken away. */
  private BigDecimal padded(BigDecimal number) {
    return number.setScale(Math.max(number.scale(), decimals));
  }

  /** Why it has no result, or why its result is not the plan's. */
  String remark() {
    if (superseded) {
      return "The plan no longer has this requirement.";
    }
    return kind == Characteristic.BASIC
        ? "Accounted for by its geometric tolerance."
        : kind == Characteristic.REFERENCE ? "For reference only." : "";
  }
}
