package gaugestation.gauges;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One mastering of a minimeter: what it read on its master. */
public record MasterDrift(
    Instant time,
    String instrument,
    BigDecimal master,
    BigDecimal reading,
    @Nullable BigDecimal shift) {
  private static final int RECENT = 60;

  /** The recent masterings that this instrument or this master took part in, the oldest first. */
  public static List<MasterDrift> of(Gauge gauge, GaugeBookStorage log) throws IOException {
    Set<MasterDrift> all = new LinkedHashSet<>();
    for (JsonObject event : log.masterings(gauge.key(), RECENT)) {
      for (JsonObject setting : Json.list(event, "masters", JsonElement::getAsJsonObject)) {
        if (Stream.of("instrument_id", "master_id")
            .map(key -> Json.text(setting, key))
            .anyMatch(id -> id != null && Names.key(id).equals(gauge.key()))) {
          all.add(
              new MasterDrift(
                  Instant.parse(event.get("time").getAsString()),
                  setting.get("instrument").getAsString(),
                  setting.get("master_mm").getAsBigDecimal(),
                  setting.get("reading_mm").getAsBigDecimal(),
                  Json.decimal(setting, "shift_mm")));
        }
      }
    }
    return List.copyOf(all);
  }

  public Json json() {
    return new Json()
        .put("time", time)
        .put("instrument", instrument)
        .put("master_mm", master)
        .put("reading_mm", reading)
        .put("shift_mm", shift);
  }
}
