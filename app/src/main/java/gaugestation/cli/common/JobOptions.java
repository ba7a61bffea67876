package gaugestation.cli.common;

import gaugestation.inspection.Job;
import gaugestation.plan.Plan;
import gaugestation.station.RunningJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that go into each result beside the plan. */
public final class JobOptions {
  @Option(names = "--lot", paramLabel = "TEXT", description = "The lot or order.")
  private @Nullable String lot;

  @Option(names = "--operator", paramLabel = "NAME", description = "Who gauges.")
  private @Nullable String operator;

  public Job job(Plan plan) {
    return new Job(plan, lot, operator);
  }

  public RunningJob.Request request(@Nullable String plan) {
    return new RunningJob.Request(plan, lot, operator);
  }

  public boolean isGiven() {
    return lot != null || operator != null;
  }
}
