package gaugestation.report;

import gaugestation.records.Result;
import gaugestation.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * A result's number as it is shown.
 *
 * @param station null unless the answer spans stations, whose numbers repeat
 */
public record ResultNumber(@Nullable String station, long seq) {
  public static ResultNumber of(Result result, boolean withStation) {
    return new ResultNumber(withStation ? result.stamp().station() : null, result.seq());
  }

  /** As first_seq and first_station, for the name "first". */
  Json json(String name) {
    return new Json().put(name + "_seq", seq).putIfAny(name + "_station", station);
  }

  @Override
  public String toString() {
    return station == null ? String.valueOf(seq) : seq + " at " + station;
  }
}
