package gaugestation.inspection.cycle;

import com.google.gson.JsonObject;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.records.Disposition;
import gaugestation.records.EventStamp;
import gaugestation.records.FeatureResult;
import gaugestation.records.ResultJson;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sees to it that a failed step cannot vanish. Its readings are stored at once, and become an
 * "abandoned" record unless the part is finished.
 */
final class FailedSteps {
  /** Why a part was not finished. */
  enum Reason {
    UNDO,
    QUIT,
    JOB_CHANGED,
    SERIAL_CHANGED,
    GAUGE_CHANGED,
    MASTER_SHIFT,
    CUT_OFF
  }

  private final EventRecorder recorder;

  /** Set while a dropped part's record could not be stored. */
  private @Nullable Reason unrecorded;

  FailedSteps(EventRecorder recorder) {
    this.recorder = recorder;
  }

  static long among(List<FeatureResult> readings) {
    return readings.stream().filter(each -> each.disposition() != Disposition.ACCEPT).count();
  }

  /** Stores the part's readings so far, if one of them has failed. */
  void keep(Job job, PartLabels labels, List<FeatureResult> readings) throws IOException {
    if (among(readings) > 0) {
      catchUp();
      recorder
          .journal()
          .keepOpenPart(
              job.heading()
                  .json()
                  .put("serial", labels.serial())
                  .put("kind", labels.kind())
                  .put("read_at", EventStamp.utc(recorder.now()))
                  .put("features", ResultJson.features(readings)));
    }
  }

  /** Records what was kept, if anything was. */
  void abandon(Reason why) {
    unrecorded = unrecorded == null ? why : unrecorded;
    try {
      catchUp();
    } catch (IOException e) {
      // The readings are still kept, and no further part is judged until this has worked.
    }
  }

  void catchUp() throws IOException {
    if (unrecorded != null) {
      Optional<JsonObject> kept = recorder.journal().openPart();
      if (kept.isPresent()) {
        Json details = new Json().put("reason", unrecorded);
        kept.get().asMap().forEach(details::put);
        recorder.abandoned(details);
      }
      unrecorded = null;
    }
  }
}
