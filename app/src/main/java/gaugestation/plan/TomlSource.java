package gaugestation.plan;

import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A TOML file as the parser gets it. Its time grows with the cube of a run of blank or comment
 * lines, so long runs are cut short here.
 *
 * @param numbers each kept line's number in the file
 */
record TomlSource(Path file, PlanFile content, List<String> lines, List<Integer> numbers) {
  private static final Pattern COMMENT =
      Pattern.compile("^((?:[^#\"']++|\"[^\"]*+\"|'[^']*+')*+)#.*");
  private static final int LONGEST_RUN = 10;
  private static final int MOST_LINES = 20_000;

  static TomlSource of(Path file, byte[] bytes, List<Finding> findings) {
    TextFile text = TextFile.of(file, bytes, null, List.of());
    if (!text.doubt().isEmpty()) {
      findings.add(
          new Finding(file, 0, text.doubt() + " Save the file as UTF-8 to leave no doubt.", true));
    }

    List<String> lines = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    int number = 0;
    int run = 0;
    for (String line : text.text().split("\n", -1)) {
      number++;
      if (text.isUnreadable(COMMENT.matcher(line).replaceFirst("$1"))) {
        throw new BadInput(
            file,
            number,
            "The code page of this line's letters cannot be told. Save the file as UTF-8.");
      }

      run = line.isBlank() || line.stripLeading().startsWith("#") ? run + 1 : 0;
      if (run <= LONGEST_RUN) {
        lines.add(line);
        numbers.add(number);
      }
    }
    if (lines.size() > MOST_LINES) {
      throw new BadInput(
          file,
          0,
          "Has more than " + MOST_LINES + " lines. Split it, or check that it is the right file.");
    }
    return new TomlSource(
        file,
        new PlanFile(
            bytes,
            lines.stream()
                .map(
                    line -> line.indexOf('#') < 0 ? line : COMMENT.matcher(line).replaceFirst("$1"))
                .toList()),
        lines,
        numbers);
  }

  String text() {
    return String.join("\n", lines);
  }

  /** The file's own number for a line that the parser names. */
  int lineInFile(int parsed) {
    return numbers.get(Math.min(parsed, numbers.size()) - 1);
  }
}
