package gaugestation.store;

import gaugestation.text.Json;
import gaugestation.text.Names;

/** The hash of the last of so many events. It vouches for all of them. */
public record ChainHead(long events, String hash) {
  public static final ChainHead EMPTY = new ChainHead(0, ChainLink.START);

  /** For a report, by which the records can later be verified. */
  public String sentence() {
    return "The station had "
        + Names.count(events, "event")
        + " on record, with the head "
        + hash
        + ".";
  }

  public Json json() {
    return new Json().put("events", events).put("head", hash);
  }
}
