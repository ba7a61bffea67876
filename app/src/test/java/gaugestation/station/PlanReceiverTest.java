package gaugestation.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.gson.JsonObject;
import gaugestation.Rig;
import gaugestation.Stations;
import gaugestation.cli.Ran;
import gaugestation.gauges.GaugeForm;
import gaugestation.plan.HubPlan;
import gaugestation.plan.StationFolder;
import gaugestation.store.ChainCheck;
import gaugestation.text.Json;
import gaugestation.text.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanReceiverTest {
  private static final String FIRST = Stations.feature("Seat", "25 k6");
  private static final String SECOND = Stations.feature("Seat", "25 m6");

  @TempDir Path dir;
  private StationFolder folder;
  private Rig rig;
  private PlanReceiver receiver;
  private Path shaft;

  @BeforeEach
  void open() throws IOException {
    folder =
        Stations.write(dir.resolve("st"), "[mqtt]\nurl = 'tcp://127.0.0.1:1'\nhub = true\n", FIRST);
    rig = new Rig(folder);
    shaft = folder.plansFolder().resolve("shaft.toml");
    restart();
  }

  private void restart() {
    Optional.ofNullable(receiver).ifPresent(PlanReceiver::close);
    receiver = new PlanReceiver(folder, folder.config());
  }

  @AfterEach
  void close() {
    receiver.close();
    rig.close();
  }

  private String said(String path) {
    return Stations.at(receiver.status().object(), "plans." + path);
  }

  private JsonObject list(Map<String, String> plans) {
    Map<String, String> hashes = new TreeMap<>();
    plans.forEach((name, text) -> hashes.put(name, Sha256.of(text.getBytes(UTF_8))));
    return new Json()
        .put("list", Sha256.of(hashes.toString().getBytes(UTF_8)))
        .put("replaces", said("list").equals("null") ? null : said("list"))
        .put("plans", hashes)
        .object();
  }

  private void files(Map<String, String> plans) throws IOException {
    Map<String, String> files = new TreeMap<>();
    plans.forEach(
        (name, text) -> files.put(name, Base64.getEncoder().encodeToString(text.getBytes(UTF_8))));
    receiver.take(new Json().put("files", files).object());
  }

  private void send(String text) throws IOException {
    receiver.take(list(Map.of("shaft", text)));
    files(Map.of("shaft", text));
  }

  private List<String> recorded() throws IOException {
    return rig.database.read(
        () ->
            rig.database.query(
                "SELECT type || coalesce(' ' || (json ->> 'cause'), '') FROM events WHERE type LIKE 'plan-%' ORDER BY position",
                row -> row.getString(1)));
  }

  @Test
  void aPlanIsTakenAndRecordedOnceAlsoOverARestart() throws IOException {
    send(FIRST);
    send(FIRST);
    restart();
    send(FIRST);
    restart();
    send(SECOND);
    assertThat(shaft).hasContent(SECOND);
    assertThat(recorded()).containsExactly("plan-received", "plan-received");
    assertThat(receiver.isInStep()).isTrue();
    assertThat(folder.list()).hasSize(2);
    assertThat(ChainCheck.ofEvents(folder.database()).fault()).isNull();
  }

  @Test
  void aLateListBringsNoOldLimitsBack() throws IOException {
    JsonObject old = list(Map.of("shaft", FIRST));
    send(FIRST);
    send(SECOND);
    receiver.take(old);
    files(Map.of("shaft", FIRST));
    assertThat(shaft).hasContent(SECOND);
  }

  @Test
  void aFileThatIsNotTheListedOneIsNotTaken() throws IOException {
    receiver.take(list(Map.of("shaft", FIRST + SECOND.replace("Seat", "Bore"))));
    files(Map.of("shaft", FIRST, "other", FIRST));
    assertThat(folder.planNames()).containsExactly("p");
    assertThat(said("wanted.0")).isEqualTo("shaft");
  }

  @Test
  void anUnsuitedPlanLeavesTheOldOneAndIsTriedAgainWithOtherSettings() throws IOException {
    send(FIRST);
    String own = Stations.feature("Seat", "20 ll");
    send(own);
    receiver.look();
    assertThat(shaft).hasContent(FIRST);
    assertThat(said("problems.0.message"))
        .contains("shaft.toml:3", "fits.csv")
        .doesNotContain(dir.toString());
    assertThat(said("wanted")).isEqualTo("[]");
    assertThat(receiver.hasRefused("shaft")).isTrue();
    assertThat(receiver.hasRefused("p")).isFalse();
    assertThat(Ran.command("--dir", folder.root(), "check").err())
        .contains("warning: The hub's plan shaft does not suit");

    Files.writeString(folder.fitsFile(), Stations.OWN_FITS);
    receiver.look();
    files(Map.of("shaft", own));
    assertThat(shaft).hasContent(own);

    send(Stations.SEAT);
    assertThat(said("problems.0.message")).contains("micrometer");
    Files.writeString(
        folder.configFile(), Stations.micrometer(dir.resolve("port")), StandardOpenOption.APPEND);
    restart();
    send(Stations.SEAT);
    assertThat(shaft).hasContent(Stations.SEAT);
    assertThat(said("problems")).isEqualTo("[]");
    assertThat(recorded())
        .containsExactly(
            "plan-received",
            "plan-refused unsuited",
            "plan-received",
            "plan-refused unsuited",
            "plan-received");
  }

  @Test
  void aPlanIsHeldAgainstTheGaugeBook() throws IOException {
    rig.bookWriter.save(new GaugeForm(Map.of("for", "14 H7")).fill("PG-1", null));
    String plan = Stations.feature("Bore", "12 H7") + "gauge = 'PG-1'\n";
    send(plan);
    assertThat(said("problems.0.message")).contains("The gauge book has PG-1");
    assertThat(shaft).doesNotExist();
    rig.bookWriter.save(new GaugeForm(Map.of("for", "12 H7")).fill("PG-1", null));
    receiver.look();
    files(Map.of("shaft", plan));
    assertThat(shaft).hasContent(plan);
  }

  @Test
  void aLocalEditIsKeptUntilItIsMovedAway() throws IOException {
    send(FIRST);
    send(SECOND);
    // Going back to an earlier version is an edit too, and so is one made while the file travels.
    receiver.take(list(Map.of("shaft", SECOND + "# new")));
    Files.writeString(shaft, FIRST);
    files(Map.of("shaft", SECOND + "# new"));
    restart();
    send(SECOND + "# new");
    assertThat(shaft).hasContent(FIRST);
    assertThat(said("problems.0.cause")).isEqualTo("local");
    Files.move(shaft, dir.resolve("mine.toml"));
    receiver.look();
    files(Map.of("shaft", SECOND + "# new"));
    assertThat(shaft).hasContent(SECOND + "# new");
    assertThat(recorded())
        .containsExactly("plan-received", "plan-received", "plan-refused local", "plan-received");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shaft.toml", "Shaft.toml", "shaft.TOML"})
  void aLocalPlanOfTheSameNameIsKept(String name) throws IOException {
    Path own = Files.writeString(shaft.resolveSibling(name), FIRST);
    send(SECOND);
    assertThat(own).hasContent(FIRST);
    assertThat(folder.list()).hasSize(2);
    assertThat(said("problems.0.message")).contains("plans/" + name, "move that file away");
  }

  @Test
  void aCopyOfTheHubsPlanIsAdoptedAndStaysWhenTheHubDropsIt() throws IOException {
    Files.writeString(shaft, FIRST);
    receiver.take(list(Map.of("shaft", FIRST)));
    receiver.take(list(Map.of()));
    assertThat(said("problems.0.cause")).isEqualTo("withdrawn");
    assertThat(shaft).hasContent(FIRST);
    restart();
    send(SECOND);
    assertThat(shaft).hasContent(SECOND);
    assertThat(recorded()).containsExactly("plan-received", "plan-withdrawn", "plan-received");
  }

  @Test
  void noLinkIsFollowed() throws IOException {
    Path outside = Files.writeString(dir.resolve("outside"), FIRST);
    Files.createSymbolicLink(shaft, outside);
    Files.createSymbolicLink(shaft.resolveSibling(".from-hub"), outside);
    send(FIRST);
    send(SECOND);
    assertThat(said("problems.0.cause")).isEqualTo("local");
    Files.delete(shaft);
    send(SECOND);
    assertThat(outside).hasContent(FIRST);
    assertThat(shaft).hasContent(SECOND);

    Files.createSymbolicLink(
        folder.plansFolder(), Files.move(folder.plansFolder(), dir.resolve("elsewhere")));
    send(FIRST);
    assertThat(said("problems.0.message")).contains("plans is a link");
    assertThat(shaft).hasContent(SECOND);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../station", "/etc/x", "a/b", "a\\b", "", ".", ".hidden", "a\0", "a\033[2J"})
  void aNameIsNoPath(String name) throws IOException {
    assertThatIOException().isThrownBy(() -> receiver.take(list(Map.of(name, FIRST))));
    files(Map.of(name, FIRST));
    assertThat(folder.list()).hasSize(1);
    assertThat(folder.config().id()).isEqualTo("st3");
  }

  @Test
  void theStationKeepsItsOwnBounds() throws IOException {
    Map<String, String> plans = new HashMap<>();
    plans.put("a", FIRST + "#".repeat(HubPlan.MOST_BYTES));
    plans.put(
        "b",
        FIRST
            + "[features.offset]\ntool = 3\naxis = 'X'\nfactor = 1\ncontrol = 'fanuc-lathe'\nfile = '../T3.nc'\n");
    plans.put("c", FIRST + "x".repeat(5000) + " = 1\n");
    plans.put("d", "a = " + "[".repeat(50_000));
    receiver.take(list(plans));
    files(plans);
    assertThat(folder.planNames()).containsExactly("p");
    assertThat(said("problem_count")).isEqualTo("4");
    assertThat(said("problems")).contains("256 kB", "folder offsets").hasSizeLessThan(1200);
    IntStream.range(0, 997).forEach(i -> plans.put("p" + i, FIRST));
    assertThatIOException()
        .isThrownBy(() -> receiver.take(list(plans)))
        .withMessageContaining("1000");
  }
}
