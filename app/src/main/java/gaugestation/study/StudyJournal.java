package gaugestation.study;

import com.google.gson.JsonObject;
import gaugestation.records.Event;
import gaugestation.records.EventJournal;
import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.Notice;
import gaugestation.records.PartCounts;
import gaugestation.records.PlanVersion;
import gaugestation.records.Result;
import gaugestation.records.SerialState;
import gaugestation.records.ToolLog;
import gaugestation.statistics.studies.StudyTurn;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends a study's readings to its sheet in place of the store: they are no parts of a lot. */
record StudyJournal(
    StudySheet sheet, BiConsumer<StudyTurn, FeatureResult> saved, Consumer<StudyTurn> takenBack)
    implements EventJournal {

  @Override
  public Result add(Result result) throws IOException {
    // The press that ends a complete study is no reading.
    StudyTurn turn = sheet.next().orElse(null);
    if (turn != null) {
      sheet.add(result.features().get(0), result.stamp());
      saved.accept(turn, result.features().get(0));
    }
    return result.numbered(sheet.taken());
  }

  @Override
  public void voidResult(Notice notice) throws IOException {
    sheet.takeBack().ifPresent(takenBack);
  }

  @Override
  public void note(Event event) {
    // A study's alarms and masterings concern only those who take it, and they see them.
  }

  @Override
  public Optional<Setting> lastSetting(
      String instrumentId, @Nullable String masterId, BigDecimal size) {
    return Optional.empty();
  }

  @Override
  public ToolLog tools() {
    return ToolLog.EMPTY;
  }

  @Override
  public PartCounts counts(JobHeading job) {
    return PartCounts.NONE;
  }

  @Override
  public List<Result> recent(String plan, int count) {
    return List.of();
  }

  @Override
  public void first(JobHeading job, long fromSeq, long count, Consumer<Result> sink) {
    // A study has no control chart, and so no baseline.
  }

  @Override
  public SerialState stateOf(String plan, String serial) {
    return SerialState.NEW;
  }

  /** A study judges no part, so it abandons none and puts no plan in force. */
  @Override
  public void keepOpenPart(Json readings) {}

  @Override
  public Optional<JsonObject> openPart() {
    return Optional.empty();
  }

  @Override
  public void noteAbandoned(Notice notice) {}

  @Override
  public Optional<PlanVersion> lastVersion(String plan) {
    return Optional.empty();
  }

  @Override
  public void noteVersion(
      String plan, PlanVersion version, byte[] file, @Nullable Notice changed) {}
}
