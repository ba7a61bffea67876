package gaugestation.station;

import gaugestation.drivers.Threads;
import gaugestation.inspection.OffsetState;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.plan.MachineControl;
import gaugestation.plan.ToolOffset;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.Printable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each offset's line in its file. It writes on a thread of its own, since the folder may be a
 * share that does not answer.
 */
final class OffsetFiles implements StationObserver, AutoCloseable {
  private static final long RETRY_SECONDS = 2;
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final int LONGEST_LINE = 200;

  private final Path folder;
  private final Semaphore work = new Semaphore(0);
  private final Map<Path, String> written = new HashMap<>();
  private volatile Map<Path, String> wanted = Map.of();
  private volatile boolean closed;
  private volatile @Nullable String trouble;

  /** When the writes that are under way began, by System.nanoTime. */
  private volatile @Nullable Long busySince;

  private @Nullable Thread thread;

  OffsetFiles(Path folder) {
    this.folder = folder;
  }

  @Override
  public void changed(StationView view) {
    Map<Path, String> lines = new HashMap<>();
    for (OffsetState state : view.process().offsets()) {
      ToolOffset.LineFile file = state.offset().file();
      if (file != null) {
        lines.put(file.path(), state.offset().line(state.total()).orElseThrow());
      }
    }
    if (!lines.equals(wanted)) {
      wanted = lines;
      thread = thread == null ? Threads.start("offset files", this::run) : thread;
      work.release();
    }
  }

  /** Why a file does not hold its line, if one does not. */
  Optional<String> trouble() {
    Long since = busySince;
    return since != null && System.nanoTime() - since > PATIENCE.toNanos()
        ? Optional.of("The offset file's folder does not answer.")
        : Optional.ofNullable(trouble);
  }

  private void run() {
    try {
      boolean last;
      do {
        if (work.tryAcquire(RETRY_SECONDS, TimeUnit.SECONDS)) {
          work.drainPermits();
        }
        last = closed;
        writeAll(wanted);
      } while (!last);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void writeAll(Map<Path, String> lines) {
    String failure = null;
    busySince = System.nanoTime();
    written.keySet().retainAll(lines.keySet());
    for (Map.Entry<Path, String> line : lines.entrySet()) {
      try {
        if (!line.getValue().equals(written.get(line.getKey()))) {
          write(line.getKey(), line.getValue());
          written.put(line.getKey(), line.getValue());
        }
      } catch (IOException e) {
        failure = folder.resolve(line.getKey()) + ": " + Printable.reason(e);
      }
    }
    trouble = failure;
    busySince = null;
  }

  /** A reader finds the old line or the new one, and never a part of either. */
  private void write(Path named, String line) throws IOException {
    Path file = folder.resolve(named);
    // A missing folder elsewhere is likely a share that is not mounted.
    if (!named.isAbsolute() && !named.startsWith("..")) {
      Files.createDirectories(SharedFiles.folderOf(file));
    }
    if (Files.exists(file) && !isReplaceable(file)) {
      throw new IOException("it holds something other than an offset's line, so it is left alone");
    }
    Path draft = SharedFiles.draftOf(file);
    try {
      Files.writeString(draft, line + "\n");
      SharedFiles.publish(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A slip in the plan must not cost a part program. */
  private static boolean isReplaceable(Path file) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) <= LONGEST_LINE
        && (Files.size(file) == 0
            || MachineControl.isLine(Files.readString(file, StandardCharsets.ISO_8859_1)));
  }

  @Override
  public void close() {
    closed = true;
    work.release();
    Threads.join(thread, PATIENCE);
  }
}
