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
import gaugestation.text.BadInput;
import java.io.IOException;
import java.util.List;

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
