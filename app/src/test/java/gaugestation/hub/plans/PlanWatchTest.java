package gaugestation.hub.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gaugestation.Stations;
import gaugestation.plan.HubPlan;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanWatchTest {
  private static final String SEAT = "[[features]]\nname = \"Seat\"\nsize = \"25 k6\"\n\n";
  private static final String BORE =
      "[[features]]\nname = \"Bore\"\nsize = \"12 H7\"\nguard_band = 0.0025\n";

  @TempDir Path dir;
  private final Map<String, PlanTable.Release> releases = new TreeMap<>();
  private PlanWatch watch;
  private Path plans;
  private long now;

  @BeforeEach
  void open() throws IOException {
    plans = Files.createDirectory(dir.resolve("plans"));
    watch = new PlanWatch(new HubPlanFiles(dir));
  }

  private Path write(String name, String text) throws IOException {
    // A new file, since the kernel's file times are coarser than this test.
    Path draft = Files.writeString(dir.resolve("draft"), text);
    return Files.move(draft, plans.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  private List<String> look(Duration after) {
    now += after.toNanos();
    PlanWatch.Outcome outcome = watch.look(releases, now);
    outcome.changes().forEach(change -> releases.put(change.plan().name(), change));
    return outcome.held();
  }

  private List<String> rest() {
    look(Duration.ZERO);
    return look(PlanWatch.REST);
  }

  private String out(String name) {
    PlanTable.Release release = releases.get(name);
    return HubPlanFiles.isOut(release) ? new String(release.plan().bytes(), UTF_8) : null;
  }

  @Test
  void aFileThatIsStillGrowingWaits() throws IOException {
    Path file = write("p.toml", SEAT);
    look(Duration.ZERO);
    Files.writeString(file, BORE, StandardOpenOption.APPEND);
    look(PlanWatch.REST);
    look(PlanWatch.REST.minusMillis(1));
    assertThat(out("p")).isNull();
    look(Duration.ofMillis(1));
    assertThat(out("p")).isEqualTo(SEAT + BORE);
  }

  @Test
  void aWriterThatHasStalledHoldsTheFileBack() throws IOException {
    try (OutputStream writer = Files.newOutputStream(plans.resolve("p.toml"))) {
      writer.write(SEAT.getBytes(UTF_8));
      assertThat(rest()).singleElement().asString().contains("p.toml", "still writing");
      assertThat(out("p")).isNull();
      writer.write(BORE.getBytes(UTF_8));
    }
    assertThat(rest()).isEmpty();
    assertThat(out("p")).isEqualTo(SEAT + BORE);
  }

  @Test
  void noCutOfAnEditedPlanGoesOut() throws IOException {
    write("p.toml", SEAT + BORE);
    rest();
    String edited = "revision = \"C\"\n" + SEAT.replace("k6", "m6") + BORE;
    for (int length = 0; length < edited.length() - 1; length++) {
      write("p.toml", edited.substring(0, length));
      assertThat(rest()).as("cut at " + length).hasSize(1);
      assertThat(out("p")).isEqualTo(SEAT + BORE);
    }
    write("p.toml", edited.strip());
    assertThat(rest()).isEmpty();
    assertThat(out("p")).isEqualTo(edited.strip());
  }

  @Test
  void theEndLineVouchesForAShorterPlanAndIsThenAskedFor() throws IOException {
    Path file = write("p.toml", SEAT + BORE);
    rest();
    Files.delete(file);
    rest();
    assertThat(out("p")).isNull();
    write("p.toml", SEAT);
    assertThat(rest()).singleElement().asString().endsWith("end it with the line: # end");
    write("p.toml", SEAT + "# End\r\n");
    assertThat(rest()).isEmpty();
    write("p.toml", SEAT + BORE);
    assertThat(rest()).singleElement().asString().contains("lost its last line");
    assertThat(out("p")).isEqualTo(SEAT + "# End\r\n");
  }

  @Test
  void ordinaryEditsNeedNoEndLine() throws IOException {
    for (String text :
        List.of(
            SEAT + BORE,
            BORE + SEAT,
            SEAT,
            SEAT.replace("Seat", "Journal"),
            SEAT + BORE,
            SEAT + BORE.replace("0.0025", "0.002"))) {
      write("p.toml", text);
      assertThat(rest()).isEmpty();
      assertThat(out("p")).isEqualTo(text);
    }
  }

  @Test
  void aNewPlanThatEndsWithABlockIsDoubted() throws IOException {
    write("p.toml", SEAT + "#".repeat(4096 - SEAT.length()));
    assertThat(rest()).singleElement().asString().contains("block");
    assertThat(releases).isEmpty();
  }

  @Test
  void onlyPlainFilesWithAPlansNameGoOut() throws IOException {
    for (String name :
        List.of(
            ".p.toml.swp",
            "p.toml~",
            "#p.toml#",
            "~$p.toml",
            "._p.toml",
            "p.toml.part",
            "ok.TOML")) {
      write(name, SEAT);
    }
    assertThat(rest()).isEmpty();
    Files.createSymbolicLink(
        plans.resolve("link.toml"), Files.writeString(dir.resolve("secret"), SEAT));
    Files.writeString(Files.createDirectory(plans.resolve("old.toml")).resolve("inner.toml"), SEAT);
    for (String name : List.of("Twin.toml", "twin.toml", "two\nlines.toml", "q.toml.txt")) {
      write(name, SEAT);
    }
    write("large.toml", SEAT + "#".repeat(HubPlan.MOST_BYTES));
    assertThat(rest()).hasSize(7);
    assertThat(releases).containsOnlyKeys("ok");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/tmp/T3.nc",
        "../T3.nc",
        "offsets/../../T3.nc",
        "backup-failed",
        "drivers/x.jar",
        "offsets/a/b.nc",
        "offsets"
      })
  void anOffsetsFileStaysInItsFolder(String place) throws IOException {
    String plan =
        SEAT
            + "[features.offset]\ntool = 3\naxis = 'X'\nfactor = 1\ncontrol = 'fanuc-lathe'\nfile = '%s'\n";
    write("p.toml", plan.formatted(place));
    write("q.toml", plan.formatted("offsets/T3.nc"));
    assertThat(rest()).singleElement().asString().contains("p.toml", "in the folder offsets");
    assertThat(releases).containsOnlyKeys("q");
  }

  @Test
  void aFolderThatIsAwayRemovesNothingAndFitsAreLookedAtAgain() throws IOException {
    write("p.toml", SEAT);
    write("own.toml", Stations.feature("Pin", "20 ll"));
    assertThat(rest()).singleElement().asString().contains("own.toml:3", "fits.csv");
    Files.writeString(dir.resolve("fits.csv"), Stations.OWN_FITS);
    assertThat(rest()).isEmpty();
    Files.move(plans, dir.resolve("away"));
    assertThat(rest()).singleElement().asString().contains("no such folder");
    assertThat(releases.values()).hasSize(2).allMatch(HubPlanFiles::isOut);
  }

  @Test
  void theThousandAndFirstPlanIsHeldBack() throws IOException {
    for (int i = 0; i <= 1000; i++) {
      String name = "p%04d".formatted(i);
      write(name + ".toml", SEAT);
      if (i > 0) {
        releases.put(name, new PlanTable.Release(new HubPlan(name, SEAT.getBytes(UTF_8)), false));
      }
    }
    assertThat(rest()).singleElement().asString().contains("p0000.toml", "up to 1000");
    Files.delete(plans.resolve("p0007.toml"));
    rest();
    assertThat(rest()).isEmpty();
    assertThat(out("p0000")).isEqualTo(SEAT);
  }
}
