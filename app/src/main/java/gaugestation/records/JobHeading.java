package gaugestation.records;

import gaugestation.text.Json;
import gaugestation.text.Names;
import java.util.Map;
import java.util.stream.Collectors;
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
  /** Empty if it is not set. The key may be spelt in any case. */
  public String tag(String key) {
    return tags.entrySet().stream()
        .filter(tag -> Names.key(tag.getKey()).equals(Names.key(key)))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  /** Such as "machine=M7; spindle=2". */
  public String tagsText() {
    return tags.entrySet().stream()
        .map(tag -> tag.getKey() + "=" + tag.getValue())
        .collect(Collectors.joining("; "));
  }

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
