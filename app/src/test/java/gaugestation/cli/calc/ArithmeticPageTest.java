package gaugestation.cli.calc;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.cli.Ran;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds docs/reference/arithmetic.md against what the commands print. */
class ArithmeticPageTest {
  private static final Path FOLDER = Path.of("../docs/reference");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^\\$ gauge-station ([^\n]*)\n(.*?)^```");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  private static List<MatchResult> examples() throws IOException {
    return EXAMPLE.matcher(Files.readString(FOLDER.resolve("arithmetic.md"))).results().toList();
  }

  private static Ran run(String line) {
    return Ran.command(
        WORD.matcher(line)
            .results()
            .map(word -> word.group(word.group(1) != null ? 1 : 2))
            .map(word -> word.endsWith(".csv") ? FOLDER.resolve(word) : word)
            .toArray());
  }

  @Test
  void eachExampleShowsItsRealOutput() throws IOException {
    assertThat(examples())
        .isNotEmpty()
        .allSatisfy(
            example -> {
              Ran ran = run(example.group(1));
              assertThat(ran.out() + ran.err()).as(example.group(1)).isEqualTo(example.group(2));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fit",
        "chain",
        "blocks",
        "pin-gauge",
        "step-gauge",
        "thread",
        "lead-screw",
        "roller-gauge",
        "bolt",
        "feed"
      })
  void eachCommandIsOnThePageAndHasAnExampleThatRuns(String command) throws IOException {
    assertThat(examples())
        .anyMatch(example -> example.group(1).startsWith("calc " + command + " "));
    String help = run("calc " + command + " --help").done().out().replace("\\\n", "");
    assertThat(
            Pattern.compile("(?m)^(?:Example:)? +gauge-station (calc .*)").matcher(help).results())
        .isNotEmpty()
        .allSatisfy(
            example -> assertThat(run(example.group(1) + " --json").done().lines()).hasSize(1));
  }
}
