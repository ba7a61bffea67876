package gaugestation.report.qif;

import static java.util.Objects.requireNonNull;

import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.records.ResultSink;
import gaugestation.report.CharacteristicKey;
import gaugestation.report.ResultSource;
import gaugestation.text.Names;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A QIF 3 Results document. Each list begins with its count and the parts' numbers follow their
 * results, so the store is read three times, and only the characteristics are kept in memory.
 */
public final class QifExport {
  private static final int STANDARD_ID = 1;

  private record Key(String plan, @Nullable String revision, CharacteristicKey characteristic) {
    static Key of(JobHeading job, FeatureResult feature) {
      return new Key(job.plan(), job.revision(), CharacteristicKey.of(feature));
    }
  }

  private interface Role {
    void write(QifCharacteristic characteristic, XmlWriter xml) throws IOException;
  }

  private final Map<Key, QifCharacteristic> characteristics = new LinkedHashMap<>();
  private final QifUnits units = new QifUnits();

  private int parts;

  private long measurements;
  private long lastId = STANDARD_ID;
  private long lastComponentId;

  private QifExport() {}

  /** QIF has no mark for a voided result, so those stay out. Returns the number of parts. */
  public static int write(ResultSource results, Writer writer) throws IOException {
    QifExport export = new QifExport();
    results.forEach(export::count);
    export.document(results, new XmlWriter(writer));
    return export.parts;
  }

  private void count(ResultSink.Stored stored) {
    if (stored.voided()) {
      return;
    }
    Result result = ResultJson.read(stored.json());
    parts++;
    for (FeatureResult feature : result.features()) {
      Key key = Key.of(result.job(), feature);
      if (!characteristics.containsKey(key)) {
        characteristics.put(key, new QifCharacteristic(result.job(), feature, units, lastId + 1));
        lastId += QifCharacteristic.IDS;
        units.see(feature);
      }
      measurements++;
    }
  }

  private void document(ResultSource results, XmlWriter xml) throws IOException {

    xml.open(
        "QIFDocument",
        "xmlns",
        "http://qifstandards.org/xsd/qif3",
        "versionQIF",
        "3.0.0",
        "idMax",
        lastId + 2L * parts + measurements);
    xml.text("QPId", UUID.randomUUID());
    // A plan does not say whether its drawing follows ISO or ASME.
    xml.open("StandardsDefinitions", "n", 1).open("Standard", "id", STANDARD_ID);
    xml.open("Organization").text("OtherStandardsOrganization", "not stated").close();
    xml.text("Designator", "as on the drawing").close().close();
    units.declare(xml);
    if (parts > 0) {
      xml.open("Characteristics").text("FormalStandardId", STANDARD_ID);
      list(xml, "CharacteristicDefinitions", QifCharacteristic::definition);
      list(xml, "CharacteristicNominals", QifCharacteristic::nominal);
      list(xml, "CharacteristicItems", QifCharacteristic::item);
      xml.close();
      results(results, xml);
    }
    xml.close();
  }

  private void list(XmlWriter xml, String name, Role role) throws IOException {
    xml.open(name, "n", characteristics.size());
    for (QifCharacteristic characteristic : characteristics.values()) {
      role.write(characteristic, xml);
    }
    xml.close();
  }

  private void results(ResultSource results, XmlWriter xml) throws IOException {
    // The components have the ids between the characteristics' and the measurements'.
    long beforeComponents = lastId;
    lastId += parts;
    lastComponentId = beforeComponents;
    xml.open("Results").open("MeasurementResultsSet", "n", parts);
    results.forEach(ifCounted(stored -> measured(xml, ResultJson.read(stored.json()))));
    lastComponentId = beforeComponents;
    xml.close().open("ActualComponentSets", "n", 1).open("ActualComponentSet", "n", parts);
    results.forEach(ifCounted(stored -> component(xml, ResultJson.read(stored.json()))));
    xml.close().close().close();
  }

  private static ResultSink ifCounted(ResultSink sink) {
    return stored -> {
      if (!stored.voided()) {
        sink.accept(stored);
      }
    };
  }

  private void measured(XmlWriter xml, Result result) throws IOException {
    xml.open("MeasurementResults", "id", ++lastId);
    new QifAttributes()
        .with("disposition", Names.of(result.disposition()))
        .with("overridden", result.isOverridden() ? "true" : null)
        .with("clock_unset", result.stamp().clockUnset() ? "true" : null)
        .write(xml);
    xml.open("MeasuredCharacteristics");
    xml.open("CharacteristicMeasurements", "n", result.features().size());
    String time = result.stamp().utc();
    for (FeatureResult feature : result.features()) {
      requireNonNull(characteristics.get(Key.of(result.job(), feature)))
          .measurement(xml, ++lastId, feature, time);
    }
    xml.close().close();
    status(xml, "InspectionStatus", result);
    xml.open("ActualComponentIds", "n", 1).text("Id", ++lastComponentId).close().close();
  }

  private void component(XmlWriter xml, Result result) throws IOException {
    JobHeading job = result.job();
    xml.open("ActualComponent", "id", ++lastComponentId);
    new QifAttributes().with("part", job.part()).with("revision", job.revision()).write(xml);
    xml.text(
        "SerialNumber",
        Objects.requireNonNullElse(result.serial(), result.stamp().station() + "-" + result.seq()));
    status(xml, "Status", result);
    xml.open("Traceability").text("LotNumber", job.lot());
    xml.text("InspectionEnd", result.stamp().utc());
    if (job.operator() != null) {
      xml.open("InspectionOperator").text("Name", job.operator()).close();
    }
    xml.close().close();
  }

  private static void status(XmlWriter xml, String name, Result result) throws IOException {
    boolean good = result.disposition() == Disposition.ACCEPT;
    xml.open(name).text("InspectionStatusEnum", good ? "PASS" : "FAIL").close();
  }
}
