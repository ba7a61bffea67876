package gaugestation.cli.setup;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.hub.plans.PlanTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.store.Database;
import gaugestation.store.PlanStore;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Sha256;
import gaugestation.text.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    description = "Print a plan's file as it was when parts were judged by it.",
    footer = {"", "Example: gauge-station plan show 3fa85c01d2e7"})
public final class PlanShowCommand extends Subcommand {
  @Parameters(
      paramLabel = "SHA256",
      description = "A result's plan_sha256, or its beginning as trace prints it.")
  private String sha256 = "";

  @Override
  public Integer call() throws IOException {
    Map<String, byte[]> files = files(sha256.strip().toLowerCase(Locale.ROOT));
    if (files.size() != 1) {
      throw new BadInput(
          "%s stored plan has a SHA-256 that begins with \"%s\". Take it from: gauge-station trace"
              .formatted(files.isEmpty() ? "No" : "More than one", sha256));
    }
    Map.Entry<String, byte[]> file = files.entrySet().iterator().next();
    if (!Sha256.of(file.getValue()).equals(file.getKey())) {
      throw new IOException(
          "That plan's stored file has been changed. See what else has with: gauge-station verify");
    }
    String text = TextFile.of(console.folder().database(), file.getValue(), null, List.of()).text();
    if (console.json()) {
      console.print(new Json().put("plan_sha256", file.getKey()).put("text", text).object());
    } else {
      for (String line : text.lines().toList()) {
        console.print(line);
      }
    }
    return ExitStatus.DONE;
  }

  private Map<String, byte[]> files(String start) throws IOException {
    if (console.isHub()) {
      try (HubDatabase database = console.hub()) {
        return new PlanTable(database).files(start);
      }
    }
    try (Database database = console.database()) {
      return new PlanStore(database).files(start);
    }
  }
}
