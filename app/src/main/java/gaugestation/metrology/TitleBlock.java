package gaugestation.metrology;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a drawing says once for all its callouts.
 *
 * @param general the class for bare sizes
 * @param unit of callouts that name none; fits and threads have their own
 */
public record TitleBlock(
    @Nullable GeneralTolerance general,
    WorksStandard works,
    Unit unit,
    DecimalTolerances decimals) {
  public static final TitleBlock NONE = new TitleBlock(null, WorksStandard.NONE);

  public TitleBlock(@Nullable GeneralTolerance general, WorksStandard works) {
    this(general, works, Unit.MM);
  }

  public TitleBlock(@Nullable GeneralTolerance general, WorksStandard works, Unit unit) {
    this(general, works, unit, DecimalTolerances.NONE);
  }

  /** Reads a plain size. {@link Requirement} reads all else that a drawing says. */
  public Callout callout(String text) {
    return new CalloutParser(text, this).parse();
  }

  /** Reads what a plain limit gauge or an L1 gauge checks. */
  public Callout gauged(String text) {
    return text.length() < 40 && text.toUpperCase(Locale.ROOT).contains("NPT")
        ? new CharacteristicParser(this, note -> {}).parse(Typography.plain(text))
        : callout(text);
  }

  /** For a callout that must carry its own tolerance. */
  public TitleBlock withoutGeneral() {
    return new TitleBlock(null, works, unit);
  }

  public TitleBlock withUnit(Unit other) {
    return new TitleBlock(general, works, other, decimals);
  }
}
