package gaugestation.store;

import gaugestation.text.Json;

/** The hash of the last of so many events. It vouches for all of them. */
public record ChainHead(long events, String hash) {
  public static final ChainHead EMPTY = new ChainHead(0, ChainLink.START);

  public Json json() {
    return new Json().put("events", events).put("head", hash);
  }
}
