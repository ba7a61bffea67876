package gaugestation.inspection.cycle;

import gaugestation.inspection.Job;
import gaugestation.records.EventJournal;
import gaugestation.records.PartCounts;
import gaugestation.records.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A job's counts and last results, kept in step with the store. */
final class JobResults {
  /** Enough for the run chart of a wide screen. */
  private static final int RECENT = 200;

  private final EventJournal journal;
  private PartCounts counts;
  private List<Result> recent;
  private @Nullable Result undoable;

  JobResults(Job job, EventJournal journal) throws IOException {
    this.journal = journal;
    this.counts = journal.counts(job.heading());
    this.recent = journal.recent(job.plan().name(), RECENT);
  }

  PartCounts counts() {
    return counts;
  }

  /** The oldest first. */
  List<Result> recent() {
    return recent;
  }

  Result last() {
    return recent.get(recent.size() - 1);
  }

  /** Only the part just judged can be voided, so that a held key cannot eat into the lot. */
  Optional<Result> undoable() {
    return Optional.ofNullable(undoable);
  }

  void changeJob(Job job, boolean otherLot) throws IOException {
    counts = journal.counts(job.heading());
    undoable = otherLot ? null : undoable;
  }

  void add(Result result) {
    undoable = result;
    counts = counts.plus(result.disposition(), result.isProduction() ? 1 : 0);
    List<Result> longer =
        new ArrayList<>(recent.subList(recent.size() < RECENT ? 0 : 1, recent.size()));
    longer.add(result);
    recent = Collections.unmodifiableList(longer);
  }

  void takeBack(Result last) {
    undoable = null;
    counts = counts.plus(last.disposition(), last.isProduction() ? -1 : 0);
    recent = List.copyOf(recent.subList(0, recent.size() - 1));
  }
}
