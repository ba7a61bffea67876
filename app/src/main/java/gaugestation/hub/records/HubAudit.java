package gaugestation.hub.records;

import gaugestation.hub.store.HubDatabase;
import gaugestation.store.ChainCheck;
import gaugestation.store.RecordsCheck;
import gaugestation.text.Names;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What verify finds in a hub's records. It changes nothing, and is safe beside a running hub.
 *
 * @param fault one that cannot be laid at one station
 */
public record HubAudit(List<StationAudit> stations, @Nullable String fault) {
  private static final int MOST_HEADS = 4;

  /**
   * Of one station, or of all. An unknown one is refused.
   *
   * @param known a head that was kept elsewhere, or its start, in lower case
   */
  public static HubAudit of(HubDatabase database, @Nullable String station, @Nullable String known)
      throws IOException {
    List<String> all = database.read(() -> HubRecords.stations(database));
    List<StationAudit> audits =
        each(database, station == null ? all : List.of(HubRecords.known(station, all)), known);
    String fault = station == null ? database.snapshot(() -> strays(database)).orElse(null) : null;
    if (fault == null
        && known != null
        && audits.stream().allMatch(audit -> audit.knownAt() == null)) {
      fault =
          "No event has the head "
              + known
              + ". One was changed and the hashes with it, or the hub has not got that far, or it is another station's head.";
    }
    return new HubAudit(audits, fault);
  }

  static List<StationAudit> each(
      HubDatabase database, Collection<String> stations, @Nullable String known)
      throws IOException {
    List<StationAudit> audits = new ArrayList<>();
    for (String station : stations) {
      audits.add(StationCheck.of(database, station, known));
    }
    return audits;
  }

  /** What no station's check comes across. */
  private static Optional<String> strays(HubDatabase database) throws SQLException {
    long events = database.number("SELECT count(*) FROM events");
    long taken =
        Math.max(
            database.number("SELECT max(number) FROM events"),
            database.number("SELECT sum(events) FROM stations"));
    if (events < taken) {
      return Optional.of(
          "The hub had stored " + Names.count(taken, "event") + ", and has only " + events + ".");
    } else if (database.number(
                "SELECT count(*) FROM results WHERE station IN (SELECT station FROM stations)")
            + database.number("SELECT count(*) FROM events WHERE type <> 'result'")
        != events) {
      return Optional.of("The table results does not list the results that the table events has.");
    }
    return Optional.empty();
  }

  public boolean isIntact() {
    return fault == null && stations.stream().allMatch(StationAudit::isIntact);
  }

  /** The first in the records themselves, which an alarm is not. */
  public Optional<String> firstFault() {
    return stations.stream()
        .flatMap(
            audit ->
                Stream.ofNullable(audit.fault())
                    .map(found -> audit.station() + ": " + found.message()))
        .findFirst()
        .or(() -> Optional.ofNullable(fault));
  }

  /** For a report or a trace. Of one station, it is what the station itself would say. */
  RecordsCheck check(boolean spansStations) {
    Function<StationAudit, String> label = audit -> spansStations ? audit.station() + ": " : "";
    for (StationAudit audit : stations) {
      if (!audit.isIntact()) {
        return new RecordsCheck(
            false,
            "THE HUB'S RECORDS ARE NOT INTACT, so this may be wrong. "
                + label.apply(audit)
                + audit.findings().get(0));
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!spansStations) {
      sentences.add(ChainCheck.Outcome.sentenceOf(stations.get(0).head()));
    } else {
      sentences.add(
          "The hub's records of " + Names.count(stations.size(), "station") + " were intact.");
      stations.stream()
          .limit(MOST_HEADS)
          .forEach(
              audit ->
                  sentences.add(
                      label.apply(audit)
                          + Names.count(audit.head().events(), "event")
                          + ", with the head "
                          + audit.head().hash()
                          + "."));
    }
    List<String> remarks =
        stations.stream()
            .flatMap(audit -> audit.remarks().stream().map(remark -> label.apply(audit) + remark))
            .toList();
    remarks.stream().limit(MOST_HEADS).forEach(sentences::add);
    if (Math.max(stations.size(), remarks.size()) > MOST_HEADS) {
      sentences.add("\"gauge-station verify\" tells the rest.");
    }
    return new RecordsCheck(true, String.join(" ", sentences));
  }
}
