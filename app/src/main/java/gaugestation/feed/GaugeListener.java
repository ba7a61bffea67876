package gaugestation.feed;

import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeNews;
import gaugestation.store.LearnedGauges;
import gaugestation.text.Json;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes the plant's gauge book from the hub, and says in the status how far it has it. */
public final class GaugeListener implements HubMessageHandler {
  private final LearnedGauges gauges;
  private volatile @Nullable String lines;
  private volatile String counts = "";

  public GaugeListener(LearnedGauges gauges) {
    this.gauges = gauges;
  }

  @Override
  public String leaf() {
    return GaugeNews.LEAF;
  }

  @Override
  public void take(JsonObject message) throws IOException {
    GaugeNews news = GaugeNews.of(message);
    gauges.take(news);
    lines = gauges.mark();
    counts = news.counts().advance(counts);
  }

  @Override
  public void look() throws IOException {
    if (lines == null) {
      lines = gauges.mark();
    }
    gauges.look();
  }

  @Override
  public Json status() {
    return new Json().put(GaugeNews.LINES, lines).put(GaugeNews.COUNTS, counts);
  }

  @Override
  public void close() {
    gauges.close();
  }
}
