package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.gauges.GaugeSizes.End;
import gaugestation.metrology.threads.ScrewThread;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.plan.Feature;
import gaugestation.plan.RequiredGauge;
import gaugestation.plan.ThreadCheck;
import gaugestation.records.GaugeEnd;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the gauge book.
 *
 * @param fit what a limit gauge checks
 * @param size the nominal size of a master or of wires
 * @param go its GO end; for a master or wires, the limits of its size, if any
 * @param automatic entered because a plan named it, and not touched since
 */
public record Gauge(
    String id,
    RequiredGauge.Kind kind,
    @Nullable Fit fit,
    @Nullable BigDecimal size,
    @Nullable End go,
    @Nullable End noGo,
    Care care,
    boolean automatic) {

  /** Where a gauge is used. New ones go to the machine, worn-in ones to final inspection. */
  public enum Role {
    MACHINE,
    FINAL
  }

  /**
   * A callout and what it means.
   *
   * @param thread its full name, for a thread
   */
  public record Fit(String callout, @Nullable String thread, Side side, Limits limits, Unit unit) {
    static Fit of(Feature feature) {
      ThreadCheck check = feature.thread();
      boolean whole = check != null && check.diameter() == ScrewThread.Diameter.PITCH;
      return new Fit(
          withUnit(feature.callout()),
          whole ? requireNonNull(check).thread().name() : null,
          feature.side(),
          feature.limits(),
          feature.unit());
    }

    /** The book is read without the plan, so a callout must not lean on the plan's unit. */
    private static String withUnit(Callout callout) {
      String text = callout.text();
      try {
        if (callout.unit() == Unit.MM
            || ThreadCallout.parse(text).isPresent()
            || TitleBlock.NONE.gauged(text).unit() == callout.unit()) {
          return text;
        }
      } catch (MetrologyException e) {
        // A bare size or a fraction, which means nothing without its plan.
      }
      return callout.limits().show(callout.unit());
    }

    /** Whether the callout now means other limits, as after a change to the works standard. */
    public boolean isOutdatedBy(TitleBlock block) {
      try {
        return thread == null
            && !matches(new Fit(callout, null, side, block.callout(callout).limits(), unit));
      } catch (MetrologyException e) {
        // It leaned on its plan, or its name is gone: the limits that were kept are all there is.
        return false;
      }
    }

    /** However the two were typed. */
    boolean matches(Fit other) {
      Comparator<BigDecimal> bySize = Comparator.nullsFirst(Comparator.naturalOrder());
      return bySize.compare(limits.min(), other.limits.min()) == 0
          && bySize.compare(limits.max(), other.limits.max()) == 0
          && (side == other.side || side == Side.UNKNOWN || other.side == Side.UNKNOWN)
          && form().equals(other.form())
          && (!limits.equals(Limits.NONE)
              || TitleBlock.NONE.gauged(callout).equals(TitleBlock.NONE.gauged(other.callout)));
    }

    /** Equal limits do not tell the hand or the starts. */
    private String form() {
      return thread == null
          ? ""
          : (thread.endsWith("-LH") ? "left " : "right ")
              + ThreadCallout.parse(thread).map(known -> known.form().toString()).orElse("");
    }
  }

  /**
   * How a gauge is kept.
   *
   * @param usesBefore its uses before it came into this book
   */
  public record Care(
      @Nullable String description,
      @Nullable String place,
      BigDecimal referenceCelsius,
      Role role,
      @Nullable Integer intervalDays,
      @Nullable Integer intervalUses,
      @Nullable String spare,
      long usesBefore) {
    static final Care USUAL =
        new Care(null, null, BigDecimal.valueOf(20), Role.MACHINE, null, null, null, 0);
  }

  public String key() {
    return Names.key(id);
  }

  public Unit unit() {
    return fit == null ? Unit.MM : fit.unit();
  }

  /** What it is for, in a few words. */
  public String purpose() {
    return fit != null ? fit.callout() : size != null ? Unit.MM.showWithSymbol(size) : "";
  }

  /** +1 if wear makes it larger, as with a ring; else -1. */
  public int wearSign() {
    return fit != null && fit.side() == Side.OUTSIDE ? 1 : -1;
  }

  /** Where an end is worn out: at its wear limit, or without one at the edge of its new sizes. */
  public BigDecimal wearLimit(End end) {
    return Objects.requireNonNullElse(
        end.worn(), wearSign() > 0 ? end.fresh().upper() : end.fresh().lower());
  }

  /** A GO end that is too full only rejects good parts. Any other size beyond its limits is out. */
  public boolean isOut(GaugeEnd which, BigDecimal measured) {
    End end = which == GaugeEnd.GO ? go : noGo;
    if (end == null) {
      return false;
    }
    boolean worn = measured.compareTo(wearLimit(end)) * wearSign() > 0;
    boolean tooFull = wearSign() > 0 ? end.fresh().isUnder(measured) : end.fresh().isOver(measured);
    return worn || (tooFull && (which == GaugeEnd.NO_GO || kind != RequiredGauge.Kind.LIMIT_GAUGE));
  }

  /** Whether the two are for the same work. A plan may give a master's size to its last digit. */
  boolean isFor(Gauge other) {
    return kind == other.kind
        && (fit == null || fit.matches(requireNonNull(other.fit)))
        && (size == null || size.subtract(requireNonNull(other.size)).abs().doubleValue() <= 0.01);
  }

  /** Whether the other one can do this one's work. Instruments have no size to tell by. */
  boolean canBeReplacedBy(Gauge other) {
    if (other.kind != kind || other.key().equals(key())) {
      return false;
    }
    if (kind == RequiredGauge.Kind.INSTRUMENT) {
      return namesAsSpare(other);
    }
    return fit != null
        ? other.fit != null && fit.side() == other.fit.side() && fit.matches(other.fit)
        : size != null && other.size != null && size.compareTo(other.size) == 0;
  }

  boolean namesAsSpare(Gauge other) {
    String spare = care.spare();
    return spare != null && Names.key(spare).equals(other.key());
  }
}
