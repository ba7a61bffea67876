package gaugestation.metrology;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** A works' own table of named fits, such as "ll" in "50 ll". Letter case counts in the names. */
public record WorksStandard(List<Zone> zones) {
  public static final WorksStandard NONE = new WorksStandard(List.of());

  /** What a fit may be called. */
  public static final String NAME = "\\p{L}[\\p{L}\\d]{0,23}";

  /** Words that already mean something behind a size. */
  private static final Pattern TAKEN =
      Pattern.compile("(?iu)mm|[uµ]m|in|inch(es)?|max|min|(to|bis)\\d*");

  /**
   * One name's deviations for the sizes over one up to another, all in millimetres.
   *
   * @param side inside for a hole, outside for a shaft
   */
  public record Zone(String name, Side side, BigDecimal over, BigDecimal upTo, Limits deviations) {
    public Zone {
      if (!name.matches(NAME) || TAKEN.matcher(name).matches()) {
        throw new MetrologyException(
            "\""
                + name
                + "\" cannot name a fit. Use one word of letters and digits that starts with a letter and is no unit, max or min.");
      }
      if (Iso286.looksLikeClass(name)) {
        throw new MetrologyException(
            "\"%s\" reads as an ISO 286 class, and a drawing would not tell which is meant. Give it another name, such as W%s."
                .formatted(name, name));
      }
      if (over.signum() < 0 || over.compareTo(upTo) >= 0) {
        throw new MetrologyException(
            "No size is over %s and up to %s mm. Give the smaller size, from 0, under \"over\"."
                .formatted(Decimals.plain(over), Decimals.plain(upTo)));
      }
      if (deviations.lower().compareTo(deviations.upper()) >= 0) {
        throw new MetrologyException(
            "The lower deviation is not below the upper one. Check both, and their signs.");
      }
    }

    boolean covers(BigDecimal size) {
      return size.compareTo(over) > 0 && size.compareTo(upTo) <= 0;
    }

    /** Whether the two give one name to one size. */
    public boolean overlaps(Zone other) {
      return name.equals(other.name)
          && over.compareTo(other.upTo) < 0
          && other.over.compareTo(upTo) < 0;
    }
  }

  public List<String> names() {
    return zones.stream().map(Zone::name).distinct().toList();
  }

  /** The callout for one of the {@link #names} on a size. */
  Callout callout(String text, BigDecimal size, String name) {
    List<Zone> named = zones.stream().filter(zone -> zone.name().equals(name)).toList();
    Zone zone =
        named.stream()
            .filter(known -> known.covers(size))
            .findFirst()
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "The works standard has no \""
                            + name
                            + "\" for "
                            + Decimals.plain(size)
                            + " mm; its rows run from over "
                            + Decimals.plain(
                                named.stream()
                                    .map(Zone::over)
                                    .reduce(BigDecimal::min)
                                    .orElseThrow())
                            + " up to "
                            + Decimals.plain(
                                named.stream()
                                    .map(Zone::upTo)
                                    .reduce(BigDecimal::max)
                                    .orElseThrow())
                            + " mm. Add a row to fits.csv, or give the deviations."));
    Limits limits = zone.deviations().map(size::add);
    if (limits.lower().signum() <= 0) {
      throw new MetrologyException(
          "\""
              + text
              + "\" leaves nothing of the size. Check the deviations in fits.csv, and their unit.");
    }
    return new Callout(text, size, limits, Unit.MM, zone.side());
  }
}
