package gaugestation.store.backup;

import com.google.gson.JsonObject;
import gaugestation.store.Database;
import gaugestation.store.LastEventMark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The results that a database has and a backup lacks.
 *
 * @param unsent those of them that the broker had not acknowledged; null if that cannot be read
 * @param complete false if damage hides some results, which are then not counted
 * @param unvoided the numbers of the backup's results that were voided only after it was taken
 * @param gaugeEvents the checks and changes of gauges that the backup lacks
 * @param lastSeq the highest number that the database is known to have given to a result
 */
public record ResultsNotInBackup(
    long results,
    @Nullable Long unsent,
    boolean complete,
    List<Long> unvoided,
    List<JsonObject> gaugeEvents,
    long lastSeq) {
  public static final ResultsNotInBackup NOTHING =
      new ResultsNotInBackup(0, 0L, true, List.of(), List.of(), 0);

  private static final String SAME_EVENT =
      "SELECT count(*) FROM events WHERE position = ? AND json = ?";

  private static final String VOIDED = "SELECT count(*) FROM voids WHERE seq = ?";
  private static final String SAME =
      "SELECT count(*) FROM results JOIN events USING (position) WHERE seq = ? AND json = ?";

  /** Compares the records, since after an earlier restore a number may stand for another part. */
  static ResultsNotInBackup count(Path database, Path backup) {
    long[] lacking = {0};
    long[] unsent = {0};
    List<Long> unvoided = new ArrayList<>();
    List<JsonObject> gauges = new ArrayList<>();
    try (Salvage old = Salvage.of(database);
        Database kept = Database.asItIs(backup, false)) {
      for (Map.Entry<Integer, JsonObject> event : old.gaugeEvents().entrySet()) {
        if (kept.read(() -> kept.number(SAME_EVENT, event.getKey(), event.getValue().toString()))
            == 0) {
          gauges.add(event.getValue());
        }
      }
      Long sent = old.sent();
      old.visit(
          (result, position) -> {
            if (kept.read(() -> kept.number(SAME, result.seq(), result.json())) == 0) {
              lacking[0]++;
              unsent[0] += sent != null && (position == 0 || position > sent) ? 1 : 0;
            } else if (result.voided() && kept.read(() -> kept.number(VOIDED, result.seq())) == 0) {
              unvoided.add(result.seq());
            }
          });
      return new ResultsNotInBackup(
          lacking[0],
          sent == null ? null : unsent[0],
          old.gaps().isEmpty(),
          unvoided,
          gauges,
          old.lastSeq());
    } catch (IOException e) {
      // A file that cannot be read at all is the best of reasons to restore.
      return new ResultsNotInBackup(
          lacking[0],
          null,
          false,
          unvoided,
          gauges,
          LastEventMark.read(database).orElse(LastEventMark.NONE).seq());
    }
  }
}
