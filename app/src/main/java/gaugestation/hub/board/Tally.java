package gaugestation.hub.board;

import java.util.LinkedHashMap;
import java.util.Map;

/** The sum of some results. */
final class Tally {
  final CountTally counts;

  /** Of production parts, by {@link FeatureLimits#key}, in the order of the plan. */
  final Map<String, ValueTally> features = new LinkedHashMap<>();

  Tally() {
    counts = new CountTally();
  }

  Tally(byte[] counts, byte[] sizes) {
    this(counts, sizes, true);
  }

  Tally(byte[] counts, byte[] sizes, boolean histograms) {
    this.counts = CountTally.of(counts);
    Unpacker in = new Unpacker(sizes);
    while (in.hasMore()) {
      features.put(in.text(), ValueTally.read(in, histograms));
    }
  }

  void add(Tally other) {
    counts.add(other.counts);
    other.features.forEach(
        (key, values) ->
            features.computeIfAbsent(key, any -> new ValueTally(values.callout)).add(values));
  }

  byte[] sizes() {
    Packer out = new Packer();
    features.forEach(
        (key, values) -> {
          if (values.parts() != 0) {
            out.text(key);
            values.write(out);
          }
        });
    return out.bytes();
  }
}
