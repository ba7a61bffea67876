package gaugestation.report.xlsx;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Limits;
import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.report.CharacteristicKey;
import gaugestation.report.FeatureText;
import gaugestation.report.ResultNumber;
import java.util.LinkedHashMap;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** What the exported values were judged by: a row for each feature, revision and pair of limits. */
final class FeaturesSheet {
  private static final String HEADINGS =
      "Plan,Revision,Feature,Balloon,Critical,Zone,Callout,Min,Max,Unit,First seq,Last seq,Note";
  private static final int[] WIDTHS = {16, 9, 24, 9, 9, 9, 34, 12, 12, 7, 10, 10, 40};

  private record Key(String plan, @Nullable String revision, CharacteristicKey characteristic) {}

  private record Use(FeatureResult latest, ResultNumber first, ResultNumber last) {}

  private final Map<Key, Use> uses = new LinkedHashMap<>();

  void see(Result result, ResultNumber number) {
    JobHeading job = result.job();
    for (FeatureResult feature : result.features()) {
      uses.merge(
          new Key(job.plan(), job.revision(), CharacteristicKey.of(feature)),
          new Use(feature, number, number),
          (before, now) -> new Use(feature, before.first(), now.last()));
    }
  }

  void write(Worksheet sheet) {
    row(sheet, 0, (Object[]) HEADINGS.split(",", -1));
    sheet.range(0, 0, 0, WIDTHS.length - 1).style().bold().fillColor(Cells.HEADING_FILL).set();
    sheet.freezePane(0, 1);
    for (int i = 0; i < WIDTHS.length; i++) {
      sheet.width(i, WIDTHS[i]);
    }
    int row = 0;
    for (Map.Entry<Key, Use> use : uses.entrySet()) {
      FeatureResult feature = use.getValue().latest();
      Balloon balloon = feature.balloon();
      Limits limits = feature.limits().map(feature.unit()::fromMm);
      row(
          sheet,
          ++row,
          use.getKey().plan(),
          use.getKey().revision(),
          feature.name(),
          balloon.number(),
          balloon.critical() ? "critical" : null,
          balloon.zone(),
          FeatureText.callout(feature),
          limits.min(),
          limits.max(),
          feature.kind().isAttribute() ? null : feature.unit().symbol(),
          cell(use.getValue().first()),
          cell(use.getValue().last()),
          balloon.note());
    }
  }

  private static Object cell(ResultNumber number) {
    return number.station() == null ? number.seq() : number.toString();
  }

  private static void row(Worksheet sheet, int row, @Nullable Object... values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Number number) {
        sheet.value(row, i, number);
      } else if (values[i] instanceof String text) {
        Cells.text(sheet, row, i, text);
      }
    }
  }
}
