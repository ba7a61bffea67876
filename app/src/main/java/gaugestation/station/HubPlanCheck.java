package gaugestation.station;

import gaugestation.inspection.Job;
import gaugestation.plan.Plan;
import gaugestation.records.Caution;
import gaugestation.text.BadInput;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the cycle's thread does about the hub's plans between presses: it tells of one that was not
 * taken, and starts a job that has been waiting for its plan.
 */
final class HubPlanCheck {
  private final PlanReceiver receiver;
  private final Consumer<Job> start;
  private final Consumer<String> news;
  private @Nullable Supplier<Optional<Job>> awaited;
  private String told = "";

  /** For the awaited job see {@link LiveStation#await}. */
  HubPlanCheck(
      PlanReceiver receiver,
      @Nullable Supplier<Optional<Job>> awaited,
      Consumer<Job> start,
      Consumer<String> news) {
    this.receiver = receiver;
    this.awaited = awaited;
    this.start = start;
    this.news = news;
    receiver.tell(news);
  }

  Set<Caution> look(@Nullable Plan running) {
    awaited = running == null ? awaited : null;
    // Not before all have come, or the first would pass for the only one.
    if (awaited != null && receiver.isInStep()) {
      tryToStart(awaited);
    }
    Set<Caution> cautions = EnumSet.noneOf(Caution.class);
    if (awaited != null) {
      cautions.add(Caution.PLAN_AWAITED);
    }
    if (receiver.hasRefused(running == null ? null : running.name())) {
      cautions.add(Caution.HUB_PLAN);
    }
    return cautions;
  }

  private void tryToStart(Supplier<Optional<Job>> job) {
    try {
      job.get().ifPresent(start);
      awaited = null;
    } catch (BadInput e) {
      String why = String.valueOf(e.getMessage());
      if (!why.equals(told)) {
        told = why;
        news.accept(why);
      }
    }
  }
}
