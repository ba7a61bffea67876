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
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Function;

/** Tells the appraisers what to do next, on standard error. */
final class StudyPrompts implements StationObserver {
  private final StudyVoice voice;
  private final StudySheet sheet;
  private final StudyDesign.Kind kind;
  private final Feature feature;
  private final boolean pedal;
  private final String press;
  private String asked = "";
  private String appraiser = "";

  StudyPrompts(
      StudyVoice voice, StudySheet sheet, StudyDesign.Kind kind, Feature feature, boolean pedal) {
    this.voice = voice;
    this.sheet = sheet;
    this.kind = kind;
    this.feature = feature;
    this.pedal = pedal;
    this.press = voice.words(pedal ? "pedal" : "enter");
  }

  void introduce(Path file) {
    int all = sheet.turns().size();
    if (sheet.taken() == 0) {
      voice.say("begun", feature.label(), feature.size(), all, file);
    } else {
      voice.say("resumed", feature.label(), feature.size(), all, sheet.taken(), file);
    }
    help();
  }

  void help() {
    voice.say("keys");
    if (feature.master().isPresent()) {
      voice.say("keys-master");
    }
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
      voice.say("saved-far", feature.unit().showWithSymbol(size));
    } else if (size != null
        && kind == StudyDesign.Kind.LINEARITY
        && isNearerToAnother(turn, size)) {
      voice.say("saved-nearer", feature.unit().showWithSymbol(size));
    } else if (size != null && !isByAppraisers()) {
      voice.say("saved-size", feature.unit().showWithSymbol(size));
    } else {
      voice.say("saved");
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

  private String referenceSize(StudyTurn turn) {
    return sheet.reference(turn.part()) + " " + feature.unit().symbol();
  }

  void takenBack(StudyTurn turn) {
    switch (kind) {
      case TYPE1 -> voice.say("back-reading", turn.trial());
      case LINEARITY -> voice.say("back-reference", referenceSize(turn), turn.trial());
      case RR, ATTRIBUTE -> voice.say("back-part", turn.part(), turn.appraiser(), turn.trial());
    }
  }

  @Override
  public void happened(Event event) {
    Language language = voice.language();
    if (event instanceof Alarm alarm && sheet.next().isPresent()) {
      // The station would offer a spare, but a study is of one gauge.
      voice.tell(
          alarm.isLock()
              ? language.say("alarm." + Names.of(alarm.code()), alarm.arguments().toArray())
                  + " "
                  + voice.words("locked")
              : alarm.message(language));
      asked = "";
    } else if (event.type().equals("mastered")) {
      voice.say("mastered");
    } else if (event.type().equals("warning")) {
      voice.say(
          "gauge-status",
          String.valueOf(Json.text(event.json(), "gauge")),
          language.say("gauge-status." + Json.text(event.json(), "status")));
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
                voice.say("appraiser", appraiser);
              });
      voice.tell(next);
    }
    asked = next;
  }

  private String prompt(StationView view) {
    StudyTurn turn = sheet.next().orElse(null);
    if (turn == null) {
      return voice.words("complete", press);
    } else if (view.outcome() == StationView.Outcome.SWEEPING) {
      return voice.words(pedal ? "sweep-pedal" : "sweep");
    } else if (view.prompt() instanceof Prompt.SetMasters) {
      return voice.words(
          "master",
          feature.unit().showWithSymbol(view.gaugesInUse().masterSize(feature)),
          String.join(", ", feature.instruments()),
          press);
    } else if (view.prompt() instanceof Prompt.Temperature wanted) {
      return voice.words("temperature-" + wanted.of());
    }
    String trial =
        switch (kind) {
          case TYPE1 -> "";
          case LINEARITY -> voice.words("trial", turn.trial()) + " ";
          case RR, ATTRIBUTE -> voice.words("trial-of", turn.appraiser(), turn.trial()) + " ";
        };
    return (sheet.taken() + 1)
        + "/"
        + sheet.turns().size()
        + "  "
        + trial
        + handling(view, turn)
        + " "
        + action(view);
  }

  private String handling(StationView view, StudyTurn turn) {
    String piece =
        switch (kind) {
          case TYPE1 -> voice.words("the-reference");
          case LINEARITY -> voice.words("reference", referenceSize(turn));
          case RR, ATTRIBUTE -> voice.words("part", turn.part());
        };
    if (view.prompt() instanceof Prompt.Measure step && step.plane() > 1) {
      return voice.words("plane", piece, step.plane());
    } else if (feature.source() instanceof ValueSource.LimitGauge) {
      return voice.words("take", piece);
    }
    return kind == StudyDesign.Kind.TYPE1 ? voice.words("put-afresh") : voice.words("put", piece);
  }

  private String action(StationView view) {
    if (feature.source() instanceof ValueSource.LimitGauge) {
      return voice.words(
          "try",
          view.gaugesInUse()
              .of(feature, RequiredGauge.Kind.LIMIT_GAUGE)
              .map(IssuedGauge::id)
              .orElse(voice.words("the-gauge")),
          press);
    }
    boolean held =
        pedal && feature.source() instanceof ValueSource.Measured source && source.sweep() != null;
    String probes =
        feature.method().orElse(null) instanceof ProbingMethod probing
            ? voice
                    .language()
                    .say(
                        "prompt." + probing.name(),
                        feature
                            .unit()
                            .showWithSymbol(BigDecimal.valueOf(probing.probe().diameter())))
                + " "
            : "";
    return probes
        + (feature.source() instanceof ValueSource.Typed
            ? voice.words("type", feature.unit().symbol())
            : held ? voice.words("hold") : voice.words("press", press));
  }
}
