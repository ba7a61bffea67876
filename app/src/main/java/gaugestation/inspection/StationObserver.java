package gaugestation.inspection;

import gaugestation.records.Caution;
import gaugestation.records.Event;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;

/** The screen, the feed, standard output. Called on the cycle's thread, so it must not wait. */
public interface StationObserver {

  /** A result comes here only after its commit. */
  default void happened(Event event) {}

  default void changed(StationView view) {}

  /**
   * The last verdict is not this part's, even if the cycle is busy and cannot say so yet. This one
   * is called on the pedal's thread.
   */
  default void pedalWentDown() {}

  /** The station has been told to stop, and has done so. */
  default void stopped() {}

  /** All that stand now. */
  default void cautioned(Set<Caution> cautions) {}

  /** Where the probes stand between presses, by feature. */
  default void pointed(Map<String, BigDecimal> sizes) {}
}
