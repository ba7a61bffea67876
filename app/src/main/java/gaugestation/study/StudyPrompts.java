package gaugestation.study;

import gaugestation.gauges.IssuedGauge;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.plan.Feature;
import gaugestation.plan.RequiredGauge;
import gaugestation.plan.ValueSource;
import gaugestation.records.Alarm;
import gaugestation.records.Event;
import gaugestation.records.FeatureResult;
import gaugestation.statistics.studies.StudyTurn;
import gaugestation.text.Json;
import gaugestation.text.Language;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import gaugestation.text.TextOutput;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Function;

/** Tells the appraisers what to do next, on standard error. */
final class StudyPrompts implements StationObserver {
  private final TextOutput output;
  private final StudySheet sheet;
  private final StudyDesign.Kind kind;
  private final Feature feature;
  private final boolean pedal;
  private final String press;
  private String asked = "";
  private String appraiser = "";

  StudyPrompts(
      TextOutput output, StudySheet sheet, StudyDesign.Kind kind, Feature feature, boolean pedal) {
    this.output = output;
    this.sheet = sheet;
    this.kind = kind;
    this.feature = feature;
    this.pedal = pedal;
    this.press = pedal ? "press the pedal or Enter" : "press Enter";
  }

  void introduce(Path file) {
    output.tell(
        feature.label()
            + ", "
            + feature.size()
            + ": "
            + sheet.turns().size()
            + " readings"
            + (sheet.taken() > 0
                ? ", of which " + sheet.taken() + " are in "
                : ", each saved at once in ")
            + file
            + ".");
    help();
  }

  void help() {
    output.tell(
        "Keys, each with Enter: u takes the last reading back, "
            + (feature.master().isPresent() ? "m remasters, " : "")
            + "q stops.");
    asked = "";
  }

  /** Values stay off the screen where appraisers could be led by each other's, or by their own. */
  void saved(StudyTurn turn, FeatureResult result) {
    BigDecimal size = result.value();
    Limits limits = feature.limits();
    if (size != null
        && kind != StudyDesign.Kind.LINEARITY
        && limits
            .tolerance()
            .filter(width -> limits.excess(size).compareTo(width.multiply(BigDecimal.TEN)) > 0)
            .isPresent()) {
      output.tell(
          "Saved, but "
              + feature.unit().showWithSymbol(size)
              + " is far from the limits. If that was a slip, u takes it back.");
    } else if (size != null
        && kind == StudyDesign.Kind.LINEARITY
        && isNearerToAnother(turn, size)) {
      output.tell(
          "Saved, but "
              + feature.unit().showWithSymbol(size)
              + " is nearer to another reference. If that was a slip, u takes it back.");
    } else if (size != null && !isByAppraisers()) {
      output.tell("Saved " + feature.unit().showWithSymbol(size) + ".");
    } else {
      output.tell("Saved.");
    }
  }

  private boolean isNearerToAnother(StudyTurn turn, BigDecimal size) {
    try {
      Function<String, BigDecimal> distance =
          part -> feature.unit().read(sheet.reference(part)).subtract(size).abs();
      BigDecimal own = distance.apply(turn.part());
      return sheet.turns().stream()
          .map(StudyTurn::part)
          .distinct()
          .map(distance)
          .anyMatch(other -> other.compareTo(own) < 0);
    } catch (MetrologyException e) {
      // Someone has spoilt a reference in the sheet. The evaluation names its line.
      return false;
    }
  }

  private boolean isByAppraisers() {
    return kind == StudyDesign.Kind.RR || kind == StudyDesign.Kind.ATTRIBUTE;
  }

  private String master(StudyTurn turn) {
    return "reference "
        + Printable.line(sheet.reference(turn.part()))
        + " "
        + feature.unit().symbol();
  }

  void takenBack(StudyTurn turn) {
    output.tell(
        "Took back "
            + (kind == StudyDesign.Kind.TYPE1
                ? "reading " + turn.trial()
                : kind == StudyDesign.Kind.LINEARITY
                    ? master(turn) + ", trial " + turn.trial()
                    : "part " + turn.part() + " by " + turn.appraiser() + ", trial " + turn.trial())
            + ".");
  }

  @Override
  public void happened(Event event) {
    if (event instanceof Alarm alarm && sheet.next().isPresent()) {
      // The station would offer a spare, but a study is of one gauge.
      output.tell(
          alarm.isLock()
              ? Language.EN.say("alarm." + Names.of(alarm.code()), alarm.arguments().toArray())
                  + " Check it, or use: gauge-station gauges override"
              : alarm.message(Language.EN));
      asked = "";
    } else if (event.type().equals("mastered")) {
      output.tell("The master is set.");
    } else if (event.type().equals("warning")) {
      output.tell(String.valueOf(Json.text(event.json(), "message")));
    }
  }

  @Override
  public void changed(StationView view) {
    String next = view.outcome() == StationView.Outcome.MEASURING ? asked : prompt(view);
    if (!next.equals(asked)) {
      sheet
          .next()
          .filter(turn -> isByAppraisers() && !turn.appraiser().equals(appraiser))
          .ifPresent(
              turn -> {
                appraiser = turn.appraiser();
                output.tell("--- Now appraiser " + appraiser + " ---");
              });
      output.tell(next);
    }
    asked = next;
  }

  private String prompt(StationView view) {
    StudyTurn turn = sheet.next().orElse(null);
    if (turn == null) {
      return "All the readings are saved. To evaluate them, " + press + ".";
    } else if (view.outcome() == StationView.Outcome.SWEEPING) {
      return "Turn or rock the part. Then "
          + (pedal ? "let go of the pedal, or " : "")
          + "press Enter again.";
    } else if (view.prompt() instanceof Prompt.SetMasters) {
      return "Put the setting master (%s) in %s, then %s."
          .formatted(
              feature.unit().showWithSymbol(view.gaugesInUse().masterSize(feature)),
              String.join(", ", feature.instruments()),
              press);
    } else if (view.prompt() instanceof Prompt.Temperature wanted) {
      return "Type the " + wanted.of() + "'s temperature in °C, then Enter.";
    }
    String place = (sheet.taken() + 1) + "/" + sheet.turns().size() + "  ";
    String what =
        kind == StudyDesign.Kind.TYPE1
            ? "Put the reference in afresh"
            : kind == StudyDesign.Kind.LINEARITY
                ? "Trial " + turn.trial() + ": " + master(turn)
                : turn.appraiser() + ", trial " + turn.trial() + ": part " + turn.part();
    if (view.prompt() instanceof Prompt.Measure step && step.plane() > 1) {
      what =
          (kind == StudyDesign.Kind.TYPE1 ? "Turn it" : what + ", turned")
              + " to plane "
              + step.plane();
    }
    return place + what + ". " + action(view);
  }

  private String action(StationView view) {
    if (feature.source() instanceof ValueSource.LimitGauge) {
      return "Try "
          + view.gaugesInUse()
              .of(feature, RequiredGauge.Kind.LIMIT_GAUGE)
              .map(IssuedGauge::id)
              .orElse("the gauge")
          + ". Good: "
          + press
          + ". Bad: n, Enter.";
    }
    boolean held =
        pedal && feature.source() instanceof ValueSource.Measured source && source.sweep() != null;
    String probes =
        feature.method().orElse(null) instanceof ProbingMethod probing
            ? Language.EN.say(
                    "prompt." + probing.name(),
                    feature.unit().showWithSymbol(BigDecimal.valueOf(probing.probe().diameter())))
                + " "
            : "";
    return probes
        + (feature.source() instanceof ValueSource.Typed
            ? "Type the reading in " + feature.unit().symbol() + ", then Enter."
            : held ? "Then hold the pedal down, or press Enter." : "Then " + press + ".");
  }
}
