package gaugestation.statistics.studies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How well accept and reject decisions agree: with themselves, with each other and with the truth.
 * A kappa is null where its decisions are all the same, since chance alone then explains them.
 *
 * @param allAgree the parts on which all decisions of all appraisers are the same
 */
public record AttributeStudy(List<Appraiser> appraisers, List<Pair> pairs, Proportion allAgree) {
  /**
   * One appraiser.
   *
   * @param consistent the parts on which all the trials agree; null with one trial
   * @param kappaWithin Fleiss's, between the trials
   */
  public record Appraiser(
      String name,
      @Nullable Proportion consistent,
      @Nullable Double kappaWithin,
      @Nullable Accuracy accuracy) {}

  /** Cohen's kappa of two appraisers, trial against trial. */
  public record Pair(String first, String second, @Nullable Double kappa) {}

  /**
   * An appraiser against the reference.
   *
   * @param effectiveness the parts that were judged rightly in every trial
   * @param misses of the decisions on bad parts, those that accepted
   * @param falseAlarms of the decisions on good parts, those that rejected
   */
  public record Accuracy(
      double kappa, Proportion effectiveness, Proportion misses, Proportion falseAlarms) {
    /** The guideline in AIAG's worked example. */
    public StudyVerdict verdict() {
      return meets(90, 2, 5)
          ? StudyVerdict.ACCEPTABLE
          : meets(80, 5, 10) ? StudyVerdict.MARGINAL : StudyVerdict.UNACCEPTABLE;
    }

    private boolean meets(int effective, int missed, int alarmed) {
      return shown(effectiveness) >= effective
          && shown(misses) <= missed
          && shown(falseAlarms) <= alarmed;
    }

    private static double shown(Proportion share) {
      return StudyVerdict.shown(share.percent()).doubleValue();
    }
  }

  private interface Decisions {
    boolean accepts(int part, int trial);
  }

  /**
   * In the study, 1 accepts and 0 rejects.
   *
   * @param good for each part whether it is truly good, with both kinds among them; or empty
   */
  public static AttributeStudy of(CrossedReadings study, List<Boolean> good) {
    List<String> names = study.appraisers();
    List<Appraiser> appraisers = new ArrayList<>();
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      int one = a;
      boolean repeated = study.trials() > 1;
      appraisers.add(
          new Appraiser(
              names.get(a),
              repeated ? parts(study, part -> study.range(part, one) == 0) : null,
              repeated ? fleiss(study, a) : null,
              good.isEmpty() ? null : accuracy(study, a, good)));
      for (int b = a + 1; b < names.size(); b++) {
        pairs.add(
            new Pair(
                names.get(a), names.get(b), Table.of(study, by(study, a), by(study, b)).kappa()));
      }
    }
    double[] accepted = study.partMeans();
    return new AttributeStudy(
        appraisers, pairs, parts(study, part -> accepted[part] == 0 || accepted[part] == 1));
  }

  /** The worst appraiser's. Without a reference it goes by the lowest kappa. */
  public StudyVerdict verdict() {
    return appraisers.stream()
        .map(Appraiser::accuracy)
        .filter(Objects::nonNull)
        .map(Accuracy::verdict)
        .max(Comparator.naturalOrder())
        .orElseGet(() -> StudyVerdict.ofKappa(lowestKappa()));
  }

  /** Between and within appraisers. There is one if the decisions vary, and any part has two. */
  public double lowestKappa() {
    return Stream.concat(
            pairs.stream().map(Pair::kappa), appraisers.stream().map(Appraiser::kappaWithin))
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static Decisions by(CrossedReadings study, int appraiser) {
    return (part, trial) -> study.value(part, appraiser, trial) == 1;
  }

  private static Proportion parts(CrossedReadings study, IntPredicate counted) {
    int parts = study.parts().size();
    return new Proportion((int) IntStream.range(0, parts).filter(counted).count(), parts);
  }

  private static Accuracy accuracy(CrossedReadings study, int appraiser, List<Boolean> good) {
    Table table = Table.of(study, by(study, appraiser), (part, trial) -> good.get(part));
    return new Accuracy(
        requireNonNull(table.kappa()),
        parts(study, part -> study.mean(part, appraiser) == (good.get(part) ? 1 : 0)),
        new Proportion(table.onlyFirst, table.onlyFirst + table.neither),
        new Proportion(table.onlySecond, table.onlySecond + table.both));
  }

  private static @Nullable Double fleiss(CrossedReadings study, int appraiser) {
    int parts = study.parts().size();
    double[] accepted =
        IntStream.range(0, parts).mapToDouble(part -> study.mean(part, appraiser)).toArray();
    double overall = DoubleStream.of(accepted).sum() / parts;
    double split = DoubleStream.of(accepted).map(share -> share * (1 - share)).sum() / parts;
    return overall == 0 || overall == 1
        ? null
        : 1 - split * study.trials() / (study.trials() - 1) / (overall * (1 - overall));
  }

  /** Two sets of decisions, counted by who accepted. */
  private record Table(int both, int onlyFirst, int onlySecond, int neither) {
    static Table of(CrossedReadings study, Decisions first, Decisions second) {
      int[] counts = new int[4];
      for (int part = 0; part < study.parts().size(); part++) {
        for (int trial = 0; trial < study.trials(); trial++) {
          counts[(first.accepts(part, trial) ? 0 : 2) + (second.accepts(part, trial) ? 0 : 1)]++;
        }
      }
      return new Table(counts[0], counts[1], counts[2], counts[3]);
    }

    @Nullable Double kappa() {
      double byChance =
          (double) (both + onlyFirst) * (onlyFirst + neither)
              + (double) (both + onlySecond) * (onlySecond + neither);
      return byChance == 0
          ? null
          : 2 * ((double) both * neither - (double) onlyFirst * onlySecond) / byChance;
    }
  }
}
