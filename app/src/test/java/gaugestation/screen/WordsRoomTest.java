package gaugestation.screen;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.graphics.BasicTextImage;
import gaugestation.text.Language;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No message is cut off at 80x24, even with long names and large numbers in it. */
class WordsRoomTest {
  private static final String NAME = "Bearing seat, left 2";
  private static final String DETAIL =
      "/dev/serial/by-id/usb-FTDI_FT232R_USB_UART_A50285BI-if00-port0 cannot be opened: permission denied. Add the user to the group dialout.";

  /** What fills the places of these keys. Any other place gets the long name. */
  private static final Map<String, List<String>> FILLINGS =
      Map.ofEntries(
          entry("alarm\\.(instrument-.*|pedal-disconnected)", List.of(NAME, DETAIL)),
          entry("alarm\\.(not-stored|output-failed)|job\\.refused", List.of(DETAIL)),
          entry("alarm\\.master-shift", List.of(NAME, "-0.0125 mm", "1000", "100001-101000")),
          entry("label\\.counts", List.of("99999", "99000", "999", "999", "999", "999")),
          entry("book\\.title|caption\\.class", List.of("999", "999")));

  private final ScreenArea screen =
      new ScreenArea(new BasicTextImage(80, 24).newTextGraphics(), 0, 0, 80, 24);
  private final SoftAssertions softly = new SoftAssertions();

  private static String filled(Language language, String key) {
    return language.say(
        key,
        FILLINGS.entrySet().stream()
            .filter(filling -> key.matches(filling.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(Collections.nCopies(6, NAME))
            .toArray());
  }

  private static List<String> texts(Language language, String keys) {
    List<String> texts =
        language.keys().stream()
            .filter(key -> key.matches(keys))
            .map(key -> filled(language, key))
            .toList();
    assertThat(texts).as(keys).isNotEmpty();
    return texts;
  }

  private void fitRows(int rows, List<String> texts) {
    texts.forEach(text -> softly.assertThat(screen.wrap(text)).hasSizeLessThanOrEqualTo(rows));
  }

  private void fitColumns(int columns, List<String> texts) {
    texts.forEach(text -> softly.assertThat(text).hasSizeLessThanOrEqualTo(columns));
  }

  /** Each of the first texts, followed by each of the second. */
  private static List<String> joined(List<String> first, String between, List<String> second) {
    return first.stream().flatMap(one -> second.stream().map(two -> one + between + two)).toList();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void sentencesFitTheirRows(Language language) {
    fitRows(ScreenLayout.ALARM_ROWS, texts(language, "alarm\\..*|shift\\.no-parts|job\\.refused"));
    fitRows(
        ScreenLayout.ALARM_ROWS,
        joined(texts(language, "alarm\\.gauge-.*"), " ", texts(language, "lock\\..*")));
    fitRows(ScreenLayout.PROMPT_ROWS, texts(language, "prompt\\..*"));
    fitRows(
        ScreenLayout.PROMPT_ROWS,
        joined(
            joined(
                List.of(language.say("prompt.plane", 2)),
                " ",
                texts(language, "prompt\\.(.*-wire|two-ball)")),
            " ",
            texts(language, "prompt\\.(part|again|step|gauge|sweep|type.*|queried|marked)")));
    fitRows(ScreenLayout.NOTICE_ROWS, texts(language, "alarm\\.tool-worn"));
    fitRows(
        ScreenLayout.NOTICE_ROWS,
        texts(language, "spc\\.rule-.*").stream()
            .map(rule -> language.say("spc.violation", NAME + ": " + rule, 100_000))
            .toList());
    fitRows(
        ScreenLayout.NOTICE_ROWS,
        joined(texts(language, "spc\\.(rising|falling)"), " ", texts(language, "spc\\.correct")));
    fitRows(1, texts(language, "(caution|hint)\\..*|(job|tags|serial|void)\\.title|book\\.empty"));
    softly.assertAll();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void labelsFitTheirColumns(Language language) {
    fitColumns(79, texts(language, "label\\.counts"));
    fitColumns(35, texts(language, "menu\\..*"));
    fitColumns(11, texts(language, "status\\..*|caption\\.class"));
    fitColumns(21, texts(language, "gauge\\..*|book\\.(title|for)"));
    fitColumns(12, texts(language, "gauge-status\\..*|book\\.status"));
    fitColumns(10, texts(language, "book\\.due"));
    fitColumns(9, texts(language, "chart\\.uses"));
    fitColumns(54, texts(language, "caption\\.(master|locked)"));
    softly.assertAll();
  }
}
