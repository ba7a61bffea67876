package gaugestation.store.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A database's pages, with its log laid over them, read without SQLite. Not for a process that has
 * the database open: closing the file here would free SQLite's locks.
 */
public final class DatabasePages implements AutoCloseable {
  /** SQLite's default, which the store never changes. The header that says so may be gone. */
  public static final int SIZE = 4096;

  private static final int SECTOR = 512;

  private @Nullable FileChannel main;
  private @Nullable FileChannel log;
  private int inFile;
  private LogFrames frames = LogFrames.NONE;
  private Map<Integer, LogFrame> inLog = Map.of();
  private final Map<Integer, LogFrame> doubtful = new HashMap<>();

  private DatabasePages() {}

  /** As SQLite would see them. Either the file or its log may be missing. */
  public static DatabasePages open(Path file) throws IOException {
    DatabasePages pages = new DatabasePages();
    try {
      if (Files.exists(file)) {
        pages.main = FileChannel.open(file);
        pages.inFile = (int) ((pages.main.size() + SIZE - 1) / SIZE);
      }
      Path logFile = SharedFiles.logOf(file);
      if (Files.exists(logFile)) {
        pages.log = FileChannel.open(logFile);
        pages.frames = LogFrames.read(pages.log);
        pages.inLog = pages.frames.newest(pages.frames.accepted());
        pages.frames.possiblyCommitted().forEach(f -> pages.doubtful.putIfAbsent(f.page(), f));
      }
      return pages;
    } catch (IOException e) {
      pages.close();
      throw e;
    }
  }

  public LogFrames frames() {
    return frames;
  }

  /** From now on, the commits behind the log's first bad frame count too. */
  public void includeHidden() {
    inLog = frames.newest(frames.committed());
  }

  public int[] numbers() {
    return IntStream.concat(
            IntStream.rangeClosed(1, inFile),
            inLog.keySet().stream().mapToInt(n -> n).filter(n -> n > inFile))
        .toArray();
  }

  /** Numbered from 1. What is not there, or on a bad sector, reads as zeros. */
  ByteBuffer page(int number) {
    LogFrame frame = inLog.get(number);
    return frame != null ? content(frame) : fromFile(number);
  }

  /** A long row's further pages are written once, so a frame of any commit will do for them. */
  public ByteBuffer anyCopy(int number) {
    LogFrame frame = number > inFile && !inLog.containsKey(number) ? doubtful.get(number) : null;
    return frame != null ? content(frame) : page(number);
  }

  /** Every version of every page. Those in bad frames come last. */
  public Stream<ByteBuffer> allCopies() {
    List<LogFrame> soundFirst =
        frames.possiblyCommitted().stream()
            .sorted(Comparator.comparing(frame -> !frame.isSound()))
            .toList();
    return Stream.concat(
        IntStream.rangeClosed(1, inFile).mapToObj(this::fromFile),
        soundFirst.stream().map(this::content));
  }

  private ByteBuffer content(LogFrame frame) {
    return log == null ? ByteBuffer.allocate(SIZE) : frame.content(log);
  }

  private ByteBuffer fromFile(int number) {
    return number > 0 && main != null
        ? bytes(main, (number - 1L) * SIZE, SIZE)
        : ByteBuffer.allocate(SIZE);
  }

  /** What lies beyond the file's end, or on a bad sector, reads as zeros. */
  static ByteBuffer bytes(FileChannel file, long at, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(count);
    int read = 0;
    while (bytes.hasRemaining() && read >= 0) {
      long from = at + bytes.position();
      try {
        read = file.read(bytes, from);
      } catch (IOException e) {
        bytes.position((int) Math.min(count, (from / SECTOR + 1) * SECTOR - at));
      }
    }
    return bytes.clear();
  }

  @Override
  public void close() throws IOException {
    if (main != null) {
      main.close();
    }
    if (log != null) {
      log.close();
    }
  }
}
