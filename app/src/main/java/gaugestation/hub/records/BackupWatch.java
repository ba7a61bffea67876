package gaugestation.hub.records;

import com.google.gson.JsonObject;
import gaugestation.board.HubNotes;
import gaugestation.hub.store.HubFolder;
import gaugestation.hub.store.HubService;
import gaugestation.store.backup.BackupFailure;
import java.nio.file.attribute.FileTime;
import java.util.Optional;

/** Says on the board that the hub's last backup failed, since nobody reads what a timer prints. */
public final class BackupWatch implements HubService {
  private final BackupFailure failure;
  private final HubNotes notes;
  private Optional<FileTime> seen = Optional.empty();

  public BackupWatch(HubFolder folder, HubNotes notes) {
    this.failure = new BackupFailure(folder.root());
    this.notes = notes;
  }

  @Override
  public void heard(String station, JsonObject status) {}

  @Override
  public void tick() {
    Optional<FileTime> now = failure.time();
    if (!now.equals(seen)) {
      seen = now;
      notes.setCaution(now.isEmpty() ? null : "The hub's last backup failed. " + failure.reason());
    }
  }
}
