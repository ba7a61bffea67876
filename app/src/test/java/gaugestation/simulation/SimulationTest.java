package gaugestation.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random shifts, each from its seed. docs/developer/architecture.md has the command for a long run.
 */
class SimulationTest {
  private static final int SHIFT = 200;
  private static final int STEPS = Integer.getInteger("simulation.steps", 6000);
  private static final long FIRST_SEED = Long.getLong("simulation.seed", 1);

  @TempDir(factory = InMemory.class)
  Path dir;

  private final Map<String, Integer> tally = new TreeMap<>();

  /** Each result is synced, and a disk would take most of the time. */
  static final class InMemory implements TempDirFactory {
    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext extension)
        throws IOException {
      Path memory = Path.of("/dev/shm");
      return Files.isWritable(memory)
          ? Files.createTempDirectory(memory, "simulation")
          : Files.createTempDirectory("simulation");
    }
  }

  private record Failure(long seed, Throwable cause, List<Step> steps) {
    @Override
    public String toString() {
      return "Seed " + seed + ", cut down to " + steps + ": " + cause;
    }
  }

  @Test
  @Timeout(value = 2, unit = TimeUnit.HOURS)
  void noShiftBreaksAPromise() throws IOException {
    Optional<Failure> failure = search(FIRST_SEED, STEPS / SHIFT, PlantedFault.NONE);
    if (failure.isPresent()) {
      throw new AssertionError(failure.get().toString(), failure.get().cause());
    }
    System.out.println(STEPS + " steps gave " + tally);
    if (STEPS >= 6000) {
      assertThat(tally)
          .as("what the shifts came across")
          .containsKeys(
              "go",
              "no-go",
              "void",
              "mastered",
              "master-shift",
              "press-late",
              "instrument-late",
              "instrument-garbled",
              "instrument-error",
              "no-value",
              "gauge-worn",
              "not-stored",
              "first-off",
              "recheck",
              "abandoned",
              "plan-changed",
              "tool-change",
              "check-missed",
              "login");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FORGOTTEN_MASTER, far from the last one",
    "QUEUED_PRESS, no press was left",
    "FORGOTTEN_JOB, the job",
    "FORGOTTEN_FAILURE, has vanished"
  })
  void aPlantedFaultIsFoundAndCutDownToAFewSteps(PlantedFault fault, String promise)
      throws IOException {
    Failure failure = search(1, 100, fault).orElseThrow();
    assertThat(failure.cause()).hasMessageContaining(promise);
    assertThat(failure.steps()).hasSizeLessThan(12);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          a mark right after a mark: FOLLOW_PROMPT 671 942, FOLLOW_PROMPT 8 863, MARK 395 475
          a lock during a sweep: JOB 735 851, FOLLOW_PROMPT 293 294, GAUGE_CHECK 29 615, FOLLOW_PROMPT 807 797
          an edited plan on a full disk: EDIT_PLAN 704 877, DISK 855 312, RESTART 21 520
          a garbled data button: JOB 234 727, FOLLOW_PROMPT 117 487, MASTER 573 424, DATA_BUTTON 932 529
          a late answer to a retry: WIRE_FAULT 509 3, WIRE_FAULT 788 872, WIRE_FAULT 812 124, FOLLOW_PROMPT 690 277, FOLLOW_PROMPT 743 222, SPACE 887 695, PART 184 20, FOLLOW_PROMPT 314 59
          """)
  void aSequenceThatOnceBrokeAPromiseKeepsIt(String name, String steps) throws IOException {
    assertThat(play(Stream.of(steps.split(", ")).map(Step::parse).toList(), PlantedFault.NONE))
        .isEmpty();
  }

  private Optional<Failure> search(long firstSeed, int shifts, PlantedFault fault)
      throws IOException {
    for (long seed = firstSeed; seed < firstSeed + shifts; seed++) {
      List<Step> steps = Step.shift(seed, SHIFT);
      Optional<Throwable> cause = play(steps, fault);
      if (cause.isPresent()) {
        return Optional.of(shortest(new Failure(seed, cause.get(), steps), fault));
      }
    }
    return Optional.empty();
  }

  /** Leaves out ever smaller runs of steps, until no single step can go. */
  private Failure shortest(Failure failure, PlantedFault fault) throws IOException {
    for (int run = SHIFT / 2; run > 0; ) {
      int before = failure.steps().size();
      for (int end = before; end > 0; end -= run) {
        List<Step> fewer = new ArrayList<>(failure.steps());
        fewer.subList(Math.max(0, end - run), end).clear();
        Optional<Throwable> cause = play(fewer, fault);
        failure = cause.isPresent() ? new Failure(failure.seed(), cause.get(), fewer) : failure;
      }
      run = run == 1 && failure.steps().size() < before ? 1 : run / 2;
    }
    return failure;
  }

  private Optional<Throwable> play(List<Step> steps, PlantedFault fault) throws IOException {
    Path folder = Files.createTempDirectory(dir, "station");
    try {
      Shift.play(folder, steps, fault)
          .forEach((event, count) -> tally.merge(event, count, Integer::sum));
      return Optional.empty();
    } catch (Exception | AssertionError e) {
      return Optional.of(e);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }
}
