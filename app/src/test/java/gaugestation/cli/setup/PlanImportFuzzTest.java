package gaugestation.cli.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Fuzz;
import gaugestation.metrology.Limits;
import gaugestation.plan.Feature;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the file, the import is refused in words, or writes a plan that passes check. */
class PlanImportFuzzTest {
  private static final String NUMBERS =
      """
      Part No: 7;Rev: B
      No;Name;Type;Callout;Nominal;Upper Tol;Lower Tol;Tol;Min;Max;Unit;Qty;Bonus;Side;Basic
      1;Bore;Diameter;;12;0.018;0;;12;12.018;mm;2;;inside;
      2;;Position;Ø0.2 A;0;0.2;;;;;mm;2;MMC;;
      3;Cone;Angle;;30;;;±0.5;;;deg;;;;
      4;;;"2X Ø.25 ±.01 THRU
      ⌖ | Ø.02Ⓜ | A
      Ø.01 | A";;;;;;;in;;;;
      5;;;25;;;;;;;mm;;;;x
      """;

  private static final List<String> HEADINGS =
      List.of("No;Callout", "No;Nominal;USL;LSL", "No;Nominal;+Tol;-Tol");

  @TempDir Path dir;

  private static void assertProper(Imported imported) {
    assertThat(imported.ran().out() + imported.ran().err()).doesNotContain("Exception", "\u001b");
  }

  @Test
  void spoiltLists() {
    Fuzz.run(
        300,
        List.of(BalloonListTest.FORM_3, NUMBERS),
        text -> assertProper(Imported.csv(dir, text)));
  }

  @Test
  void spoiltQif() {
    Fuzz.run(
        300,
        List.of(QifImportTest.SMALL),
        text ->
            assertProper(
                Imported.file(dir, Files.write(dir.resolve("a.qif"), text.getBytes(UTF_8)))));
  }

  /** Known limits, written in a random layout: each row gives just those, or is listed. */
  @Test
  void aRowIsReadRightlyOrListed() throws IOException {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    int taken = 0;
    int lists = 40 * Integer.getInteger("fuzz.times", 1);
    for (int list = 0; list < lists; list++) {
      int layout = random.nextInt(6);
      StringBuilder text =
          new StringBuilder(
              layout < 3 ? HEADINGS.get(layout) : "No;Nominal;Upper Tolerance;Lower Tolerance");
      List<Limits> meant = new ArrayList<>();
      for (int row = 0; row < 20; row++) {
        BigDecimal nominal =
            BigDecimal.valueOf(1 + random.nextInt(random.nextBoolean() ? 200 : 20_000), 2);
        BigDecimal lower =
            BigDecimal.valueOf(random.nextInt(300) - (layout == 2 || layout == 5 ? 299 : 250), 3);
        BigDecimal upper = lower.add(BigDecimal.valueOf(1 + random.nextInt(400), 3));
        if (nominal.add(lower).signum() > 0) {
          text.append("\n")
              .append(meant.size())
              .append(";")
              .append(cells(layout, nominal, upper, lower));
          meant.add(new Limits(nominal.add(lower), nominal.add(upper)));
        }
      }
      Imported imported =
          Imported.csv(
              dir,
              random.nextBoolean() ? text.toString() : text.toString().replace('.', ','),
              "--unit=mm");
      List<Feature> features = imported.features();
      assertThat(features.size() + imported.notTaken().size()).isEqualTo(meant.size());
      assertThat(features)
          .as(text.toString())
          .allMatch(
              feature -> feature.limits().isSameAs(meant.get(Integer.parseInt(feature.name()))));
      taken += features.size();
    }
    assertThat(taken).isGreaterThan(lists * 15);
  }

  private static String cells(int layout, BigDecimal nominal, BigDecimal upper, BigDecimal lower) {
    return switch (layout) {
      case 0 -> String.format(Locale.ROOT, "Ø%s %+.3f/%+.3f", nominal, upper, lower);
      case 1, 3 -> nominal + ";" + nominal.add(upper) + ";" + nominal.add(lower);
      case 2, 5 -> nominal + ";" + upper + ";" + lower.abs();
      default -> nominal + ";" + upper + ";" + lower;
    };
  }
}
