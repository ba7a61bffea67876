package gaugestation.study;

import gaugestation.metrology.Unit;
import gaugestation.plan.Feature;
import gaugestation.sheets.studies.StudyFile;
import gaugestation.statistics.studies.StudyTurn;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a study at the station is laid out. What the user did not say is null.
 *
 * @param bad the parts that an attribute study's reference rejects
 */
public record StudyDesign(
    Kind kind,
    @Nullable Integer parts,
    @Nullable List<String> appraisers,
    @Nullable Integer trials,
    @Nullable Long seed,
    @Nullable List<Integer> bad) {
  private static final int MAX_READINGS = 5000;

  public enum Kind {
    TYPE1,
    RR,
    ATTRIBUTE
  }

  public boolean isGiven() {
    return Stream.of(parts, appraisers, trials, seed, bad).anyMatch(Objects::nonNull);
  }

  /** Begins the file, or goes on with it. */
  StudySheet sheet(Path file, Feature feature) throws IOException {
    Unit unit = kind == Kind.ATTRIBUTE ? null : feature.unit();
    if (!Files.exists(file)) {
      if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
        throw new BadInput(file, 0, "The readings are saved as CSV. Let the name end in .csv.");
      }
      return StudySheet.begin(file, feature.name(), unit, turns(), badParts());
    }
    StudySheet sheet = StudySheet.resume(file, feature.name(), unit);
    List<StudyTurn> turns = sheet.turns();
    long hasParts = turns.stream().map(StudyTurn::part).distinct().count();
    long hasTrials = turns.stream().map(StudyTurn::trial).distinct().count();
    List<String> hasAppraisers = turns.stream().map(StudyTurn::appraiser).distinct().toList();
    if ((kind == Kind.TYPE1) != (hasParts == 1)
        || (parts != null && parts != hasParts)
        || (trials != null && trials != hasTrials)
        || (appraisers != null && !appraisers.equals(hasAppraisers))
        || (bad != null && !badParts().equals(sheet.bad()))) {
      throw new BadInput(
          file,
          0,
          "Holds a study that is laid out otherwise (parts: %s; appraisers: %s; trials: %s). Go on with it without the options that lay it out, or name a new file."
              .formatted(hasParts, String.join(", ", hasAppraisers), hasTrials));
    }
    return sheet;
  }

  private Set<String> badParts() {
    return bad == null ? Set.of() : bad.stream().map(String::valueOf).collect(Collectors.toSet());
  }

  private List<StudyTurn> turns() {
    Random random = seed == null ? new Random() : new Random(seed);
    if (kind == Kind.TYPE1) {
      int readings = trials == null ? 50 : trials;
      if (readings < StudyFile.LEAST_REPEATS || readings > MAX_READINGS) {
        throw new BadInput(
            "--readings must be from %s to %s. 25 to 50 are usual."
                .formatted(StudyFile.LEAST_REPEATS, MAX_READINGS));
      }
      return StudyTurn.shuffled(1, List.of("A"), readings, random);
    }
    int partCount = parts != null ? parts : kind == Kind.RR ? 10 : 50;
    int trialCount = trials == null ? 3 : trials;
    List<String> names = appraisers == null ? List.of("A", "B", "C") : appraisers;
    if (partCount < 2
        || trialCount < 2
        || (double) partCount * trialCount * names.size() > MAX_READINGS) {
      throw new BadInput(
          "--parts and --trials must be 2 or more, and a study has at most "
              + MAX_READINGS
              + " readings.");
    } else if (names.isEmpty()
        || names.stream().map(Names::key).filter(key -> !key.isEmpty()).distinct().count()
            < names.size()) {
      throw new BadInput("Give each appraiser a name of their own, such as --appraisers A,B,C.");
    } else if (bad != null
        && (badParts().size() == partCount
            || bad.stream().anyMatch(part -> part < 1 || part > partCount))) {
      throw new BadInput(
          "--bad lists some of the parts 1 to "
              + partCount
              + ", but not all. Check it and --parts.");
    }
    return StudyTurn.shuffled(partCount, names, trialCount, random);
  }
}
