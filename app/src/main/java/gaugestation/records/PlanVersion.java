package gaugestation.records;

import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan as it was last used, which the next use is held against.
 *
 * @param sha256 of its file; null if it was last used by a release that kept none
 * @param limits what decides each feature's verdict
 * @param settings its lines, without comments
 */
public record PlanVersion(
    @Nullable String sha256,
    @Nullable String revision,
    List<JsonObject> limits,
    List<String> settings) {}
