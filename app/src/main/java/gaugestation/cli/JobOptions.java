package gaugestation.cli;

import gaugestation.inspection.Job;
import gaugestation.plan.Plan;
import gaugestation.store.RunningJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that go into each result beside the plan. */
final class JobOptions {
  @Option(names = "--lot", paramLabel = "TEXT", description = "The lot or order.")
  private @Nullable String lot;

  @Option(names = "--operator", paramLabel = "NAME", description = "Who gauges.")
  private @Nullable String operator;

  Job job(Plan plan) {
    return new Job(plan, lot, operator);
  }

  RunningJob.Request request(@Nullable String plan) {
    return new RunningJob.Request(plan, lot, operator);
  }

  boolean isGiven() {
    return lot != null || operator != null;
  }
}
