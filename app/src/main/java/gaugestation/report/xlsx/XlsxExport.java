package gaugestation.report.xlsx;

import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.report.ResultNumber;
import gaugestation.report.ResultSource;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;

/**
 * Stored results as a workbook: a sheet for each plan, and one with the features' limits. The store
 * is read once to find the columns, and once for each sheet.
 */
public final class XlsxExport {
  private XlsxExport() {}

  /** A cell's time has no zone, so it is written as the plant's clocks showed it. */
  public static void write(
      ResultSource results, boolean spansStations, ZoneId plant, OutputStream out)
      throws IOException {
    Map<String, PartsSheet> plans = new LinkedHashMap<>();
    FeaturesSheet features = new FeaturesSheet();
    results.forEach(
        stored -> {
          Result result = ResultJson.read(stored.json());
          plans
              .computeIfAbsent(result.job().plan(), plan -> new PartsSheet(plan, plant))
              .see(result);
          features.see(result, ResultNumber.of(result, spansStations));
        });
    Workbook workbook = Cells.workbook(out);
    // Excel keeps the name History for itself.
    Set<String> names = new HashSet<>(Set.of("features", "history"));
    for (Map.Entry<String, PartsSheet> plan : plans.entrySet()) {
      plan.getValue().write(workbook.newWorksheet(Cells.sheetName(plan.getKey(), names)), results);
    }
    features.write(workbook.newWorksheet("Features"));
    workbook.finish();
  }
}
