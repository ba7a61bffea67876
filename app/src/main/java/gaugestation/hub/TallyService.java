package gaugestation.hub;

import com.google.gson.JsonObject;
import gaugestation.hub.board.TallyFold;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubService;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;

/**
 * Brings the board's tallies up to date every second, or less often where that would take much of
 * the time.
 */
final class TallyService implements HubService {
  private static final long SHORTEST_PAUSE = Duration.ofSeconds(1).toNanos();
  private static final long LONGEST_PAUSE = Duration.ofSeconds(10).toNanos();
  private static final int PAUSE_PER_WORK = 30;

  private final HubDatabase database;
  private final ZoneId zone;
  private long due = System.nanoTime();

  TallyService(HubDatabase database, ZoneId zone) {
    this.database = database;
    this.zone = zone;
  }

  @Override
  public void heard(String station, JsonObject status) {
    // The tallies follow from events alone.
  }

  @Override
  public void tick() throws IOException {
    long start = System.nanoTime();
    if (start - due >= 0 && !TallyFold.some(database, zone)) {
      long end = System.nanoTime();
      due = end + Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, PAUSE_PER_WORK * (end - start)));
    }
  }
}
