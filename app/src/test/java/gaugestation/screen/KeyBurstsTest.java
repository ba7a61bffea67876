package gaugestation.screen;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyBurstsTest {
  private final List<String> heard = new ArrayList<>();
  private final KeyBursts bursts =
      new KeyBursts(
          new KeyBursts.Listener() {
            @Override
            public void typed(KeyStroke key) {
              heard.add(key.getCharacter().toString());
            }

            @Override
            public void scanned(String code) {
              heard.add("scan " + code);
            }

            @Override
            public void dropped() {
              drops++;
            }
          });
  private int drops;
  private long now;

  private List<String> type(String keys, int intervalMs) {
    for (char c : keys.toCharArray()) {
      bursts.accept(c == '\n' ? new KeyStroke(KeyType.Enter) : new KeyStroke(c, false, false), now);
      now += intervalMs;
    }
    bursts.tick(now + 100);
    return heard;
  }

  @Test
  void aFirstSpaceCountsAtOnceAndSoDoDeliberateTaps() {
    bursts.accept(new KeyStroke(' ', false, false), 0);
    assertThat(heard).hasSize(1);
    now = 800;
    assertThat(type("  u", 800)).containsExactly(" ", " ", " ", "u");
    assertThat(type(" g n 25.000", 150))
        .endsWith(" ", "g", " ", "n", " ", "2", "5", ".", "0", "0", "0");
  }

  @Test
  void aHeldSpaceIsOnePress() {
    type(" ", 500);
    assertThat(type(" ".repeat(300), 33)).containsExactly(" ");
  }

  @Test
  void aScannedCodePressesAndUndoesNothing() {
    assertThat(type("qu 26-114\n", 8)).containsExactly("scan qu 26-114");
  }

  /** The delays of the Linux console, X, Windows, macOS, GNOME and KDE, and their rates. */
  @ParameterizedTest
  @CsvSource({
    "250, 33",
    "250, 92",
    "400, 30",
    "500, 30",
    "600, 40",
    "660, 40",
    "750, 100",
    "500, 500"
  })
  void aKeyCountsOnceHoweverLongItIsHeld(int delay, int interval) {
    for (String key : List.of(" ", "u", "s", "\n")) {
      for (int repeats = 1; repeats < 12; repeats++) {
        heard.clear();
        now += 5000;
        type(key, delay);
        assertThat(type(key.repeat(repeats), interval))
            .as(repeats + " repeats")
            .containsExactly(key);
      }
    }
    assertThat(drops).as("the operator is told").isPositive();
  }

  @Test
  void aFailedGaugeCanBeMarkedOnOnePartRightAfterAnother() {
    type("n", 400);
    assertThat(type("n", 400)).containsExactly("n", "n");
  }

  @Test
  void aSecondsDelayIsKnownByTheRepeatsThatFollow() {
    type(" ", 1000);
    assertThat(type(" ".repeat(30), 33)).containsExactly(" ");
  }

  @Test
  void aMarkIsNotLostToABouncingKey() {
    assertThat(type("gg", 20)).containsExactly("g");
  }

  @Test
  void aScanKeepsAFirstLetterThatWasJustTyped() {
    type("l", 300);
    assertThat(type("lot-7\n", 8)).containsExactly("l", "scan lot-7");
  }
}
