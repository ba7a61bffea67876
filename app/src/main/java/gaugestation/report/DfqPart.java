package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One revision of one plan, with the characteristics that its stored results have. */
final class DfqPart {
  record Key(String plan, String part, @Nullable String revision) {
    static Key of(JobHeading job) {
      return new Key(job.plan(), job.part(), job.revision());
    }
  }

  private final Key key;
  private final DfqText text;
  private final List<String> names = new ArrayList<>();
  private final Map<DfqCharacteristic.Key, DfqCharacteristic> characteristics =
      new LinkedHashMap<>();

  // Some readers pair the n-th of each field with the n-th value, so all values have it or none.
  private boolean hasLots;
  private boolean hasOperators;

  DfqPart(Key key, DfqText text) {
    this.key = key;
    this.text = text;
  }

  int size() {
    return characteristics.size();
  }

  void see(Result result) {
    hasLots |= result.job().lot() != null;
    hasOperators |= result.job().operator() != null;
    String before = null;
    for (FeatureResult feature : result.features()) {
      DfqCharacteristic.Key id = DfqCharacteristic.Key.of(feature);
      // A feature that the first parts lacked still gets its place in the plan's order.
      if (!characteristics.containsKey(id) && !names.contains(feature.name())) {
        names.add(before == null ? 0 : names.indexOf(before) + 1, feature.name());
      }
      characteristics.computeIfAbsent(id, unseen -> new DfqCharacteristic(feature)).see(feature);
      before = feature.name();
    }
  }

  /** Its characteristics are indexed on from those of the parts before it. */
  void describe(DfqLines out, int index, int characteristicsBefore) throws IOException {
    String suffix = "/" + index;
    String number = text.key(key.part(), 30);
    out.field("K1001", suffix, number.isEmpty() ? text.key(key.plan(), 30) : number);
    out.field("K1002", suffix, text.prose(number.isEmpty() ? key.plan() : key.part(), 80));
    out.fieldIfAny("K1004", suffix, key.revision() == null ? "" : text.key(key.revision(), 20));
    out.field("K1086", suffix, text.key(key.plan(), 40));
    int next = characteristicsBefore;
    for (int place = 1; place <= names.size(); place++) {
      int version = 0;
      for (DfqCharacteristic characteristic : characteristics.values()) {
        if (characteristic.name().equals(names.get(place - 1))) {
          version++;
          next++;
          characteristic.describe(out, next, place + (version == 1 ? "" : "." + version), text);
        }
      }
    }
  }

  /** A feature that was not measured on this part gets no value, not even a placeholder. */
  void write(DfqLines out, Result result, boolean voided, String time) throws IOException {
    JobHeading job = result.job();
    String batch = "#" + (job.lot() == null ? "" : text.key(job.lot(), 14));
    String operator = job.operator() == null ? "" : text.prose(job.operator(), 255);
    String serial = text.key(result.stamp().station(), 28) + "-" + result.seq();
    for (FeatureResult feature : result.features()) {
      String index =
          requireNonNull(characteristics.get(DfqCharacteristic.Key.of(feature)))
              .begin(out, feature);
      out.field("K0002", index, voided ? "129" : "0");
      out.field("K0004", index, time);
      if (hasLots) {
        out.field("K0006", index, batch);
      }
      // K0008 takes only a catalogue's key, so the name goes in the free text.
      if (hasOperators) {
        out.field("K0009", index, operator);
      }
      out.field("K0014", index, serial);
    }
  }
}
