package gaugestation.plan;

import java.util.Optional;

/** Holds what a plan needs against the gauge book. */
public interface GaugeAudit {
  GaugeAudit NONE = (required, feature) -> Optional.empty();

  /** The mistake and its remedy, if the book has something else under that id. */
  Optional<String> objection(RequiredGauge required, Feature feature);
}
