package gaugestation.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs a command on a sheet that is written on one line. */
public final class Sheets {
  private Sheets() {}

  /** In the text a tilde ends a line. The file is s.csv. */
  public static Ran run(Path dir, String command, String text) throws IOException {
    Path file = Files.writeString(dir.resolve("s.csv"), text.replace('~', '\n'));
    return Ran.command(
        Stream.concat(Stream.of(command.split(" ")), Stream.of(file, "--json", "--dir", dir))
            .toArray());
  }
}
