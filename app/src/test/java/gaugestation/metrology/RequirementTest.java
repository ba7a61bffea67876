package gaugestation.metrology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.metrology.threads.ThreadCallout;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Callouts as drawings have them. The limits are worked out by hand from each text. */
class RequirementTest {
  private static final Map<String, TitleBlock> BLOCKS =
      Map.of(
          "mm", TitleBlock.NONE,
          "m", new TitleBlock(GeneralTolerance.M, WorksStandard.NONE),
          "in",
              new TitleBlock(
                  null,
                  WorksStandard.NONE,
                  Unit.INCH,
                  new DecimalTolerances(
                      Map.of(
                          "xx",
                          new BigDecimal("0.01"),
                          "xxx",
                          new BigDecimal("0.005"),
                          "fraction",
                          new BigDecimal("0.015625"),
                          "angle",
                          new BigDecimal("0.5")))));

  private static Requirement read(String block, String text) {
    return ThreadCallout.requirement(text.replace('¶', '\n'), BLOCKS.get(block));
  }

  private static String told(Requirement requirement) {
    return (requirement.count() == 1 ? "" : requirement.count() + "X ")
        + requirement.parts().stream()
            .map(part -> part.callout() == null ? part.text() : told(part.callout()))
            .collect(Collectors.joining(", "));
  }

  private static String told(Callout callout) {
    Limits limits = callout.limits().map(callout.unit()::fromMm);
    return (callout.kind() == Characteristic.SIZE ? "" : callout.kind().noun() + " ")
        + (limits.min() == null ? "" : Decimals.plain(limits.min()))
        + ".."
        + (limits.max() == null ? "" : Decimals.plain(limits.max()))
        + " "
        + callout.unit().key()
        + (callout.bonus() == null ? "" : callout.bonus().atMostMaterial() ? " M" : " L");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      in; .50; 0.49..0.51 in
      in; .500; 0.495..0.505 in
      in; 1 1/4; 1.234375..1.265625 in
      in; 4X Ø.257 +.005/-.001 THRU; 4X 0.256..0.262 in
      in; .03 x 45°; 0.02..0.04 in, angle 44.5..45.5 deg
      in; 4X .03 ± .01 X .03 ± .01; 4X 0.02..0.04 in, 0.02..0.04 in
      in; 2X ⌴⌀.625 ± .020 ↧.50 ± .02; 2X 0.605..0.645 in, 0.48..0.52 in
      in; Ra 63; roughness ..63 uin
      in; ⌖ | Ø.040Ⓜ | ⌀.045 MAX | A | B | C; position ..0.04 in M
      mm; 2X ⌖.030 [0.76] | A | B | C; 2X position ..0.03 in
      mm; 2x 16 +0.2/0; 2X 16..16.2 mm
      m; 4X 10; 4X 9.8..10.2 mm
      mm; 3× Ø8 H7 THRU; 3X 8..8.015 mm
      mm; 4 x Ø5 ±0.1; 4X 4.9..5.1 mm
      mm; Ø5 ±0.1 2 PL; 2X 4.9..5.1 mm
      mm; 4X Ø20¶+0.1¶-0.05; 4X 19.95..20.1 mm
      in; Ø.5005¶.5000; 0.5..0.5005 in
      in; CHAMFER .03 X 45°; 0.02..0.04 in, angle 44.5..45.5 deg
      mm; 58-62 Rc; hardness 58..62 HRC
      mm; M6x1-6H THRU; M6x1-6H
      mm; 4xM6-6H ↧ 12 min; 4X M6-6H, 12.. mm
      mm; Ø20 H7 (+0.021/0); 20..20.021 mm
      mm; R0.5 MAX; ..0.5 mm
      mm; 20⁺⁰·⁰²₋₀.₀₁; 19.99..20.02 mm
      mm; 14.90 ~ 15.10; 14.9..15.1 mm
      mm; １２±０．１; 11.9..12.1 mm
      mm; М12х1,5-6g; M12x1.5-6g
      mm; Ø20Н7; 20..20.021 mm
      m; 0.5 x 45°; 0.3..0.7 mm, angle 44..46 deg
      m; C4; 3.5..4.5 mm, angle 44..46 deg
      mm; ⌵ Ø12 ±0.2 x 90° ±1°; 11.8..12.2 mm, angle 89..91 deg
      mm; Ø8 ±0.1 x 12 ±0.5 DEEP; 7.9..8.1 mm, 11.5..12.5 mm
      mm; 45° ±30'; angle 44.5..45.5 deg
      mm; 30°15' ±10'; angle 30.0833333..30.4166667 deg
      mm; 29.5°..30.5°; angle 29.5..30.5 deg
      mm; 45° 0/-1°; angle 44..45 deg
      mm; Ra 1.6 max; roughness ..1.6 um
      mm; 56-60 HRC; hardness 56..60 HRC
      mm; 700 HV10 ±30; hardness 670..730 HV10
      mm; 200 HBW min; hardness 200.. HBW
      mm; 114 ±2 g; quantity 112..116 g
      mm; 50 N ±5%; quantity 47.5..52.5 N
      mm; 5..7 Nm; quantity 5..7 Nm
      mm; 40-50 in-lb; quantity 40..50 lbf·in
      mm; max 0.8 µm; ..0.8 um
      mm; 25 ±5 µm; 24.995..25.005 mm
      mm; run-out 0.02 A; run-out ..0.02 mm
      mm; position Ø0.1 MMC A; position ..0.1 mm M
      mm; position 0.1 M A; position ..0.1 mm
      mm; ⌖ | ⌀0Ⓛ | H | K | L; position ..0 mm L
      mm; ⌓ | 0.4 | D | HⓂ-JⓂ; surface profile ..0.4 mm
      mm; − | 0.2 / 15; straightness ..0.2 mm
      mm; 1/4-18 NPT; taper thread .. in
      mm; visual; visual .. mm
      m; (32); reference .. mm
      m; 25 basic; basic .. mm
      """)
  void isRead(String block, String text, String meaning) {
    assertThat(told(read(block, text))).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      in; .5; has no "x"
      in; 12.50 mm; another unit than the title block
      m; 30°; shorter side
      m; 4 X 10; a count or two sizes
      mm; 20.0¶0.1; two limits or a deviation
      mm; 0X Ø5 ±0.1; one count
      mm; 2X Ø5 ±0.1 4 PL; one count
      mm; Ø20 H7 (+0.025/0); other limits than its class
      mm; 20 А3; OST
      mm; 30°75' ±10'; not an angle
      mm; 62-58 HRC; in one way
      mm; 25 ±0.1 foo; not a size
      mm; 2 ±0.1 cm; not a size
      mm; ⌓ 0.4 Ⓤ 0.1 A; unequally disposed
      mm; ↗ 0.02 Ⓜ A; cannot honour
      mm; ⌖ Ø0 A; needs Ⓜ or Ⓛ
      mm; ⌖ Ø0.1 A Ø0.05 B; where its datums belong
      in; 3X ⌖ | 3X ⌖.060 | A | B | C; a count where its tolerance belongs
      mm; ⌖ Ø0.1 / 0.05; two tolerances
      mm; ⌓ 0.4 / 0.1 A; two tolerances
      mm; (25 ±0.1); not to be judged
      mm; 1/4-20 NPT; 18 threads per inch
      mm; 25 ±0.1 [2.5]; not the same in the other unit
      mm; ⌖ | ⌀.050 | D¶⌀.020 | D; line of its own
      """)
  void isRefused(String block, String text, String reason) {
    assertThatThrownBy(() -> read(block, text))
        .isInstanceOf(MetrologyException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      ⫽ | .03ⒻⓉ | A; Ⓕ
      ⫽ | .03ⒻⓉ | A; Ⓣ
      ⌖ | ⌀.050 Ⓟ.260 | A; Ⓟ
      ⌖ | Ø.050<ST> | A; <ST>
      3X ⌀.875 ± .020 <ST>; <ST>
      ⌖ | Ø.025Ⓜ | A | DⓂ; datum
      ▱ | .01 / Ø1.00; each patch
      ⌀32 ± 0.3 AVG (I.D.); AVG
      2X CR .50 ± .02; reversals
      Ra 1.6; If µm are meant
      """)
  void whatIsNotAppliedIsNamed(String text, String named) {
    assertThat(String.join(" ", read("in", text).notes())).contains(named);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "4X|2 PL|THRU|Ø|R|C|⌴|↧|⌵|x|⌖|⏥|Ⓜ|Ⓤ|A|(|)|[|]|.|..|-|+|±|/|°|'|\"|:|0|1|45|.5|99999|0.0|1/4|H7|M6|Ra|HRC|g|%|µm|in|max|NPT|basic|MAX|²|⁺|\n| | | "
                .split("\\|"))
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(words -> String.join("", words));
  }

  @Property(seed = "14", tries = 20_000)
  void anyTextGivesOrderedLimitsOrAReason(@ForAll("scraps") String text) {
    for (String block : List.of("m", "in")) {
      try {
        for (Requirement.Part part : read(block, text).parts()) {
          Callout callout = part.callout();
          if (callout != null && callout.kind().isJudged() && !callout.kind().isAttribute()) {
            assertThat(callout.limits().contains(callout.limits().middle())).as(text).isTrue();
          }
        }
      } catch (MetrologyException e) {
        assertThat(e.getMessage()).endsWith(".");
      }
    }
  }

  @Property(seed = "14")
  void anAngleOnItsLimitIsGoodAndOneSecondMoreIsNot(
      @ForAll @IntRange(min = 1, max = 179) int degrees,
      @ForAll @IntRange(max = 59) int minutes,
      @ForAll @IntRange(min = 1, max = 59) int tolerance) {
    Limits limits =
        read("mm", degrees + "°" + minutes + "' ±" + tolerance + "'")
            .parts()
            .get(0)
            .callout()
            .limits();
    int top = degrees * 60 + minutes + tolerance;
    assertThat(limits.contains(Unit.DEGREE.read(top / 60 + ":" + top % 60))).isTrue();
    assertThat(limits.contains(Unit.DEGREE.read(top / 60 + "°" + top % 60 + "'1\""))).isFalse();
  }
}
