package gaugestation.demo;

import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeForm;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** The demo's gauge book. Its plug has half a year behind it, and is close to its wear limit. */
final class DemoGauges {
  private static final String PLUG = "PG-12H7-01";
  private static final List<String> INSTRUMENTS = List.of("micrometer", "minimeter");
  private static final int USES_A_MONTH = 1900;

  /** For 12 H7 it is new at 12.0025 and worn at 11.998. */
  private static final List<String> PLUG_SIZES =
      List.of("12.0029", "12.0020", "12.0015", "12.0005", "11.9999", "11.9990", "11.9985");

  private DemoGauges() {}

  /** In a plant one station enters the gauges that have an id, and the hub tells the others. */
  static void enter(StationFolder folder, boolean shared) throws IOException {
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    try (Database database = Database.open(folder.database())) {
      GaugeBookWriter bookWriter = writer(database, folder.config());
      if (bookWriter.book().find(INSTRUMENTS.get(0)).isEmpty()) {
        bookWriter.together(
            () -> {
              if (shared) {
                enterShared(bookWriter, today);
              }
              for (String instrument : INSTRUMENTS) {
                add(bookWriter, instrument, Map.of("kind", "instrument"));
                bookWriter.record(
                    instrument,
                    new GaugeBookWriter.Finding(
                        null, null, true, null, "simulated", today.minusDays(9), null));
              }
              return true;
            });
      }
    }
  }

  static GaugeBookWriter writer(Database database, StationConfig config) {
    return new GaugeBookWriter(GaugeStore.book(database), config.id()).keepingLocal(INSTRUMENTS);
  }

  private static void enterShared(GaugeBookWriter bookWriter, LocalDate today) throws IOException {
    int months = PLUG_SIZES.size() - 1;
    add(
        bookWriter,
        PLUG,
        Map.of(
            "for",
            "12 H7",
            "place",
            "Bench 3",
            "interval_days",
            "45",
            "uses",
            String.valueOf(months * USES_A_MONTH + 120)));
    for (int month = 0; month <= months; month++) {
      check(
          bookWriter,
          PLUG,
          PLUG_SIZES.get(month),
          today.minusDays(30L * (months - month) + 2),
          (long) month * USES_A_MONTH);
    }
    add(bookWriter, "PG-12H7-02", Map.of("for", "12 H7", "place", "Tool crib"));
    add(bookWriter, "RG-M10-01", Map.of("for", "M10x1.5-6g", "place", "Bench 3"));
    add(bookWriter, "M-25-01", Map.of("kind", "master", "size", "25"));
    add(bookWriter, "WS-0895", Map.of("kind", "wires", "size", "0.895"));
    LocalDate recently = today.minusDays(9);
    for (var size :
        Map.of(
                "PG-12H7-02",
                "12.0031",
                "RG-M10-01",
                "8.9880",
                "M-25-01",
                "25.0002",
                "WS-0895",
                "0.8951")
            .entrySet()) {
      check(bookWriter, size.getKey(), size.getValue(), recently, 0L);
    }
  }

  private static void add(GaugeBookWriter bookWriter, String id, Map<String, String> fields)
      throws IOException {
    bookWriter.save(new GaugeForm(fields).fill(id, null));
  }

  private static void check(
      GaugeBookWriter bookWriter, String id, String size, LocalDate date, Long uses)
      throws IOException {
    bookWriter.record(
        id,
        new GaugeBookWriter.Finding(
            new GaugeCheck.Measured(new BigDecimal(size), new JsonObject()),
            null,
            null,
            null,
            "simulated",
            date,
            uses));
  }
}
