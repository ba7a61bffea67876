package gaugestation.store.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The frames of a write-ahead log. SQLite stops at the first bad one without a word, and later
 * deletes all that follows it.
 *
 * @param salt that of the current frames; the others are from before the log last started over
 * @param accepted how many frames SQLite takes: those up to the last commit before a bad one
 * @param committed how many there are up to the last commit, whatever lies before it
 */
public record LogFrames(
    List<LogFrame> all, boolean soundHeader, long salt, int accepted, int committed) {
  public static final LogFrames NONE = new LogFrames(List.of(), true, 0, 0, 0);

  private static final int MAGIC = 0x377f0682;
  private static final int HEADER = 32;

  public static LogFrames read(FileChannel log) throws IOException {
    long end = log.size();
    ByteBuffer header = DatabasePages.bytes(log, 0, HEADER);
    ByteOrder order =
        header.getInt(0) == MAGIC + 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long before = header.getLong(24);
    boolean soundHeader =
        (header.getInt(0) & ~1) == MAGIC
            && before == LogFrame.checksum(0, header.slice(0, 24).order(order));
    List<LogFrame> all = new ArrayList<>();
    for (long at = HEADER; at < end; at += LogFrame.SIZE) {
      all.add(LogFrame.read(log, at, before, soundHeader ? order : ByteOrder.nativeOrder()));
      before = all.get(all.size() - 1).stated();
    }
    long salt = soundHeader ? header.getLong(16) : firstSalt(all);
    int accepted = 0;
    int committed = 0;
    boolean whole = soundHeader;
    for (int i = 0; i < all.size(); i++) {
      LogFrame frame = all.get(i);
      whole &= frame.isSound() && frame.salt() == salt && frame.at() + LogFrame.SIZE <= end;
      committed = frame.endsCommit() && frame.salt() == salt ? i + 1 : committed;
      accepted = whole ? committed : accepted;
    }
    return new LogFrames(all, soundHeader, salt, accepted, committed);
  }

  /** Each frame repeats the salt. No checksum covers it, so two must agree. */
  private static long firstSalt(List<LogFrame> all) {
    for (int i = 1; i < all.size(); i++) {
      if (all.get(i).isSound() && all.get(i).salt() == all.get(i - 1).salt()) {
        return all.get(i).salt();
      }
    }
    return 0;
  }

  private boolean isCurrent(LogFrame frame) {
    return frame.isSound() && frame.salt() == salt;
  }

  /** Whether there is a commit that SQLite does not take. A power cut can leave one. */
  public boolean isBroken() {
    return committed > accepted;
  }

  /**
   * Whether such a commit was synced, which no power cut explains. The feed's are not, and have one
   * page. A longer one was on the disk before the next frame was written.
   */
  public boolean hidesSyncedCommit() {
    for (int i = accepted + 1; i + 1 < committed; i++) {
      LogFrame frame = all.get(i);
      LogFrame previous = all.get(i - 1);
      boolean longer = previous.page() > 0 && !previous.endsCommit() && previous.salt() == salt;
      if (frame.endsCommit() && frame.salt() == salt && longer && isCurrent(all.get(i + 1))) {
        return true;
      }
    }
    return false;
  }

  /** The sound frames of the commits that SQLite does not take. */
  public List<LogFrame> hidden() {
    return all.subList(accepted, committed).stream().filter(this::isCurrent).toList();
  }

  /** Each page's newest sound frame among the first so many. */
  public Map<Integer, LogFrame> newest(int count) {
    Map<Integer, LogFrame> pages = new HashMap<>();
    all.stream().limit(count).filter(this::isCurrent).forEach(f -> pages.put(f.page(), f));
    return pages;
  }

  /** Whether the log's last commit counts on pages that are neither in it nor in the file. */
  public boolean needsPagesBeyond(long pagesInFile) {
    long inLog = newest(accepted).keySet().stream().filter(page -> page > pagesInFile).count();
    return accepted > 0 && all.get(accepted - 1).pagesAfter() > pagesInFile + inLog;
  }

  /** All frames but those that an earlier use of the log is known not to have committed. */
  List<LogFrame> possiblyCommitted() {
    Map<Long, Long> lastCommit = new HashMap<>();
    all.stream().filter(LogFrame::endsCommit).forEach(f -> lastCommit.put(f.salt(), f.at()));
    return all.stream()
        .filter(
            frame ->
                !frame.isSound()
                    || frame.salt() == salt
                    || frame.at() <= lastCommit.getOrDefault(frame.salt(), 0L))
        .toList();
  }
}
