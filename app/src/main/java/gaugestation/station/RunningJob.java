package gaugestation.station;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import gaugestation.inspection.Job;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The file station.job names the job for as long as the station runs. An orderly end removes it, so
 * one that is found at a start was left by a crash or a power cut.
 */
public final class RunningJob implements StationObserver {

  /** A job by its names, any of which may be missing. */
  public record Request(
      @Nullable String plan,
      @Nullable String lot,
      @Nullable String operator,
      Map<String, String> tags) {
    public Request(@Nullable String plan, @Nullable String lot, @Nullable String operator) {
      this(plan, lot, operator, Map.of());
    }

    private Json json() {
      return new Json()
          .put("plan", plan)
          .put("lot", lot)
          .put("operator", operator)
          .put("tags", tags);
    }

    private static Request of(JsonObject json) {
      return new Request(
          Json.text(json, "plan"),
          Json.text(json, "lot"),
          Json.text(json, "operator"),
          Json.texts(json, "tags"));
    }
  }

  /** A job as it stood when the station was cut off. */
  public record Interrupted(Request job, boolean firstOffDue, @Nullable String planSha256) {}

  private final Path file;
  private final Request options;
  private @Nullable Interrupted written;

  /** The options are those that this run was started with. */
  public RunningJob(Path folder, Request options) {
    this.file = folder.resolve("station.job");
    this.options = options;
  }

  /**
   * The job that was cut off, unless this run's options ask for another. A service starts with the
   * same options each time, whatever the operator has chosen since.
   */
  public Optional<Interrupted> interrupted() {
    try {
      JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      Request job = Request.of(json);
      boolean asBefore =
          json.get("options") instanceof JsonObject before && Request.of(before).equals(options);
      return Optional.of(
              new Interrupted(
                  job,
                  !"false".equals(Json.text(json, "first_off_due")),
                  Json.text(json, "plan_sha256")))
          .filter(any -> job.plan() != null && (asBefore || isNotContradicted(job)));
    } catch (IOException | JsonParseException | IllegalStateException e) {
      return Optional.empty();
    }
  }

  private boolean isNotContradicted(Request job) {
    return (options.plan() == null || options.plan().equalsIgnoreCase(job.plan()))
        && (options.lot() == null || options.lot().equals(job.lot()))
        && (options.operator() == null || options.operator().equals(job.operator()))
        && job.tags().entrySet().containsAll(options.tags().entrySet());
  }

  @Override
  public void changed(StationView view) {
    Job job = view.job();
    Interrupted now =
        new Interrupted(
            job == null
                ? new Request(null, null, null)
                : new Request(job.plan().name(), job.lot(), job.operator(), job.tags()),
            view.shift().firstOffDue(),
            job == null ? null : job.plan().file().sha256());
    if (now.equals(written)) {
      return;
    }
    try {
      write(
          now.job()
              .json()
              .put("first_off_due", now.firstOffDue())
              .put("plan_sha256", now.planSha256())
              .put("options", options.json())
              .toString());
      written = now;
    } catch (IOException e) {
      // On a full disk, no job is better than the lot before this one. The next change tries again.
      stopped();
    }
  }

  private void write(String text) throws IOException {
    Path fresh = file.resolveSibling("station.job-new");
    Files.deleteIfExists(fresh);
    SharedFiles.create(fresh);
    Files.writeString(fresh, text + "\n");
    SharedFiles.publish(fresh, file);
  }

  @Override
  public void stopped() {
    written = null;
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // A disk that has become read-only stores no result either, and the next press says so.
    }
  }
}
