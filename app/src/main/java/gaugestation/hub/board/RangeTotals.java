package gaugestation.hub.board;

import gaugestation.text.Json;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The selected parts of a whole range, summed up in each way that the page shows. */
final class RangeTotals {
  private static final int MOST_IN_PARETO = 12;

  private record Cause(String part, String feature) {}

  final CountTally all = new CountTally();
  final Map<String, CountTally> parts = new HashMap<>();
  final Map<String, CountTally> plans = new TreeMap<>();
  final Set<String> stations = new HashSet<>();
  final Map<String, FeatureHistory> features = new LinkedHashMap<>();

  final Map<PartStream, Tally> streams;

  RangeTotals(TallyReader reader, Selection selection, TimeRange range) throws SQLException {
    streams = reader.sums(selection, List.of(selection.label()), range);
    streams.forEach(this::add);
  }

  private void add(PartStream stream, Tally tally) {
    all.add(tally.counts);
    parts.computeIfAbsent(stream.part(), any -> new CountTally()).add(tally.counts);
    plans.computeIfAbsent(stream.plan(), any -> new CountTally()).add(tally.counts);
    stations.add(stream.station());
    tally.features.forEach(
        (key, values) ->
            features
                .computeIfAbsent(key, any -> new FeatureHistory(key, values.callout))
                .add(stream, values));
  }

  /**
   * The most frequent first, and at the end the rest in one line. A part may fail several features.
   */
  List<Json> pareto() {
    Map<Cause, Map<String, Long>> causes = new HashMap<>();
    parts.forEach(
        (part, tally) ->
            tally
                .rejects()
                .forEach(
                    (reject, count) ->
                        causes
                            .computeIfAbsent(
                                new Cause(part, reject.feature()), any -> new TreeMap<>())
                            .put(reject.status(), count)));
    List<Map.Entry<Cause, Map<String, Long>>> sorted = new ArrayList<>(causes.entrySet());
    sorted.sort(
        Comparator.comparing((Map.Entry<Cause, Map<String, Long>> cause) -> -sum(cause.getValue()))
            .thenComparing(cause -> cause.getKey().part())
            .thenComparing(cause -> cause.getKey().feature()));
    List<Json> lines = new ArrayList<>();
    sorted.stream()
        .limit(MOST_IN_PARETO)
        .forEach(
            cause ->
                lines.add(
                    new Json()
                        .put("part", cause.getKey().part())
                        .put("feature", cause.getKey().feature())
                        .put("count", sum(cause.getValue()))
                        .put("how", cause.getValue())));
    if (sorted.size() > MOST_IN_PARETO) {
      lines.add(
          new Json()
              .put("others", sorted.size() - MOST_IN_PARETO)
              .put(
                  "count",
                  sorted.stream()
                      .skip(MOST_IN_PARETO)
                      .mapToLong(cause -> sum(cause.getValue()))
                      .sum()));
    }
    return lines;
  }

  private static long sum(Map<String, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
