package gaugestation.cli.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.report.DfqExport;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a file in the Q-DAS ASCII transfer format is spelt. */
final class DfqOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "For dfq: utf-8 (default, with a byte-order mark) or windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description =
          "For dfq and xlsx: the plant's, such as Europe/Berlin (default: this computer's).")
  private @Nullable String zone;

  boolean hasEncoding() {
    return encoding != null;
  }

  boolean hasZone() {
    return zone != null;
  }

  Charset charset() {
    return switch (encoding == null ? "utf8" : Names.key(encoding).replaceAll("[ -]", "")) {
      case "utf8" -> UTF_8;
      case "windows1252", "cp1252", "ansi" -> Charset.forName("windows-1252");
      default ->
          throw new BadInput(
              "--encoding \"" + encoding + "\" is not offered. Use utf-8 or windows-1252.");
    };
  }

  DfqExport export() {
    return new DfqExport(charset(), zone());
  }

  ZoneId zone() {
    try {
      return zone == null ? ZoneId.systemDefault() : ZoneId.of(zone);
    } catch (DateTimeException e) {
      throw new BadInput(
          "--time-zone \"" + zone + "\" is unknown. Write it like Europe/Berlin, UTC or +01:00.");
    }
  }
}
