package gaugestation.study;

import gaugestation.metrology.Unit;
import gaugestation.plan.Feature;
import gaugestation.sheets.studies.StudyFile;
import gaugestation.statistics.studies.StudyTurn;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a study at the station is laid out. What the user did not say is null.
 *
 * @param bad the parts that an attribute study's reference rejects
 * @param references the true sizes of a linearity study's masters
 */
public record StudyDesign(
    Kind kind,
    @Nullable Integer parts,
    @Nullable List<String> appraisers,
    @Nullable Integer trials,
    @Nullable Long seed,
    @Nullable List<Integer> bad,
    @Nullable List<BigDecimal> references) {
  private static final int MAX_READINGS = 5000;

  public enum Kind {
    TYPE1,
    LINEARITY,
    RR,
    ATTRIBUTE
  }

  public boolean isGiven() {
    return Stream.of(parts, appraisers, trials, seed, bad, references).anyMatch(Objects::nonNull);
  }

  /** Begins the file, or goes on with it. */
  StudySheet sheet(Path file, Feature feature) throws IOException {
    Unit unit = kind == Kind.ATTRIBUTE ? null : feature.unit();
    boolean referenced = kind == Kind.ATTRIBUTE || kind == Kind.LINEARITY;
    if (!Files.exists(file)) {
      if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
        throw new BadInput(file, 0, "The readings are saved as CSV. Let the name end in .csv.");
      }
      return StudySheet.begin(
          file, feature.name(), unit, referenced, turns(), part -> truth(part, feature.unit()));
    }
    StudySheet sheet = StudySheet.resume(file, feature.name(), unit, referenced);
    List<StudyTurn> turns = sheet.turns();
    long hasParts = turns.stream().map(StudyTurn::part).distinct().count();
    long hasTrials = turns.stream().map(StudyTurn::trial).distinct().count();
    List<String> hasAppraisers = turns.stream().map(StudyTurn::appraiser).distinct().toList();
    if ((kind == Kind.TYPE1) != (hasParts == 1)
        || (parts != null && parts != hasParts)
        || (trials != null && trials != hasTrials)
        || (appraisers != null && !appraisers.equals(hasAppraisers))
        || (references != null && references.size() != hasParts)
        || ((bad != null || references != null)
            && turns.stream()
                .anyMatch(
                    turn ->
                        !isSame(
                            truth(turn.part(), feature.unit()), sheet.reference(turn.part()))))) {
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

  /** What the sheet says of a part under "reference". Where some are bad, the others are good. */
  private String truth(String part, Unit unit) {
    if (references != null) {
      return IntStream.range(0, references.size())
          .filter(i -> part.equals(String.valueOf(i + 1)))
          .mapToObj(i -> unit.show(references.get(i)))
          .findFirst()
          .orElse("");
    }
    return bad == null ? "" : badParts().contains(part) ? "fail" : "pass";
  }

  /** A spreadsheet drops a number's last zeros. */
  private static boolean isSame(String one, String other) {
    String zeros = "(\\.\\d*?)0+$";
    return Stream.of(one, other)
            .map(text -> text.replaceFirst(zeros, "$1").replaceFirst("\\.$", ""))
            .distinct()
            .count()
        == 1;
  }

  private List<StudyTurn> masterTurns(Random random) {
    int trialCount = trials == null ? 12 : trials;
    if (references == null
        || references.size() < 2
        || references.stream().map(BigDecimal::stripTrailingZeros).distinct().count()
            < references.size()) {
      throw new BadInput(
          "Give the masters' sizes, each once, such as --references 5,10,15,20,25. For one master use: gauge-station study type1");
    } else if (trialCount < 2 || (double) trialCount * references.size() > MAX_READINGS) {
      throw new BadInput(
          "--trials must be 2 or more, and a study has at most " + MAX_READINGS + " readings.");
    }
    return StudyTurn.shuffled(references.size(), List.of("A"), trialCount, random);
  }

  private List<StudyTurn> turns() {
    Random random = seed == null ? new Random() : new Random(seed);
    if (kind == Kind.LINEARITY) {
      return masterTurns(random);
    } else if (kind == Kind.TYPE1) {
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
