package gaugestation.gauges;

import com.google.gson.JsonObject;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.text.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The entries that stand for one gauge: those that no later edit has replaced. There are several if
 * stations wrote them without knowing of each other.
 *
 * @param events the oldest first
 */
record PlantEntries(List<JsonObject> events) {
  /** One for each thing that the id is used for. What a person has entered comes first. */
  static List<PlantEntries> of(LogOrder order) {
    List<JsonObject> all =
        order.sorted().stream().filter(event -> LogOrder.is(event, GaugeHistory.ENTERED)).toList();
    List<JsonObject> typed = all.stream().filter(event -> !isAutomatic(event)).toList();
    List<PlantEntries> groups = new ArrayList<>();
    for (JsonObject entry :
        Stream.concat(typed.stream(), all.stream().filter(PlantEntries::isAutomatic)).toList()) {
      if (typed.stream().noneMatch(later -> order.knew(later, entry))) {
        Gauge gauge = GaugeJson.read(entry);
        groups.stream()
            .filter(group -> GaugeJson.read(group.events.get(0)).isFor(gauge))
            .findFirst()
            .ifPresentOrElse(
                group -> group.events.add(entry),
                () -> groups.add(new PlantEntries(new ArrayList<>(List.of(entry)))));
      }
    }
    return groups;
  }

  private static boolean isAutomatic(JsonObject entry) {
    return entry.get("automatic").getAsBoolean();
  }

  List<JsonObject> typed() {
    return events.stream().filter(event -> !isAutomatic(event)).toList();
  }

  /**
   * The newest that a person wrote, with the shortest intervals and the narrowest limits of all.
   */
  Gauge gauge() {
    List<Gauge> typed = typed().stream().map(GaugeJson::read).toList();
    if (typed.isEmpty()) {
      return GaugeJson.read(events.get(0));
    }
    Gauge last = typed.get(typed.size() - 1);
    Gauge.Care care = last.care();
    return new Gauge(
        last.id(),
        last.kind(),
        last.fit(),
        last.size(),
        narrowest(typed, last, Gauge::go),
        narrowest(typed, last, Gauge::noGo),
        new Gauge.Care(
            care.description(),
            care.place(),
            care.referenceCelsius(),
            care.role(),
            shortest(typed, Gauge.Care::intervalDays),
            shortest(typed, Gauge.Care::intervalUses),
            care.spare(),
            typed.stream().mapToLong(gauge -> gauge.care().usesBefore()).max().orElse(0)),
        false);
  }

  private static GaugeSizes.@Nullable End narrowest(
      List<Gauge> all, Gauge last, Function<Gauge, GaugeSizes.@Nullable End> which) {
    return all.stream()
        .filter(gauge -> gauge.wearSign() == last.wearSign())
        .map(which)
        .filter(Objects::nonNull)
        .min(Comparator.comparing(end -> last.wearLimit(end).doubleValue() * last.wearSign()))
        .orElse(null);
  }

  private static @Nullable Integer shortest(
      List<Gauge> all, Function<Gauge.Care, @Nullable Integer> which) {
    return all.stream()
        .map(Gauge::care)
        .map(which)
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  /** Whether people have given different intervals or limits. */
  boolean disagree() {
    Set<String> keys = Set.of("go", "no_go", "interval_days", "interval_uses");
    List<Gauge> typed = typed().stream().map(GaugeJson::read).toList();
    return typed.stream()
        .flatMap(gauge -> GaugeJson.changes(typed.get(0), gauge).stream())
        .anyMatch(change -> keys.contains(String.valueOf(Json.text(change.object(), "key"))));
  }
}
