package gaugestation.cli.study;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.SheetOptions;
import gaugestation.cli.common.Subcommand;
import gaugestation.drivers.Spelling;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.plan.Feature;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.Plan;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.sheets.NumberCell;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.studies.StudyFile;
import gaugestation.station.StationPlans;
import gaugestation.statistics.studies.CrossedReadings;
import gaugestation.statistics.studies.StudyVerdict;
import gaugestation.study.GuidedStudy;
import gaugestation.study.StudyDesign;
import gaugestation.text.BadInput;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Gauge studies, from a CSV file or taken at the station.",
    subcommands = {
      StudyType1Command.class,
      StudyLinearityCommand.class,
      StudyRrCommand.class,
      StudyAttributeCommand.class
    })
public final class StudyCommand {
  /** What the studies share: the file, the plan's feature, and taking the readings first. */
  abstract static class OnFile extends Subcommand {
    @Parameters(
        paramLabel = "FILE",
        description = "The readings as CSV, long or wide. With --take, where they are saved.")
    private Path file = Path.of("");

    @Mixin private SheetOptions sheetOptions = new SheetOptions();

    @Option(
        names = "--plan",
        paramLabel = "NAME",
        order = 11,
        description = "The plan that gives the feature's tolerance and instruments.")
    private @Nullable String planName;

    @Option(
        names = "--feature",
        paramLabel = "NAME",
        order = 12,
        description = "Which feature, if the plan or the file has several.")
    private @Nullable String featureName;

    @Option(
        names = "--take",
        order = 13,
        description = "Take the readings at the station, or go on with those in FILE.")
    private boolean take;

    private final StudyFile.Kind kind;
    private @Nullable Feature feature;
    private Language language = Language.EN;

    OnFile(StudyFile.Kind kind) {
      this.kind = kind;
    }

    abstract StudyDesign design();

    /** Refuses bad options before anyone has measured for an hour. */
    void checkOptions() {}

    /** Whether a size or a tolerance was typed, which cannot be that of several features. */
    boolean isForOneSize() {
      return false;
    }

    abstract StudyFigures.Outcome evaluate(StudyFile readings);

    /** The words under "msa.KEY". */
    String say(String key, Object... arguments) {
      return language.say("msa." + key, arguments);
    }

    /** Such as "1 part" or "3 parts". */
    String count(int count, String noun) {
      return say(count == 1 ? noun : noun + "s", count);
    }

    String layout(CrossedReadings study) {
      List<String> names = study.appraisers();
      return count(study.parts().size(), "part")
          + ", "
          + count(names.size(), "appraiser")
          + (names.size() > 1 ? " (" + String.join(", ", names) + "), " : ", ")
          + count(study.trials(), "trial");
    }

    String verdict(StudyVerdict verdict, String reason) {
      return say("verdict", say(Names.of(verdict)), reason);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
      if (planName == null && take) {
        throw new BadInput("Name the feature's plan with --plan.");
      } else if (!take && design().isGiven()) {
        throw new BadInput(
            "The options that lay a study out are for one at the station. Add --take and --plan, or leave them out.");
      } else if (take && sheetOptions.isGiven()) {
        throw new BadInput(
            "The station writes this file itself. Leave out --column and the other options that describe it.");
      }
      StationFolder folder = console.folder();
      StationConfig config = take ? folder.config() : null;
      Plan plan =
          planName == null
              ? null
              : folder.plan(planName, config, take ? StationPlans.audit(folder) : GaugeAudit.NONE);
      feature = plan == null ? null : feature(plan);
      if (feature != null
          && !(feature.unit().isLength() && feature.isTaken() && feature.kind().isJudged())) {
        throw new BadInput(
            "A study takes lengths that are measured directly, and "
                + feature.name()
                + " is none. Evaluate a file of its bare numbers without --plan, and give --tolerance.");
      }
      checkOptions();
      if (config != null
          && !new GuidedStudy(
                  console, console.folder(), config, requireNonNull(plan), requireNonNull(feature))
              .take(file, design())) {
        return ExitStatus.FAILED;
      }
      if (config != null && !console.json()) {
        // The appraiser is still at the station, and reads the outcome there.
        language = config.language();
      }
      List<StudyFile> studies =
          chosen(
              StudyFile.read(
                  sheetOptions.source(file, console),
                  kind,
                  feature == null ? null : feature.callout()));
      // All are worked out first, so that a refused file prints nothing.
      List<StudyFigures.Outcome> outcomes = studies.stream().map(this::evaluate).toList();
      for (int i = 0; i < outcomes.size(); i++) {
        print(studies.get(i).feature(), outcomes.get(i), i == 0);
      }
      return ExitStatus.DONE;
    }

    private void print(String name, StudyFigures.Outcome outcome, boolean first)
        throws IOException {
      if (!name.isEmpty()) {
        outcome.answer().json().put("feature", name);
        if (!console.json()) {
          if (!first) {
            console.print("");
          }
          console.print(say("feature", name));
        }
      }
      outcome.print(console);
    }

    private List<StudyFile> chosen(List<StudyFile> studies) {
      String wanted = feature == null ? featureName : feature.name();
      List<String> names = studies.stream().map(StudyFile::feature).toList();
      if (studies.size() == 1 && feature == null && wanted != null) {
        throw new BadInput("Name the feature's plan with --plan.");
      } else if (studies.size() == 1 || (wanted == null && !isForOneSize())) {
        return studies;
      }
      return List.of(
          studies.stream()
              .filter(
                  study -> wanted != null && Names.key(study.feature()).equals(Names.key(wanted)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInput(
                          file,
                          0,
                          "Has several features: "
                              + String.join(", ", names)
                              + ". Choose one with --feature"
                              + (feature == null
                                  ? "."
                                  : ", by the name that it has in the plan too."))));
    }

    private Feature feature(Plan plan) {
      List<String> names = plan.features().stream().map(Feature::name).toList();
      String typed = featureName;
      if (typed == null && names.size() > 1) {
        throw new BadInput("Choose a feature with --feature: " + String.join(", ", names) + ".");
      }
      return plan.features().stream()
          .filter(known -> typed == null || Names.key(known.name()).equals(Names.key(typed)))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInput(
                      "The plan has no feature \"%s\". %s"
                          .formatted(typed, Spelling.remedy(String.valueOf(typed), names))));
    }

    SheetUnit usualUnit() {
      return feature == null ? SheetUnit.MM : SheetUnit.of(feature.unit());
    }

    /** In millimetres: as typed, or else the feature's. */
    @Nullable Double tolerance(@Nullable String typed, SheetUnit unit) {
      if (typed == null) {
        return feature == null
            ? null
            : feature.limits().tolerance().map(BigDecimal::doubleValue).orElse(null);
      }
      double tolerance = length("--tolerance", typed, unit);
      if (tolerance <= 0) {
        throw new BadInput(
            "--tolerance is the upper limit less the lower, so it is more than 0. For ±0.05 give 0.1.");
      }
      return tolerance;
    }

    static double length(String option, String typed, SheetUnit unit) {
      try {
        BigDecimal mm = NumberCell.parse(typed.strip(), unit, new Limits(null, null)).mm();
        if (mm.abs().doubleValue() > 1e9) {
          throw new MetrologyException(
              "\"" + typed + "\" is too large to be a length. Correct it.");
        }
        return mm.doubleValue();
      } catch (MetrologyException e) {
        throw new BadInput(
            option + ": " + e.getMessage() + (typed.contains("±") ? " For ±0.05 give 0.1." : ""));
      }
    }
  }
}
