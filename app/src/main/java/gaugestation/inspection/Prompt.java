package gaugestation.inspection;

import gaugestation.metrology.workshop.BlockStack;
import gaugestation.plan.Feature;
import gaugestation.plan.ValueSource;
import gaugestation.records.GaugeEnd;
import gaugestation.text.Language;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the operator is to do next. */
public sealed interface Prompt {

  /** What the next press takes, or sets the masters of. */
  default List<Feature> features() {
    return List.of();
  }

  /** The instruments that the next press reads. */
  default List<String> instruments() {
    return features().stream()
        .flatMap(feature -> feature.instruments().stream())
        .distinct()
        .toList();
  }

  /** The operator is to type the temperature of the "part" or the "gauge". */
  record Temperature(String of) implements Prompt {}

  /** A typed value that lies far from the limits, and does not count until it is confirmed. */
  record Queried(Feature feature, BigDecimal value) {}

  /** There is no job yet. */
  record ChooseJob() implements Prompt {}

  /** The gauge blocks that can stand in as these instruments' master. */
  record Stack(List<String> instruments, BlockStack blocks) {}

  /**
   * The next press sets the instruments of these features on their masters.
   *
   * @param stacks for the masters that are not in the gauge book, as far as blocks can make them
   */
  record SetMasters(List<Feature> features, List<Stack> stacks) implements Prompt {
    /** A line for each stack. */
    public List<String> stackLines(Language language) {
      return stacks.stream()
          .map(
              stack ->
                  language.say(
                      "prompt.blocks",
                      String.join(", ", stack.instruments()),
                      stack.blocks().show()))
          .toList();
    }
  }

  /**
   * The next press takes these features.
   *
   * @param step counted from 1
   * @param failed the limit gauges marked as failed, by feature
   * @param typed the values typed in, by feature
   */
  record Measure(
      int step,
      int steps,
      int plane,
      List<Feature> features,
      Map<String, GaugeEnd> failed,
      Map<String, BigDecimal> typed,
      @Nullable Queried queried)
      implements Prompt {

    public List<Feature> swept() {
      return features.stream()
          .filter(f -> f.source() instanceof ValueSource.Measured source && source.sweep() != null)
          .toList();
    }

    public List<Feature> gauged() {
      return features.stream().filter(f -> f.source() instanceof ValueSource.LimitGauge).toList();
    }

    public List<Feature> typeable() {
      return features.stream().filter(f -> f.source() instanceof ValueSource.Typed).toList();
    }

    /** Where a value typed now goes: to the next feature without one, else to correct the last. */
    public Optional<Feature> toType() {
      return nextToType().or(() -> typeable().stream().reduce((first, second) -> second));
    }

    public Optional<Feature> nextToType() {
      return queried != null
          ? Optional.of(queried.feature())
          : typeable().stream().filter(f -> !typed.containsKey(f.name())).findFirst();
    }
  }
}
