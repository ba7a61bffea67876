package gaugestation.records;

import gaugestation.text.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a result keeps of its job.
 *
 * @param planSha256 of the plan's file; null in the results of format 1
 */
public record JobHeading(
    String plan,
    String part,
    @Nullable String revision,
    @Nullable String lot,
    @Nullable String operator,
    Map<String, String> tags,
    @Nullable String planSha256) {
  public Json json() {
    return new Json()
        .put("plan", plan)
        .put("part", part)
        .put("revision", revision)
        .put("lot", lot)
        .put("operator", operator)
        .put("tags", tags)
        .put("plan_sha256", planSha256);
  }
}
