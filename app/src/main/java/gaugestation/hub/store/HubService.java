package gaugestation.hub.store;

import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.io.IOException;
import java.util.List;

/**
 * Something that the hub gives its stations. It is called on the collector's thread, after a
 * commit. Messages get lost, so it goes by what each status says that the station has, and sends
 * the rest.
 */
public interface HubService {
  /** Sends to a station with hub = true. */
  interface Sender {
    void send(String station, String leaf, Json message);
  }

  /** A station's newest status, in any state. Only one that listens has the object "hub" in it. */
  void heard(String station, JsonObject status) throws IOException;

  /** Events that the hub did not have before, in the order of arrival. */
  default void stored(List<HubEvent> events) throws IOException {}

  /** About ten times a second. */
  default void tick() throws IOException {}
}
