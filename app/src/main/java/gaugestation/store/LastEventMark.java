package gaugestation.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.store.files.SharedFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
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
    try (InputStream file = Files.newInputStream(fileOf(database))) {
      String text = new String(file.readNBytes(LONGEST), ISO_8859_1);
      String[] words = text.split(" ", -1);
      LastEventMark mark =
          new LastEventMark(Long.parseLong(words[0]), Long.parseLong(words[1]), words[2]);
      return Optional.of(mark)
          .filter(
              read ->
                  read.hash.length() == ChainLink.START.length() && text.startsWith(read.line()));
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  private String line() {
    String numbers = position + " " + seq + " " + hash;
    return numbers + " " + checksumOf(numbers);
  }

  /** Leaves a later mark, which another process may have written meanwhile. */
  public void raise(Path database) {
    if (read(database).orElse(NONE).position >= position) {
      return;
    }
    // In place and always as long, so that the disk needs no new room for it.
    String text = line() + " ".repeat(LONGEST - 1 - line().length()) + "\n";
    try {
      if (!Files.exists(fileOf(database))) {
        SharedFiles.create(fileOf(database));
      }
      try (FileChannel file = FileChannel.open(fileOf(database), StandardOpenOption.WRITE)) {
        file.write(ByteBuffer.wrap(text.getBytes(ISO_8859_1)), 0);
      }
    } catch (IOException e) {
      // The event is stored, so its verdict must be given. The next one tries again.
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
