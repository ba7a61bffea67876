package gaugestation.feed;

import java.time.Duration;

/**
 * The topics between a hub and its stations. The hub's lie beside the stations' prefix and not
 * under it, so that the access rule which lets a station write its own topics does not reach them.
 */
public record HubTopics(String prefix) {
  public static final String RESEND = "resend";
  public static final String REPEATS = "repeats";

  /** Of a message to the hub, which must take even the result of the largest plan. */
  public static final int MAX_PAYLOAD = 16 << 20;

  /** A running hub sends its status this often. */
  public static final Duration HEARTBEAT = Duration.ofSeconds(10);

  public String status() {
    return prefix + "-hub/status";
  }

  public String alarms() {
    return prefix + "-hub/alarms";
  }

  public String to(String station, String leaf) {
    return prefix + "-hub/" + station + "/" + leaf;
  }

  public String from(String station, String leaf) {
    return prefix + "/" + station + "/" + leaf;
  }
}
