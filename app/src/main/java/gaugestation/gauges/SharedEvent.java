package gaugestation.gauges;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.plan.RequiredGauge;
import gaugestation.plan.StationFolder;
import gaugestation.records.GaugeOverride;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which events of a gauge's log go round the plant, and whether one can be read whole. */
public final class SharedEvent {
  /** On an event about an instrument that has only its default name. */
  public static final String LOCAL = "local";

  /** A swap is one bench's own affair, and the counts of a recall are one station's. */
  private static final Set<String> TYPES =
      Set.of(
          GaugeHistory.ENTERED,
          GaugeHistory.CHECKED,
          GaugeHistory.VOIDED,
          GaugeHistory.RETIRED,
          GaugeHistory.OVERRIDDEN,
          GaugeHistory.SHIFTED);

  private static final int LONGEST = 200_000;
  private static final int DEEPEST = 8;
  private static final int MOST_DIGITS = 100;
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}._:-]{1,100}");
  private static final Pattern TIME = Pattern.compile("\\d{4}-.*");

  private SharedEvent() {}

  public static boolean isOfSharedType(JsonObject event) {
    return TYPES.contains(String.valueOf(Json.text(event, "type")));
  }

  /**
   * 0.1.0 does not say whether such an instrument has an id of its own, and the entry says nothing
   * else.
   */
  public static boolean isBareInstrument(JsonObject event) {
    if (LogOrder.isLinked(event) || !LogOrder.is(event, GaugeHistory.ENTERED)) {
      return false;
    }
    Gauge gauge = GaugeJson.read(event);
    return gauge.automatic() && gauge.kind() == RequiredGauge.Kind.INSTRUMENT;
  }

  /**
   * Whether it may go into the log of this gauge. No set of such events makes a book unreadable.
   */
  public static boolean isReadable(JsonObject event, String key) {
    try {
      require(isOfSharedType(event) && isBounded(event, 0) && event.toString().length() <= LONGEST);
      require(Names.key(RequiredGauge.checkedId(text(event, "gauge"))).equals(key));
      require(ID.matcher(text(event, "id")).matches());
      require(StationFolder.isStationId(text(event, "station")));
      time(event, "time");
      if (LogOrder.isLinked(event)) {
        require(
            event.getAsJsonArray(LogOrder.FOLLOWS).asList().stream()
                .allMatch(JsonElement::isJsonPrimitive));
      }
      if (event.has("number")) {
        require(event.get("number").getAsInt() > 0);
      }
      for (JsonObject change : Json.list(event, "changes", JsonElement::getAsJsonObject)) {
        text(change, "key");
      }
      require(event.has("until") == LogOrder.is(event, GaugeHistory.OVERRIDDEN));
      UsesElsewhere.in(event);
      readDetails(event);
      return true;
    } catch (RuntimeException e) {
      return false;
    }
  }

  private static void readDetails(JsonObject event) {
    switch (text(event, "type")) {
      case GaugeHistory.ENTERED -> readEntry(event);
      case GaugeHistory.CHECKED -> readCheck(event);
      case GaugeHistory.VOIDED -> require(event.has("number") && !text(event, "reason").isEmpty());
      case GaugeHistory.OVERRIDDEN -> {
        time(event, "until");
        GaugeOverride.of(event);
      }
      case GaugeHistory.SHIFTED -> {
        require(event.has("number"));
        MasterShift.of(event);
      }
      default -> {}
    }
  }

  private static void readEntry(JsonObject event) {
    Gauge gauge = GaugeJson.read(event);
    UsesElsewhere.count(event, "uses_before");
    require((gauge.fit() != null) == (gauge.kind() == RequiredGauge.Kind.LIMIT_GAUGE));
    require(
        (gauge.size() != null)
            == (gauge.kind() == RequiredGauge.Kind.MASTER
                || gauge.kind() == RequiredGauge.Kind.WIRES));
    require(gauge.isFor(gauge));
    Stream.of(gauge.care().intervalDays(), gauge.care().intervalUses())
        .forEach(interval -> require(interval == null || interval > 0));
    Stream.of(gauge.go(), gauge.noGo())
        .forEach(end -> require(end == null || end.fresh().isTwoSided()));
    GaugeSizes.End go = gauge.go();
    require(go == null || gauge.wearLimit(go).compareTo(go.fresh().middle()) != 0);
  }

  private static void readCheck(JsonObject event) {
    time(event, "checked");
    UsesElsewhere.count(event, "uses");
    UsesElsewhere.count(event, "after_seq");
    GaugeCheck check = GaugeCheck.of(event.get("number").getAsInt(), event, null);
    require(check.go() != null || check.noGo() != null || check.passed() != null);
    require(check.go() == null || event.has("go_how"));
    require(check.noGo() == null || event.has("no_go_how"));
    require(check.passed() == null || event.getAsJsonPrimitive("passed").isBoolean());
    Calibration calibration = check.calibration();
    if (calibration != null) {
      calibration.examine();
    }
  }

  /** Also of texts that are read as numbers: 1e999999999 would take all the memory. */
  private static boolean isBounded(JsonElement element, int depth) {
    if (element instanceof JsonObject object) {
      return depth < DEEPEST
          && object.entrySet().stream()
              .allMatch(
                  entry ->
                      isBounded(entry.getValue(), depth + 1)
                          && !(entry.getKey().matches(".*_(mm|c|days|uses)")
                              && entry.getValue() instanceof JsonPrimitive value
                              && !value.isNumber()));
    } else if (element instanceof JsonArray array) {
      return depth < DEEPEST
          && array.asList().stream().allMatch(each -> isBounded(each, depth + 1));
    } else if (element instanceof JsonPrimitive value && value.isNumber()) {
      BigDecimal number = value.getAsBigDecimal();
      return Math.abs(number.scale()) <= MOST_DIGITS && number.precision() <= MOST_DIGITS;
    }
    return true;
  }

  private static String text(JsonObject json, String key) {
    return json.getAsJsonPrimitive(key).getAsString();
  }

  private static void time(JsonObject event, String key) {
    String text = text(event, key);
    require(TIME.matcher(text).matches() && Instant.parse(text).isAfter(Instant.MIN));
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException();
    }
  }
}
