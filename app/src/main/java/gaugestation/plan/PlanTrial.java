package gaugestation.plan;

import gaugestation.metrology.WorksStandard;
import gaugestation.text.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a plan that is not yet among a station's, as check would. */
public final class PlanTrial {
  private PlanTrial() {}

  /** Its mistakes and warnings. */
  public static List<Finding> findings(Path file, WorksStandard works, GaugeAudit audit) {
    List<Finding> findings = new ArrayList<>();
    PlanReader.read(file, "trial", null, works, audit, findings);
    return findings.stream().distinct().toList();
  }
}
