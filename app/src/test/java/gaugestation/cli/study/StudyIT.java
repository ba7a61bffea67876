package gaugestation.cli.study;

import static gaugestation.Stations.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.cli.Launched;
import gaugestation.cli.Ran;
import gaugestation.drivers.Devices;
import gaugestation.drivers.simulator.MuxSimulator;
import gaugestation.drivers.simulator.SimulatedPort;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies taken at the station: the real process, and instruments on pseudo-terminals. */
class StudyIT {
  private static final Pattern TURN = Pattern.compile("(\\w+), trial (\\d): Put part (\\d) in");

  @TempDir Path dir;
  private final MuxSimulator micrometer = new MuxSimulator();

  private Path sheet() {
    return dir.resolve("study.csv");
  }

  private Launched take(String arguments) throws IOException {
    return new Launched(
        dir,
        Stream.concat(
                Stream.of(("study " + arguments + " --take --plan p --json").split(" ")),
                Stream.of(sheet().toString()))
            .toArray(String[]::new));
  }

  /** Waits until the last line has this text, and returns it. */
  private static String asks(Launched study, String text) {
    return await()
        .atMost(Duration.ofSeconds(60))
        .pollInterval(Duration.ofMillis(10))
        .until(
            () -> study.errors().lines().reduce("", (before, last) -> last),
            line -> line.contains(text));
  }

  private List<String> values() throws IOException {
    return Files.readAllLines(sheet()).stream()
        .skip(1)
        .map(line -> line.split(",", -1)[3])
        .filter(value -> !value.isEmpty())
        .toList();
  }

  /** The study that StudyMathsTest works by hand, in microns over the master, which reads 3.000. */
  private void putIn(String prompt) {
    Matcher turn = TURN.matcher(prompt);
    assertThat(turn.find()).as(prompt).isTrue();
    int index =
        (turn.group(3).equals("1") ? 0 : 4)
            + (turn.group(1).equals("Ann") ? 0 : 2)
            + (turn.group(2).equals("1") ? 0 : 1);
    micrometer.show(
        1, BigDecimal.valueOf(3000L + List.of(1, 3, 5, 7, 15, 17, 11, 13).get(index), 3));
  }

  private void setMaster(Launched study) throws IOException {
    asks(study, "setting master (25.000 mm)");
    micrometer.show(1, new BigDecimal("3.000"));
    study.send("");
  }

  @Test
  void aStudyWithPedalAndMasterSurvivesFaultsSlipsAndAKill() throws Exception {
    Path pedal = Devices.fifo(dir.resolve("pedal"));
    Stations.write(
        dir,
        Stations.micrometer(dir.resolve("mux"))
            + "[footswitch]\ndriver = 'evdev'\nrearm_ms = 0\ndevice = '"
            + pedal
            + "'\n",
        Stations.feature("Length", "50 ±0.1") + Stations.SEAT + "master = 25.000\nevery = 5\n");
    var mux = new SimulatedPort(dir.resolve("mux"), micrometer);
    try (mux) {
      String third;
      try (Launched study =
          take("rr --feature Seat --parts 2 --appraisers Ann,Bo --trials 2 --seed 3")) {
        setMaster(study);
        asks(study, "1/8");
        micrometer.switchOff(1);
        study.send("");
        await().until(() -> study.errors().contains("micrometer reports an error"));
        assertThat(values()).isEmpty();

        micrometer.show(1, new BigDecimal("9.000"));
        asks(study.send("").send(""), "3/8");
        assertThat(study.errors()).contains("31.000 mm is far from the limits");
        putIn(asks(study.send("u").send("u"), "1/8"));
        assertThat(values()).isEmpty();

        Files.write(pedal, Devices.inputEvent(1, 48, 1));
        putIn(asks(study, "2/8"));
        third = asks(study.send(""), "3/8");
        assertThat(study.errors()).as("the study is blind").doesNotContain("25.001", "25.015");
        Ran.command("study", "rr", sheet()).refused("study.csv:4", "--take");
      }
      assertThat(values()).containsExactlyInAnyOrder("25.001", "25.015");

      try (Launched study = take("rr --feature Seat")) {
        setMaster(study);
        assertThat(asks(study, "3/8")).isEqualTo(third);
        for (int turn = 3; turn <= 8; turn++) {
          putIn(asks(study, turn + "/8"));
          study.send("");
        }
        asks(study, "All the readings are saved");
        Files.write(pedal, Devices.inputEvent(1, 48, 1));
        JsonObject result = study.next();
        assertThat(Double.parseDouble(at(result, "anova.grr_mm")))
            .isCloseTo(Math.sqrt(17) / 1000, within(1e-9));
        assertThat(at(result, "tolerance_mm")).isEqualTo("0.013");
        assertThat(study.exitStatus()).isZero();
      }
    }
    assertThat(Ran.command("export", "--dir", dir).done().out())
        .as("no parts were stored")
        .isEmpty();
  }

  @Test
  void typedReadingsGoOnAfterTheInputHasEnded() throws Exception {
    Stations.write(dir, "", Stations.feature("=Step", "0 ±30"));
    try (Launched study = take("type1 --reference 0 --readings 5")) {
      study.send("-1\n\nten\n-1,0\n7").process.getOutputStream().close();
      assertThat(study.exitStatus()).isEqualTo(1);
      assertThat(study.errors())
          .contains("has no value yet", "\"ten\" is not a size", "Stopped with 3 of 5");
    }
    assertThat(Files.readString(sheet())).contains(",-1,'=Step,");
    try (Launched study = take("type1 --reference 0 --readings 5")) {
      study.send("u\n0\n1\n9\nu\n1\n");
      assertThat(study.next().toString()).contains("\"cg\":2,\"cgk\":2,\"n\":5");
    }
  }

  @Test
  void aLimitGaugeIsTriedAgainstTheKnownBadParts() throws Exception {
    Stations.write(dir, "", Stations.feature("Bore", "12 H7") + "gauge = 'PG-1'\n");
    try (Launched study = take("attribute --parts 3 --appraisers 2 --trials 2 --bad 2")) {
      for (int turn = 1; turn <= 12; turn++) {
        String prompt = asks(study, turn + "/12");
        study.send(
            !prompt.contains("part 2") || prompt.contains("B, trial 2")
                ? ""
                : turn < 4 ? "fail-go\npress" : "n");
      }
      JsonObject result = study.send("").next();
      assertThat(at(result, "appraisers.0.verdict")).isEqualTo("acceptable");
      assertThat(at(result, "appraisers.1.miss_percent")).isEqualTo("50");
    }
  }

  @Test
  void aFileThatIsNotThisStudysIsLeftAlone() throws Exception {
    Stations.write(
        dir,
        "",
        Stations.feature("Seat", "25 k6") + Stations.feature("Bore", "12 H7") + "gauge = 'PG-1'\n");
    Function<String, Ran> take =
        options ->
            Ran.command(
                Stream.concat(
                        Stream.of(("study rr --take --plan p " + options).split(" ")),
                        Stream.of(sheet(), "--dir", dir))
                    .toArray());
    take.apply("--feature Bore").refused("study attribute");
    take.apply("--feature Seat --appraisers A,a").refused("a name of their own");
    take.apply("--feature Seat --trials 1").refused("2 or more");
    assertThat(sheet()).doesNotExist();
    String header = "part,appraiser,trial,value (mm),feature,time\n";
    for (String[] file :
        new String[][] {
          {"part,value\n1,2\n", "not the sheet"},
          {header + "1,A,1,,Collar,\n", "of \"Collar\""},
          {header + "1,A,1,,Seat,\n2,A,1,,Seat,\n", "laid out otherwise"}
        }) {
      Files.writeString(sheet(), file[0]);
      take.apply("--feature Seat --parts 3").refused(file[1]);
      assertThat(sheet()).hasContent(file[0]);
    }
  }

  @Test
  void aLinearityStudyAsksForEachReferenceAndGoesOnAfterAStop() throws Exception {
    Stations.write(dir, Stations.micrometer(dir.resolve("mux")), Stations.SEAT);
    var mux = new SimulatedPort(dir.resolve("mux"), micrometer);
    try (mux) {
      try (Launched study = take("linearity --references 5,15,25 --trials 2")) {
        micrometer.show(
            1, new BigDecimal(asks(study, "1/6").contains("25.000") ? "5.000" : "25.000"));
        asks(study.send(""), "2/6");
        assertThat(study.errors()).contains("nearer to another reference");
        study.send("u");
        takeReferences(study, 1, 2);
        asks(study, "3/6");
      }
      Ran.command(
              "study",
              "linearity",
              sheet(),
              "--take",
              "--plan",
              "p",
              "--references",
              "5,15,20",
              "--dir",
              dir)
          .refused("laid out otherwise");
      try (Launched study = take("linearity --references 5,15,25")) {
        takeReferences(study, 3, 6);
        asks(study, "All the readings are saved");
        JsonObject result = study.send("").next();
        assertThat(result.get("slope").getAsDouble()).isCloseTo(0.001, within(1e-9));
        assertThat(at(result, "acceptable")).isEqualTo("false");
      }
    }
  }

  /** It reads a thousandth too much, and a micron more in the second trial. */
  private void takeReferences(Launched study, int first, int last) throws IOException {
    for (int turn = first; turn <= last; turn++) {
      String reference =
          asks(study, turn + "/6").replaceFirst(".*reference (\\d+)\\.000 mm.*", "$1");
      micrometer.show(1, BigDecimal.valueOf(1001 * Long.parseLong(reference) + turn / 4, 3));
      study.send("");
    }
  }

  /** Gives all the lines at once, and returns all that the study printed until it ended. */
  private String inGerman(String arguments, String lines) throws Exception {
    Files.deleteIfExists(sheet());
    try (Launched study =
        new Launched(dir, ("study " + arguments + " --take --plan p " + sheet()).split(" "))) {
      study.send(lines).process.getOutputStream().close();
      assertThat(study.exitStatus()).as(study.errors()).isZero();
      assertThat(study.errors()).doesNotContain("warning");
      return study.errors() + study.outputUntil(arguments.contains("--json") ? "{" : "Ergebnis:");
    }
  }

  @Test
  void aGermanStationGuidesAndEvaluatesInGerman() throws Exception {
    Stations.write(
        dir,
        "language = 'de'\n",
        Stations.feature("Sitz", "10 ±3")
            + Stations.feature("Bohrung", "12 H7")
            + "gauge = 'PG-1'\n");
    // The readings have the mean 10 and s = 0.1, so that Cg is 1.2 / 0.6.
    assertThat(
            inGerman(
                "type1 --feature Sitz --reference 10 --readings 5",
                "9,9\nzehn\n9,9\n7\nu\n10\n10,1\n10,1"))
        .contains(
            "Diese Messsystemanalyse für Sitz",
            "1/5  Legen Sie das Normal neu ein. Geben Sie den Messwert in mm ein",
            "\"zehn\" ist kein Maß",
            "Messung 3 wurde zurückgenommen.",
            "Ergebnis: fähig. Cg und Cgk")
        .containsPattern("Cg +2.00");
    assertThat(
            inGerman(
                "rr --feature Sitz --parts 2 --appraisers Ute,Jan --trials 2 --seed 1",
                "9\n11\n9,1\n11,2\n9,3\n11\n9\n11,1"))
        .contains(
            "Jetzt ist Prüfer Jan an der Reihe",
            "Ute, Durchgang 2: Legen Sie Teil 1 ein.",
            "2 Teile, 2 Prüfer (Ute, Jan), 2 Durchgänge",
            "Wiederholpräzision EV");
    assertThat(
            inGerman(
                "attribute --feature Bohrung --parts 2 --appraisers 1 --trials 2 --bad 2 --json",
                "was\n\nn\n\nn"))
        .as("JSON stays English")
        .contains(
            "\"was\" ist hier keine gültige Eingabe",
            "Prüfen Sie mit PG-1.",
            "\"method\":\"Attribute agreement",
            "Only 2 parts");
  }
}
