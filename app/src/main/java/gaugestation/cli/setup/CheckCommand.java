package gaugestation.cli.setup;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.feed.ClientCertificate;
import gaugestation.gauges.GaugeBook;
import gaugestation.hub.plans.HubPlanFiles;
import gaugestation.hub.plans.PlanTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import gaugestation.plan.BrokerConfig;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.StationFolder;
import gaugestation.records.EventStamp;
import gaugestation.store.ChainCheck;
import gaugestation.store.ChainFault;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.PlanReceipts;
import gaugestation.store.backup.BackupFailure;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "check",
    description =
        "Check station.toml, every plan and the database, and report all mistakes. Opens no port. In a hub's folder, check its plans.")
public final class CheckCommand extends Subcommand {

  @Override
  public Integer call() throws IOException {
    StationFolder folder = console.folder();
    boolean hub = HubFolder.isHub(folder.root());
    List<Finding> findings = new ArrayList<>();
    List<String> plans = hub ? checkHub(folder.root(), findings) : checkStation(folder, findings);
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
    boolean fits = Files.exists(folder.fitsFile());
    console.print(
        new Json()
            .put("type", "summary")
            .put("plans", plans)
            .put("mistakes", mistakes)
            .put("warnings", warnings),
        (hub
                ? "Checked the hub's " + (fits ? "fits.csv and " : "")
                : "Checked station.toml" + (fits ? ", fits.csv" : "") + " and ")
            + Names.count(plans.size(), "plan")
            + ": "
            + (mistakes == 0 ? "all is valid" : Names.count(mistakes, "mistake"))
            + (warnings == 0 ? "" : ", " + Names.count(warnings, "warning"))
            + ".");
    return mistakes == 0 ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
  }

  private static List<String> checkHub(Path root, List<Finding> findings) throws IOException {
    try (HubDatabase database = HubDatabase.open(HubFolder.existing(root))) {
      return new HubPlanFiles(root).check(new PlanTable(database), findings);
    }
  }

  private static List<String> checkStation(StationFolder folder, List<Finding> findings)
      throws IOException {
    findings.addAll(folder.check(auditOfWhole(folder)));
    folder.broker().ifPresent(broker -> checkCertificate(broker, findings));
    if (Database.isBegun(folder.database())) {
      ChainFault fault = ChainCheck.ofEvents(folder.database()).fault();
      if (fault != null) {
        findings.add(
            new Finding(
                folder.database(), 0, fault.message() + " See: gauge-station verify", true));
      } else if (folder.broker().filter(BrokerConfig::hub).isPresent()) {
        findings.addAll(notFromHub(folder));
      }
    }
    return folder.planNames();
  }

  /** A key that this user may not read has had its warning. */
  private static void checkCertificate(BrokerConfig broker, List<Finding> findings) {
    BrokerConfig.Identity identity = broker.identity();
    try {
      if (identity != null
          && Files.isReadable(identity.certFile())
          && Files.isReadable(identity.keyFile())) {
        ClientCertificate.check(identity);
      }
    } catch (BadInput e) {
      findings.addAll(e.findings());
    }
  }

  /** As the station last recorded it. */
  private static List<Finding> notFromHub(StationFolder folder) throws IOException {
    List<Finding> findings = new ArrayList<>();
    try (Database database = Database.glance(folder.database())) {
      PlanReceipts receipts = new PlanReceipts(database);
      List<String> names = folder.planNames();
      receipts
          .last()
          .forEach(
              (plan, event) -> {
                String type = event.get("type").getAsString();
                if (type.equals(PlanReceipts.REFUSED)
                    || (type.equals(PlanReceipts.WITHDRAWN)
                        && receipts.received(plan) != null
                        && names.contains(plan))) {
                  findings.add(
                      new Finding(
                          folder.plansFolder(), 0, event.get("message").getAsString(), true));
                }
              });
    }
    return findings;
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
