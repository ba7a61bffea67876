package gaugestation.screen;

import gaugestation.plan.People;
import gaugestation.plan.Plan;
import java.util.List;

/** The plans that the operator can choose from, read afresh each time, and who may log in. */
public interface PlanCatalog {

  List<String> names();

  /** Throws {@link gaugestation.text.BadInput} for a plan with mistakes. */
  Plan load(String name);

  default People people() {
    return People.NONE;
  }
}
