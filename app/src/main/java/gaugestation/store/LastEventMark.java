package gaugestation.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.store.files.SharedFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The last event that was stored, noted beside the database so that its loss shows. It is written
 * after the commit's sync and is not synced itself: a power cut may leave it behind the database,
 * or unreadable, but never ahead.
 *
 * @param seq the number of the last result up to that event
 * @param hash the event's in the chain
 */
public record LastEventMark(long position, long seq, String hash) {
  /** The file's ending. Even empty, it tells a database that is gone from a new one. */
  static final String ENDING = "-begun";

  public static final LastEventMark NONE = new LastEventMark(0, 0, ChainLink.START);

  private static final int LONGEST = 128;

  public static Path fileOf(Path database) {
    return SharedFiles.withEnding(database, ENDING);
  }

  private static long checksumOf(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return sum.getValue();
  }

  public static LastEventMark lastIn(Database database) throws SQLException {
    List<LastEventMark> last =
        database.query(
            "SELECT position, (SELECT max(seq) FROM results), lower(hex(coalesce(hash, (SELECT hash FROM earlier_links WHERE position = e.position), zeroblob(32)))) FROM events e ORDER BY position DESC LIMIT 1",
            row -> new LastEventMark(row.getLong(1), row.getLong(2), row.getString(3)));
    return last.isEmpty() ? NONE : last.get(0);
  }

  ChainHead head() {
    return new ChainHead(position, hash);
  }

  boolean isIn(Database database) throws SQLException {
    return EventLog.at(database, true, position)
        .filter(event -> event.link().hash().equals(hash) && event.link().fits(event.text()))
        .isPresent();
  }

  /** Empty if the file is missing, empty or torn. */
  public static Optional<LastEventMark> read(Path database) {
    try (FileChannel file = FileChannel.open(fileOf(database))) {
      return parse(textOf(file));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static String textOf(FileChannel file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(LONGEST);
    file.read(bytes, 0);
    return new String(bytes.array(), 0, bytes.position(), ISO_8859_1);
  }

  private static Optional<LastEventMark> parse(String text) {
    String[] words = text.split(" ", 4);
    try {
      LastEventMark mark =
          new LastEventMark(Long.parseLong(words[0]), Long.parseLong(words[1]), words[2]);
      return mark.hash.length() == ChainLink.START.length() && text.startsWith(mark.line())
          ? Optional.of(mark)
          : Optional.empty();
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  private String line() {
    String numbers = position + " " + seq + " " + hash;
    return numbers + " " + checksumOf(numbers);
  }

  /** Leaves a later mark, which another process may have written meanwhile. */
  public void raise(Path database) {
    try (FileChannel file = openToRaise(fileOf(database))) {
      String old = textOf(file);
      // A press nearly always finds the mark of the event before, which needs no closer look.
      if (old.startsWith((position - 1) + " ") || parse(old).orElse(NONE).position < position) {
        // In place and always as long, so that the disk needs no new room for it.
        String line = line();
        String text = line + " ".repeat(LONGEST - 1 - line.length()) + "\n";
        file.write(ByteBuffer.wrap(text.getBytes(ISO_8859_1)), 0);
      }
    } catch (IOException e) {
      // The event is stored, so its verdict must be given. The next one tries again.
    }
  }

  private static FileChannel openToRaise(Path mark) throws IOException {
    try {
      return FileChannel.open(mark, StandardOpenOption.READ, StandardOpenOption.WRITE);
    } catch (NoSuchFileException e) {
      SharedFiles.create(mark);
      return FileChannel.open(mark, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }
  }

  /** Is on the disk when it returns, so that the mark is never held against another database. */
  public static void clear(Path database) throws IOException {
    SharedFiles.create(fileOf(database));
    try (FileChannel file = FileChannel.open(fileOf(database), StandardOpenOption.WRITE)) {
      file.truncate(0).force(true);
    }
  }
}
