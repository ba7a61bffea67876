package gaugestation.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Reference;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.plan.Feature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** NIST's two workbooks. The expected values are model-labelled, from the text of each cell. */
class NistWorkbooksTest {
  /** By the case's number: each characteristic with its count, and "+" if its bonus is linked. */
  private static final String INCH_CASES =
      """
      52: 2X 1.242..1.258 in
      53: 24X 0.1..0.14 in, 2X 0.48..0.52 in, reference 1 in
      72: position ..0.025 in
      80: 4X position ..0.025 in, 2X reference 1 in, 2X reference 1.106 in
      87: 2X 0.407..0.423 in, 2X 0.605..0.645 in, 2X 0.48..0.52 in, 4X position ..0.025 in M+
      88: 2X 0.555..0.571 in, 2X position ..0.015 in, 2X 0.793..0.833 in, 2X 0.54..0.58 in, 2X position ..0.025 in M+
      89: 4X 0.273..0.289 in, 4X position ..0.015 in, 4X 0.39..0.41 in, 4X 0.29..0.33 in, 4X position ..0.02 in M+
      64: parallelism ..0.03 in
      67: position ..0.04 in M
      69: position ..0.05 in
      71: flatness ..0.01 in
      83: 3X 0.855..0.895 in, 3X 0.865..0.885 in
      84: surface profile ..0.06 in
      85: surface profile ..0.04 in, surface profile ..0.01 in
      62: surface profile ..0.07 in, surface profile ..0.015 in
      66: parallelism ..0.03 in
      68: parallelism ..0.03 in, parallelism ..0.015 in
      76: surface profile ..0.04 in
      77: surface profile ..0.015 in
      90: position ..0.02 in M
      92: parallelism ..0.03 in
      94: flatness ..0.015 in
      99: position ..0.05 in, position ..0.02 in
      59: 8X 0.02..0.04 in
      61: position ..0.05 in, position ..0.01 in
      75: 2X 0.213..0.229 in, 4X 0.242..0.258 in
      81: 3X position ..0.02 in, 3X position ..0.06 in
      82: 3X position ..0.02 in, 3X position ..0.06 in
      96: 2X 0.98..1.02 in, 2X position ..0.06 in M, 2X 0.24..0.26 in, 2X position ..0.02 in M
      97: 0.369..0.381 in, 1.488..1.512 in, position ..0.03 in M
      98: 2X position ..0.025 in M
      """;

  /** These name their unit. G6 is +4 to +12 µm over 3 up to 6 mm. */
  private static final String EITHER_CASES =
      """
      95: 2X position ..0.03 in
      51: 3X 3.504..3.512 mm
      """;

  private static final String METRIC_CASES =
      """
      56: 5.42..5.58 mm
      60: 4X ..0.2 mm, 4X ..0.15 mm
      63: cylindricity ..0.1 mm
      65: symmetry ..0.5 mm
      70: straightness ..0.2 mm
      78: position ..0.8 mm
      86: position ..0.8 mm, position ..1.5 mm
      91: 4X 6.75..7.25 mm, 4X position ..0 mm M, 3X 3.3..3.7 mm, 3X position ..0 mm L
      93: perpendicularity ..0.25 mm
      100: 31.7..32.3 mm
      """;

  @TempDir Path dir;

  private Imported cases(String... options) throws IOException {
    return Imported.file(
        dir, Reference.file("quality/balloons/NIST-FTC-PMI-Definitions.xlsx"), options);
  }

  private void assertCases(String unit, String expected, int refused) throws IOException {
    Imported imported = cases("--unit=" + unit, "--column=balloon=Primary ATC");
    Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
    for (Feature feature : imported.features()) {
      counts
          .computeIfAbsent(feature.balloon().number(), number -> new LinkedHashMap<>())
          .merge(Imported.limits(feature) + (feature.bonus() == null ? "" : "+"), 1, Integer::sum);
    }
    List<String> read = new ArrayList<>();
    counts.forEach(
        (number, own) ->
            read.add(
                own.entrySet().stream()
                    .map(
                        each -> (each.getValue() > 1 ? each.getValue() + "X " : "") + each.getKey())
                    .collect(Collectors.joining(", ", number + ": ", ""))));
    assertThat(read).containsExactlyInAnyOrderElementsOf(expected.lines().toList());
    assertThat(imported.notTaken()).hasSize(refused).containsKeys(5, 6, 8, 9, 22, 47, 51);
    assertThat(read.size() + refused).isEqualTo(50);
  }

  @Test
  void theInchCases() throws IOException {
    assertCases("in", INCH_CASES + EITHER_CASES, 17);
  }

  @Test
  void theMetricCases() throws IOException {
    assertCases("mm", METRIC_CASES + EITHER_CASES, 38);
  }

  @Test
  void theirUnitIsNotGuessed() throws IOException {
    cases().ran().refused("names no unit");
  }

  @Test
  void aFrameUnderAHoleAndItsCounterboreTakesTheBonusOfEach() throws IOException {
    List<Feature> frames =
        cases("--unit=in", "--column=balloon=Primary ATC").features().stream()
            .filter(feature -> "87".equals(feature.balloon().number()) && feature.bonus() != null)
            .toList();
    assertThat(frames).map(frame -> frame.bonus().earner().side()).containsOnly(Side.INSIDE);
    assertThat(frames)
        .map(frame -> Unit.INCH.show(frame.widestLimits().upper()))
        .containsExactly("0.0410", "0.0410", "0.0650", "0.0650");
  }

  @Test
  void theMeasuringMachinesReportIsReadFromItsNumbers() throws IOException {
    Path file = Reference.file("quality/balloons/nist_mtc_plate_cmm_report.xlsx");
    Imported imported = Imported.file(dir, file, "--unit=mm");
    String pin = "3.992..5.008 mm";
    String four = "3.746..4.254 mm";
    String three = "2.746..3.254 mm";
    String ten = "9.746..10.254 mm";
    String slot = "16.992..18.008 mm";
    assertThat(imported.limits())
        .containsExactly(
            "flatness ..0.5 mm",
            pin,
            "perpendicularity ..0.13 mm",
            pin,
            "position ..0.25 mm",
            four,
            four,
            four,
            pin,
            slot,
            four,
            slot,
            four,
            "29.492..30.508 mm",
            "4.746..5.254 mm",
            three,
            three,
            three,
            ten,
            "2.246..2.754 mm",
            four,
            four,
            four,
            four,
            ten,
            four,
            pin,
            "70.96..71.36 mm",
            "119.8..120.2 mm",
            "17.77..18.77 mm",
            "5..6 mm");
    assertThat(imported.names()).startsWith("PLANE1 FLATNESS1", "CYLINDER1 DIAMETER4");
    assertThat(imported.notTaken()).isEmpty();
    assertThat(imported.ran().err()).contains("symbol font", "any Ⓜ or Ⓛ");
    assertThat(
            Imported.file(
                    dir,
                    file,
                    "--ignore=Upper Tolerance",
                    "--ignore=Lower Tolerance",
                    "--ignore=Maximum",
                    "--ignore=Minimum")
                .notTaken()
                .values())
        .hasSize(31)
        .allMatch(reason -> reason.contains("symbol font"));
  }
}
