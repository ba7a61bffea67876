package gaugestation.station;

import gaugestation.feed.HubInbox;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.plan.FileStamp;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.records.Caution;
import gaugestation.store.backup.BackupFailure;
import gaugestation.text.BadInput;
import gaugestation.text.FileBytes;
import gaugestation.text.Json;
import gaugestation.text.Sha256;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the cycle's thread looks after between presses: the clock, the plan's file, the last backup.
 */
public final class CautionCheck implements StationObserver, Runnable {
  private final StationFolder folder;
  private final EventRecorder recorder;
  private final BackupFailure backupFailure;
  private final Supplier<Optional<String>> offsetFiles;
  private Optional<FileTime> failurePublished = Optional.empty();
  private @Nullable Plan running;
  private Optional<FileStamp> compared = Optional.empty();
  private boolean edited;
  private @Nullable HubPlanCheck hubPlans;
  private Set<Caution> told = Set.of();
  private @Nullable HubInbox hub;

  /** The last argument tells why an offset's file is not written. */
  public CautionCheck(
      StationFolder folder, EventRecorder recorder, Supplier<Optional<String>> offsetFiles) {
    this.offsetFiles = offsetFiles;
    this.folder = folder;
    this.recorder = recorder;
    this.backupFailure = new BackupFailure(folder.root());
  }

  /** Null for a station that does not listen to one. */
  public void watch(@Nullable HubInbox inbox) {
    hub = inbox;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // a plan that is loaded anew may be equal to the old one
  public void changed(StationView view) {
    Job job = view.job();
    Plan plan = job == null ? null : job.plan();
    if (plan != running) {
      running = plan;
      compared = Optional.empty();
    }
  }

  void add(HubPlanCheck check) {
    hubPlans = check;
  }

  /** By its bytes, since a job that goes on after a crash may be older than its plan's file. */
  private boolean isEdited(Plan plan) {
    try {
      Path file = folder.planFile(plan.name());
      Optional<FileStamp> now = FileStamp.of(file);
      if (now.isEmpty() || !now.equals(compared)) {
        compared = now;
        edited = !Sha256.of(FileBytes.read(file, 1)).equals(plan.file().sha256());
      }
    } catch (BadInput e) {
      edited = true;
    }
    return edited;
  }

  @Override
  public void run() {
    Set<Caution> cautions = EnumSet.noneOf(Caution.class);
    if (!recorder.checkClock()) {
      cautions.add(Caution.CLOCK_UNSET);
    }
    if (running != null && isEdited(running)) {
      cautions.add(Caution.PLAN_EDITED);
    }
    if (hubPlans != null) {
      cautions.addAll(hubPlans.look(running));
    }
    Optional<FileTime> failed = backupFailure.time();
    if (failed.isPresent()) {
      cautions.add(Caution.BACKUP_FAILED);
      if (!failed.equals(failurePublished)) {
        recorder.warning("backup-failed", new Json().put("message", backupFailure.reason()));
      }
    }
    failurePublished = failed;
    Optional<String> unwritten = offsetFiles.get();
    if (unwritten.isPresent()) {
      cautions.add(Caution.OFFSET_FILE);
      if (!told.contains(Caution.OFFSET_FILE)) {
        recorder.warning("offset-file-failed", new Json().put("message", unwritten.get()));
      }
    }
    if (hub != null && hub.isHubAway()) {
      cautions.add(Caution.HUB_AWAY);
    }
    if (!cautions.equals(told)) {
      told = cautions;
      recorder.caution(cautions);
    }
  }
}
