package gaugestation.plan;

import gaugestation.metrology.workshop.BlockSet;
import gaugestation.statistics.SpcSettings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What to check on one kind of part.
 *
 * @param name the file's name without ".toml"
 * @param unjudged the reference and basic sizes, which only reports name
 * @param remasterParts after how many parts the masters are asked for again, if ever
 * @param remasterAfter the same by time
 * @param blocks the station's gauge blocks, if it names them
 */
public record Plan(
    String name,
    String part,
    @Nullable String revision,
    List<Feature> features,
    List<Feature> unjudged,
    @Nullable Integer remasterParts,
    @Nullable Duration remasterAfter,
    @Nullable TemperatureCorrection temperatureCorrection,
    SpcSettings spc,
    @Nullable BlockSet blocks,
    PartTracking tracking,
    List<ToolOffset> offsets,
    PlanFile file) {

  /** The same plan with only some of its features. */
  public Plan only(Predicate<Feature> wanted) {
    return with(features.stream().filter(wanted).toList(), file);
  }

  /** Whether the two differ at most in their comments and layout. */
  public boolean asksTheSameAs(Plan other) {
    return with(features, other.file).equals(other);
  }

  private Plan with(List<Feature> otherFeatures, PlanFile otherFile) {
    return new Plan(
        name,
        part,
        revision,
        otherFeatures,
        unjudged,
        remasterParts,
        remasterAfter,
        temperatureCorrection,
        spc,
        blocks,
        tracking,
        offsets,
        otherFile);
  }

  /**
   * Whether a tool change means a new tool for this feature.
   *
   * @param changed the feature that the change names; null for all
   */
  public boolean isCutByToolOf(String feature, @Nullable String changed) {
    return changed == null
        || changed.equals(feature)
        || (toolOf(feature).isPresent() && toolOf(feature).equals(toolOf(changed)));
  }

  private Optional<Integer> toolOf(String feature) {
    return offsets.stream()
        .filter(offset -> offset.feature().equals(feature))
        .map(ToolOffset::tool)
        .findFirst();
  }

  /** The features of each step, in order. */
  public List<List<Feature>> steps() {
    return List.copyOf(
        features.stream()
            .collect(
                Collectors.groupingBy(
                    feature -> 1000 * feature.step() + feature.procedure().place(),
                    TreeMap::new,
                    Collectors.toList()))
            .values());
  }
}
