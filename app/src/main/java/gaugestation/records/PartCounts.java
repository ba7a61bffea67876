package gaugestation.records;

import gaugestation.text.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.Map;

/** A job's parts by disposition, without the voided ones. */
public record PartCounts(Map<Disposition, Long> parts) {
  public static final PartCounts NONE = new PartCounts(Map.of());

  public long of(Disposition disposition) {
    return parts.getOrDefault(disposition, 0L);
  }

  public long total() {
    return parts.values().stream().mapToLong(Long::longValue).sum();
  }

  public long noGo() {
    return total() - of(Disposition.ACCEPT);
  }

  public PartCounts plus(Disposition disposition, long more) {
    Map<Disposition, Long> sum = new EnumMap<>(Disposition.class);
    sum.putAll(parts);
    sum.merge(disposition, more, Long::sum);
    return new PartCounts(sum);
  }

  public Json json() {
    return new Json()
        .put("parts", total())
        .put("go", of(Disposition.ACCEPT))
        .put("no_go", noGo())
        .put("rework", of(Disposition.REWORK))
        .put("scrap", of(Disposition.SCRAP))
        .put("review", of(Disposition.REVIEW));
  }

  /**
   * A yield such as "98.5 %", rounded down so that 100 % means no reject at all. Empty for no
   * parts.
   */
  public static String percent(long good, long parts) {
    return parts == 0
        ? ""
        : BigDecimal.valueOf(100 * good).divide(BigDecimal.valueOf(parts), 1, RoundingMode.DOWN)
            + " %";
  }
}
