package gaugestation.cli;

import gaugestation.inspection.Caution;
import gaugestation.inspection.Job;
import gaugestation.inspection.Recorder;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.store.BackupFailure;
import gaugestation.text.Json;
import java.nio.file.attribute.FileTime;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the cycle's thread looks after between presses: the clock, the plan's file, the last backup.
 */
final class Rounds implements StationObserver, Runnable {
  private final StationFolder folder;
  private final Recorder recorder;
  private final BackupFailure backupFailure;
  private Optional<FileTime> failurePublished = Optional.empty();
  private @Nullable Plan running;
  private Optional<FileTime> asLoaded = Optional.empty();
  private Set<Caution> told = Set.of();

  Rounds(StationFolder folder, Recorder recorder) {
    this.folder = folder;
    this.recorder = recorder;
    this.backupFailure = new BackupFailure(folder.root());
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // a plan that is loaded anew may be equal to the old one
  public void changed(StationView view) {
    Job job = view.job();
    Plan plan = job == null ? null : job.plan();
    if (plan != running) {
      running = plan;
      asLoaded = lastEdit();
    }
  }

  private Optional<FileTime> lastEdit() {
    return Optional.ofNullable(running).flatMap(plan -> folder.lastEdit(plan.name()));
  }

  @Override
  public void run() {
    Set<Caution> cautions = EnumSet.noneOf(Caution.class);
    if (!recorder.checkClock()) {
      cautions.add(Caution.CLOCK_UNSET);
    }
    if (!lastEdit().equals(asLoaded)) {
      cautions.add(Caution.PLAN_EDITED);
    }
    Optional<FileTime> failed = backupFailure.time();
    if (failed.isPresent()) {
      cautions.add(Caution.BACKUP_FAILED);
      if (!failed.equals(failurePublished)) {
        recorder.warning("backup-failed", new Json().put("message", backupFailure.reason()));
      }
    }
    failurePublished = failed;
    if (!cautions.equals(told)) {
      told = cautions;
      recorder.caution(cautions);
    }
  }
}
