package gaugestation.inspection.offsets;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import gaugestation.inspection.Job;
import gaugestation.inspection.OffsetState;
import gaugestation.plan.ToolOffset;
import gaugestation.records.FeatureResult;
import gaugestation.records.MeasurementRecord;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.records.ToolLog;
import gaugestation.statistics.OffsetFilter;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One axis of one tool. It knows the total that is wanted and the total that is stored, and shows
 * only the second.
 */
final class OffsetRegister {
  /** Why the total changes. */
  enum Reason {
    CORRECTION,
    TOOL_CHANGE,
    VOID
  }

  /** A change that is still to be stored. */
  record Change(Reason reason, OffsetState next, @Nullable Long resultSeq) {}

  private OffsetState state;

  /** As it was before the last part. */
  private OffsetState before;

  private @Nullable Change owed;
  private long toolChanges;

  /**
   * Goes on from the record, and makes up for what a power cut has kept from being stored.
   *
   * @param changes the plan's last tool changes
   * @param recent the plan's last results that are not void
   */
  OffsetRegister(
      ToolOffset offset, Job job, ToolLog log, List<ToolLog.Entry> changes, List<Result> recent)
      throws IOException {
    ToolLog.Entry last = log.lastOffset(offset.tool(), offset.axis()).orElse(null);
    state =
        last == null
            ? new OffsetState(offset, OffsetFilter.unused(offset.rule()), null)
            : stored(offset, last.json());
    before = state;
    toolChanges = last == null ? 0 : last.json().get("tool_changes").getAsLong();
    long since = last == null ? 0 : last.afterSeq();
    for (ToolLog.Entry change : changes) {
      if ((last == null || change.position() > last.position())
          && job.plan().isCutByToolOf(offset.feature(), Json.text(change.json(), "feature"))) {
        changeTool();
        since = change.afterSeq();
      }
    }
    OffsetState.Step step = state.last();
    if (owed == null
        && last != null
        && step != null
        && job.plan().name().equals(Json.text(last.json(), "plan"))
        && isVoid(step.seq(), recent)) {
      owed =
          new Change(
              Reason.VOID,
              new OffsetState(
                  offset,
                  OffsetFilter.at(offset.rule(), state.total().subtract(step.mm()), 0),
                  null),
              step.seq());
    }
    if (owed == null) {
      replay(since, job, recent);
    }
  }

  private static OffsetState stored(ToolOffset offset, JsonObject event) {
    OffsetState.Step step =
        Names.of(Reason.CORRECTION).equals(Json.text(event, "reason"))
            ? new OffsetState.Step(
                event.get("step_mm").getAsBigDecimal(), event.get("result_seq").getAsLong())
            : null;
    BigDecimal total = event.get("total_mm").getAsBigDecimal();
    return new OffsetState(
        offset, OffsetFilter.at(offset.rule(), total, step == null ? 0 : step.mm().signum()), step);
  }

  private static boolean isVoid(long seq, List<Result> recent) {
    return (recent.isEmpty() || recent.get(0).seq() < seq)
        && recent.stream().noneMatch(result -> result.seq() == seq);
  }

  /** Sizes that were taken under another version of the plan may have had another target. */
  private void replay(long since, Job job, List<Result> recent) {
    String version = job.heading().planSha256();
    for (Result result : recent) {
      if (result.seq() > since && isNextPart(result)) {
        OffsetFilter next =
            Objects.equals(result.job().planSha256(), version)
                ? after(result)
                : state.filter().afterUnused();
        // A correction that was never stored is left to the next part.
        state =
            next.action() == OffsetFilter.Action.CORRECT
                ? state
                : new OffsetState(state.offset(), next, state.last());
      }
    }
    before = state;
  }

  /** A recheck has come by before, and a file's parts have not come from the machine just now. */
  private static boolean isNextPart(Result result) {
    return result.kind() != PartKind.RECHECK
        && result.features().stream()
            .noneMatch(taken -> taken.measurement().origin() == MeasurementRecord.Origin.FILE);
  }

  /** The setter corrects a first-off by hand, and the station must not correct it a second time. */
  private OffsetFilter after(Result result) {
    return result
        .feature(state.offset().feature())
        .filter(taken -> result.isProduction() && taken.value() != null)
        .map(taken -> state.filter().after(size(taken)))
        .orElseGet(state.filter()::afterUnused);
  }

  /** The value of several planes is the worst, which would steer an oval part to and fro. */
  private static BigDecimal size(FeatureResult taken) {
    List<FeatureResult> planes = taken.planes().isEmpty() ? List.of(taken) : taken.planes();
    return planes.stream()
        .map(plane -> requireNonNull(plane.value()))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(planes.size()), MathContext.DECIMAL64);
  }

  OffsetState state() {
    return state;
  }

  long toolChanges() {
    return toolChanges;
  }

  Optional<Change> owed() {
    return Optional.ofNullable(owed);
  }

  /** To be called once the owed change is stored. */
  void settle(Change change) {
    toolChanges += change.reason() == Reason.TOOL_CHANGE ? 1 : 0;
    state = change.next();
    before = change.reason() == Reason.CORRECTION ? before : state;
    owed = null;
  }

  /** Tells whether this part has shown the tool to be worn. */
  boolean add(Result result) {
    before = state;
    if (owed != null || !isNextPart(result)) {
      return false;
    }
    OffsetFilter next = after(result);
    if (next.action() == OffsetFilter.Action.CORRECT) {
      OffsetState.Step step =
          new OffsetState.Step(next.total().subtract(state.total()), result.seq());
      owed =
          new Change(Reason.CORRECTION, new OffsetState(state.offset(), next, step), result.seq());
    } else {
      state = new OffsetState(state.offset(), next, state.last());
    }
    return next.action() == OffsetFilter.Action.CHANGE_TOOL;
  }

  void takeBack(Result last) {
    if (owed != null) {
      owed =
          owed.reason() == Reason.CORRECTION && Objects.equals(owed.resultSeq(), last.seq())
              ? null
              : owed;
    } else if (before.total().compareTo(state.total()) != 0) {
      owed = new Change(Reason.VOID, before, last.seq());
    } else {
      state = before;
    }
  }

  void changeTool() {
    owed =
        new Change(
            Reason.TOOL_CHANGE,
            new OffsetState(
                state.offset(), OffsetFilter.at(state.offset().rule(), BigDecimal.ZERO, 0), null),
            null);
  }
}
