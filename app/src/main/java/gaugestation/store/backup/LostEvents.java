package gaugestation.store.backup;

import gaugestation.store.Database;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Events that a station once had, in their order: from a salvaged database, or from the hub. */
public interface LostEvents {
  /** An event, whose text is read only when it is wanted. */
  interface Entry {
    /** 0 if it is no result. */
    long seq();

    /** 0 if it is not known. */
    long position();

    /** Whether its text was held against a hash. */
    boolean checked();

    String text() throws IOException;
  }

  /** They may begin with the last one that the station still has at its place. */
  List<Entry> entries();

  /** How many events after this position were stored, and cannot be read or were changed. */
  default long unreadAfter(long position) {
    return 0;
  }

  /** The results that only an index knows to be void, with the positions of their lost voids. */
  default Map<Long, Long> lostVoids() {
    return Map.of();
  }

  /** Stores the plans' files that have these SHA-256s, and returns those that are lost. */
  default Set<String> storePlans(Database database, Set<String> wanted) throws SQLException {
    return Set.of();
  }
}
