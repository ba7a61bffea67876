package gaugestation.hub.board;

import static gaugestation.hub.board.PlainFigures.BERLIN;
import static gaugestation.hub.board.PlainFigures.checkCounts;
import static gaugestation.hub.board.PlainFigures.checkFeatures;
import static gaugestation.hub.board.PlainFigures.checkPareto;
import static gaugestation.hub.board.PlainFigures.inGroup;
import static gaugestation.hub.board.PlainFigures.objects;
import static gaugestation.hub.board.PlainFigures.those;
import static gaugestation.hub.board.PlainFigures.within;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.hub.Backend;
import gaugestation.hub.board.PlainFigures.Part;
import gaugestation.hub.board.PlainFigures.Size;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The pages' figures against a plain calculation over the same parts, which shares no code with
 * them.
 */
class HistoryFiguresTest {

  /** The night in which Berlin's clocks go back. */
  private static final Instant AUTUMN = Instant.parse("2026-10-25T01:00:00Z");

  @TempDir Path dir;
  private final Random random = new Random(17);
  private final List<Part> parts = new ArrayList<>();

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Near the change of the clocks, or up to 500 days from it. */
  private Instant anyTime() {
    long reach = Duration.ofHours(any(List.of(2, 20, 100, 1000, 12_000))).toMillis();
    return AUTUMN.plusMillis(random.nextLong(-reach, reach));
  }

  private Size size(String name, String unit, String min, String max, int decimals) {
    double low = Double.parseDouble(min);
    double high = Double.parseDouble(max);
    BigDecimal value =
        BigDecimal.valueOf((low + high) / 2 + random.nextGaussian() * (high - low) / 4)
            .setScale(decimals, RoundingMode.HALF_UP);
    return new Size(
        name,
        unit,
        min,
        max,
        value,
        value.doubleValue() > high ? "over" : value.doubleValue() < low ? "under" : "ok");
  }

  private List<Json> measure() {
    List<Json> events = new ArrayList<>();
    for (int seq = 1; seq <= 1500; seq++) {
      String revision = any(List.of("A", "B"));
      boolean voided = random.nextInt(12) == 0;
      List<Size> sizes =
          List.of(
              voided && random.nextBoolean()
                  ? new Size("Seat", "mm", "250", "250.02", new BigDecimal("250008000"), "over")
                  : size("Seat", "mm", "250", revision.equals("A") ? "250.02" : "250.03", 3),
              size("Bore", "in", "0.4995", "0.5005", 4),
              size("Taper", "deg", "44.5", "45.5", 2),
              new Size("Thread", "", "", "", null, random.nextInt(15) == 0 ? "uncertain" : "ok"));
      Part part =
          new Part(
              any(List.of("a", "b", "c")),
              random.nextInt(20) == 0 ? anyTime().truncatedTo(ChronoUnit.HOURS) : anyTime(),
              any(List.of("Shaft", "Shaft", "Bush")),
              revision,
              any(List.of("", "L1", "L2", "l2")),
              any(List.of("", "Left", "left", "2")),
              any(
                  List.of(
                      "first-off",
                      "recheck",
                      "production",
                      "production",
                      "production",
                      "production")),
              voided,
              sizes);
      parts.add(part);
      Json result =
          Recorded.result(
                  part.station(),
                  seq,
                  part.time(),
                  part.part(),
                  sizes.stream()
                      .map(
                          size ->
                              size.value() == null
                                  ? Recorded.feature(size.name(), "M10", size.status())
                                  : Recorded.size(
                                      size.name(),
                                      size.unit(),
                                      size.min(),
                                      size.max(),
                                      size.value()))
                      .toList())
              .put("revision", revision)
              .put("lot", part.lot().isEmpty() ? null : part.lot())
              .put("kind", part.kind())
              .put(
                  "tags",
                  part.spindle().isEmpty()
                      ? Map.of()
                      : Map.of("spindle", part.spindle(), "machine", "M" + seq % 2));
      events.addAll(Collections.nCopies(1 + random.nextInt(10) / 9, result));
      if (voided) {
        events.add(Recorded.voidOf(result));
      }
    }
    Collections.shuffle(events, random);
    return events;
  }

  /**
   * A hub may be moved to another zone than that of its tallies. Kathmandu's days begin at 18:15
   * UTC.
   */
  @ParameterizedTest
  @CsvSource({
    "SQLITE, Europe/Berlin, 150",
    "SQLITE, Asia/Kathmandu, 50",
    "POSTGRESQL, Europe/Berlin, 50"
  })
  void everyFigureIsThatOfThePartsThemselves(Backend backend, ZoneId first, int pagesTried)
      throws Exception {
    try (Recorded hub = new Recorded(dir, backend, first);
        HubPages pages = hub.pages(Clock.fixed(AUTUMN, BERLIN))) {
      List<Json> events = measure();
      for (int from = 0; from < events.size(); from += 100) {
        hub.store(events.subList(from, Math.min(events.size(), from + 100)));
        if (from % 500 == 0) {
          hub.fold();
        }
      }
      hub.fold();
      Set<String> steps = new HashSet<>();
      for (int tried = 0; tried < pagesTried; tried++) {
        steps.add(checkAnyPage(pages));
      }
      assertThat(steps).contains("hour", "shift", "day", "month");
    }
  }

  private String checkAnyPage(HubPages pages) throws Exception {
    List<Instant> ends =
        Stream.generate(() -> Instant.ofEpochSecond(anyTime().getEpochSecond() / 300 * 300))
            .distinct()
            .limit(2)
            .sorted()
            .toList();
    Map<String, String> query =
        new HashMap<>(
            Map.of(
                "from",
                "" + ends.get(0),
                "to",
                "" + ends.get(1),
                "part",
                any(List.of("", "Shaft", "Shaft")),
                "station",
                any(List.of("", "", "b")),
                "lot",
                any(List.of("", "", "L2")),
                "tag",
                any(List.of("", "", "Spindle=LEFT")),
                "by",
                any(List.of("station", "lot", "revision", "tag:SPINDLE"))));
    query.values().removeIf(String::isEmpty);
    List<Part> selected =
        within(parts, ends.get(0), ends.get(1)).stream()
            .filter(
                part ->
                    query.getOrDefault("part", part.part()).equals(part.part())
                        && query.getOrDefault("station", part.station()).equals(part.station())
                        && query.getOrDefault("lot", part.lot()).equals(part.lot())
                        && (!query.containsKey("tag") || part.spindle().equalsIgnoreCase("left")))
            .toList();
    JsonObject page = Recorded.history(pages, query);
    checkCounts(page.getAsJsonObject("counts"), selected);
    if (selected.isEmpty()) {
      return "";
    }
    for (JsonObject point : objects(page, "points")) {
      checkCounts(point, within(selected, point));
    }
    assertThat(
            objects(page, "points").stream()
                .mapToLong(point -> point.get("parts").getAsLong())
                .sum())
        .isEqualTo(selected.stream().filter(Part::counts).count());
    objects(page, "parts")
        .forEach(
            row ->
                checkCounts(
                    row, those(selected, part -> part.part().equals(Json.text(row, "name")))));
    String by = query.get("by");
    checkGroups(page, by, selected);
    checkPareto(page, those(selected, Part::counts));
    if (query.containsKey("part")) {
      checkFeatures(page, by, those(selected, Part::counts));
    }
    return Json.text(page, "step");
  }

  /**
   * Lots and tags are those of the last 100 days, and the page says how many parts that leaves out.
   */
  private static void checkGroups(JsonObject page, String by, List<Part> selected) {
    List<Part> left = new ArrayList<>(selected);
    for (JsonObject group : objects(page, "groups")) {
      checkCounts(group, inGroup(selected, by, group));
      left.removeAll(new HashSet<>(inGroup(selected, by, group)));
    }
    Instant recently =
        Collections.max(selected.stream().map(Part::time).toList()).minus(Duration.ofDays(100));
    assertThat(left)
        .allMatch(
            part ->
                part.group(by).isEmpty()
                    || (part.time().isBefore(recently)
                        && !Set.of("station", "revision").contains(by)));
    int counted = those(left, Part::counts).size();
    assertThat(page.get("notes").toString())
        .matches(counted == 0 ? "\\[]" : ".*leaves out " + counted + " part.*");
  }
}
