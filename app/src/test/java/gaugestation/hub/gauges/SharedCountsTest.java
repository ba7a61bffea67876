package gaugestation.hub.gauges;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.gauges.GaugeNews;
import gaugestation.gauges.UsesElsewhere;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedCountsTest {
  @Test
  void aKeyThatStationsWouldRefuseKeepsNoOtherCountFromThem() throws IOException {
    SharedCounts counts = new SharedCounts();
    for (String key : List.of("", "pg\u001b", "pg1")) {
      counts.set(
          key,
          List.of(new GaugeCount(key, "a", new UsesElsewhere.Mark(3, 3, "r3"), GaugeCount.OWN_ID)));
    }
    assertThat(GaugeNews.of(counts.since(0, 100).json().object()).items())
        .extracting(GaugeNews.Item::key)
        .containsExactly("pg1");
  }
}
