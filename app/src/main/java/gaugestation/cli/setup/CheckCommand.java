package gaugestation.cli.setup;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.gauges.GaugeBook;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.StationFolder;
import gaugestation.records.EventStamp;
import gaugestation.store.ChainCheck;
import gaugestation.store.ChainFault;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.backup.BackupFailure;
import gaugestation.text.Finding;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "check",
    description =
        "Check station.toml, every plan and the database, and report all mistakes. Opens no port.")
public final class CheckCommand extends Subcommand {

  @Override
  public Integer call() throws IOException {
    StationFolder folder = console.folder();
    List<Finding> findings = new ArrayList<>(folder.check(auditOfWhole(folder)));
    ChainFault fault =
        Database.isBegun(folder.database()) ? ChainCheck.ofEvents(folder.database()).fault() : null;
    if (fault != null) {
      findings.add(
          new Finding(folder.database(), 0, fault.message() + " See: gauge-station verify", true));
    }
    BackupFailure failure = new BackupFailure(folder.root());
    failure.time().ifPresent(time -> findings.add(warning(failure, time)));
    for (Finding finding : findings) {
      if (console.json()) {
        console.print(
            new Json()
                .put("type", finding.warning() ? "warning" : "mistake")
                .put("file", finding.file())
                .put("line", finding.line() > 0 ? finding.line() : null)
                .put("message", finding.message())
                .object());
      } else {
        console.tell(finding.toString());
      }
    }
    long mistakes = findings.stream().filter(finding -> !finding.warning()).count();
    long warnings = findings.size() - mistakes;
    List<String> plans = folder.planNames();
    console.print(
        new Json()
            .put("type", "summary")
            .put("plans", plans)
            .put("mistakes", mistakes)
            .put("warnings", warnings),
        "Checked station.toml"
            + (Files.exists(folder.fitsFile()) ? ", fits.csv" : "")
            + " and "
            + Names.count(plans.size(), "plan")
            + ": "
            + (mistakes == 0 ? "all is valid" : Names.count(mistakes, "mistake"))
            + (warnings == 0 ? "" : ", " + Names.count(warnings, "warning"))
            + ".");
    return mistakes == 0 ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
  }

  static GaugeAudit auditOfWhole(StationFolder folder) throws IOException {
    if (!Database.isBegun(folder.database())) {
      return GaugeBook.audit(List.of());
    }
    try (Database database = Database.open(folder.database())) {
      database.requireWhole();
      return GaugeBook.audit(GaugeStore.book(database).all());
    }
  }

  private static Finding warning(BackupFailure failure, FileTime time) {
    return new Finding(
        failure.file(),
        0,
        "The last backup failed, at %s, and only a good one ends this warning. %s"
            .formatted(EventStamp.utc(time.toInstant()), failure.reason()),
        true);
  }
}
