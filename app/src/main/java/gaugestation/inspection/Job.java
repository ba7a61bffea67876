package gaugestation.inspection;

import gaugestation.plan.Plan;
import gaugestation.records.JobHeading;
import org.jspecify.annotations.Nullable;

/** What is being gauged, and by whom. */
public record Job(Plan plan, @Nullable String lot, @Nullable String operator) {
  /** Blank text is the same as none. */
  public Job {
    lot = lot == null || lot.isBlank() ? null : lot.strip();
    operator = operator == null || operator.isBlank() ? null : operator.strip();
  }

  public JobHeading heading() {
    return new JobHeading(plan.name(), plan.part(), plan.revision(), lot, operator);
  }
}
