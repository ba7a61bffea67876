package gaugestation.cli.setup;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Reference;
import gaugestation.metrology.BonusRule;
import gaugestation.metrology.Unit;
import gaugestation.plan.Feature;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QifImportTest {
  static final String SMALL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <QIFDocument xmlns="http://qifstandards.org/xsd/qif3">
      <FileUnits><PrimaryUnits><LinearUnit><UnitName>mm</UnitName>
      <UnitConversion><Factor>0.001</Factor></UnitConversion></LinearUnit></PrimaryUnits></FileUnits>
      <Characteristics>
      <DefaultToleranceDefinitions><LinearTolerance id="9"><MaxValue>0.3</MaxValue><MinValue>-0.3</MinValue></LinearTolerance></DefaultToleranceDefinitions>
      <CharacteristicDefinitions>
      <LengthCharacteristicDefinition id="1"><Tolerance><MaxValue>0.1</MaxValue><MinValue>-0.2</MinValue>
      <DefinedAsLimit>false</DefinedAsLimit></Tolerance></LengthCharacteristicDefinition>
      </CharacteristicDefinitions><CharacteristicNominals>
      <LengthCharacteristicNominal id="2"><CharacteristicDefinitionId>1</CharacteristicDefinitionId>
      <TargetValue>2</TargetValue></LengthCharacteristicNominal>
      </CharacteristicNominals></Characteristics></QIFDocument>
      """;

  @TempDir Path dir;

  private Imported qif(String text) throws IOException {
    return Imported.file(dir, Files.writeString(dir.resolve("a.qif"), text));
  }

  @Test
  void everyRowOfTheReferenceTable() throws IOException {
    Map<String, List<Map<String, String>>> files =
        Reference.rows("quality/qif/expected.tsv").stream()
            .collect(Collectors.groupingBy(row -> row.get("file")));
    assertThat(files).hasSize(5);
    for (var file : files.entrySet()) {
      Imported imported = Imported.file(dir, Reference.file("quality/qif/" + file.getKey()));
      List<Feature> features = imported.features();
      assertThat(imported.notTaken()).isEmpty();
      assertThat(features).hasSameSizeAs(file.getValue());
      for (Map<String, String> row : file.getValue()) {
        String balloon = row.get("designator").equals("-NONE-") ? null : row.get("designator");
        assertThat(features)
            .as(row.toString())
            .filteredOn(feature -> Objects.equals(feature.balloon().number(), balloon))
            .singleElement()
            .satisfies(feature -> assertRow(row, feature));
      }
    }
  }

  private static void assertRow(Map<String, String> row, Feature feature) {
    assertThat(feature.name())
        .isEqualTo(row.get("name").replace("-NONE-", row.get("type") + " " + row.get("id")));
    String form = row.get("form");
    String kind =
        switch (form) {
          case "zone", "zone-per-area" ->
              row.get("type").replace("Surface", "Surface ").toLowerCase(Locale.ROOT);
          case "attribute" -> "visual";
          case "untoleranced", "reference" -> "reference";
          default -> row.get("type").equals("Angle") ? "angle" : "size";
        };
    assertThat(feature.kind().noun()).isEqualTo(kind);
    if (form.equals("attribute")) {
      return;
    }
    assertThat(feature.unit().key())
        .isEqualTo(row.get("unit").replace("inch", "in").replace("degree", "deg"));
    // A zone's lower limit of zero is no limit to the station.
    assertNumber(
        form.startsWith("zone") ? "-" : row.get("min"), feature.limits().min(), feature.unit());
    assertNumber(row.get("max"), feature.limits().max(), feature.unit());
    assertNumber(row.get("nominal"), feature.callout().nominal(), feature.unit());
    BonusRule bonus = feature.callout().bonus();
    assertThat(bonus == null ? "-" : bonus.atMostMaterial() ? "MMC" : "LMC")
        .isEqualTo(row.get("modifier"));
    if (!row.get("values").equals("-") && feature.kind().isJudged()) {
      boolean good =
          Stream.of(row.get("values").split(" "))
              .map(BigDecimal::new)
              .allMatch(feature.limits()::contains);
      assertThat(good).isEqualTo(row.get("statuses").startsWith("PASS"));
    }
  }

  private static void assertNumber(String expected, BigDecimal kept, Unit unit) {
    if (expected.equals("-")) {
      assertThat(kept).isNull();
    } else {
      assertThat(unit.fromMm(kept))
          .isEqualByComparingTo(
              new BigDecimal(expected).setScale(unit == Unit.MM ? 4 : 6, RoundingMode.HALF_UP));
    }
  }

  @Test
  void aPositionTakesItsBonusFromTheSizeOfItsFeature() throws IOException {
    assertThat(Imported.file(dir, Reference.file("quality/qif/widget_plan.qif")).features())
        .filteredOn(feature -> feature.bonus() != null)
        .map(feature -> feature.name() + " from " + feature.bonus().earner().name())
        .containsExactly("11 from 10", "9 from 8", "7 from 6", "18 from 17", "16 from 15");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "qif3 => qif3 => 1.8..2.1 mm",
        "0.001 => 0.0254 => 1.8..2.1 in",
        "(?s)<FileUnits>.*</FileUnits> => '' => 1800..2100 mm",
        "<MinValue>-0.2</MinValue> => '' => ..2.1 mm",
        "false => true => -0.2..0.1 mm",
        "<MaxValue>0.1.*-0.2</MinValue> => <DefinitionId>9</DefinitionId> => 1.7..2.3 mm",
        "Length => Angle => 103.132403..120.321137 °"
      })
  void unitsAndFormsThatNoSampleHas(String old, String replacement, String limits)
      throws IOException {
    assertThat(qif(SMALL.replaceAll(old, replacement)).limits()).containsExactly(limits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "qif3 => qif2 => QIF 2",
        "(?s).+ => !Type:Bank => Quicken",
        "<QIFDocument => <!DOCTYPE a [<!ENTITY b SYSTEM \"b.txt\">]><QIFDocument => a.qif:2: Has a DOCTYPE",
        "</Characteristics> => '' => not well-formed",
        "QIFDocument => html => no QIF 3",
        "Length => Thread => a.qif:11: not taken",
        "Id>1< => Id>7< => leads to no single",
        "<TargetValue>2</TargetValue> => '' => no target value",
        "<TargetValue> => <TargetValue linearUnit=\"ell\"> => not among",
        "<DefinedAsLimit>false</DefinedAsLimit> => '' => limits or deviations",
        "<UnitConversion>.*</UnitConversion> => '' => lacks its factor"
      })
  void refusals(String old, String replacement, String message) throws IOException {
    qif(SMALL.replaceAll(old, replacement)).ran().refused(message);
  }

  @Test
  void depthAndSizeHaveLimits() throws IOException {
    qif(SMALL.replace("<FileUnits>", "<a>".repeat(100_000))).ran().refused("100 levels deep");
    qif(SMALL.replace("<FileUnits>", "<a/>".repeat(500_001))).ran().refused("500000 elements");
  }
}
