package gaugestation.inspection;

import com.google.gson.JsonObject;
import gaugestation.metrology.DecisionRule;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.plan.Plan;
import gaugestation.records.EventJournal;
import gaugestation.records.FeatureResult;
import gaugestation.records.PlanVersion;
import gaugestation.records.Result;
import gaugestation.records.UnitJson;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a plan's limits differ from those that it was last used with. */
public final class PlanChange {
  private static final int MOST_WORDED = 8;

  private PlanChange() {}

  /** Keeps the plan's file, and records any change. No part is judged by a plan before this. */
  public static void record(Job job, EventRecorder recorder) throws IOException {
    Plan plan = job.plan();
    PlanVersion now =
        new PlanVersion(
            plan.file().sha256(),
            plan.revision(),
            plan.features().stream()
                .filter(feature -> feature.kind().isJudged())
                .map(
                    f ->
                        limits(
                            f.name(), f.size(), f.unit(), f.limits(), f.rule(), f.bonus() != null))
                .toList(),
            plan.file().settings());
    Optional<PlanVersion> stored = recorder.journal().lastVersion(plan.name());
    PlanVersion before =
        stored.isPresent() ? stored.get() : ofLastResult(recorder.journal(), now, plan);
    List<Json> changes = changes(before.limits(), now.limits());
    boolean changed =
        !changes.isEmpty()
            || (stored.isPresent() && !Objects.equals(before.sha256(), now.sha256()));
    if (changed || stored.isEmpty()) {
      List<String> removed = otherSettings(before, now);
      List<String> added = otherSettings(now, before);
      List<String> sentences =
          new ArrayList<>(
              changes.stream()
                  .map(change -> change.object().get("message").getAsString())
                  .toList());
      if (changes.isEmpty()) {
        sentences.add("The plan was edited, and no limit moved.");
      }
      if (!removed.isEmpty()) {
        sentences.add("Taken out: " + listed(removed) + ".");
      }
      if (!added.isEmpty()) {
        sentences.add("Put in: " + listed(added) + ".");
      }
      Json details =
          job.heading()
              .json()
              .put("previous_sha256", before.sha256())
              .put("previous_revision", before.revision())
              .put("changes", changes)
              .put("edits", new Json().put("removed", removed).put("added", added))
              .put("message", String.join(" ", sentences));
      recorder.planVersion(plan, now, changed ? details : null);
    }
  }

  /** Those of the one that the other lacks. Another master passes bad parts as wider limits do. */
  private static List<String> otherSettings(PlanVersion one, PlanVersion other) {
    Set<String> known = new HashSet<>(other.settings());
    // What a callout's new text means is among the changes.
    return one.settings().stream()
        .filter(line -> !known.contains(line) && !line.contains(": size = "))
        .toList();
  }

  private static String listed(List<String> lines) {
    return String.join("; ", lines.subList(0, Math.min(lines.size(), MOST_WORDED)))
        + (lines.size() > MOST_WORDED ? "; and " + (lines.size() - MOST_WORDED) + " more" : "");
  }

  /** Format 1 kept no plans, but its results tell their limits. They may lack sampled features. */
  private static PlanVersion ofLastResult(EventJournal journal, PlanVersion now, Plan plan)
      throws IOException {
    List<Result> last = journal.recent(plan.name(), 1);
    if (last.isEmpty()) {
      return now;
    }
    Map<String, JsonObject> limits = byFeature(now.limits());
    for (FeatureResult f : last.get(0).features()) {
      if (f.kind().isJudged()) {
        limits.put(
            f.name(),
            limits(f.name(), f.size(), f.unit(), f.limits(), f.rule(), f.bonus() != null));
      }
    }
    return new PlanVersion(
        last.get(0).job().planSha256(),
        last.get(0).job().revision(),
        List.copyOf(limits.values()),
        now.settings());
  }

  private static JsonObject limits(
      String feature, String size, Unit unit, Limits limits, DecisionRule rule, boolean bonus) {
    Json json =
        new Json()
            .put("feature", feature)
            .put("size", size)
            .put("min_mm", limits.min())
            .put("max_mm", limits.max())
            .put("guard_band_mm", rule.guardBand())
            .put("bonus", bonus)
            .put("limits", limits.equals(Limits.NONE) ? size : limits.show(unit));
    return UnitJson.of(json, unit, "min", "max").object();
  }

  private static Map<String, JsonObject> byFeature(List<JsonObject> limits) {
    Map<String, JsonObject> byFeature = new LinkedHashMap<>();
    limits.forEach(each -> byFeature.put(each.get("feature").getAsString(), each));
    return byFeature;
  }

  private static List<Json> changes(List<JsonObject> oldLimits, List<JsonObject> newLimits) {
    Map<String, JsonObject> before = byFeature(oldLimits);
    Map<String, JsonObject> after = byFeature(newLimits);
    List<Json> changes = new ArrayList<>();
    for (String feature :
        Stream.concat(before.keySet().stream(), after.keySet().stream()).distinct().toList()) {
      JsonObject was = before.get(feature);
      JsonObject is = after.get(feature);
      boolean widened = was != null && (is == null || passesMore(is, was));
      if (was == null || is == null || widened || passesMore(was, is)) {
        changes.add(
            new Json()
                .put("feature", feature)
                .put("before", was)
                .put("after", is)
                .put("widened", widened)
                .put(
                    "message",
                    feature
                        + ": "
                        + words(was)
                        + " became "
                        + words(is)
                        + (widened ? ", which passes more." : ".")));
      }
    }
    return changes;
  }

  /** Whether some part passes these limits and not the others. What cannot be compared may. */
  private static boolean passesMore(JsonObject these, JsonObject others) {
    Set<String> units = new HashSet<>();
    for (JsonObject each : List.of(these, others)) {
      boolean length = Json.decimal(each, "min_mm") != null || Json.decimal(each, "max_mm") != null;
      boolean numbers = UnitJson.read(each, "min") != null || UnitJson.read(each, "max") != null;
      units.add(length ? "mm" : each.get(numbers ? "display_unit" : "size").getAsString());
    }
    return units.size() > 1
        || reachesFurther(accepted(these, "max", -1), accepted(others, "max", -1), 1)
        || reachesFurther(accepted(these, "min", 1), accepted(others, "min", 1), -1)
        || (these.get("bonus").getAsBoolean() && !others.get("bonus").getAsBoolean());
  }

  private static @Nullable BigDecimal accepted(JsonObject limits, String end, int inward) {
    BigDecimal limit = UnitJson.read(limits, end);
    BigDecimal band = UnitJson.read(limits, "guard_band");
    return limit == null || band == null
        ? limit
        : limit.add(band.multiply(BigDecimal.valueOf(inward)));
  }

  private static boolean reachesFurther(
      @Nullable BigDecimal limit, @Nullable BigDecimal other, int outward) {
    return other != null && (limit == null || limit.compareTo(other) * outward > 0);
  }

  private static String words(@Nullable JsonObject limits) {
    if (limits == null) {
      return "not checked";
    }
    BigDecimal band = UnitJson.read(limits, "guard_band");
    return Json.text(limits, "limits")
        + (band == null ? "" : " less a guard band of " + band.toPlainString())
        + (limits.get("bonus").getAsBoolean() ? " with a bonus" : "");
  }
}
