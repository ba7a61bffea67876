package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private final Map<CharacteristicKey, DfqCharacteristic> characteristics = new LinkedHashMap<>();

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
      CharacteristicKey id = CharacteristicKey.of(feature);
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
    List<String> numbers = numbers();
    Set<String> taken = new HashSet<>();
    for (int place = 1; place <= names.size(); place++) {
      int version = 0;
      for (DfqCharacteristic characteristic : characteristics.values()) {
        if (characteristic.name().equals(names.get(place - 1))) {
          version++;
          next++;
          String own = numbers.get(place - 1) + (version == 1 ? "" : "." + version);
          characteristic.describe(out, next, text.key(unique(own, taken), 20), text);
        }
      }
    }
  }

  /** The balloons, with a running number where features share one. Without any, the places. */
  private List<String> numbers() {
    Map<String, String> balloons = new HashMap<>();
    for (DfqCharacteristic characteristic : characteristics.values()) {
      if (characteristic.balloon() != null) {
        balloons.putIfAbsent(characteristic.name(), characteristic.balloon());
      }
    }
    Map<String, Integer> seen = new HashMap<>();
    List<String> numbers = new ArrayList<>();
    for (String name : names) {
      String balloon = balloons.get(name);
      if (balloon == null) {
        numbers.add((balloons.isEmpty() ? "" : "F") + (numbers.size() + 1));
      } else if (Collections.frequency(balloons.values(), balloon) == 1) {
        numbers.add(balloon);
      } else {
        numbers.add(balloon + "-" + seen.merge(balloon, 1, Integer::sum));
      }
    }
    return numbers;
  }

  /** A drawing may have a balloon 2.2 beside the second limits of balloon 2. */
  private static String unique(String number, Set<String> taken) {
    return taken.add(number) ? number : unique(number + "+", taken);
  }

  /** A feature that was not measured on this part gets no value, not even a placeholder. */
  void write(DfqLines out, Result result, boolean voided, String time) throws IOException {
    JobHeading job = result.job();
    String batch = "#" + (job.lot() == null ? "" : text.key(job.lot(), 14));
    String operator = job.operator() == null ? "" : text.prose(job.operator(), 255);
    String serial =
        result.serial() != null
            ? text.key(result.serial(), 40)
            : text.key(result.stamp().station(), 28) + "-" + result.seq();
    for (FeatureResult feature : result.features()) {
      DfqCharacteristic characteristic =
          requireNonNull(characteristics.get(CharacteristicKey.of(feature)));
      String index = characteristic.begin(out, feature);
      out.field("K0002", index, voided || !result.isProduction() ? "129" : "0");
      out.field("K0004", index, time);
      if (hasLots) {
        out.field("K0006", index, batch);
      }
      // K0008 takes only a catalogue's key, so the name goes in the free text.
      if (feature.bonus() != null) {
        String bonus = "bonus " + feature.unit().show(feature.bonus());
        out.field(
            "K0009", index, text.prose(operator.isEmpty() ? bonus : bonus + "; " + operator, 255));
      } else if (hasOperators || characteristic.hasBonus()) {
        out.field("K0009", index, operator);
      }
      out.field("K0014", index, serial);
    }
  }
}
