package gaugestation.cli.common;

import gaugestation.inspection.Job;
import gaugestation.plan.PartTracking;
import gaugestation.plan.Plan;
import gaugestation.station.RunningJob;
import gaugestation.text.BadInput;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that go into each result beside the plan. */
public final class JobOptions {
  @Option(names = "--lot", paramLabel = "TEXT", description = "The lot or order.")
  private @Nullable String lot;

  @Option(names = "--operator", paramLabel = "NAME", description = "Who gauges.")
  private @Nullable String operator;

  @Option(
      names = "--tag",
      paramLabel = "KEY=VALUE",
      description = "A value for one of the plan's tags, such as spindle=2.")
  private Map<String, String> tags = new LinkedHashMap<>();

  public Job job(Plan plan) {
    Map<String, String> spelt = new HashMap<>();
    tags.forEach(
        (key, value) -> {
          String tag =
              plan.tracking()
                  .tag(key)
                  .orElseThrow(
                      () ->
                          new BadInput(
                              "The plan %s has no tag \"%s\". Add it to the plan's tags."
                                  .formatted(plan.name(), key)));
          if (!PartTracking.isLabel(value)) {
            throw new BadInput(
                "Give the tag %s one line of up to %s letters."
                    .formatted(tag, PartTracking.LONGEST_LABEL));
          }
          spelt.put(tag, value);
        });
    return new Job(plan, lot, operator, spelt);
  }

  public RunningJob.Request request(@Nullable String plan) {
    return new RunningJob.Request(plan, lot, operator, tags);
  }

  public boolean isGiven() {
    return lot != null || operator != null || !tags.isEmpty();
  }
}
