package gaugestation.hub;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeForm;
import gaugestation.gauges.GaugeHistory;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.SignOff;
import gaugestation.records.GaugeStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is late, lost or repeated, all end with one book, and it errs on the safe side. */
class GaugeOrderTest {
  private static final int TIMES = Integer.getInteger("fuzz.times", 1);

  /** A check as it really was: the parts made before it, and the checks that its station had. */
  private record Truth(String id, boolean passed, int partsBefore, Set<String> knew) {}

  @TempDir Path dir;
  private GaugePlant plant;
  private Random random;
  private final List<String> parts = new ArrayList<>();
  private final List<Truth> checks = new ArrayList<>();
  private final Set<String> voided = new HashSet<>();

  static Stream<Arguments> seeds() {
    return IntStream.range(0, 6 * TIMES)
        .mapToObj(seed -> Arguments.of(seed, Backend.values()[seed % 3 / 2]));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void allConverge(int seed, Backend backend) throws IOException {
    random = new Random(seed * 7919L);
    try (GaugePlant opened = new GaugePlant(dir, backend)) {
      plant = opened;
      for (String id : List.of("a", "b", "c")) {
        plant.bench(id).station.rig.pass(Duration.ofDays(random.nextInt(200) - 100));
      }
      for (int step = 0; step < 120; step++) {
        GaugePlant.Bench bench = pick(plant.benches);
        if (random.nextInt(3) == 0) {
          work(bench);
        } else {
          carry(bench);
        }
      }
      plant.settle();

      assertThat(plant.state().uses()).isEqualTo(parts.size());
      for (GaugePlant.Bench bench : plant.benches) {
        assertThat(essence(bench.state())).isEqualTo(essence(plant.state()));
      }
      holdAgainstTruth();
    }
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private static List<Object> essence(GaugeState state) {
    GaugeHistory history = state.history();
    return List.of(
        state.gauge(),
        state.uses(),
        state.status(),
        history.checks().stream()
            .map(check -> history.lines().get(check.number() - 1).id())
            .toList());
  }

  private void work(GaugePlant.Bench bench) throws IOException {
    GaugeBookWriter writer = bench.station.rig.bookWriter;
    GaugeState state = bench.state();
    List<GaugeHistory.Line> lines =
        state.history().lines().stream()
            .filter(line -> line.voidReason() == null && !line.isEdit())
            .toList();
    int what = random.nextInt(20);
    if (what < 6) {
      boolean passed = what > 1;
      List<GaugeHistory.Line> after = bench.check(passed).state().history().lines();
      checks.add(
          new Truth(
              after.get(after.size() - 1).id(),
              passed,
              parts.size(),
              state.history().lines().stream()
                  .map(GaugeHistory.Line::id)
                  .collect(Collectors.toSet())));
    } else if (what < 8 && !lines.isEmpty()) {
      GaugeHistory.Line line = pick(lines);
      writer.voidLine("PG", line.number(), "wrong", "Ana");
      voided.add(line.id());
    } else if (what < 10) {
      writer.save(
          new GaugeForm(Map.of("interval_uses", "" + (5 + random.nextInt(30))))
              .fill("PG", state.gauge()),
          new SignOff("Ana", "review"));
    } else if (what == 10) {
      bench.station.rig.pass(Duration.ofDays(random.nextInt(200) - 100));
    } else if (!state.status().locks()) {
      parts.addAll(bench.press(1));
    }
  }

  private void carry(GaugePlant.Bench bench) throws IOException {
    List<String> unsent = new ArrayList<>(bench.unsent());
    Collections.shuffle(unsent, random);
    bench.send(unsent.subList(0, random.nextInt(unsent.size() + 1)));
    bench.report();
    plant.pass(Duration.ofMillis(random.nextInt(1500)));
    Collections.shuffle(bench.inbox, random);
    for (JsonObject message : List.copyOf(bench.inbox)) {
      if (random.nextBoolean()) {
        bench.listener.take(message);
      }
      if (random.nextInt(4) > 0) {
        bench.inbox.remove(message);
      }
    }
    if (random.nextInt(30) == 0) {
      plant.restartHub();
    }
  }

  private void holdAgainstTruth() throws IOException {
    List<Truth> valid = checks.stream().filter(check -> !voided.contains(check.id())).toList();
    GaugeState state = plant.state();

    boolean unanswered =
        valid.stream()
            .anyMatch(
                check ->
                    !check.passed()
                        && valid.stream().noneMatch(later -> later.knew().contains(check.id())));
    if (unanswered) {
      assertThat(state.status()).isEqualTo(GaugeStatus.WORN);
    } else if (valid.stream().allMatch(Truth::passed)) {
      assertThat(state.status()).isNotEqualTo(GaugeStatus.WORN);
    }

    int sinceGood = 0;
    for (int i = 0; i < valid.size(); i++) {
      Truth check = valid.get(i);
      if (check.passed()) {
        sinceGood = check.partsBefore();
      } else {
        int untilGood =
            valid.stream()
                .skip(i)
                .filter(Truth::passed)
                .findFirst()
                .map(Truth::partsBefore)
                .orElse(parts.size());
        int number =
            state.history().lines().stream()
                .filter(line -> line.id().equals(check.id()))
                .findFirst()
                .orElseThrow()
                .number();
        assertThat(plant.recall("PG --check " + number))
            .containsAll(parts.subList(sinceGood, untilGood));
      }
    }
    if (!valid.isEmpty()) {
      assertThat(state.uses() - state.history().lastCheck().orElseThrow().uses())
          .isGreaterThanOrEqualTo(parts.size() - valid.get(valid.size() - 1).partsBefore());
    }
  }
}
