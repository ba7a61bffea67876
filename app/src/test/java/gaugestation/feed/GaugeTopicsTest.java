package gaugestation.feed;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GaugeTopicsTest {
  @TempDir Path dir;

  private static List<String> said(List<BrokerConnection.Message> messages) {
    return messages.stream()
        .map(message -> Stations.json(message.payload()))
        .map(json -> Stations.at(json, "uses") + " " + Stations.at(json, "status"))
        .toList();
  }

  @Test
  void inAPlantOnlyTheCountOfUsesWaits() throws IOException {
    try (Rig rig = new Rig(dir, Stations.SEAT).show("micrometer", "25.008")) {
      FeedMessages messages = new FeedMessages("p", "st3");
      GaugeTopics plain = new GaugeTopics(rig.book, messages, false, rig.nanos::get);
      GaugeTopics sparing = new GaugeTopics(rig.book, messages, true, rig.nanos::get);
      plain.changes(1);
      assertThat(said(sparing.changes(1))).containsExactly("0 due");
      rig.press();
      assertThat(said(plain.changes(2))).containsExactly("1 due");
      assertThat(sparing.changes(2)).isEmpty();
      rig.pass(Duration.ofSeconds(10));
      assertThat(said(sparing.changes(2))).containsExactly("1 due");
      rig.press();
      assertThat(said(sparing.lastChanges())).containsExactly("2 due");
      rig.bookWriter.retire("micrometer", "dropped", null);
      assertThat(said(sparing.changes(4))).containsExactly("2 retired");
    }
  }
}
