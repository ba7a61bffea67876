package gaugestation.records;

import gaugestation.text.Json;
import org.jspecify.annotations.Nullable;

/** What a result keeps of its job. */
public record JobHeading(
    String plan,
    String part,
    @Nullable String revision,
    @Nullable String lot,
    @Nullable String operator) {
  public Json json() {
    return new Json()
        .put("plan", plan)
        .put("part", part)
        .put("revision", revision)
        .put("lot", lot)
        .put("operator", operator);
  }
}
