package gaugestation.metrology.threads;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A thread as a drawing names it. That settles its form; its limits may need the side too. */
public interface ThreadCallout {

  /** Reads any callout of a drawing, and leaves its threads to be resolved. */
  static Requirement requirement(String text, TitleBlock block) {
    return Requirement.read(text, block, part -> parse(part).isPresent());
  }

  /** Empty if the text is no thread's callout at all; an exception if it is a faulty one. */
  static Optional<ThreadCallout> parse(String text) {
    if (text.length() > 200) {
      return Optional.empty();
    }
    ThreadText typed = ThreadText.of(text);
    Optional<ThreadCallout> callout =
        Stream.<Function<ThreadText, Optional<? extends ThreadCallout>>>of(
                PreIsoThread::parse,
                MetricThread::parse,
                TrapezoidalThread::parse,
                PipeThread::parse,
                WhitworthThread::parse,
                UnifiedThread::parse)
            .<ThreadCallout>flatMap(parser -> parser.apply(typed).stream())
            .findFirst();
    if (callout.isEmpty()) {
      typed.refuseIfMeantAsThread();
    }
    return callout;
  }

  ThreadForm form();

  /** The basic pitch diameter in millimetres. */
  double basicPitchDiameter();

  /** The same, rounded as the standard in that unit prints it. */
  default BigDecimal basicPitchDiameter(Unit unit) {
    double number = basicPitchDiameter() / unit.toMm(BigDecimal.ONE).doubleValue();
    return unit.toMm(Decimals.round(number, unit == Unit.MM ? 3 : 4));
  }

  /** Unknown if the callout has no class. */
  Side side();

  /** Refuses words that have two meanings, for where no note is read and parts are judged. */
  default void refuseIfAmbiguous() {}

  /** The limits for a side that agrees with {@link #side}. */
  ScrewThread limits(Side side);

  /** The limits for the callout's own side, else for the given one, else for a bolt. */
  default ScrewThread resolve(Side stated) {
    if (side() != Side.UNKNOWN && stated != Side.UNKNOWN && stated != side()) {
      throw new MetrologyException(
          side() == Side.INSIDE
              ? "This callout is a nut's, but an outside thread is asked for. A bolt's class is like 6g, 2A, or A for a G thread."
              : "This callout is a bolt's, but an inside thread is asked for. A nut's class is like 6H or 2B; a G nut has none.");
    }
    return limits(side() != Side.UNKNOWN ? side() : stated != Side.UNKNOWN ? stated : Side.OUTSIDE);
  }
}
