package gaugestation.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a file or a pipe whole, and finds out that it is too large before memory runs out. */
public final class FileBytes {
  private static final int MEGABYTE = 1 << 20;

  /** The bytes, the text at two bytes a letter, and a copy of that while it is tidied. */
  private static final int MEMORY_PER_BYTE = 6;

  private FileBytes() {}

  public static byte[] read(Path file, int maxMegabytes) {
    int limit = maxMegabytes * MEGABYTE;
    int room = (int) Math.min(limit, Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE);
    long size;
    try (InputStream in = Files.newInputStream(file)) {
      size = Files.size(file);
      if (size <= room) {
        // A pipe tells no size.
        byte[] bytes = in.readNBytes(room + 1);
        if (bytes.length <= room) {
          return bytes;
        }
        size = bytes.length + count(in, limit);
      }
    } catch (IOException e) {
      throw new BadInput(
          file,
          0,
          "Cannot be read: " + Printable.reason(e) + ". Check the name and the permissions.");
    }
    if (size > limit) {
      throw new BadInput(file, 0, "Is larger than " + maxMegabytes + " MB. Split it.");
    }
    throw new UncheckedIOException(
        new IOException(
            file
                + ": There is not enough memory for a file of this size. Split it, or allow more, as in GAUGE_STATION_JAVA_OPTS=-Xmx600m."));
  }

  /** Stops beyond the limit, since a pipe may never end. */
  private static long count(InputStream in, int limit) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long count = 0;
    for (int read = 0; read >= 0 && count <= limit; read = in.read(buffer)) {
      count += read;
    }
    return count;
  }
}
