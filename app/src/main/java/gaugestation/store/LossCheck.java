package gaugestation.store;

import gaugestation.store.files.DatabasePages;
import gaugestation.store.files.LogFrame;
import gaugestation.store.files.LogFrames;
import gaugestation.store.files.SharedFiles;
import gaugestation.store.files.TablePage;
import gaugestation.store.files.TablePage.Row;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Holds a database against what its mark and its log say was stored. Both are read before SQLite
 * opens the file, so a running station can only be ahead of them.
 */
public final class LossCheck {
  private final Path file;
  private final LastEventMark mark;
  private LogFrames frames = LogFrames.NONE;
  private boolean logIsDamaged;
  private long lastPosition;
  private long lastSeq;

  /** SQLite keeps no lock on the log that closing it here could free. */
  public LossCheck(Path file) throws IOException {
    this.file = file;
    mark = LastEventMark.read(file).orElse(LastEventMark.NONE);
    lastPosition = mark.position();
    lastSeq = mark.seq();
    try (FileChannel log = FileChannel.open(SharedFiles.logOf(file))) {
      frames = LogFrames.read(log);
      // A running station can overtake this reader, but not twice at the same frame.
      LogFrames again = frames.hidesSyncedCommit() ? LogFrames.read(log) : LogFrames.NONE;
      logIsDamaged = again.hidesSyncedCommit() && again.accepted() == frames.accepted();
      if (logIsDamaged) {
        readHidden(log);
      }
    } catch (NoSuchFileException e) {
      // It was closed in good order, or the mark will tell.
    }
  }

  private void readHidden(FileChannel log) {
    Map<Integer, LogFrame> newest = frames.newest(frames.committed());
    IntFunction<ByteBuffer> pages =
        number -> {
          LogFrame frame = newest.get(number);
          return frame == null ? ByteBuffer.allocate(DatabasePages.SIZE) : frame.content(log);
        };
    for (LogFrame frame : frames.hidden()) {
      new TablePage(frame.content(log), pages).lastRow().ifPresent(this::note);
    }
  }

  private void note(Row row) {
    if (row.isEvent()) {
      lastPosition = Math.max(lastPosition, row.key());
    } else if (row.shape().matches(Row.RESULT)) {
      lastSeq = Math.max(lastSeq, row.key());
    }
  }

  /** The last event that is known to have been stored; 0 if none is. */
  public long lastPosition() {
    return lastPosition;
  }

  /** The last result that is known to have been stored. */
  public long lastSeq() {
    return lastSeq;
  }

  /** An older file under a newer log has holes that a look at the tables' ends does not find. */
  boolean suggestsHoles() throws IOException {
    return frames.needsPagesBeyond(Files.size(file) / DatabasePages.SIZE);
  }

  /** The database may still be without its tables. */
  void refuseIfLacking(Database database, int version) throws SQLException {
    long heldSeq = version == 0 ? 0 : database.number("SELECT max(seq) FROM results");
    long held = version == 0 ? 0 : database.number("SELECT max(position) FROM events");
    if (heldSeq < lastSeq) {
      throw refusal(
          "results that were stored cannot be read: seq "
              + (heldSeq + 1)
              + (heldSeq + 1 < lastSeq ? " to " + lastSeq : ""));
    }
    long events = lastPosition - held;
    if (events > 0) {
      throw refusal(
          events
              + (events == 1 ? " record" : " records")
              + " after result "
              + heldSeq
              + " cannot be read, such as a void or a gauge's check");
    }
    // Format 1 leaves no mark, so with one the chain was taken off or the file was swapped.
    if (mark.position() > 0 && (version < Schema.CHAINED || !mark.isIn(database))) {
      throw refusal(
          "it has other records than those stored here up to result "
              + mark.seq()
              + ", as \"verify\" shows");
    }
    // Behind a torn header may lie a spent log, whose records are all in the file.
    if (logIsDamaged && frames.soundHeader()) {
      throw refusal("its latest records are in danger");
    }
  }

  private BadInput refusal(String what) {
    String log = file.getFileName() + "-wal";
    return new BadInput(
        file,
        0,
        "Is damaged or incomplete: "
            + what
            + ". Its log "
            + log
            + (logIsDamaged ? " is damaged" : " was damaged or lost, or the file was replaced")
            + ". Nothing was changed. Put the right files back if you have them. Otherwise stop the station, and save what is left with: gauge-station export --salvage --out FILE. Then go on from a backup with \"restore FILE\", or from what can be read with: gauge-station restore "
            + file);
  }
}
