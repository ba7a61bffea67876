package gaugestation.hub;

import gaugestation.board.Board;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Keeps old statuses off the board. The broker first sends all that it kept while the hub was away,
 * and a verdict from then must not look as if it stood now.
 */
final class BoardGate {
  private static final int MOST_HELD = 2000;

  private final Board board;
  private final Map<String, byte[]> held = new LinkedHashMap<>();
  private boolean open;

  BoardGate(Board board) {
    this.board = board;
  }

  synchronized void shut() {
    open = false;
  }

  synchronized void received(String topic, byte[] payload) {
    if (open
        || !topic.endsWith("/status")
        || payload.length > 1 << 16
        || held.size() >= MOST_HELD) {
      board.received(topic, payload);
    } else {
      held.put(topic, payload);
    }
  }

  synchronized void open() {
    open = true;
    held.forEach(board::received);
    held.clear();
  }
}
