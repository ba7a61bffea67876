package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeNews;
import gaugestation.gauges.GaugeRecall;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.PlantLog;
import gaugestation.gauges.WearChart;
import gaugestation.report.WearLogTable;
import gaugestation.text.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a station does with a wrong message on its hub topic, and the hub with a wrong event. */
class GaugeMessageTest {
  private static final List<String> WRONG =
      List.of(
          "null",
          "true",
          "-1",
          "0",
          "1e999999999",
          "1e30",
          "\"\"",
          "\"result\"",
          "\"1e999999999\"",
          "\"+999999999-12-31T00:00:00Z\"",
          "[]",
          "[null]",
          "{}");

  @TempDir Path dir;
  private GaugePlant plant;
  private GaugePlant.Bench a;
  private GaugePlant.Bench b;
  private JsonObject message;

  @BeforeEach
  void aMessageWithEveryKindOfLine() throws IOException {
    plant = new GaugePlant(dir, Backend.SQLITE);
    a = plant.bench("a");
    b = plant.bench("b");
    a.press(1);
    for (String command :
        List.of(
            "edit PG --interval-uses 9 --by Ana",
            "record PG --go 24.99 --no-go 25.02",
            "override PG --by Ana --reason rush",
            "retire PG",
            "void PG 4 --reason slip --by Ana",
            "add MIC --kind instrument",
            "calibrate MIC --max-error 4um --found 5=5.001 --found 25=25.009")) {
      a.gauges(command).done();
    }
    a.send(a.unsent());
    b.report();
    plant.pass(Duration.ofSeconds(1));
    message = b.inbox.get(0);
  }

  @AfterEach
  void stop() {
    plant.close();
  }

  @Test
  void oneWrongEventRefusesAll() throws IOException {
    List<String> before = b.station.events();
    JsonArray events =
        message.getAsJsonArray("gauges").get(1).getAsJsonObject().getAsJsonArray("events");
    for (String type : List.of("result", "void", "restored", "gauge-swapped", "gauge-learned")) {
      events.get(1).getAsJsonObject().addProperty("type", type);
      assertThatThrownBy(() -> b.listener.take(message))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("no event of the gauge mic");
    }

    assertThat(b.station.events()).isEqualTo(before);
    assertThat(b.state().uses()).isZero();
  }

  /** Each value in turn is left out, or replaced by each wrong one. */
  @Test
  void whateverIsTakenLeavesTheBookReadable() throws IOException {
    List<JsonObject> objects = new ArrayList<>();
    collect(message, objects);
    int refused = 0;
    int taken = 0;
    for (JsonObject object : objects) {
      for (String key : List.copyOf(object.keySet())) {
        JsonElement right = object.remove(key);
        for (int i = -1; i < WRONG.size(); i++) {
          if (i >= 0) {
            object.add(key, JsonParser.parseString(WRONG.get(i)));
          }
          GaugeNews news;
          try {
            news = GaugeNews.of(message);
          } catch (IOException e) {
            refused++;
            continue;
          }
          taken++;
          assertThatCode(() -> show(news)).as(key + " in " + object).doesNotThrowAnyException();
        }
        object.add(key, right);
      }
    }
    assertThat(List.of(refused, taken)).allMatch(count -> count > 500);
  }

  private static void collect(JsonElement element, List<JsonObject> objects) {
    if (element instanceof JsonObject object) {
      objects.add(object);
      object.asMap().values().forEach(inner -> collect(inner, objects));
    } else if (element instanceof JsonArray array) {
      array.forEach(inner -> collect(inner, objects));
    }
  }

  private static void show(GaugeNews news) throws IOException {
    for (GaugeNews.Item item : news.items()) {
      for (GaugeHistory history : new PlantLog(item.events()).histories()) {
        GaugeState state = GaugeState.of(history, 1, Instant.now(), ZoneOffset.UTC);
        state.json();
        state.outlook(Language.EN);
        GaugeRecall.all(history);
        WearLogTable.rows(state);
        WearLogTable.limits(state.gauge(), state.gauge().go());
        WearChart.of(state, Language.EN);
      }
    }
  }

  @Test
  void aStationsUnreadableEventHoldsUpNoLock() throws IOException {
    plant.settle();
    a.gauges("record PG --pass").done();
    plant.settle();
    String check =
        a.station.events().stream()
            .filter(event -> event.contains("gauge-checked"))
            .findFirst()
            .orElseThrow();
    plant.wire.live(
        "a",
        List.of(
            check
                .replaceFirst("\"id\":\"", "\"id\":\"x")
                .replace("\"uses\":1", "\"uses\":\"many\"")));
    b.check(false);
    plant.pass(Duration.ofSeconds(2));
    assertThat(plant.notes("a")).contains("An event about the gauge pg cannot be read");
    plant.settle();

    assertThat(a.tryPress()).isEqualTo("gauge-worn");
  }
}
