package gaugestation.store.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/**
 * One page in a write-ahead log, as SQLite's file format lays it out.
 *
 * @param at where in the log the frame starts
 * @param pagesAfter the database's size if this frame ends a commit, and else 0
 * @param salt the same in all frames since the log last started over
 * @param stated the running checksum that the frame carries
 * @param computed what that should be, given the checksum before it
 */
public record LogFrame(long at, int page, int pagesAfter, long salt, long stated, long computed) {
  static final int HEADER = 24;
  static final int SIZE = HEADER + DatabasePages.SIZE;

  static LogFrame read(FileChannel log, long at, long before, ByteOrder order) {
    ByteBuffer bytes = DatabasePages.bytes(log, at, SIZE);
    long sum = checksum(before, bytes.slice(0, 8).order(order));
    return new LogFrame(
        at,
        bytes.getInt(0),
        bytes.getInt(4),
        bytes.getLong(8),
        bytes.getLong(16),
        checksum(sum, bytes.slice(HEADER, DatabasePages.SIZE).order(order)));
  }

  /** Two running sums of 32 bits, in one number as the log keeps them. */
  static long checksum(long before, ByteBuffer bytes) {
    int[] words = new int[bytes.remaining() / Integer.BYTES];
    bytes.asIntBuffer().get(words);
    int first = (int) (before >> 32);
    int second = (int) before;
    for (int i = 0; i < words.length; i += 2) {
      first += words[i] + second;
      second += words[i + 1] + first;
    }
    return ((long) first << 32) | Integer.toUnsignedLong(second);
  }

  /** Zeros add up to zero, but no page has that number. */
  boolean isSound() {
    return page > 0 && stated == computed;
  }

  boolean endsCommit() {
    return pagesAfter != 0;
  }

  /**
   * The page. If one changed word explains a wrong checksum, zeros take its place, so that a digit
   * that has turned into another is not read as a size.
   */
  public ByteBuffer content(FileChannel log) {
    ByteBuffer content = DatabasePages.bytes(log, at + HEADER, DatabasePages.SIZE);
    int first = (int) (computed >> 32) - (int) (stated >> 32);
    int second = (int) computed - (int) stated;
    // The sums are linear, so their error can be followed back to the pair of words that began it.
    for (int pair = DatabasePages.SIZE - 8; pair >= 0 && stated != computed; pair -= 8) {
      if (first == second || first == 0) {
        content.putLong(pair, 0);
      }
      second -= first;
      first -= second;
    }
    return content;
  }
}
