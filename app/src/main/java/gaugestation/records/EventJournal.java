package gaugestation.records;

import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The station's lasting record. A write has been committed when it returns. */
public interface EventJournal {

  /**
   * What an instrument read on a master.
   *
   * @param resolution null where none was stored
   * @param afterSeq the last result before it
   * @param allowedShift the master_shift of the plan that it was made for, if that was stored
   */
  record Setting(
      BigDecimal reading,
      @Nullable BigDecimal resolution,
      long afterSeq,
      @Nullable BigDecimal allowedShift) {}

  /** Returns the result with its number. The open part, if there is one, ends with it. */
  Result add(Result result) throws IOException;

  /** Records an alarm or a notice. */
  void note(Event event) throws IOException;

  /** Under any plan. A master without an id is known by its size. */
  Optional<Setting> lastSetting(String instrumentId, @Nullable String masterId, BigDecimal size)
      throws IOException;

  void voidResult(Notice notice) throws IOException;

  /** By the plan's results that are not void. */
  SerialState stateOf(String plan, String serial) throws IOException;

  /** Keeps the readings of a part that has failed a step, for as long as it is not finished. */
  void keepOpenPart(Json readings) throws IOException;

  Optional<JsonObject> openPart() throws IOException;

  /** Ends the open part with this record. */
  void noteAbandoned(Notice notice) throws IOException;

  Optional<PlanVersion> lastVersion(String plan) throws IOException;

  /** Keeps the plan's file, unless it is kept already, and the notice if there is one. */
  void noteVersion(String plan, PlanVersion version, byte[] file, @Nullable Notice changed)
      throws IOException;

  ToolLog tools();

  /** The production parts of the job's plan and lot. */
  PartCounts counts(JobHeading job) throws IOException;

  /** The plan's last results that are not void, the oldest first. */
  List<Result> recent(String plan, int count) throws IOException;

  /** The first production parts of the job's plan and revision, not void, from this number on. */
  void first(JobHeading job, long fromSeq, long count, Consumer<Result> sink) throws IOException;
}
