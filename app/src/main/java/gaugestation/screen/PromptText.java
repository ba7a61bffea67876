package gaugestation.screen;

import gaugestation.gauges.IssuedGauge;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationView;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.plan.Feature;
import gaugestation.plan.RequiredGauge;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Says what to do next. */
final class PromptText {
  private PromptText() {}

  /** The entry is what has been typed of a value so far. */
  static String of(StationView view, String entry, Optional<Feature> picked, Language language) {
    if (view.prompt() instanceof Prompt.SetMasters asked) {
      String masters =
          asked.features().stream()
              .map(
                  f ->
                      language.say(
                          "prompt.master-on",
                          view.gaugesInUse()
                                  .of(f, RequiredGauge.Kind.MASTER)
                                  .map(issued -> issued.id() + ", ")
                                  .orElse("")
                              + f.unit().showWithSymbol(view.gaugesInUse().masterSize(f)),
                          String.join(", ", f.instruments())))
              .distinct()
              .collect(Collectors.joining("; "));
      return language.say("prompt.master", masters);
    }
    if (view.prompt() instanceof Prompt.Temperature wanted) {
      return language.say("prompt.temperature-" + wanted.of(), entry + "_");
    } else if (view.outcome() == StationView.Outcome.SWEEPING) {
      return language.say("prompt.sweeping");
    }
    if (!(view.prompt() instanceof Prompt.Measure step)) {
      return language.say("prompt.job");
    }
    if (view.gaugesInUse().hasLock()) {
      return language.say("prompt.locked");
    }
    if (view.shift().serialWanted() && entry.isEmpty()) {
      return language.say("prompt.serial");
    }
    return (step.plane() > 1 ? language.say("prompt.plane", step.plane()) + " " : "")
        + probes(view, step, language)
        + ofStep(view, step, entry, picked, language);
  }

  /** The gauge blocks for the masters that are asked for, a line a stack. */
  static List<String> stacks(StationView view, Language language) {
    return view.prompt() instanceof Prompt.SetMasters asked
        ? asked.stackLines(language)
        : List.of();
  }

  /** The limit gauge that is in use for a feature, which may be a spare. */
  static String ids(StationView view, Feature feature) {
    return view.gaugesInUse()
        .of(feature, RequiredGauge.Kind.LIMIT_GAUGE)
        .map(IssuedGauge::id)
        .orElse("");
  }

  /** Which wires or balls the step's threads need. */
  private static String probes(StationView view, Prompt.Measure step, Language language) {
    StringBuilder text = new StringBuilder();
    boolean several =
        step.features().stream().filter(feature -> feature.method().isPresent()).count() > 1;
    for (Feature feature : step.features()) {
      if (feature.method().orElse(null) instanceof ProbingMethod probing) {
        String size = feature.unit().showWithSymbol(BigDecimal.valueOf(probing.probe().diameter()));
        String id =
            view.gaugesInUse()
                .of(feature, RequiredGauge.Kind.WIRES)
                .map(issued -> " (" + issued.id() + ")")
                .orElse("");
        text.append(several ? feature.name() + ": " : "")
            .append(language.say("prompt." + probing.name(), size + id))
            .append(' ');
      }
    }
    return text.toString();
  }

  private static String ofStep(
      StationView view,
      Prompt.Measure step,
      String entry,
      Optional<Feature> picked,
      Language language) {
    Prompt.Queried queried = step.queried();
    if (queried != null && entry.isEmpty()) {
      Feature feature = queried.feature();
      return language.say(
          "prompt.queried",
          feature.name(),
          feature.unit().showWithSymbol(queried.value()),
          feature.size());
    }
    // A pick alone may be for the chart, so it is named only while a value is wanted or typed.
    Optional<Feature> untyped =
        entry.isEmpty() && step.nextToType().isEmpty() ? Optional.empty() : picked.or(step::toType);
    if (untyped.isPresent()) {
      return language.say(
          untyped.get().method().isPresent() ? "prompt.type-reading" : "prompt.type",
          untyped.get().name(),
          unitWord(untyped.get().unit(), language),
          entry + "_");
    }
    if (!step.failed().isEmpty()) {
      return language.say(
          "prompt.marked",
          new TreeMap<>(step.failed())
              .entrySet().stream()
                  .map(
                      mark ->
                          mark.getKey() + ": " + language.say("gauge." + Names.of(mark.getValue())))
                  .collect(Collectors.joining("; ")));
    }
    String gauges = gaugesAndLooks(view, step, language);
    if (!step.swept().isEmpty()) {
      return (gauges.isEmpty() ? "" : gauges + " ")
          + language.say(
              "prompt.sweep",
              step.swept().stream().map(Feature::name).collect(Collectors.joining(", ")));
    } else if (view.outcome() == StationView.Outcome.NOT_MEASURED) {
      return language.say("prompt.again");
    } else if (!gauges.isEmpty()) {
      return (step.steps() > 1 ? step.step() + "/" + step.steps() + ": " : "") + gauges;
    } else if (step.steps() > 1) {
      return language.say(
          "prompt.step",
          step.step(),
          step.steps(),
          step.features().stream().map(Feature::name).collect(Collectors.joining(", ")));
    }
    return language.say(view.shift().serial() == null ? "prompt.part" : "prompt.this-part");
  }

  private static String gaugesAndLooks(StationView view, Prompt.Measure step, Language language) {
    String gauges =
        step.gauged().stream()
            .map(f -> ids(view, f))
            .filter(id -> !id.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    String looks =
        step.gauged().stream()
            .filter(f -> f.kind() == Characteristic.VISUAL)
            .map(Feature::name)
            .collect(Collectors.joining(", "));
    return ((looks.isEmpty()
                ? ""
                : language.say(gauges.isEmpty() ? "prompt.visual-only" : "prompt.visual", looks))
            + (gauges.isEmpty() ? "" : " " + language.say("prompt.gauge", gauges)))
        .strip();
  }

  /** The notes of what is next: the value to be typed, or else the whole step. */
  static String notes(StationView view) {
    return !(view.prompt() instanceof Prompt.Measure step)
        ? ""
        : step
            .nextToType()
            .map(List::of)
            .orElse(
                step.features().stream().filter(f -> !step.typed().containsKey(f.name())).toList())
            .stream()
            .filter(feature -> feature.balloon().note() != null)
            .collect(
                Collectors.toMap(
                    feature -> feature.balloon().note(),
                    feature -> feature.label() + ": " + feature.balloon().note(),
                    (first, later) -> first,
                    LinkedHashMap::new))
            .values()
            .stream()
            .collect(Collectors.joining("  "));
  }

  private static String unitWord(Unit unit, Language language) {
    return unit == Unit.INCH || unit == Unit.DEGREE
        ? language.say("unit." + unit.key())
        : unit.symbol();
  }
}
