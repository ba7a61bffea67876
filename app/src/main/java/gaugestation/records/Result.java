package gaugestation.records;

import com.google.gson.JsonObject;
import gaugestation.metrology.DecisionRule;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one part.
 *
 * @param seq its number among the station's results, which the store gives it
 */
public record Result(
    EventStamp stamp,
    long seq,
    JobHeading job,
    List<FeatureResult> features,
    @Nullable String serial,
    PartKind kind)
    implements Event {
  public static final String TYPE = "result";

  /** A production part without a serial number. */
  public Result(EventStamp stamp, long seq, JobHeading job, List<FeatureResult> features) {
    this(stamp, seq, job, features, null, PartKind.PRODUCTION);
  }

  public Result numbered(long number) {
    return new Result(stamp, number, job, features, serial, kind);
  }

  public boolean isProduction() {
    return kind == PartKind.PRODUCTION;
  }

  public Disposition disposition() {
    return worst(features);
  }

  public static Disposition worst(List<FeatureResult> features) {
    Disposition worst = features.get(0).disposition();
    for (FeatureResult feature : features) {
      worst = feature.disposition().compareTo(worst) > 0 ? feature.disposition() : worst;
    }
    return worst;
  }

  /** Whether a locked gauge was used under an override. */
  public boolean isOverridden() {
    return features.stream().anyMatch(feature -> !feature.measurement().overrides().isEmpty());
  }

  /** The strictest of the features' decision rules. */
  public DecisionRule rule() {
    return features.stream()
        .map(FeatureResult::rule)
        .filter(rule -> rule.guardBand() != null)
        .findFirst()
        .orElse(DecisionRule.PLAIN);
  }

  public Optional<FeatureResult> feature(String name) {
    return features.stream().filter(feature -> feature.name().equals(name)).findFirst();
  }

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public JsonObject json() {
    return ResultJson.write(this);
  }
}
