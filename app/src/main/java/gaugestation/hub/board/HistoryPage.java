package gaugestation.hub.board;

import com.google.gson.JsonObject;
import gaugestation.board.ResultCharts;
import gaugestation.hub.store.HubDatabase;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The figures of one history page: yield, Pareto and charts for a range and a selection. */
final class HistoryPage {
  private static final int MOST_CHARTED = 12;
  private static final int MOST_LINES = 8;
  private static final int MOST_ROWS = 250;

  private final HubDatabase database;
  private final Map<String, String> query;
  private final Shifts shifts;
  private final ZoneId zone;
  private final TimeRange range;
  private final TallyReader reader;
  private final List<String> notes = new ArrayList<>();
  private Selection selection;
  private RangeTotals totals;

  /** It is for one snapshot of the database. The query is the page's address. */
  HistoryPage(HubDatabase database, Map<String, String> query, Shifts shifts, Clock clock)
      throws SQLException {
    this.database = database;
    this.query = query;
    this.shifts = shifts;
    this.zone = clock.getZone();
    this.range = TimeRange.of(query, shifts, clock);
    this.selection = Selection.of(query);
    this.reader = new TallyReader(database);
    this.totals = new RangeTotals(reader, selection, range);
  }

  /** The doubts are the first of the page's notes. A lone part counts as chosen. */
  Json json(List<String> doubts) throws SQLException {
    notes.addAll(doubts);
    if (selection.part().isEmpty() && totals.parts.size() == 1) {
      selection = selection.withPart(totals.parts.keySet().iterator().next());
      totals = new RangeTotals(reader, selection, range);
    }
    boolean any = totals.all.results() > 0;
    List<Marks> recent =
        reader.recent(selection, range.from(), any ? totals.all.last() : range.before() - 1);
    Comparison comparison = Comparison.of(query.getOrDefault("by", "station"), selection, recent);
    Json json =
        new Json()
            .put("range", range.json(zone))
            .put("zone", zone.getId())
            .put("selection", selection.words())
            .put("part", selection.part())
            .put("choices", choices(recent))
            .put("counts", totals.all.json())
            .put("results", totals.all.results());
    if (any) {
      json.put("pareto", totals.pareto())
          .put("parts", rows(totals.parts))
          .put(
              "plans",
              totals.plans.entrySet().stream()
                  .limit(MOST_ROWS)
                  .map(
                      plan ->
                          new Json()
                              .put("name", plan.getKey())
                              .put("results", plan.getValue().results()))
                  .toList())
          .putAll(charts(comparison))
          .put("latest", latest());
    }
    return json.put("notes", notes);
  }

  private Json choices(List<Marks> recent) throws SQLException {
    Map<String, Set<String>> tags = new TreeMap<>();
    recent.forEach(
        marks ->
            marks
                .tags()
                .forEach(
                    (name, value) ->
                        tags.computeIfAbsent(name, any -> new TreeSet<>()).add(value)));
    return new Json()
        .put("stations", reader.all("station"))
        .put("parts", reader.all("part"))
        .put(
            "lots",
            recent.stream().map(Marks::lot).filter(lot -> !lot.isEmpty()).distinct().toList())
        .put("tags", tags)
        .put(
            "features",
            totals.features.values().stream()
                .map(feature -> feature.limits.name())
                .distinct()
                .toList());
  }

  /** The most no-go parts first. */
  private List<Json> rows(Map<String, CountTally> tallies) {
    if (tallies.size() > MOST_ROWS) {
      notes.add("A table shows only the " + MOST_ROWS + " rows with the most no-go parts.");
    }
    return tallies.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<String, CountTally> row) -> -row.getValue().noGo())
                .thenComparing(Map.Entry::getKey))
        .limit(MOST_ROWS)
        .map(row -> row.getValue().json().put("name", row.getKey()))
        .toList();
  }

  private Json charts(Comparison comparison) throws SQLException {
    Map<String, Tally> groups = new TreeMap<>();
    List<Long> own = List.of(selection.label());
    boolean sameRows = comparison.labels().equals(own);
    (sameRows ? totals.streams : reader.sums(selection, comparison.labels(), range))
        .forEach(
            (stream, tally) ->
                groups
                    .computeIfAbsent(comparison.groupOf().apply(stream), any -> new Tally())
                    .add(tally));
    groups.remove("");
    Map<String, CountTally> counts = new HashMap<>();
    groups.forEach((name, tally) -> counts.put(name, tally.counts));
    List<String> drawn =
        groups.entrySet().stream()
            .sorted(Comparator.comparing(group -> -group.getValue().counts.parts()))
            .limit(MOST_LINES)
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    List<FeatureHistory> features = charted();
    noteWhatIsLeftOut(comparison, counts.values(), !features.isEmpty());

    TimeAxis axis = TimeAxis.of(range, totals.all, shifts, zone);
    List<CountTally> points = Stream.generate(CountTally::new).limit(axis.size()).toList();
    TallyReader.Sink toLines =
        (start, stream, tally) -> {
          String group = comparison.groupOf().apply(stream);
          if (drawn.contains(group)) {
            features.forEach(feature -> feature.addToLine(group, axis.indexOf(start), tally));
          }
        };
    reader.read(
        selection,
        own,
        axis,
        (start, stream, tally) -> {
          int point = axis.indexOf(start);
          points.get(point).add(tally.counts);
          features.forEach(feature -> feature.addToPoint(point, tally));
          if (sameRows) {
            toLines.accept(start, stream, tally);
          }
        });
    if (!sameRows && !features.isEmpty()) {
      reader.read(selection, comparison.labels(), axis, toLines);
    }
    return new Json()
        .put("by", comparison.by())
        .put("by_noun", comparison.noun())
        .put("groups", rows(counts))
        .put("step", axis.step())
        .put(
            "points",
            IntStream.range(0, axis.size())
                .mapToObj(point -> axis.json(point, zone).putAll(points.get(point).json()))
                .toList())
        .put(
            "features",
            features.stream().map(feature -> feature.json(groups, drawn, axis.size())).toList());
  }

  /** In the order of the plan, and those of one name together. */
  private List<FeatureHistory> charted() {
    String only = query.get("feature");
    List<FeatureHistory> features =
        totals.features.values().stream()
            .filter(feature -> only == null || feature.limits.name().equals(only))
            .collect(
                Collectors.groupingBy(
                    feature -> feature.limits.name(), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(List::stream)
            .toList();
    if (features.size() > MOST_CHARTED) {
      notes.add(
          "Only the first %s of %s charts are shown. Choose a feature, or a shorter range."
              .formatted(MOST_CHARTED, features.size()));
    }
    return features.stream().limit(MOST_CHARTED).toList();
  }

  private void noteWhatIsLeftOut(
      Comparison comparison, Collection<CountTally> groups, boolean hasCharts) {
    long others = totals.all.parts() - groups.stream().mapToLong(CountTally::parts).sum();
    long unset = totals.all.of(CountTally.Count.CLOCK_UNSET);
    if (!comparison.note().isEmpty()) {
      notes.add(comparison.note());
    }
    if (others > 0) {
      notes.add(
          "The comparison leaves out %s with an earlier %s or with none."
              .formatted(Names.count(others, "part"), comparison.noun()));
    }
    if (hasCharts && groups.size() > MOST_LINES) {
      notes.add(
          "A chart has a line for each of the "
              + MOST_LINES
              + " with the most parts. The tables have them all.");
    }
    if (unset > 0) {
      notes.add(
          "The station's clock was not set for "
              + Names.count(unset, "part")
              + ", so the time may be wrong.");
    }
  }

  /** Parts of several stations are no one series, so they get no control chart. */
  private @Nullable Json latest() throws SQLException {
    if (selection.part().isEmpty() || totals.stations.size() != 1) {
      return null;
    }
    String plan =
        Collections.max(
                totals.plans.entrySet(), Comparator.comparing(each -> each.getValue().last()))
            .getKey();
    String station = totals.stations.iterator().next();
    List<JsonObject> results =
        LatestParts.of(
            database,
            selection,
            station,
            plan,
            new TimeRange(totals.all.first(), totals.all.last() + 1));
    String only = query.get("feature");
    return new Json()
        .put("station", station)
        .put("parts", results.size())
        .put(
            "features",
            ResultCharts.of(results, name -> only == null || only.equals(name), MOST_CHARTED));
  }
}
