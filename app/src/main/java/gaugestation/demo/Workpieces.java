package gaugestation.demo;

import static java.util.Objects.requireNonNull;

import gaugestation.inspection.OffsetState;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.plan.Feature;
import gaugestation.records.Event;
import gaugestation.records.Result;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays the lathe and the operator's hands: before each reading it puts on the simulated
 * instruments whatever the station has asked for.
 */
final class Workpieces implements StationObserver {
  // As shares of the tolerance.
  private static final double WEAR_PER_PART = 0.01;
  private static final double TURNED_SCATTER = 0.07;
  private static final double OTHER_SCATTER = 0.09;
  private static final List<Double> CENTRES = List.of(0.5, 0.42, 0.83, 0.55);

  /** Once in so many parts a chip lifts the tool, and once a blank is too thin to clean up. */
  private static final int ODD_PARTS_EVERY = 150;

  /** A minimeter is never quite at zero on its master. */
  private static final BigDecimal ZERO_ERROR = new BigDecimal("0.002");

  private final BiConsumer<String, BigDecimal> display;
  private final double centre;
  private final Random scatter;
  private final int firstPart;
  private final AtomicInteger made = new AtomicInteger();
  private volatile @Nullable String wornFor;

  /** By how much each corrected feature's tool is worn, as a share of the tolerance. */
  private final Map<String, Double> wear = new HashMap<>();

  /**
   * Lines are numbered from 0, and each has its odd parts at other times.
   *
   * @param uneven whether some lines run off centre, so that there is something to compare
   * @param display shows millimetres on the named instrument
   */
  Workpieces(int number, boolean uneven, BiConsumer<String, BigDecimal> display) {
    this.display = display;
    scatter = new Random(4711L + number);
    firstPart = 37 * number;
    centre = uneven ? CENTRES.get(number % CENTRES.size()) : 0.5;
  }

  /** What the operator does about a worn tool, if there is one. */
  Optional<CycleInput> toolChange() {
    return Optional.ofNullable(wornFor).map(CycleInput.ToolChange::new);
  }

  int made() {
    return made.get();
  }

  @Override
  public void happened(Event event) {
    if (event instanceof Result) {
      made.incrementAndGet();
    } else if (event.type().equals("offset")
        && "tool-change".equals(Json.text(event.json(), "reason"))) {
      wear.put(requireNonNull(Json.text(event.json(), "feature")), 0.0);
    }
  }

  @Override
  public void changed(StationView view) {
    List<OffsetState> offsets = view.process().offsets();
    wornFor =
        offsets.stream()
            .filter(OffsetState::isWorn)
            .map(state -> state.offset().feature())
            .findFirst()
            .orElse(null);
    if (view.outcome() != StationView.Outcome.MEASURING) {
      return;
    }
    if (view.prompt() instanceof Prompt.SetMasters asked) {
      asked.features().forEach(feature -> present(feature, feature.master().orElseThrow().size()));
    } else if (view.prompt() instanceof Prompt.Measure step) {
      for (Feature feature : step.features()) {
        BigDecimal tolerance = feature.limits().tolerance().orElse(BigDecimal.ONE);
        double share =
            offsets.stream()
                .filter(state -> state.offset().feature().equals(feature.name()))
                .findFirst()
                .map(
                    state ->
                        turned(
                            feature.name(), state.total().doubleValue() / tolerance.doubleValue()))
                .orElseGet(() -> centre + OTHER_SCATTER * scatter.nextGaussian());
        BigDecimal min = Objects.requireNonNullElse(feature.limits().min(), BigDecimal.ZERO);
        present(feature, min.add(tolerance.multiply(BigDecimal.valueOf(share))));
      }
    }
  }

  /** Where in the tolerance the size lies. It grows as the tool wears, and follows the offset. */
  private double turned(String feature, double offset) {
    // A demo that goes on in its old folder has the tool that the offset was made for.
    double worn = wear.getOrDefault(feature, -offset) + WEAR_PER_PART;
    wear.put(feature, worn);
    return switch ((made.get() + firstPart) % ODD_PARTS_EVERY) {
      case 16 -> 0.95;
      case 27 -> 1.25;
      case 56 -> -0.3;
      default -> 0.5 + worn + offset + TURNED_SCATTER * scatter.nextGaussian();
    };
  }

  private void present(Feature feature, BigDecimal size) {
    BigDecimal measured =
        feature
            .method()
            .map(method -> BigDecimal.valueOf(method.readingAt(size.doubleValue())))
            .orElse(size);
    BigDecimal shown =
        feature
            .master()
            .map(master -> measured.subtract(master.size()).add(ZERO_ERROR))
            .orElse(measured);
    if (feature.instruments().contains("minimeter")) {
      display.accept("minimeter", shown.setScale(4, RoundingMode.HALF_UP));
    } else if (!feature.instruments().isEmpty()) {
      display.accept("micrometer", shown.setScale(3, RoundingMode.HALF_UP));
    }
  }
}
