package gaugestation.cli.plant;

import com.google.gson.JsonObject;
import gaugestation.cli.common.Console;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Prints events from any thread, and ends the command when nobody reads them any more. */
final class EventPrinter {
  final CountDownLatch stopped = new CountDownLatch(1);
  private final Console console;
  private volatile @Nullable IOException failure;

  EventPrinter(Console console) {
    this.console = console;
  }

  synchronized void print(JsonObject event) {
    try {
      console.print(event);
      console.out().flush();
    } catch (IOException e) {
      fail(e);
    }
  }

  void fail(IOException why) {
    failure = why;
    stopped.countDown();
  }

  void awaitStop() throws IOException, InterruptedException {
    stopped.await();
    if (failure != null) {
      throw failure;
    }
  }
}
