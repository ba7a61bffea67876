package gaugestation.statistics.studies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Gauge R&amp;R by analysis of variance, with parts and appraisers as random effects.
 *
 * @param interactionP null with one appraiser
 * @param pooled whether the interaction was counted as repeatability
 */
public record Anova(
    List<Source> table, @Nullable Double interactionP, boolean pooled, RrComponents variation) {
  public static final double POOL_ABOVE = 0.25;

  /** A row of the table. Repeatability has no test. */
  public record Source(String name, int df, double ss, @Nullable Double f, @Nullable Double p) {
    Source(String name, int df, double ss) {
      this(name, df, ss, null, null);
    }

    public double ms() {
      return ss / df;
    }

    Source against(Source error) {
      double ratio = ms() / error.ms();
      return new Source(
          name, df, ss, ratio, FDistribution.of(df, error.df).survivalProbability(ratio));
    }

    /** Chance can make the estimate negative; that counts as none. */
    double varianceBeyond(Source error, int readingsEach) {
      return Math.max(0, (ms() - error.ms()) / readingsEach);
    }
  }

  /** The study needs two parts, and trials that differ. */
  public static Anova of(CrossedReadings study) {
    if (study.parts().size() < 2 || !study.trialsDiffer()) {
      throw new IllegalArgumentException("There is no variation to analyse.");
    }
    int parts = study.parts().size();
    int appraisers = study.appraisers().size();
    int trials = study.trials();
    double[] ofPart = study.partMeans();
    double[] ofAppraiser = study.appraiserMeans();
    double grand = DoubleStream.of(ofPart).sum() / parts;
    Source part =
        new Source(
            "part", parts - 1, squares(DoubleStream.of(ofPart), grand) * appraisers * trials);
    Source within =
        new Source(
            "repeatability",
            parts * appraisers * (trials - 1),
            study.overCells((p, a) -> squares(study.cell(p, a), study.mean(p, a))).sum());
    if (appraisers == 1) {
      return new Anova(
          List.of(part.against(within), within),
          null,
          false,
          new RrComponents(
              Math.sqrt(within.ms()), 0, Math.sqrt(part.varianceBeyond(within, trials))));
    }
    Source appraiser =
        new Source(
            "appraiser",
            appraisers - 1,
            squares(DoubleStream.of(ofAppraiser), grand) * parts * trials);
    DoubleStream leftOver =
        study.overCells((p, a) -> (study.mean(p, a) - ofPart[p]) - (ofAppraiser[a] - grand));
    Source interaction =
        new Source("interaction", part.df * appraiser.df, squares(leftOver, 0) * trials)
            .against(within);
    boolean pooled = requireNonNull(interaction.p) > POOL_ABOVE;
    Source repeatability =
        pooled
            ? new Source(within.name, within.df + interaction.df, within.ss + interaction.ss)
            : within;
    Source error = pooled ? repeatability : interaction;
    List<Source> table =
        new ArrayList<>(List.of(part.against(error), appraiser.against(error), repeatability));
    double reproducibility = appraiser.varianceBeyond(error, parts * trials);
    if (!pooled) {
      table.add(2, interaction);
      reproducibility += interaction.varianceBeyond(within, trials);
    }
    return new Anova(
        table,
        interaction.p,
        pooled,
        new RrComponents(
            Math.sqrt(repeatability.ms()),
            Math.sqrt(reproducibility),
            Math.sqrt(part.varianceBeyond(error, appraisers * trials))));
  }

  /** From differences, which stay accurate however far the values lie from zero. */
  private static double squares(DoubleStream values, double centre) {
    return values.map(value -> (value - centre) * (value - centre)).sum();
  }
}
