package gaugestation.report;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.records.FeatureResult;
import gaugestation.records.GaugeOverride;
import gaugestation.records.JobHeading;
import gaugestation.records.MeasurementRecord;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.records.ResultSink;
import gaugestation.records.UnitJson;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Collectors;

/** Stored results in the formats of the export command. */
public final class ResultExport {
  private ResultExport() {}

  /** Each result exactly as it was published; a voided one gains "voided": true. */
  public static ResultSink jsonLines(Writer out) {
    return stored -> {
      String json = stored.json();
      out.write(
          stored.voided() ? json.substring(0, json.length() - 1) + ",\"voided\":true}" : json);
      out.write('\n');
    };
  }

  /** A row a feature, so that the columns are the same for every plan. */
  public static ResultSink csv(CsvWriter csv) throws IOException {
    csv.row(
        (Object[])
            "seq,time,station,plan,part,revision,lot,operator,verdict,disposition,voided,feature,size,value_mm,min_mm,max_mm,status,class,rule,source,instruments,gauges,overridden_by,id,clock_unset,value,min,max,display_unit,bonus,characteristic,balloon,critical,note,zone,serial,kind,tags,plan_sha256"
                .split(","));
    return stored -> {
      Result result = ResultJson.read(stored.json());
      for (FeatureResult feature : result.features()) {
        row(csv, result, stored.voided(), feature);
      }
    };
  }

  /** The limits are those of the result's JSON: with any bonus, and with a geometric zero. */
  private static void row(CsvWriter csv, Result result, boolean voided, FeatureResult feature)
      throws IOException {
    JobHeading job = result.job();
    MeasurementRecord measurement = feature.measurement();
    Unit unit = feature.unit();
    Limits limits = UnitJson.limits(feature.kind(), feature.limitsWithBonus());
    Limits shown = limits.map(unit::fromMm);
    Balloon balloon = feature.balloon();
    csv.row(
        result.seq(),
        result.stamp().utc(),
        result.stamp().station(),
        job.plan(),
        job.part(),
        job.revision(),
        job.lot(),
        job.operator(),
        result.disposition().verdict(),
        result.disposition(),
        voided,
        feature.name(),
        feature.size(),
        unit.isLength() ? feature.value() : null,
        unit.isLength() ? limits.min() : null,
        unit.isLength() ? limits.max() : null,
        feature.status(),
        feature.sizeClass(),
        feature.rule().name(),
        measurement.origin(),
        measurement.readings().stream()
            .map(MeasurementRecord.RawReading::instrument)
            .collect(Collectors.joining(" ")),
        String.join(" ", measurement.gauges()),
        measurement.overrides().stream().map(GaugeOverride::by).collect(Collectors.joining(" ")),
        result.stamp().id(),
        result.stamp().clockUnset(),
        feature.value() == null ? null : FeatureText.value(feature),
        shown.min(),
        shown.max(),
        feature.kind().isAttribute() ? null : unit.key(),
        feature.bonus() == null ? null : unit.fromMm(feature.bonus()),
        feature.kind(),
        balloon.number(),
        balloon.critical(),
        balloon.note(),
        balloon.zone(),
        result.serial(),
        result.kind(),
        job.tagsText(),
        job.planSha256());
  }
}
