package gaugestation.cli.study;

import static gaugestation.cli.study.StudyFigures.index;
import static gaugestation.cli.study.StudyFigures.precise;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.sheets.studies.StudyFile;
import gaugestation.statistics.studies.AttributeStudy;
import gaugestation.statistics.studies.CrossedReadings;
import gaugestation.statistics.studies.Proportion;
import gaugestation.study.StudyDesign;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "attribute",
    description = "Agreement of accept and reject decisions: kappa, misses, false alarms.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Columns: part, appraiser, trial, value, reference; or part, A1, A2, B1, B2,",
      "reference. 1 or pass accepts, 0 or fail rejects. The reference may be left out.",
      "",
      "Example: gauge-station study attribute decisions.csv",
      "         gauge-station study attribute new.csv --take --plan bush --bad 3,8,21"
    })
final class StudyAttributeCommand extends StudyCommand.OnFile {
  private static final int ENOUGH_PARTS = 30;

  @Mixin private StudyDesignOptions layout = new StudyDesignOptions();

  @Option(
      names = "--bad",
      paramLabel = "PART",
      split = ",",
      order = 30,
      description = "With --take: the parts known to be bad. The rest are good.")
  private @Nullable List<Integer> bad;

  StudyAttributeCommand() {
    super(StudyFile.Kind.DECISIONS);
  }

  @Override
  StudyDesign design() {
    return layout.design(StudyDesign.Kind.ATTRIBUTE, bad);
  }

  @Override
  StudyFigures.Outcome evaluate(StudyFile file) {
    StudyFile.Decisions decisions = file.decisions();
    CrossedReadings crossed = decisions.study();
    AttributeStudy study = AttributeStudy.of(crossed, decisions.good());
    boolean known = !decisions.good().isEmpty();
    String method = say("attribute.method");
    CommandAnswer answer = new CommandAnswer(false);
    answer
        .json()
        .put("study", "attribute")
        .put("method", method)
        .put("verdict", study.verdict())
        .put("basis", known ? "reference" : "kappa")
        .put("parts", crossed.parts().size())
        .put("trials", crossed.trials())
        .put("appraisers", study.appraisers().stream().map(StudyAttributeCommand::json).toList())
        .put(
            "pairs",
            study.pairs().stream()
                .map(
                    pair ->
                        new Json()
                            .put("appraisers", List.of(pair.first(), pair.second()))
                            .put("kappa", precise(pair.kappa())))
                .toList())
        .put("all_agree_percent", precise(study.allAgree().percent()));
    if (crossed.parts().size() < ENOUGH_PARTS) {
      answer.note(say("attribute.few", crossed.parts().size(), ENOUGH_PARTS));
    }
    if (!known) {
      answer.note(say("attribute.no-reference"));
    }
    return new StudyFigures.Outcome(
        answer,
        List.of(
            method,
            say("attribute.layout", layout(crossed), count(study.allAgree().count(), "part"))),
        verdict(
            study.verdict(),
            known
                ? say("attribute.by-reference")
                : say("attribute.by-kappa", index(study.lowestKappa()))),
        Stream.of(within(study), between(study), againstReference(study))
            .filter(table -> !table.isEmpty())
            .toArray(TextTable[]::new));
  }

  private static Json json(AttributeStudy.Appraiser appraiser) {
    Proportion consistent = appraiser.consistent();
    Json json =
        new Json()
            .put("name", appraiser.name())
            .put("consistent_percent", consistent == null ? null : precise(consistent.percent()))
            .put("kappa_within", precise(appraiser.kappaWithin()));
    AttributeStudy.Accuracy accuracy = appraiser.accuracy();
    if (accuracy == null) {
      return json;
    }
    Proportion effective = accuracy.effectiveness();
    return json.put("kappa_reference", precise(accuracy.kappa()))
        .put("effectiveness_percent", precise(effective.percent()))
        .put(
            "effectiveness_interval",
            Arrays.asList(precise(effective.lowPercent()), precise(effective.highPercent())))
        .put("miss_percent", precise(accuracy.misses().percent()))
        .put("false_alarm_percent", precise(accuracy.falseAlarms().percent()))
        .put("verdict", accuracy.verdict());
  }

  private TextTable within(AttributeStudy study) {
    TextTable table =
        new TextTable(say("attribute.within"), say("attribute.fleiss"), say("attribute.same"));
    for (AttributeStudy.Appraiser appraiser : study.appraisers()) {
      if (appraiser.consistent() != null) {
        table.add(appraiser.name(), index(appraiser.kappaWithin()), share(appraiser.consistent()));
      }
    }
    return table;
  }

  private TextTable between(AttributeStudy study) {
    TextTable table = new TextTable(say("attribute.between"), "Kappa");
    study
        .pairs()
        .forEach(pair -> table.add(pair.first() + " - " + pair.second(), index(pair.kappa())));
    return table;
  }

  private TextTable againstReference(AttributeStudy study) {
    TextTable table =
        new TextTable(
            say("reference"),
            "Kappa",
            say("attribute.effective"),
            say("attribute.misses"),
            say("attribute.false-alarms"),
            "");
    for (AttributeStudy.Appraiser appraiser : study.appraisers()) {
      AttributeStudy.Accuracy of = appraiser.accuracy();
      if (of != null) {
        table.add(
            appraiser.name(),
            index(of.kappa()),
            share(of.effectiveness()),
            share(of.misses()),
            share(of.falseAlarms()),
            say(Names.of(of.verdict())));
      }
    }
    return table;
  }

  private static String share(Proportion share) {
    return index(share.percent()) + " (" + share.count() + "/" + share.of() + ")";
  }
}
