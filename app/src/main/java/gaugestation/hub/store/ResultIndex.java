package gaugestation.hub.store;

import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The tables results and repeated_seqs. */
public final class ResultIndex implements HubIndex {
  public static final List<String> COLUMNS =
      List.of(
          "event station seq time plan part revision lot serial tags kind disposition voided"
              .split(" "));

  private final HubDatabase database;
  private final Set<Long> addedAgain = new HashSet<>();
  private long firstNew = Long.MAX_VALUE;

  ResultIndex(HubDatabase database) {
    this.database = database;
  }

  @Override
  public void add(HubEvent event) throws SQLException {
    firstNew = addedAgain.contains(event.number()) ? firstNew : Math.min(firstNew, event.number());
    Result result = event.result();
    if (result != null) {
      database.insert(
          "INSERT INTO results VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
          row(event, result).toArray());
    }
  }

  /**
   * In the order of the columns. Verify looks for it, so it must stay the same for stored events.
   */
  public static List<@Nullable Object> row(HubEvent event, Result result) {

    JobHeading job = result.job();
    Map<String, String> tags = new TreeMap<>();
    job.tags().forEach((key, value) -> tags.put(HubDatabase.label(key), HubDatabase.label(value)));
    return Arrays.asList(
        event.number(),
        event.station(),
        result.seq(),
        event.time(),
        label(job.plan()),
        label(job.part()),
        label(job.revision()),
        label(job.lot()),
        result.serial() == null ? null : label(Names.key(result.serial())),
        String.valueOf(new Json().put("tags", tags).object().get("tags")),
        Names.of(result.kind()),
        Names.of(result.disposition()),
        event.voided() ? 1 : 0);
  }

  private static @Nullable String label(@Nullable String text) {
    return text == null ? null : HubDatabase.label(text);
  }

  @Override
  public void remove(HubEvent event) throws SQLException {
    database.update("DELETE FROM results WHERE event = ?", event.number());
    addedAgain.add(event.number());
  }

  @Override
  public void flush() throws SQLException {
    for (long event : addedAgain) {
      noteRepeated(event, event);
    }
    if (firstNew < Long.MAX_VALUE) {
      noteRepeated(firstNew, Long.MAX_VALUE);
    }
  }

  private void noteRepeated(long firstEvent, long lastEvent) throws SQLException {
    database.update(
        "INSERT INTO repeated_seqs SELECT station, seq FROM results r WHERE event BETWEEN ? AND ? AND (SELECT count(*) FROM results o WHERE o.station = r.station AND o.seq = r.seq) > 1 ON CONFLICT DO NOTHING",
        firstEvent,
        lastEvent);
  }
}
