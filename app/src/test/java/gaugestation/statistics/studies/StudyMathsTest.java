package gaugestation.statistics.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyMathsTest {
  private static CrossedReadings twoByTwo(double offset, double... values) {
    double[][][] grid = new double[2][2][2];
    for (int i = 0; i < values.length; i++) {
      grid[i / 4][i / 2 % 2][i % 2] = offset + values[i];
    }
    return new CrossedReadings(List.of("1", "2"), List.of("A", "B"), grid);
  }

  /** By hand: cell means 2, 6, 16 and 12, so mean squares 200, 0, 32 and 2. */
  @ParameterizedTest
  @CsvSource({"0", "100000000"})
  void anInteractionIsKeptAndANegativeVarianceIsNone(double offset) {
    Anova anova = Anova.of(twoByTwo(offset, 1, 3, 5, 7, 15, 17, 11, 13));
    assertThat(anova.pooled()).isFalse();
    assertThat(anova.table()).extracting(Anova.Source::ms).containsExactly(200.0, 0.0, 32.0, 2.0);
    assertThat(anova.table().get(0).f()).isEqualTo(200.0 / 32);
    assertThat(anova.interactionP()).isCloseTo(0.01613, within(1e-5));
    assertThat(anova.variation())
        .isEqualTo(new RrComponents(Math.sqrt(2), Math.sqrt(15), Math.sqrt(42)));
    assertThat(anova.variation().ndc()).isEqualTo(2);
  }

  /** F(1, 4) has its upper quartile at 1.807, and here F is the square of the twist. */
  @ParameterizedTest
  @CsvSource({"1.34, true", "1.35, false"})
  void theInteractionIsPooledAboveAQuarter(double twist, boolean pooled) {
    assertThat(
            Anova.of(twoByTwo(0, twist, twist + 2, 0, 2, 10, 12, 10 + twist, 12 + twist)).pooled())
        .isEqualTo(pooled);
  }

  @Test
  void fewRangesTakeDuncansDivisor() {
    AverageAndRange study = AverageAndRange.of(twoByTwo(0, 1, 3, 5, 7, 15, 17, 11, 13));
    // For pairs, d2 squared is 4/pi and d3 squared is 2 - 4/pi. There are four ranges of 2.
    double d2Star = Math.sqrt(4 / Math.PI + (2 - 4 / Math.PI) / 4);
    assertThat(study.variation().repeatability()).isCloseTo(2 / d2Star, within(0.0001));
    assertThat(study.variation().reproducibility()).isZero();
    assertThat(study.variation().part()).isCloseTo(10 / Math.sqrt(2), within(0.0001));
  }

  /** From SciPy's studentized_range with infinite degrees of freedom. */
  @ParameterizedTest
  @CsvSource({"2, 1.12838, 0.85250", "30, 4.08552, 0.69267", "100, 5.01519, 0.60518"})
  void theRangesMomentsHoldBeyondTheTables(int size, double d2, double d3) {
    assertThat(NormalRange.of(size).d2()).isCloseTo(d2, within(1e-5));
    assertThat(NormalRange.of(size).d3()).isCloseTo(d3, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"9.994, ACCEPTABLE", "9.996, MARGINAL", "30.004, MARGINAL", "30.006, UNACCEPTABLE"})
  void theFigureShownIsTheFigureJudged(double percent, StudyVerdict verdict) {
    assertThat(StudyVerdict.ofGrr(percent)).isEqualTo(verdict);
  }

  @Test
  void aBiasOfEitherSignCostsCgk() {
    // The mean is 10 and s is 1.
    List<Double> values = List.of(9.0, 9.0, 10.0, 11.0, 11.0);
    assertThat(Type1Study.of(values, 10, 12, 6).verdict()).isEqualTo(StudyVerdict.ACCEPTABLE);
    for (double reference : new double[] {7, 13}) {
      Type1Study study = Type1Study.of(values, reference, 12, 6);
      assertThat(study.cg()).isCloseTo(2, within(1e-12));
      assertThat(study.cgk()).isCloseTo(1, within(1e-12));
      assertThat(study.isBiased()).isTrue();
      assertThat(study.verdict()).isEqualTo(StudyVerdict.UNACCEPTABLE);
    }
  }

  @Test
  void appraisersWhoAcceptEverythingHaveNoKappaBetweenThem() {
    AttributeStudy study =
        AttributeStudy.of(twoByTwo(0, 1, 1, 1, 1, 1, 1, 1, 1), List.of(true, false));
    assertThat(study.pairs().get(0).kappa()).isNull();
    assertThat(study.appraisers().get(0))
        .isEqualTo(
            new AttributeStudy.Appraiser(
                "A",
                new Proportion(2, 2),
                null,
                new AttributeStudy.Accuracy(
                    0, new Proportion(1, 2), new Proportion(2, 2), new Proportion(0, 2))));
    assertThat(study.verdict()).isEqualTo(StudyVerdict.UNACCEPTABLE);
  }

  @Test
  void theOrderIsCompleteShuffledAndRepeatable() {
    List<StudyTurn> turns = StudyTurn.shuffled(3, List.of("A", "B"), 20, new Random(7));
    assertThat(turns)
        .hasSize(120)
        .doesNotHaveDuplicates()
        .isEqualTo(StudyTurn.shuffled(3, List.of("A", "B"), 20, new Random(7)))
        .isNotEqualTo(StudyTurn.shuffled(3, List.of("A", "B"), 20, new Random(8)));
    for (int i = 1; i < turns.size(); i++) {
      assertThat(turns.get(i).part()).isNotEqualTo(turns.get(i - 1).part());
      assertThat(turns.get(i).trial()).isEqualTo(i / 6 + 1);
    }
  }
}
