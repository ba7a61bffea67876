package gaugestation.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HubInboxTest {
  private static final String TO = "gauge-station-hub/st3/";

  private record Handler(String leaf, List<JsonObject> taken) implements HubMessageHandler {
    @Override
    public void take(JsonObject message) {
      // As a handler does that names a bad value.
      message.toString();
      taken.add(message);
    }
  }

  private final AtomicLong nanos = new AtomicLong();
  private final HubInbox inbox = new HubInbox("gauge-station", "st3", nanos::get);
  private final Handler resend = new Handler("resend", new CopyOnWriteArrayList<>());
  private final Handler gauges = new Handler("gauges", new CopyOnWriteArrayList<>());

  @BeforeEach
  void open() {
    inbox.add(resend);
    inbox.add(gauges);
  }

  @AfterEach
  void close() {
    inbox.close();
  }

  private String status(String key) {
    return Stations.at(inbox.status().object(), key);
  }

  private void send(String topic, String text) {
    inbox.received(topic, text.getBytes(UTF_8));
  }

  private void deliver(Handler handler, String text) {
    int before = handler.taken.size();
    send(TO + handler.leaf, text);
    until(() -> handler.taken.size() > before);
  }

  private static void until(Callable<Boolean> condition) {
    await().pollInSameThread().pollInterval(Duration.ofMillis(1)).until(condition);
  }

  @Test
  void aMegabyteIsTheMost() {
    inbox.start();
    deliver(resend, "{}" + " ".repeat((1 << 20) - 2));
    send(TO + "resend", "{}" + " ".repeat((1 << 20) - 1));
    assertThat(status("last_refusal")).contains("larger than 1 MB");
    assertThat(status("refused")).isEqualTo("1");
  }

  @Test
  void fiftyASecondOfOneKindKeepNoOtherOut() {
    inbox.start();
    for (int i = 0; i < 50; i++) {
      deliver(resend, "{}");
    }
    send(TO + "resend", "{\"n\":51}");
    assertThat(status("last_refusal")).contains("too fast");
    deliver(gauges, "{}");
    nanos.addAndGet(Duration.ofSeconds(1).toNanos());
    deliver(resend, "{}");
    assertThat(resend.taken).hasSize(51).noneMatch(message -> message.has("n"));
  }

  @Test
  void fourMayWait() {
    IntStream.range(0, 10).forEach(i -> send(TO + "resend", "{}"));
    assertThat(status("refused")).isEqualTo("6");
  }

  @Test
  void otherKindsAndOtherStationsMessagesAreRefused() {
    List<String> topics =
        List.of(
            TO + "settings",
            TO + "resend/x",
            TO,
            "gauge-station-hub/st4/resend",
            "gauge-station/st3/resend");
    topics.forEach(topic -> send(topic, "{}"));
    assertThat(status("refused")).isEqualTo("5");
    assertThat(status("last_refusal")).contains("no kind");
  }

  @Test
  void whatIsNoShallowObjectIsRefusedAndTheInboxGoesOn() {
    inbox.start();
    int deep = 100_000;
    List<String> texts =
        List.of(
            "",
            "null",
            "[1]",
            "{\"a\":",
            "\0\1",
            "[".repeat(deep) + "]".repeat(deep),
            "{\"a\":".repeat(deep) + "1" + "}".repeat(deep));
    for (String text : texts) {
      String before = status("refused");
      send(TO + "resend", text);
      until(() -> !status("refused").equals(before));
      assertThat(status("last_refusal")).hasSizeLessThanOrEqualTo(200);
    }
    deliver(resend, "{}");
    assertThat(resend.taken).hasSize(1);
  }
}
