package gaugestation.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.hub.store.TrialDatabase;
import gaugestation.plan.StationFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The soak's audit must be able to fail. */
class SoakTest {
  @TempDir Path dir;

  @Test
  void findsALostVerdictAndOneThatWasNeverPublished() throws IOException {
    KillSoak soak = new KillSoak(1);
    try (Rig rig = new Rig(dir, Stations.SEAT).show("micrometer", "25.008")) {
      String first = rig.press().toString();
      soak.show(first);
      soak.hear(first);
      soak.hear(first);
      assertThat(soak.audit(new StationFolder(dir)))
          .isEqualTo(new KillSoak.Outcome(1, 1, 1, List.of()));
      soak.show(first.replace("\"id\":\"", "\"id\":\"lost-"));
      rig.press();
    }
    assertThat(soak.audit(new StationFolder(dir)).faults())
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("Shown but not stored"),
            fault -> assertThat(fault).contains("1 results are not the 2"));
  }

  @Test
  void thePlantsAuditFindsAnEventThatTheHubLacks() throws IOException {
    try (TrialDatabase hub = new TrialDatabase(dir, null, null)) {
      assertThat(PlantSoak.faults(hub, Map.of("a", List.of()))).isEmpty();
      assertThat(PlantSoak.faults(hub, Map.of("a", List.of("{\"type\":\"result\"}")))).hasSize(3);
    }
  }
}
