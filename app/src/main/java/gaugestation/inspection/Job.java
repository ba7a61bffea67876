package gaugestation.inspection;

import gaugestation.plan.Plan;
import gaugestation.records.JobHeading;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is being gauged, and by whom.
 *
 * @param tags those of the plan's tags that have a value, in its order
 */
public record Job(
    Plan plan, @Nullable String lot, @Nullable String operator, Map<String, String> tags) {
  /** Blank text is the same as none. */
  public Job {
    lot = lot == null || lot.isBlank() ? null : lot.strip();
    operator = operator == null || operator.isBlank() ? null : operator.strip();
    Map<String, String> ordered = new LinkedHashMap<>();
    for (String tag : plan.tracking().tags()) {
      String value = tags.getOrDefault(tag, "").strip();
      if (!value.isEmpty()) {
        ordered.put(tag, value);
      }
    }
    tags = Collections.unmodifiableMap(ordered);
  }

  public Job(Plan plan, @Nullable String lot, @Nullable String operator) {
    this(plan, lot, operator, Map.of());
  }

  public Job withOperator(@Nullable String name) {
    return new Job(plan, lot, name, tags);
  }

  public Job withTags(Map<String, String> changed) {
    Map<String, String> all = new HashMap<>(tags);
    all.putAll(changed);
    return new Job(plan, lot, operator, all);
  }

  /** All that people have typed or scanned of it. */
  public String labels() {
    return Stream.concat(Stream.of(lot, operator), tags.values().stream())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" "));
  }

  public JobHeading heading() {
    return new JobHeading(
        plan.name(), plan.part(), plan.revision(), lot, operator, tags, plan.file().sha256());
  }
}
