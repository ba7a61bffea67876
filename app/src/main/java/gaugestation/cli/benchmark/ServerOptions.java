package gaugestation.cli.benchmark;

import gaugestation.benchmark.BenchmarkHub;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a trial's hub keeps its records. */
final class ServerOptions {
  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "Put the hub on this PostgreSQL database, in a schema that is removed afterwards.")
  private @Nullable String url;

  @Option(
      names = "--database-password-file",
      paramLabel = "FILE",
      description = "Default: $GAUGE_STATION_DATABASE_PASSWORD.")
  private @Nullable Path passwordFile;

  BenchmarkHub.Server server() {
    return new BenchmarkHub.Server(url, passwordFile);
  }
}
