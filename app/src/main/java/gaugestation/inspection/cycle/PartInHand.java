package gaugestation.inspection.cycle;

import static java.util.Objects.requireNonNull;

import gaugestation.inspection.Prompt;
import gaugestation.inspection.Refusal;
import gaugestation.inspection.judging.PositionJudge;
import gaugestation.inspection.sizing.TypedValues;
import gaugestation.metrology.Characteristic;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.plan.ValueSource;
import gaugestation.records.Alarm;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.GaugeEnd;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part between its first press and its last: steps taken, gauges marked, values typed. */
final class PartInHand {
  /** The features of one press. A step in two planes takes two. */
  private record Press(List<Feature> features, int plane) {}

  private final List<Feature> due;
  private final boolean whole;
  private final List<Press> steps = new ArrayList<>();
  private final List<List<FeatureResult>> taken = new ArrayList<>();
  private final Map<String, GaugeEnd> failed = new HashMap<>();
  private final TypedValues typed = new TypedValues();

  /** A gauge failed and it is not known which: the step must not pass as if none had. */
  private boolean unplacedFailure;

  /** The count is of the parts before this one in its lot. Only production is sampled. */
  PartInHand(Plan plan, long count, List<Result> recent, PartKind kind) {
    Set<String> again = new HashSet<>();
    for (Feature feature : plan.features()) {
      if (feature.procedure().every() > 1 && failedLast(feature, recent)) {
        again.add(feature.name());
        if (feature.source() instanceof ValueSource.Coordinates from) {
          again.addAll(List.of(from.x().name(), from.y().name()));
        }
        Optional.ofNullable(feature.bonus()).ifPresent(bonus -> again.add(bonus.earner().name()));
      }
    }
    Plan now =
        plan.only(
            feature ->
                kind != PartKind.PRODUCTION
                    || count % feature.procedure().every() == 0
                    || again.contains(feature.name()));
    due = now.features();
    whole = due.size() == plan.features().size();
    for (List<Feature> step : now.only(Feature::isTaken).steps()) {
      int planes =
          step.stream().mapToInt(feature -> feature.procedure().planes()).max().orElseThrow();
      IntStream.rangeClosed(1, planes)
          .forEach(
              plane ->
                  steps.add(
                      new Press(
                          step.stream()
                              .filter(feature -> feature.procedure().planes() >= plane)
                              .toList(),
                          plane)));
    }
  }

  /** A sampled feature that failed is checked on every part until it is good again. */
  private static boolean failedLast(Feature feature, List<Result> recent) {
    return recent.stream()
        .filter(result -> result.kind() != PartKind.RECHECK)
        .reduce((earlier, later) -> later)
        .flatMap(last -> last.feature(feature.name()))
        .filter(last -> last.disposition() != Disposition.ACCEPT)
        .isPresent();
  }

  Prompt.Measure prompt() {
    Press next = steps.get(taken.size());
    return new Prompt.Measure(
        taken.size() + 1,
        steps.size(),
        next.plane(),
        next.features(),
        Map.copyOf(failed),
        typed.values(),
        typed.queried());
  }

  /** The part's features in the plan's order, if these are those of its last press. */
  List<FeatureResult> finishedWith(List<FeatureResult> last) {
    if (steps.size() == 1) {
      return PositionJudge.complete(due, List.copyOf(last));
    }
    Map<String, List<FeatureResult>> planes =
        Stream.concat(results().stream(), last.stream())
            .collect(Collectors.groupingBy(FeatureResult::name));
    return PositionJudge.complete(
        due,
        due.stream()
            .filter(Feature::isTaken)
            .map(feature -> FeatureResult.worstOf(requireNonNull(planes.get(feature.name()))))
            .toList());
  }

  /** The steps so far, with what follows from them. */
  List<FeatureResult> shown() {
    return taken.isEmpty() ? List.of() : shownWith(List.of());
  }

  List<FeatureResult> shownWith(List<FeatureResult> nextStep) {
    List<FeatureResult> all = Stream.concat(results().stream(), nextStep.stream()).toList();
    return Stream.concat(
            all.stream().filter(result -> !result.kind().isJudged()),
            PositionJudge.complete(due, all).stream())
        .toList();
  }

  /** Whether no feature is left out by sampling. */
  boolean isWhole() {
    return whole;
  }

  boolean isUntouched() {
    return !isBegun() && !hasEntries();
  }

  /** The marks stay: one too many is seen, but a lost one passes a bad part. */
  void clearValues() {
    typed.clear();
  }

  /** The second pedal cannot name a gauge: with several, all are in doubt. A key's mark stands. */
  void markByPedal(GaugeEnd end, Prompt asked) throws Refusal {
    List<Feature> gauged = asked instanceof Prompt.Measure step ? step.gauged() : List.of();
    if (gauged.isEmpty()) {
      throw new Refusal(Alarm.Code.NO_GAUGE);
    }
    if (failed.isEmpty()) {
      gauged.forEach(
          feature ->
              failed.put(
                  feature.name(),
                  gauged.size() == 1 && feature.kind() != Characteristic.VISUAL
                      ? end
                      : GaugeEnd.EITHER));
    }
    unplacedFailure = false;
  }

  boolean isBegun() {
    return !taken.isEmpty();
  }

  /** Whether a step that is taken has read this instrument. */
  boolean restsOn(String instrument) {
    return steps.subList(0, taken.size()).stream()
        .flatMap(step -> step.features().stream())
        .anyMatch(feature -> feature.instruments().contains(instrument));
  }

  boolean hasTaken(List<Feature> anyOf) {
    return results().stream()
        .anyMatch(result -> anyOf.stream().anyMatch(f -> f.name().equals(result.name())));
  }

  List<FeatureResult> results() {
    return taken.stream().flatMap(List::stream).toList();
  }

  /** Marks the named feature's gauge; the name may be left out if the step has only one. */
  void markFailed(GaugeEnd end, @Nullable String name) throws Refusal {
    List<Feature> gauged = prompt().gauged();
    if (gauged.isEmpty()) {
      throw new Refusal(Alarm.Code.NO_GAUGE);
    }
    List<Feature> meant = gauged.stream().filter(f -> name == null || isCalled(f, name)).toList();
    unplacedFailure = meant.size() != 1;
    refuseUnplacedFailure();
    // An eye has no two ends.
    failed.put(
        meant.get(0).name(), meant.get(0).kind() == Characteristic.VISUAL ? GaugeEnd.EITHER : end);
  }

  /** A misspelt failure must not let the next press pass the part. */
  void doubtGauges(String unknownLine) {
    if (unknownLine.toLowerCase(Locale.ROOT).contains("fail")) {
      unplacedFailure = !prompt().gauged().isEmpty();
    }
  }

  /** Takes "NAME VALUE", or a value alone for the next feature that lacks one. */
  void type(String text) throws Refusal {
    Feature feature = toType(null);
    String value = text;
    for (int blank = text.indexOf(' '); blank > 0; blank = text.indexOf(' ', blank + 1)) {
      for (Feature named : prompt().typeable()) {
        if (isCalled(named, text.substring(0, blank))) {
          feature = named;
          value = text.substring(blank + 1);
        }
      }
    }
    typed.put(feature, value, false);
  }

  /** A value from the screen, for the picked feature if there is one. A slip is queried. */
  void typeAtScreen(@Nullable String picked, String value) throws Refusal {
    typed.put(toType(picked), value, true);
  }

  void confirmValue() {
    typed.confirm();
  }

  private Feature toType(@Nullable String picked) throws Refusal {
    return (picked == null
            ? prompt().toType()
            : prompt().typeable().stream().filter(f -> f.name().equals(picked)).findFirst())
        .orElseThrow(() -> new Refusal(Alarm.Code.NO_TYPED_FEATURE));
  }

  private static boolean isCalled(Feature feature, String name) {
    return Names.key(feature.name()).equals(Names.key(name));
  }

  void refuseIfIncomplete() throws Refusal {
    refuseUnplacedFailure();
    Prompt.Queried queried = typed.queried();
    if (queried != null) {
      throw new Refusal(Alarm.Code.VALUE_QUERIED, queried.feature().name());
    }
    Optional<Feature> untyped = prompt().nextToType();
    if (untyped.isPresent()) {
      throw new Refusal(Alarm.Code.VALUE_MISSING, untyped.get().name());
    }
  }

  private void refuseUnplacedFailure() throws Refusal {
    if (unplacedFailure) {
      throw new Refusal(
          Alarm.Code.WHICH_GAUGE,
          prompt().gauged().stream().map(Feature::name).collect(Collectors.joining(", ")));
    }
  }

  void stepTaken(List<FeatureResult> results) {
    taken.add(results);
    clearEntries();
  }

  /** Takes back the step's marks and values, or else the last step; false if there is neither. */
  boolean undo() {
    if (hasEntries()) {
      clearEntries();
    } else if (isBegun()) {
      taken.remove(taken.size() - 1);
    } else {
      return false;
    }
    return true;
  }

  boolean hasEntries() {
    return unplacedFailure || !failed.isEmpty() || !typed.isEmpty();
  }

  void clearEntries() {
    failed.clear();
    typed.clear();
    unplacedFailure = false;
  }
}
