package gaugestation.metrology.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.drivers.Reference;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Published;
import gaugestation.metrology.Side;
import gaugestation.metrology.StandardTable;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadCalloutTest {
  private static ScrewThread thread(String text) {
    return ThreadCallout.parse(text).orElseThrow().resolve(Side.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({
    "metric_threads, 634",
    "unified, 378",
    "unified_printed, 4",
    "trapezoidal, 70",
    "whitworth_bsf, 60",
    "pipe_G, 40"
  })
  void everyPublishedRowMatches(String file, int count) throws IOException {
    var rows = Reference.rows("standards/checks/" + file + ".tsv");
    assertThat(rows).hasSize(count);
    assertThat(rows)
        .allSatisfy(
            row ->
                Published.check(
                    row,
                    thread(row.get("callout"))
                        .limits(Names.parse(ScrewThread.Diameter.class, row.get("feature")))
                        .orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      M 10 × 1,5 - 6g        | M10x1.5-6g
      m10X1.50 6g            | M10x1.5-6g
      M10                    | M10x1.5-6g
      M1.2                   | M1.2x0.25-6h
      M10-5g6g-L-LH          | M10x1.5-5g6g-LH
      M10x1 LH – 6H          | M10x1-6H-LH
      M16xPh3P1.5-6H         | M16xPh3P1.5-6H
      M16 x 3 (P1,5) - 6H    | M16xPh3P1.5-6H
      #4-40                  | #4-40 UNC-2A
      4-40 UNC               | #4-40 UNC-2A
      6-32-2B                | #6-32 UNC-2B
      4-4 UNC                | 4-4 UNC-2A
      1-32 UN-2A             | 1-32 UN-2A
      No. 10 UNF             | #10-32 UNF-2A
      ¼"-20 unc 2a LH        | 1/4-20 UNC-2A-LH
      1/4-20                 | 1/4-20 UNC-2A
      .250-28UNF-3B          | .250-28 UNF-3B
      1-1/4-7 UNC            | 1-1/4-7 UNC-2A
      1 in-40 UNS-2A         | 1"-40 UNS-2A
      4-8-2A                 | 4-8 UN-2A
      .562-18 UNF-2B         | 0.5625-18 UNF-2B
      2-4 1/2 UNRC-2A        | 2-4.5 UNC-2A
      M8-1.25-6g             | M8x1.25-6g
      G1/2-14                | G 1/2
      G1/2A                  | G 1/2 A
      G 1¼"                  | G 1 1/4
      Tr 40 x 14 (P7) LH-8c  | Tr40x14(P7)-8c-LH
      TR22x18P6              | Tr22x18(P6)-7e
      1/2" BSW               | 1/2-12 BSW medium bolt
      W 6 nut                | 6-2.5 BSW normal nut
      BSF 3/8 (close)        | 3/8-20 BSF close bolt
      4-4.5 BSF free         | 4-4.5 BSF free bolt
      """)
  void readsLooseTyping(String typed, String name) {
    assertThat(thread(typed).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "25 H7",
        "10 m6",
        "max 5",
        "min 5",
        "10-24",
        "1/2\" -0.01",
        "1-1/4\" +0.01",
        "50",
        "30 -1",
        "1/2 in"
      })
  void aPlainSizeIsNoThread(String text) {
    assertThat(ThreadCallout.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      M10-7g            | nearest that do: 7g6g, 6g, 8g
      M1-6H             | nearest that do: 5H
      M2-6e             | nearest that do: 6f
      M10-9H            | nearest that do: 8H
      M10-6k            | nearest that do: 6h
      M10-5g6h          | two different letters
      M10-6H/6g         | fit of two threads
      M10x30            | not a bolt's length
      M15               | no coarse pitch
      M16xPh4P1.5       | no multiple
      M10x1.5-6g extra  | not a thread that can be read
      1/4-20 UNC-4A     | nearest that do: 3A, 2A
      1/4-28 UNC        | UNC has 20 threads per inch
      1 UNC             | inches or a number size
      G 1/2 C           | nearest that do: A, B
      G 11/4            | not an inch fraction
      Tr 40x7-6e        | nearest that do: 7e, 7c
      Tr 8x1.5-9e       | nearest that do: 8e
      1/2 BSW free nut  | medium nut, normal nut
      7-2.5 BSW         | up to 6 inches
      S65x16            | its pitch and flanks
      R 1/2             | tapered
      """)
  void refusesWhatDoesNotExist(String text, String reason) {
    assertThatThrownBy(() -> thread(text))
        .isInstanceOf(MetrologyException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void saysWhatIsCalculatedAssumedOrUnconfirmed() {
    assertThat(thread("M10x1.5-6g").notes()).isEmpty();
    assertThat(thread("M10").notes()).singleElement().asString().contains("6g is assumed");
    assertThat(thread("M10x0.5-6g").notes()).singleElement().asString().contains("calculated");
    assertThat(thread("5/8-11 UNC-2A").notes()).anyMatch(note -> note.contains("0.5589..0.5644"));
    assertThat(thread("Tr 40x7-9e").notes()).singleElement().asString().contains("DIN 513");
    assertThat(thread("1/2 BSF close").notes())
        .singleElement()
        .asString()
        .contains("not confirmed");
  }

  @Test
  void severalStartsWidenATrapezoidalThreadsTolerance() {
    // 355 µm for Tr 40x7-7e, times 1.12 for two starts.
    assertThat(thread("Tr40x14(P7)-7e").pitchDiameter().tolerance().orElseThrow())
        .isEqualByComparingTo("0.398");
  }

  @ParameterizedTest
  @ValueSource(strings = {"iso965-by-size", "iso2903-by-size"})
  void theFormulasComeNearTheTablesThatTheyFillOut(String name) {
    StandardTable table = StandardTable.load(name);
    for (StandardTable.Row row : table.rows()) {
      for (String column : table.columns().subList(3, table.columns().size())) {
        Side side = column.startsWith("Td") ? Side.OUTSIDE : Side.INSIDE;
        double formula =
            ThreadTolerances.pitchDiameter(
                    row, row.get("pitch").doubleValue(), column.charAt(4) - '0', side)
                .doubleValue();
        row.find(column)
            .ifPresent(
                tabled ->
                    assertThat(formula / tabled.doubleValue())
                        .as(row + column)
                        .isBetween(0.87, 1.13));
      }
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    var start = Arbitraries.of("M", "Tr", "G", "#", "", "W");
    var size =
        Arbitraries.of("0", "1", "4", "10", "1/4", "1 1/2", "0/0", "355", "999", ".06", "1.6");
    var rest =
        Arbitraries.of(
                "x", "-", " ", "0", "1.5", "0.9", "8", "20", "P", "(P2)", "6g", "6H", "9c", "12e",
                "2A", "1B", "UNC", "UN", "BSW", "nut", "LH")
            .list()
            .ofMaxSize(6);
    return Combinators.combine(start, size, rest).as((a, b, c) -> a + b + String.join("", c));
  }

  @Property(seed = "31", tries = 30_000)
  void anyTextGivesNestedDiametersOrAReason(@ForAll("scraps") String text, @ForAll Side side) {
    try {
      ThreadCallout.parse(text)
          .map(callout -> callout.resolve(side))
          .ifPresent(
              thread -> {
                assertThat(
                        List.of(
                            BigDecimal.ZERO,
                            thread.minor().middle(),
                            thread.pitchDiameter().upper(),
                            thread.major().middle().max(thread.pitchDiameter().upper())))
                    .isSorted();
                assertThat(thread(thread.name()).pitchDiameter())
                    .as(thread.name())
                    .isEqualTo(thread.pitchDiameter());
              });
    } catch (MetrologyException e) {
      assertThat(e.getMessage()).endsWith(".");
    }
  }
}
