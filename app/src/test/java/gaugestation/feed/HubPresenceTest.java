package gaugestation.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HubPresenceTest {
  private long nanos;

  /** As when the broker drops what a station sends under a wrong user name. */
  @Test
  void aHubThatIsOnlineButNeverWritesToThisStationCountsAsAway() {
    HubInbox inbox = new HubInbox("p", "a", () -> nanos);
    inbox.add(
        new HubMessageHandler() {
          @Override
          public String leaf() {
            return "resend";
          }

          @Override
          public void take(JsonObject message) {}
        });
    List<Boolean> away = new ArrayList<>();
    for (int seconds : new int[] {1, 20, 25, 200, 210}) {
      nanos = Duration.ofSeconds(seconds).toNanos();
      inbox.received("p-hub/status", "{\"state\":\"online\"}".getBytes(UTF_8));
      if (seconds == 25) {
        inbox.received("p-hub/a/resend", "{}".getBytes(UTF_8));
      }
      away.add(inbox.isHubAway());
    }
    assertThat(away).containsExactly(false, true, false, false, true);
  }
}
