package gaugestation.screen;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.drivers.Reading;
import gaugestation.metrology.Callout;
import gaugestation.records.Alarm;
import gaugestation.text.Language;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WordsTest {
  @Test
  void bothLanguagesSayEverything() {
    assertThat(Language.DE.keys()).isEqualTo(Language.EN.keys());
    assertThat(Language.EN.keys())
        .containsAll(
            Stream.of(Alarm.Code.values()).map(code -> "alarm." + Names.of(code)).toList());
    assertThat(Stream.of(Alarm.Code.values()).map(Enum::name))
        .containsAll(
            Stream.of(Reading.Cause.values()).map(cause -> "INSTRUMENT_" + cause).toList());
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void bannersAndKeysFitEightyColumns(Language language) {
    for (String key : language.keys()) {
      if (key.startsWith("banner.")) {
        assertThat(BigFont.rows("✗ " + language.say(key)).get(0))
            .as(key)
            .hasSizeLessThanOrEqualTo(78);
      } else if (key.startsWith("keys.")) {
        assertThat(language.say(key)).hasSizeLessThanOrEqualTo(80);
      }
    }
  }

  @Property(seed = "21")
  void onlyABadSizeIsDrawnBeyondALimit(
      @ForAll @IntRange(min = 249_000, max = 251_000) int tenths,
      @ForAll @IntRange(min = 4, max = 200) int cells) {
    int cell =
        new ToleranceScale(Callout.parse("25 k6").limits(), cells, 1)
            .cellOf(BigDecimal.valueOf(tenths, 4));
    assertThat(cell).isBetween(0, cells - 1);
    assertThat(List.of(cell == 0, cell == cells - 1))
        .containsExactly(tenths < 250_020, tenths > 250_150);
  }

  @Property(seed = "22")
  void aGoodSizeIsNeverDrawnOnALimit(
      @ForAll @IntRange(min = 250_020, max = 250_150) int tenths,
      @ForAll @IntRange(min = 4, max = 200) int cells) {
    ToleranceScale scale = new ToleranceScale(Callout.parse("25 k6").limits(), cells, cells / 9);
    BigDecimal size = BigDecimal.valueOf(tenths, 4);
    assertThat(scale.cellOf(size)).isStrictlyBetween(scale.low(), scale.high());
    assertThat(scale.stepOf(size, 3) / 3).isStrictlyBetween(scale.low(), scale.high());
  }

  /** A place that one language lacks would drop a name, and one too many would throw. */
  @Test
  void bothLanguagesFillTheSamePlaces() {
    Object[] marks = {"<1>", "<2>", "<3>", "<4>", "<5>", "<6>"};
    Pattern mark = Pattern.compile("<\\d>");
    for (String key : Language.EN.keys()) {
      assertThat(mark.matcher(Language.DE.say(key, marks)).results().map(MatchResult::group))
          .as(key)
          .containsExactlyElementsOf(
              mark.matcher(Language.EN.say(key, marks)).results().map(MatchResult::group).toList());
    }
  }

  @Test
  void aLongLineIsBrokenBetweenWords() {
    String words = "abcdefghi ".repeat(8);
    assertThat(Printable.wrapped(words + words + "end\n\u001b"))
        .containsExactly(words.strip(), words.strip(), "end ?");
    assertThat(Printable.wrapped("x".repeat(78) + " y")).hasSize(1);
    assertThat(Printable.wrapped("x".repeat(90) + " y")).containsExactly("x".repeat(90), "y");
  }
}
