package gaugestation.hub.store;

import java.sql.SQLException;

/**
 * Tables that follow from the events alone, written in the events' transaction. Events come in any
 * order, and with any keys missing. An event is removed and added again when a result is voided or
 * renumbered, and when its own station turns up after a clone has sent it.
 */
public interface HubIndex {
  void add(HubEvent event) throws SQLException;

  /** The event is as it was added. */
  void remove(HubEvent event) throws SQLException;

  /**
   * Before each commit. An index is made anew after a failure, so it may gather rows until here.
   */
  default void flush() throws SQLException {}
}
