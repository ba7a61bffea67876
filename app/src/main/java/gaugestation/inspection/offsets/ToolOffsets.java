package gaugestation.inspection.offsets;

import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.OffsetState;
import gaugestation.plan.ToolOffset;
import gaugestation.records.Alarm;
import gaugestation.records.Result;
import gaugestation.records.ToolLog;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Corrects the job's tools as its parts are judged, and stores each change. It never changes a
 * verdict.
 */
public final class ToolOffsets {
  private final EventRecorder recorder;
  private final List<OffsetRegister> registers = new ArrayList<>();

  /** The totals are read from the store. They belong to the tools, and so outlast the job. */
  public ToolOffsets(Job job, EventRecorder recorder, List<Result> recent) throws IOException {
    this.recorder = recorder;
    if (job.plan().offsets().isEmpty()) {
      return;
    }
    ToolLog log = recorder.journal().tools();
    List<ToolLog.Entry> changes = log.lastChanges(job.plan().name());
    for (ToolOffset offset : job.plan().offsets()) {
      registers.add(new OffsetRegister(offset, job, log, changes, recent));
    }
    storeOwed(job);
  }

  public List<OffsetState> states() {
    return registers.stream().map(OffsetRegister::state).toList();
  }

  public void add(Result result, Job job) {
    for (OffsetRegister register : registers) {
      if (register.add(result)) {
        ToolOffset offset = register.state().offset();
        recorder.alarm(Alarm.Code.TOOL_WORN, String.valueOf(offset.tool()), offset.feature());
      }
    }
    storeOwed(job);
  }

  /** If the part has led to a correction, that is taken back too. */
  public void takeBack(Result last, Job job) {
    registers.forEach(register -> register.takeBack(last));
    storeOwed(job);
  }

  /** The feature is null if the tool may cut any of them. */
  public void changeTool(@Nullable String feature, Job job) {
    registers.stream()
        .filter(register -> job.plan().isCutByToolOf(register.state().offset().feature(), feature))
        .forEach(OffsetRegister::changeTool);
    storeOwed(job);
  }

  private void storeOwed(Job job) {
    for (OffsetRegister register : registers) {
      OffsetRegister.Change change = register.owed().orElse(null);
      try {
        if (change != null) {
          recorder.notice("offset", details(register, change, job));
          register.settle(change);
        }
      } catch (IOException e) {
        // The verdict stands, so this must not read as its failure. The next part tries again.
      }
    }
  }

  private Json details(OffsetRegister register, OffsetRegister.Change change, Job job) {
    ToolOffset offset = register.state().offset();
    BigDecimal total = change.next().total();
    // A tool has one retained message, which must tell of all its axes.
    Json totals = new Json();
    states().stream()
        .filter(state -> state.offset().tool() == offset.tool())
        .forEach(state -> totals.put(state.offset().axis(), state.total()));
    return job.heading()
        .json()
        .put("feature", offset.feature())
        .put("tool", offset.tool())
        .put("axis", offset.axis())
        .put("step_mm", total.subtract(register.state().total()))
        .put("total_mm", total)
        .put("totals_mm", totals.put(offset.axis(), total))
        .put("factor", offset.factor())
        .put("reason", change.reason())
        .put("result_seq", change.resultSeq())
        .put(
            "tool_changes",
            register.toolChanges() + (change.reason() == OffsetRegister.Reason.TOOL_CHANGE ? 1 : 0))
        .putIfAny("line", offset.line(total).orElse(null));
  }
}
