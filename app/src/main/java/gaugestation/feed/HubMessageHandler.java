package gaugestation.feed;

import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.io.IOException;

/**
 * One kind of message that a station takes from the hub. All but status runs on the inbox's thread.
 */
public interface HubMessageHandler extends AutoCloseable {
  /** The last level of its topic. */
  String leaf();

  /**
   * The message is a JSON object of bounded size, and nothing more is known of it. Any exception
   * counts it as refused. The hub sees from the status what is still wanted, and sends that again.
   */
  void take(JsonObject message) throws IOException, InterruptedException;

  /** About once a second, and before the first message. */
  default void look() throws IOException {}

  /** Keys for the object "hub" of the station's status. It is called on the feed's thread. */
  default Json status() {
    return new Json();
  }

  @Override
  default void close() {}
}
