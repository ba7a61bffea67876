package gaugestation.hub.records;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import gaugestation.hub.store.HubDatabase;
import gaugestation.records.Disposition;
import gaugestation.records.Result;
import gaugestation.store.EventTrail;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The hub's events, of all stations or of one. */
final class HubTrail implements EventTrail {
  private static final int PAGE = 500;
  private static final String EVENTS =
      "SELECT " + StationOrder.PLACE + ", e.number, e.json FROM events e";
  private static final String OF_RESULTS = " JOIN results r ON r.event = e.number";
  private static final String MEASURED_ELSEWHERE =
      "EXISTS (SELECT 1 FROM results o WHERE o.serial = r.serial AND o.plan || '' = r.plan AND o.voided = 0 AND o.station <> r.station AND (o.time + 0, o.event) < (r.time, r.event))";

  private record Row(long number, Placed placed) {}

  private final HubDatabase database;
  private final StationOrder order;
  private final @Nullable String only;
  private final long lastEvent;

  HubTrail(HubDatabase database, StationOrder order, @Nullable String only, long lastEvent) {
    this.database = database;
    this.order = order;
    this.only = only;
    this.lastEvent = lastEvent;
  }

  /** The sum keeps the bound from being taken for the best index. */
  private Conditions known() {
    return new Conditions().and("e.number + 0 <= ?", lastEvent);
  }

  private Row row(ResultSet row) throws SQLException {
    try {
      return new Row(
          row.getLong(4),
          new Placed(order.place(row), JsonParser.parseString(row.getString(5)).getAsJsonObject()));
    } catch (JsonParseException | IllegalStateException e) {
      throw new BadInput(
          "An event of "
              + row.getString(1)
              + " is damaged at the hub. See which with: gauge-station verify");
    }
  }

  private List<Placed> placed(Conditions conditions, String join, String rest) throws IOException {
    return conditions.query(database, EVENTS + join, rest, row -> row(row).placed());
  }

  @Override
  public List<Placed> numbered(long seq) throws IOException {
    Conditions conditions = known().and("r.seq = ?", seq);
    return placed(
        only == null
            ? conditions.and("r.station IN (SELECT station FROM stations)")
            : conditions.and("r.station = ?", only),
        OF_RESULTS,
        "");
  }

  @Override
  public List<Placed> results(String serial) throws IOException {
    String key = Names.key(serial);
    return placed(
            known().andIfAny("r.serial = ?", key).andIfAny("e.station = ?", only), OF_RESULTS, "")
        .stream()
        .filter(result -> Names.key(result.text("serial")).equals(key))
        .toList();
  }

  @Override
  public Place placeOf(Result stored) throws IOException {
    return placed(new Conditions().and("e.id = ?", stored.stamp().id()), "", "").get(0).place();
  }

  @Override
  public Optional<Placed> voidOf(long seq, String id) throws IOException {
    return placed(
            known().andIfAny("v.result_id = ?", id),
            " JOIN voids v ON v.event = e.number",
            "ORDER BY e.number")
        .stream()
        .findFirst();
  }

  @Override
  public long positionBefore(Result stored) throws IOException {
    return neighbour(stored, "<", "DESC").orElse(0L);
  }

  @Override
  public long positionAfter(Result stored) throws IOException {
    return neighbour(stored, ">", "ASC").orElse(Long.MAX_VALUE);
  }

  private Optional<Long> neighbour(Result stored, String side, String direction)
      throws IOException {
    Place place = placeOf(stored);
    boolean bySeq = order.isChained(place.station());
    String key = bySeq ? "r.seq" : "r.time";
    Conditions conditions =
        known()
            .and("r.station = ? AND r.voided = 0", place.station())
            .andIfAny("r.plan = ?", stored.job().plan())
            .and(key + " " + side + " ?", bySeq ? stored.seq() : place.time());
    return placed(conditions, OF_RESULTS, "ORDER BY " + key + " " + direction + " LIMIT 1").stream()
        .findFirst()
        .map(Placed::position);
  }

  private Conditions ofType(String type, @Nullable String station) {
    return known()
        .and("e.type = ? AND e.type <> 'result'", type)
        .andIfAny("e.station = ?", station);
  }

  @Override
  public List<Placed> between(
      String type, String station, long after, long before, Predicate<Placed> wanted)
      throws IOException {
    String position = order.position(station);
    return collect(
        () -> ofType(type, station).and(position + " > ? AND " + position + " < ?", after, before),
        wanted);
  }

  @Override
  public List<Placed> all(String type, Predicate<Placed> wanted) throws IOException {
    return collect(() -> ofType(type, only), wanted);
  }

  private List<Placed> collect(Supplier<Conditions> conditions, Predicate<Placed> wanted)
      throws IOException {
    List<Placed> found = new ArrayList<>();
    String station = "";
    long number = 0;
    while (true) {
      List<Row> page =
          conditions
              .get()
              .and("(e.station, e.number) > (?, ?)", station, number)
              .query(database, EVENTS, "ORDER BY e.station, e.number LIMIT " + PAGE, this::row);
      page.stream().map(Row::placed).filter(wanted).forEach(found::add);
      if (page.size() < PAGE) {
        return EventTrail.inOrder(found);
      }
      station = page.get(PAGE - 1).placed().place().station();
      number = page.get(PAGE - 1).number();
    }
  }

  @Override
  public Optional<Placed> lastBefore(String type, Place place, Predicate<Placed> wanted)
      throws IOException {
    String position = order.position(place.station());
    long before = place.position();
    long number = 0;
    while (true) {
      List<Row> page =
          ofType(type, place.station())
              .and("(" + position + ", e.number) < (?, ?)", before, number)
              .query(
                  database,
                  EVENTS,
                  "ORDER BY " + position + " DESC, e.number DESC LIMIT " + PAGE,
                  this::row);
      Optional<Placed> found = page.stream().map(Row::placed).filter(wanted).findFirst();
      if (found.isPresent() || page.size() < PAGE) {
        return found;
      }
      before = page.get(PAGE - 1).placed().position();
      number = page.get(PAGE - 1).number();
    }
  }

  @Override
  public List<Placed> decisionsOn(Set<String> ids) throws IOException {
    return EventTrail.inOrder(
        placed(
                known().and("d.result_id" + database.isAmong(), HubDatabase.list(ids)),
                " JOIN decisions d ON d.event = e.number",
                "")
            .stream()
            .filter(decision -> ids.contains(decision.text("result_id")))
            .toList());
  }

  @Override
  public List<Placed> decisions(ResultStore.Filter selected) throws IOException {
    List<Placed> found = new ArrayList<>();
    for (Conditions conditions : related(selected)) {
      found.addAll(
          conditions
              .and("e.number + 0 <= ? AND r.disposition <> 'accept'", lastEvent)
              .query(
                  database,
                  "SELECT "
                      + StationOrder.PLACE
                      + ", e.number, e.json FROM results r CROSS JOIN events s CROSS JOIN decisions d CROSS JOIN events e",
                  "AND s.number = r.event AND d.result_id = s.id AND e.number = d.event",
                  row -> row(row).placed()));
    }
    // The hub keeps whatever a station's topic carried.
    found.removeIf(
        decision ->
            Stream.of(Disposition.values())
                .map(Names::of)
                .noneMatch(decision.text("disposition")::equals));
    return EventTrail.inOrder(found);
  }

  @Override
  public List<Indexed> rechecks(ResultStore.Filter selected) throws IOException {
    return indexed(
        only == null
            ? "(r.kind = 'recheck' OR (r.serial IS NOT NULL AND " + MEASURED_ELSEWHERE + "))"
            : "r.kind = 'recheck'",
        selected);
  }

  @Override
  public List<Indexed> unnumberedNoGo(ResultStore.Filter selected) throws IOException {
    return indexed(
        "r.disposition <> 'accept' AND r.serial IS NULL AND r.kind <> 'recheck'", selected);
  }

  /**
   * The plan's standing results that have a selected part's serial number, or have none and its
   * lot.
   */
  private List<Conditions> related(ResultStore.Filter selected) throws IOException {
    Supplier<Conditions> standing =
        () ->
            new Conditions()
                .and("r.event + 0 <= ? AND r.voided = 0", lastEvent)
                .andIfAny("r.station || '' = ?", only);
    if (!Conditions.isNarrow(selected)) {
      return List.of(standing.get().andIfAny("r.plan = ?", selected.plan()));
    }
    Supplier<Conditions> chosen = () -> new Conditions().andSelected("s", selected, only);
    List<Conditions> related = new ArrayList<>();
    related.add(
        standing
            .get()
            .andIfAny("r.plan || '' = ?", selected.plan())
            .andIn("r.serial", "SELECT s.serial FROM results s", chosen.get()));
    related.add(
        standing
            .get()
            .andIfAny("r.plan || '' = ?", selected.plan())
            .and("r.serial IS NULL")
            .andIn("r.lot", "SELECT s.lot FROM results s", chosen.get()));
    if (!chosen
        .get()
        .and("s.lot IS NULL AND s.serial IS NULL")
        .query(database, "SELECT 1 FROM results s", "LIMIT 1", row -> true)
        .isEmpty()) {
      related.add(
          standing
              .get()
              .andIfAny("r.plan = ?", selected.plan())
              .and("r.serial IS NULL AND r.lot IS NULL"));
    }
    return related;
  }

  private List<Indexed> indexed(String condition, ResultStore.Filter selected) throws IOException {
    List<Indexed> found = new ArrayList<>();
    for (Conditions conditions : related(selected)) {
      found.addAll(
          conditions
              .and(condition)
              .query(
                  database,
                  "SELECT "
                      + StationOrder.PLACE
                      + ", e.id, r.seq, r.serial, r.lot, r.disposition FROM results r CROSS JOIN events e",
                  "AND e.number = r.event",
                  row ->
                      new Indexed(
                          order.place(row),
                          row.getString(4),
                          row.getLong(5),
                          row.getString(6),
                          row.getString(7),
                          Names.parse(Disposition.class, row.getString(8)))));
    }
    found.sort(Comparator.comparingLong(result -> result.place().time()));
    return found;
  }
}
