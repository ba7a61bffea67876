package gaugestation.hub.gauges;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.gauges.GaugeBookStorage;
import gaugestation.hub.Backend;
import gaugestation.hub.Hub;
import gaugestation.hub.store.EventTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.records.EventStamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UseBlocksTest {
  @TempDir Path dir;

  @ParameterizedTest
  @EnumSource
  void theUsesUpToAResultAreRightAcrossBlocksAndAfterAVoid(Backend backend) throws IOException {
    try (Rig rig = new Rig(dir.resolve("station"), Stations.SEAT).show("micrometer", "25.008");
        HubDatabase hub = HubDatabase.open(backend.folder(dir.resolve("hub")))) {
      JsonObject result = rig.press();
      hub.write(
          () -> {
            EventTable events = new EventTable(hub, Hub.indexes(hub));
            for (int seq : new int[] {3000, 1, 1023, 1024, 1025, 2048}) {
              result.addProperty("id", "r" + seq);
              result.addProperty("seq", seq);
              events.keep(HubEvent.read("st3", result.toString()), false);
            }
            events.keep(
                HubEvent.read(
                    "st3",
                    EventStamp.now("st3", rig.clock)
                        .json("void")
                        .put("result_id", "r1")
                        .toString()),
                false);
            return events.finish();
          });
      GaugeBookStorage log = new PlantGauges(hub, rig.clock).bookOf("st3").log();
      List<Long> uses = new ArrayList<>();
      for (long seq : new long[] {0, 1022, 1023, 1024, 2047, 2048, Long.MAX_VALUE}) {
        uses.add(log.usesUpTo("micrometer", seq));
      }
      assertThat(uses).containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L);
    }
  }
}
