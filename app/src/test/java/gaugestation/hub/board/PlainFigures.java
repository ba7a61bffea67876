package gaugestation.hub.board;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.assertj.core.data.Offset;

/** Works a page's figures out from a list of parts, in the plainest way, and compares them. */
final class PlainFigures {
  static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  /** The limits are in the drawing's unit. A limit gauge has no value. */
  record Size(String name, String unit, String min, String max, BigDecimal value, String status) {
    String key() {
      return name + " " + (value == null ? "gauged" : Double.valueOf(max));
    }
  }

  record Part(
      String station,
      Instant time,
      String part,
      String revision,
      String lot,
      String spindle,
      String kind,
      boolean voided,
      List<Size> sizes) {
    boolean counts() {
      return !voided && kind.equals("production");
    }

    boolean has(String status) {
      return sizes.stream().anyMatch(size -> size.status.equals(status));
    }

    boolean isGood() {
      return sizes.stream().allMatch(size -> size.status.equals("ok"));
    }

    String group(String by) {
      return Map.of(
              "station",
              station,
              "revision",
              revision,
              "lot",
              lot,
              "tag:SPINDLE",
              spindle.toLowerCase(Locale.ROOT))
          .get(by);
    }
  }

  private PlainFigures() {}

  static List<JsonObject> objects(JsonObject json, String key) {
    return Json.list(json, key, JsonElement::getAsJsonObject);
  }

  static List<Part> those(List<Part> some, Predicate<Part> wanted) {
    return some.stream().filter(wanted).toList();
  }

  static List<Part> inGroup(List<Part> some, String by, JsonObject group) {
    String name = Json.text(group, "name");
    return those(
        some,
        part -> part.group(by).equals(by.startsWith("tag") ? name.toLowerCase(Locale.ROOT) : name));
  }

  static List<Part> within(List<Part> some, Instant from, Instant before) {
    return those(some, part -> !part.time.isBefore(from) && part.time.isBefore(before));
  }

  static List<Part> within(List<Part> some, JsonObject point) {
    Function<String, Instant> time =
        text ->
            text.length() > 16
                ? OffsetDateTime.parse(text).toInstant()
                : LocalDateTime.parse(text).atZone(BERLIN).toInstant();
    return within(some, time.apply(Json.text(point, "from")), time.apply(Json.text(point, "to")));
  }

  static void checkCounts(JsonObject counts, List<Part> some) {
    Map<String, Predicate<Part>> kinds =
        Map.of(
            "parts",
            Part::counts,
            "no_go",
            part -> part.counts() && !part.isGood(),
            "scrap",
            part -> part.counts() && part.has("under"),
            "review",
            part -> part.counts() && part.has("uncertain") && !part.has("under"),
            "voided",
            Part::voided,
            "first_off",
            part -> !part.voided && part.kind.equals("first-off"),
            "recheck",
            part -> !part.voided && part.kind.equals("recheck"));
    kinds.forEach(
        (key, wanted) ->
            assertThat(counts.get(key).getAsInt()).as(key).isEqualTo(those(some, wanted).size()));
    int all = those(some, Part::counts).size();
    int tenths =
        all == 0 ? 0 : 1000 * those(some, part -> part.counts() && part.isGood()).size() / all;
    assertThat(Json.text(counts, "yield"))
        .isEqualTo(all == 0 ? "" : tenths / 10 + "." + tenths % 10 + " %");
  }

  static void checkPareto(JsonObject page, List<Part> counted) {
    Map<String, Integer> expected = new HashMap<>();
    counted.forEach(
        part ->
            part.sizes.stream()
                .filter(size -> !size.status.equals("ok"))
                .forEach(
                    size -> expected.merge(part.part + size.name + size.status, 1, Integer::sum)));
    Map<String, Integer> shown = new HashMap<>();
    objects(page, "pareto")
        .forEach(
            line ->
                Json.texts(line, "how")
                    .forEach(
                        (status, count) ->
                            shown.put(
                                Json.text(line, "part") + Json.text(line, "feature") + status,
                                Integer.valueOf(count))));
    assertThat(shown).isEqualTo(expected);
    assertThat(objects(page, "pareto").stream().map(line -> -line.get("count").getAsInt()).toList())
        .isSorted();
  }

  private static List<Size> sizes(List<Part> some, String key) {
    return some.stream()
        .flatMap(part -> part.sizes.stream())
        .filter(size -> size.key().equals(key))
        .toList();
  }

  static void checkFeatures(JsonObject page, String by, List<Part> counted) {
    assertThat(objects(page, "features"))
        .hasSize(
            (int)
                counted.stream()
                    .flatMap(part -> part.sizes.stream())
                    .map(Size::key)
                    .distinct()
                    .count());
    for (JsonObject feature : objects(page, "features")) {
      String key =
          Json.text(feature, "name")
              + " "
              + (feature.get("gauged").getAsBoolean()
                  ? "gauged"
                  : feature.get("max").getAsDouble());
      checkSizes(feature, sizes(counted, key));
      checkHistogram(feature, sizes(counted, key));
      objects(feature, "groups")
          .forEach(group -> checkSizes(group, sizes(inGroup(counted, by, group), key)));
      assertThat(objects(feature, "lines")).hasSameSizeAs(objects(feature, "groups"));
      List<JsonObject> points = objects(page, "points");
      for (int i = 0; i < points.size(); i++) {
        List<Part> then = within(counted, points.get(i));
        checkNumber(feature.getAsJsonArray("means").get(i), charted(sizes(then, key)));
        for (JsonObject line : objects(feature, "lines")) {
          checkNumber(
              line.getAsJsonArray("means").get(i), charted(sizes(inGroup(then, by, line), key)));
        }
      }
    }
  }

  private static double charted(List<Size> sizes) {
    return sizes.stream()
        .mapToDouble(
            size ->
                size.value != null ? size.value.doubleValue() : size.status.equals("ok") ? 0 : 100)
        .average()
        .orElse(Double.NaN);
  }

  private static void checkNumber(JsonElement shown, double expected) {
    assertThat(shown.isJsonNull() ? Double.NaN : shown.getAsDouble())
        .isCloseTo(expected, Offset.offset(2e-9));
  }

  private static void checkSizes(JsonObject figures, List<Size> sizes) {
    assertThat(figures.get("parts").getAsInt()).isEqualTo(sizes.size());
    assertThat(figures.get("no_go").getAsLong())
        .isEqualTo(sizes.stream().filter(size -> !size.status.equals("ok")).count());
    Size one = sizes.get(0);
    double mean = one.value == null ? Double.NaN : charted(sizes);
    double deviation =
        one.value == null
            ? Double.NaN
            : Math.sqrt(
                sizes.stream()
                        .mapToDouble(size -> Math.pow(size.value.doubleValue() - mean, 2))
                        .sum()
                    / (sizes.size() - 1));
    checkNumber(figures.get("mean"), mean);
    checkNumber(figures.get("deviation"), deviation);
    checkNumber(
        figures.get("ppk"),
        one.value == null || sizes.size() < 30
            ? Double.NaN
            : Math.floor(
                    100
                        * Math.min(
                            mean - Double.parseDouble(one.min), Double.parseDouble(one.max) - mean)
                        / (3 * deviation))
                / 100);
  }

  private static void checkHistogram(JsonObject feature, List<Size> sizes) {
    if (feature.get("histogram") instanceof JsonObject histogram) {
      double width = histogram.get("width").getAsDouble();
      Map<String, int[]> bars =
          Map.of(
              "good",
              new int[histogram.getAsJsonArray("good").size()],
              "failed",
              new int[histogram.getAsJsonArray("good").size()]);
      for (Size size : sizes) {
        bars.get(size.status.equals("ok") ? "good" : "failed")[
            (int)
                Math.floor(
                    (size.value.doubleValue() - histogram.get("first").getAsDouble()) / width
                        + 0.5001)]++;
      }
      bars.forEach(
          (key, counts) ->
              assertThat(counts)
                  .isEqualTo(
                      Json.list(histogram, key, JsonElement::getAsInt).stream()
                          .mapToInt(count -> count)
                          .toArray()));
    } else {
      assertThat(sizes.get(0).value).isNull();
    }
  }
}
