package gaugestation.board;

import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Control charts of stored results, drawn as the live ones are but with trial limits. */
public final class ResultCharts {
  private ResultCharts() {}

  /** The results are one station's, the oldest first. */
  public static List<Json> of(List<JsonObject> results, Predicate<String> wanted, int most) {
    MessageFields usual = new MessageFields(new JsonObject());
    Map<String, FeatureSeries> series = new LinkedHashMap<>();
    for (JsonObject json : results) {
      MessageFields result = new MessageFields(json);
      for (MessageFields feature : result.objects("features")) {
        String name = feature.text("name");
        if (wanted.test(name) && (series.size() < most || series.containsKey(name))) {
          series.computeIfAbsent(name, FeatureSeries::new).add(result.count("seq"), feature, usual);
        }
      }
    }
    return series.values().stream().map(feature -> feature.json(usual)).toList();
  }
}
