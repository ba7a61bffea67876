package gaugestation.screen;

import gaugestation.plan.Plan;
import java.util.List;

/** The plans that the operator can choose from, read afresh each time. */
public interface PlanCatalog {

  List<String> names();

  /** Throws {@link gaugestation.text.BadInput} for a plan with mistakes. */
  Plan load(String name);
}
