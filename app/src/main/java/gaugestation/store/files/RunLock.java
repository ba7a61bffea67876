package gaugestation.store.files;

import gaugestation.text.BadInput;
import gaugestation.text.Printable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Lets only one station run on a folder. The system frees the lock however the process ends. */
public final class RunLock implements AutoCloseable {
  private final FileChannel channel;

  private RunLock(FileChannel channel) {
    this.channel = channel;
  }

  public static RunLock take(Path folder) throws IOException {
    return take(folder, "station");
  }

  /** For a station or a hub. */
  public static RunLock take(Path folder, String what) throws IOException {
    Path file = folder.resolve(what + ".lock");
    FileChannel channel;
    try {
      SharedFiles.create(file);
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new BadInput(
          file,
          0,
          "Cannot be written: "
              + Printable.reason(e)
              + ". Run the "
              + what
              + " as the user who owns its folder.");
    }
    if (channel.tryLock() == null) {
      channel.close();
      throw new BadInput(
          folder.toAbsolutePath().normalize(),
          0,
          "A "
              + what
              + " is already running on this folder. Stop it first, or use another folder.");
    }
    return new RunLock(channel);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
