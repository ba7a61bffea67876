package gaugestation.inspection.sizing;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Reading;
import gaugestation.inspection.NoValueCheck;
import gaugestation.inspection.Refusal;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Quantity;
import gaugestation.metrology.Unit;
import gaugestation.plan.Feature;
import gaugestation.records.Alarm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Brings readings to the unit of a feature that is no length. */
final class ReadingUnits {
  private ReadingUnits() {}

  /** Such a feature has one instrument. A scale that is switched to pieces gives no weight. */
  static List<Map<String, Reading.Value>> inUnitOf(
      Feature feature, List<Map<String, Reading.Value>> samples) throws Refusal {
    if (feature.unit().isLength()) {
      return samples;
    }
    String name = feature.instruments().get(0);
    List<Map<String, Reading.Value>> converted = new ArrayList<>();
    for (Map<String, Reading.Value> sample : samples) {
      // Only the first sample has the instruments that are not swept.
      Reading.Value sent = sample.get(name);
      if (sent != null) {
        converted.add(Map.of(name, inUnit(feature.unit(), name, sent)));
      }
    }
    return converted;
  }

  private static Reading.Value inUnit(Unit wanted, String instrument, Reading.Value sent)
      throws Refusal {
    String unit = sent.unit();
    // A roughness tester's micrometres come as a length.
    int shift = unit == null ? 3 : 0;
    // Converted, a row of nines would no longer look like a code.
    if (!wanted.symbol().equalsIgnoreCase(unit) && sent.raw().matches("(?s).*9(?:\\.?9){4}.*")) {
      NoValueCheck.ofReading(instrument, sent, null);
    }
    try {
      String written = unit == null ? "µm" : unit;
      return new Reading.Value(
          Quantity.in(wanted, sent.mm().movePointRight(shift), written),
          Quantity.in(wanted, sent.resolutionMm().movePointRight(shift), written),
          sent.raw(),
          wanted.symbol());
    } catch (MetrologyException e) {
      throw new Refusal(
          Alarm.Code.INSTRUMENT_ERROR,
          instrument,
          "it sent "
              + (unit == null ? "a length" : Reading.quote(unit))
              + ", and the plan asks for "
              + wanted.symbol()
              + ".");
    }
  }

  /** No length may be worked out, or set on a master, from what is no length. */
  static void requireLengths(Feature feature, Map<String, Reading.Value> sample) throws Refusal {
    for (String name : feature.instruments()) {
      String unit = requireNonNull(sample.get(name)).unit();
      if (unit != null && feature.unit().isLength()) {
        throw new Refusal(
            Alarm.Code.INSTRUMENT_ERROR,
            name,
            "it sent " + Reading.quote(unit) + ", and the plan asks for a length.");
      }
    }
  }
}
