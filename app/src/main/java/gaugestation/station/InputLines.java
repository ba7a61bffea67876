package gaugestation.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.function.Consumer;

/** The lines of standard input, with a limit on their length. */
final class InputLines {
  static final int LONGEST = 1000;

  private InputLines() {}

  /**
   * Returns at the end of the input. An overlong line is cut, and marked so that it fits nothing.
   */
  static void forEach(InputStream in, Consumer<String> reader) {
    BufferedReader text = new BufferedReader(new InputStreamReader(in, UTF_8));
    StringBuilder line = new StringBuilder();
    try {
      for (int c = text.read(); c >= 0 || !line.isEmpty(); c = c < 0 ? c : text.read()) {
        if (c < 0 || c == '\n' || c == '\r') {
          String whole =
              line.length() > LONGEST
                  ? "(over " + LONGEST + " characters) " + line.substring(0, 40)
                  : line.toString().replace("\uFEFF", "").strip();
          line.setLength(0);
          if (!whole.isEmpty()) {
            reader.accept(whole);
          }
        } else if (line.length() <= LONGEST) {
          line.append((char) c);
        }
      }
    } catch (IOException e) {
      // An input that cannot be read has ended.
    }
  }
}
