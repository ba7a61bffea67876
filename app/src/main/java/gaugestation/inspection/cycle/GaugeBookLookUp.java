package gaugestation.inspection.cycle;

import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugesInUse;
import gaugestation.plan.Plan;
import java.io.IOException;
import java.util.Optional;

/** One look for changes in the gauge book, which can be taken while an instrument answers. */
final class GaugeBookLookUp implements Runnable {
  private final Plan plan;
  private final GaugeBookWriter bookWriter;
  private final GaugesInUse known;
  private boolean done;
  private Optional<GaugesInUse> changed = Optional.empty();

  GaugeBookLookUp(Plan plan, GaugeBookWriter bookWriter, GaugesInUse known) {
    this.plan = plan;
    this.bookWriter = bookWriter;
    this.known = known;
  }

  @Override
  public void run() {
    try {
      changed();
    } catch (IOException | RuntimeException e) {
      // A driver is no place for this failure. The cycle meets it again when it asks.
    }
  }

  /** The gauges as the book has them, unless those are the known ones. */
  Optional<GaugesInUse> changed() throws IOException {
    if (!done) {
      GaugesInUse found = GaugesInUse.of(plan, bookWriter);
      changed = found.equals(known) ? Optional.empty() : Optional.of(found);
      done = true;
    }
    return changed;
  }
}
