package gaugestation.board;

import java.util.Map;
import java.util.Optional;

/** What is served beside the live board. It is called on many threads at once. */
public interface FurtherPages extends AutoCloseable {
  FurtherPages NONE = (path, query) -> Optional.empty();

  /**
   * Empty if there is no such page.
   *
   * @param query without the keys whose value is empty
   */
  Optional<PageAnswer> answer(String path, Map<String, String> query) throws InterruptedException;

  @Override
  default void close() {}
}
