package gaugestation.inspection;

import gaugestation.gauges.GaugeKeeper;
import gaugestation.plan.Plan;
import java.io.IOException;
import java.util.Optional;

/** One look for changes in the gauge book, which can be taken while an instrument answers. */
final class BookLookUp implements Runnable {
  private final Plan plan;
  private final GaugeKeeper keeper;
  private final Outfit known;
  private boolean done;
  private Optional<Outfit> changed = Optional.empty();

  BookLookUp(Plan plan, GaugeKeeper keeper, Outfit known) {
    this.plan = plan;
    this.keeper = keeper;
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

  /** The outfit as the book has it, unless that is the known one. */
  Optional<Outfit> changed() throws IOException {
    if (!done) {
      Outfit found = Outfit.of(plan, keeper);
      changed = found.equals(known) ? Optional.empty() : Optional.of(found);
      done = true;
    }
    return changed;
  }
}
