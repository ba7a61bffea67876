package gaugestation.station;

import gaugestation.gauges.GaugeBook;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.People;
import gaugestation.plan.Plan;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.screen.PlanCatalog;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.PlanStore;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import gaugestation.text.Sha256;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A folder's plans, each held against the gauge book as it is loaded. */
public record StationPlans(StationFolder folder, StationConfig config) implements PlanCatalog {
  @Override
  public List<String> names() {
    return folder.planNames();
  }

  @Override
  public Plan load(String name) {
    return folder.plan(name, config, audit(folder));
  }

  /** The version that a job was started with. Empty if the station has not kept it. */
  Optional<Plan> asUsed(String name, String sha256) throws IOException {
    if (!Database.isBegun(folder.database())) {
      return Optional.empty();
    }
    byte[] bytes;
    try (Database database = Database.glance(folder.database())) {
      bytes = new PlanStore(database).files(sha256).get(sha256);
    }
    return Optional.ofNullable(bytes)
        .filter(kept -> Sha256.of(kept).equals(sha256))
        .map(kept -> folder.plan(name, kept, config, audit(folder)));
  }

  /** The names of those that parts have been judged by. */
  List<String> used() throws IOException {
    if (!Database.isBegun(folder.database())) {
      return List.of();
    }
    try (Database database = Database.glance(folder.database())) {
      return new ResultStore(database).plans();
    }
  }

  @Override
  public People people() {
    return config.people();
  }

  /** The gauge book as it stands now. Makes no database where there is none. */
  public static GaugeAudit audit(StationFolder folder) {
    if (!Database.isBegun(folder.database())) {
      return GaugeBook.audit(List.of());
    }
    try (Database database = Database.glance(folder.database())) {
      return GaugeBook.audit(GaugeStore.book(database).all());
    } catch (IOException e) {
      throw new BadInput("The gauge book cannot be read: " + e.getMessage());
    }
  }
}
