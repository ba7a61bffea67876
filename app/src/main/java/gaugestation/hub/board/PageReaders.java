package gaugestation.hub.board;

import gaugestation.board.PageAnswer;
import gaugestation.hub.store.HubDatabase;
import gaugestation.text.BadInput;
import gaugestation.text.Printable;
import java.io.IOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A few connections to the database, which bound how much work all visitors together can cause. */
final class PageReaders implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 10;

  /** Beyond these, a visitor is turned away at once, so that the live board keeps its threads. */
  private static final int MOST_WAITING = 15;

  interface Work {
    PageAnswer run(HubDatabase database) throws IOException;
  }

  private final BlockingQueue<HubDatabase> idle;
  private final Semaphore places = new Semaphore(MOST_WAITING);
  private volatile boolean closed;

  PageReaders(HubDatabase database, int connections) {
    idle =
        new ArrayBlockingQueue<>(
            connections,
            true,
            Stream.generate(database::anotherForPages).limit(connections).toList());
  }

  PageAnswer answer(Work work) throws InterruptedException {
    HubDatabase database = null;
    if (places.tryAcquire()) {
      try {
        database = idle.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      } finally {
        places.release();
      }
    }
    if (database == null) {
      return PageAnswer.text(503, "The hub is busy with other pages. Try again in a moment.");
    }
    try {
      return runTwice(work, database);
    } catch (BadInput e) {
      return PageAnswer.text(400, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      return PageAnswer.text(
          503,
          "The hub's database is away, so the history cannot be shown. The live tiles go on. "
              + Printable.line(String.valueOf(e.getMessage())));
    } finally {
      idle.add(database);
      if (closed) {
        close();
      }
    }
  }

  /** A connection that a server's restart has broken fails only when it is next used. */
  private static PageAnswer runTwice(Work work, HubDatabase database) throws IOException {
    try {
      return work.run(database);
    } catch (IOException e) {
      return work.run(database);
    }
  }

  /** One that is at work is closed when it is done. */
  @Override
  public void close() {
    closed = true;
    for (HubDatabase database = idle.poll(); database != null; database = idle.poll()) {
      database.close();
    }
  }
}
