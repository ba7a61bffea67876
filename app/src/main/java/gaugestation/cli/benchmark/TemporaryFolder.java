package gaugestation.cli.benchmark;

import gaugestation.cli.common.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A temporary folder, which goes with all that is in it. */
record TemporaryFolder(Path dir) implements AutoCloseable {
  /** Within --dir if that is given, so that the disk in question can be tried. */
  static TemporaryFolder of(Console console) throws IOException {
    String prefix = "gauge-station-trial-";
    Optional<Path> parent = console.namedDir();
    return new TemporaryFolder(
        parent.isPresent()
            ? Files.createTempDirectory(parent.get().toAbsolutePath(), prefix)
            : Files.createTempDirectory(prefix));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(dir)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
