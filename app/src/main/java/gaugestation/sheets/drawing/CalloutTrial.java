package gaugestation.sheets.drawing;

import gaugestation.metrology.Callout;
import gaugestation.metrology.DecimalTolerances;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.GeneralTolerance;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.WorksStandard;
import gaugestation.metrology.threads.ThreadCallout;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries a text as a callout, to learn its count and its kind before there is a plan. */
public final class CalloutTrial {
  /** Stands in for the title block, so that a bare size can be read. */
  private static final DecimalTolerances ANY =
      new DecimalTolerances(
          DecimalTolerances.KEYS.stream()
              .collect(Collectors.toMap(key -> key, key -> new BigDecimal("0.001"))));

  private CalloutTrial() {}

  /** Empty if it is none. The limits of a bare size mean nothing. */
  public static Optional<Requirement> read(String text, Unit unit) {
    return read(text, new TitleBlock(null, WorksStandard.NONE, unit, ANY))
        .or(() -> read(text, new TitleBlock(GeneralTolerance.M, WorksStandard.NONE, unit)));
  }

  private static Optional<Requirement> read(String text, TitleBlock block) {
    try {
      return Optional.of(ThreadCallout.requirement(text, block));
    } catch (MetrologyException e) {
      return Optional.empty();
    }
  }

  /** Its main characteristic. Empty for a thread too. */
  public static Optional<Callout> first(String text, Unit unit) {
    return read(text, unit).map(requirement -> requirement.parts().get(0).callout());
  }

  /** Whether it needs the title block for a tolerance. */
  public static boolean isBare(String text, Unit unit) {
    return read(text, unit).isPresent() && read(text, TitleBlock.NONE.withUnit(unit)).isEmpty();
  }

  /** Whether it means one thing on an inch drawing, and another on a metric one. */
  public static boolean dependsOnUnit(String text) {
    return read(text, Unit.MM).isPresent()
        && read(text, Unit.INCH).isPresent()
        && !isSame(text, Unit.MM, text, Unit.INCH);
  }

  /** Whether both can be read, each on a drawing in its unit, and ask for the same. */
  public static boolean isSame(String one, Unit oneUnit, String other, Unit otherUnit) {
    Optional<String> meaning = read(one, oneUnit).map(CalloutTrial::meaning);
    return meaning.isPresent() && meaning.equals(read(other, otherUnit).map(CalloutTrial::meaning));
  }

  private static String meaning(Requirement requirement) {
    return requirement.count()
        + requirement.parts().stream()
            .map(part -> part.callout() == null ? part.text() : meaning(part.callout()))
            .toList()
            .toString();
  }

  private static String meaning(Callout callout) {
    return callout.kind().isAttribute()
        ? callout.kind().noun()
        : Stream.of(callout.nominal(), callout.limits().min(), callout.limits().max())
                .map(number -> number == null ? "none" : Decimals.plain(number))
                .toList()
            + " "
            + callout.kind()
            + " "
            + callout.unit();
  }
}
