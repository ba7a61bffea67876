package gaugestation.screen;

import static gaugestation.Stations.SEAT;
import static gaugestation.Stations.feature;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import gaugestation.Rig;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Threads;
import gaugestation.feed.FeedState;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeForm;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.text.Language;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperatorScreenTest {
  @TempDir Path dir;

  /** Runs once, just after the screen has found no key waiting. */
  private final AtomicReference<Runnable> afterLastKey = new AtomicReference<>(() -> {});

  /** The operator's pauses, which the test need not wait for. */
  private final AtomicLong pauses = new AtomicLong();

  /** Whoever holds it stops the terminal's output. */
  private final ReentrantLock output = new ReentrantLock();

  private final AtomicInteger resumes = new AtomicInteger();

  private final DefaultVirtualTerminal terminal =
      new DefaultVirtualTerminal(new TerminalSize(80, 24)) {
        @Override
        public void flush() {
          output.lock();
          output.unlock();
          super.flush();
        }

        @Override
        public synchronized KeyStroke pollInput() {
          KeyStroke key = super.pollInput();
          if (key == null) {
            afterLastKey.getAndSet(() -> {}).run();
          }
          return key;
        }
      };
  private Rig rig;
  private CycleThread station;
  private OperatorScreen screen;
  private Thread cycle;

  private void open(String plan) throws IOException {
    rig = new Rig(dir, plan).show("micrometer", "25.008");
    station = new CycleThread(rig.inspector, rig.recorder);
    StationFolder folder = new StationFolder(dir);
    PlanCatalog catalog =
        new PlanCatalog() {
          @Override
          public List<String> names() {
            return folder.planNames();
          }

          @Override
          public Plan load(String name) {
            return folder.plan(name);
          }
        };
    screen =
        new OperatorScreen(
            terminal,
            resumes::incrementAndGet,
            station,
            catalog,
            new GaugeBook(new GaugeStore(rig.database.unsynced()), rig.clock),
            Language.EN,
            () -> System.nanoTime() + pauses.get());
    rig.recorder.observe(screen);
    screen.start();
    cycle =
        Threads.start(
            "cycle",
            () -> {
              try {
                station.run(() -> {});
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
            });
    sees("Parts 0");
  }

  @AfterEach
  void close() throws Exception {
    terminal.addInput(new KeyStroke('c', true, false));
    cycle.join(5000);
    assertThat(cycle.isAlive()).as("Ctrl-C stops the station").isFalse();
    screen.close();
    rig.close();
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    TerminalSize size = terminal.getTerminalSize();
    for (int row = 0; row < size.getRows(); row++) {
      for (int column = 0; column < size.getColumns(); column++) {
        text.append(terminal.getCharacter(column, row).getCharacterString());
      }
      text.append('\n');
    }
    return text.toString();
  }

  private void sees(String... parts) {
    await()
        .pollInterval(Duration.ofMillis(20))
        .untilAsserted(() -> assertThat(text()).contains(parts));
  }

  private void type(String keys, String... thenSees) {
    pauses.addAndGet(Duration.ofSeconds(2).toNanos());
    synchronized (terminal) {
      for (char c : keys.toCharArray()) {
        terminal.addInput(
            c == '\n' ? new KeyStroke(KeyType.Enter) : new KeyStroke(c, false, false));
      }
    }
    sees(thenSees);
  }

  @Test
  void namesTheGaugeBlocksForAMaster() throws IOException {
    open(SEAT + "master = 25.008\n");
    sees("Put the master in", "Gauge blocks for micrometer: 24 + 1.008 = 25.008 mm");
    type("l", "Endmaße für micrometer: 24 + 1.008 = 25.008 mm");
  }

  @Test
  void showsEachVerdictByWordSignAndColour() throws IOException {
    open(SEAT);
    Set<String> pictures = new HashSet<>();
    Set<String> colours = new HashSet<>();
    for (String[] part :
        new String[][] {
          {"25.008", "GO · No. 1"},
          {"25.015", "Seat: near limit"},
          {"25.016", "NO-GO · rework"},
          {"25.001", "NO-GO · scrap"}
        }) {
      rig.show("micrometer", part[0]);
      type(" ", part[1], part[0] + " mm", "Put the next part in", "Parts " + (pictures.size() + 1));
      pictures.add(text().substring(81, 81 * 7));
      colours.add(
          terminal.getCharacter(0, 3).getBackgroundColor()
              + ""
              + terminal.getCharacter(0, 3).getForegroundColor());
    }
    assertThat(pictures).hasSize(4).allMatch(picture -> picture.contains("██"));
    assertThat(colours).hasSize(4);
    sees("go 2   no-go 2 (rework 1, scrap 1", "▲", "▼");
    assertThat(text()).containsPattern("25.002 ·*█·*├─+┤·+ 25.015");
  }

  @Test
  void aFailedReadingTakesTheLastVerdictOffTheScreen() throws IOException {
    open(SEAT);
    type(" ", "GO · No. 1");
    rig.displays.put("micrometer", new Reading.Fault(Reading.Cause.SILENT, "switch it on"));
    type(" ", "NOT MEASURED", "micrometer does not answer", "for the same part");
    await()
        .untilAsserted(
            () -> assertThat(text()).contains("NOT MEASURED").doesNotContain("GO ·", "25.008"));
    type("l", "NICHT GEMESSEN", "micrometer antwortet nicht");
  }

  @Test
  void thePedalWaitsForTheKeysAndIsRefusedInTheJobForm() throws IOException {
    open(feature("Bore", "12 H7") + "gauge = 'PG-1'\n");
    terminal.addInput(new KeyStroke('g', false, false));
    screen.pass(Action.PRESS);
    sees("NO-GO · rework · No. 1");
    type("LOT-2\n", "Finish the form");
    screen.pass(Action.PRESS);
    sees("NOT MEASURED", "Parts 1");
  }

  @Test
  void thePedalAlsoWaitsForAKeyThatCameJustAfterTheKeysWereRead() throws IOException {
    open(feature("Bore", "12 H7") + "gauge = 'PG-1'\n");
    afterLastKey.set(
        () -> {
          terminal.addInput(new KeyStroke('g', false, false));
          screen.pass(Action.PRESS);
        });
    sees("NO-GO · rework · No. 1");
  }

  @Test
  void aScannedLotIsNoValueAndAValueCanBeCorrected() throws IOException {
    open(feature("L", "min 5"));
    type("260114\n", "Lot    260114");
    type("\n", "Lot 260114", "Type L");
    type("20\n", "20.000 mm");
    type("4,5\n", "4.500 mm");
    type(" ", "NO-GO");
  }

  @Test
  void aMasterThatComesDueSharesTheBannerWithTheVerdict() throws IOException {
    open("remaster_parts = 1\n" + SEAT + "master = 25.008\n");
    type(" ", "The master is set");
    type(" ", "GO · No. 1", "Set the master");
  }

  @Test
  void warnsOfAGaugeLocksItAndSwitchesToItsSpare() throws IOException {
    open(feature("Bore", "12 H7") + "gauge = 'PG-1'\n");
    sees("Gauges: PG-1 due");
    try (Database other = rig.database.unsynced()) {
      GaugeBookWriter bookWriter =
          new GaugeBookWriter(new GaugeBook(new GaugeStore(other), rig.clock), "st3");
      bookWriter.save(new GaugeForm(Map.of("for", "Ø12H7")).fill("PG-2", null));
      bookWriter.record(
          "PG-1",
          new GaugeBookWriter.Finding(
              new GaugeCheck.Measured(new BigDecimal("11.997"), new JsonObject()),
              null,
              null,
              null,
              null,
              null,
              null));
    }
    sees("PG-1 worn, S switches to PG-2");
    type(" ", "NOT MEASURED", "Fetch the spare PG-2");
    type("b", "Gauge 1 of 2", "It failed its last check", "wear limit");
    type("s", "Gauge 1 of 2");
    terminal.addInput(new KeyStroke(KeyType.Escape));
    sees("Try PG-2");
    type(" ", "GO · No. 1");
  }

  @Test
  void voidingAPartTakesASecondKey() throws IOException {
    open(SEAT);
    type(" ", "Parts 1");
    type("u", "Void no. 1?", "Parts 1");
    type("3", "Who voids the part?");
    type("Ana\n", "The last part is voided", "Parts 0");
  }

  @Test
  void theOperatorPicksThePlanScansTheLotAndTypesAValue() throws IOException {
    open(SEAT);
    Files.writeString(dir.resolve("plans/bad.toml"), "[[features]]\nname = 'x'\nsize = '5'");
    Files.writeString(
        dir.resolve("plans/pin.toml"),
        "part = \"Pin\\u001b[2J\"\n"
            + feature("Length", "0.5 ±0.01 in")
            + feature("Bore", "12 H7")
            + "gauge = 'PG-1'");
    type("LOT 7\n", "Lot    LOT 7", "► Name");
    type("Jörg\n", "Lot LOT 7", "Name Jörg");
    type("j", "► Plan");
    type("bad\n\n\n", "has no tolerance");
    type("pin\n\n\n", "Pin?[2J", "Lot LOT 7", "Type Length in in");
    type("0,505\n", "Try PG-1");
    type("g", "Bore: GO does not go");
    type(" ", "NO-GO · rework", "0.5050 in");
  }

  @Test
  void fillsALargeTerminalAndSurvivesATinyOne() throws IOException {
    open(
        SEAT
            + IntStream.range(0, 30)
                .mapToObj(i -> feature("F" + i, "max 1") + "step = 2\n")
                .collect(Collectors.joining()));
    screen.feedChanged(new FeedState("tcp://b:1883", false, 12, "it does not answer"));
    sees("of 31 features", "broker b:1883 AWAY, 12 waiting", "it does not answer");
    terminal.setTerminalSize(new TerminalSize(3, 1));
    terminal.setTerminalSize(new TerminalSize(30, 6));
    sees("Enlarge to 80x24");
    terminal.setTerminalSize(new TerminalSize(200, 70));
    sees("F29", "─".repeat(180));
  }

  @Test
  void behindAFrozenScreenAPressIsTakenAtOnceOrRefused() throws IOException {
    open(SEAT);
    type(" ", "GO · No. 1");
    output.lock();
    try {
      rig.show("micrometer", "24.000");
      // Each press is answered while the output stands still: with a verdict, until that is
      // refused.
      await()
          .atMost(Duration.ofSeconds(30))
          .until(
              () -> {
                int before = rig.events.size();
                screen.pass(Action.PRESS);
                await().until(() -> rig.events.size() > before);
                return rig.last().toString().contains("screen-blocked");
              });
      assertThat(resumes).hasPositiveValue();
      assertThat(screen.isStuck()).as("what the watchdog is told").isTrue();
      rig.show("micrometer", "25.008");
    } finally {
      output.unlock();
    }
    sees("NOT MEASURED", "The screen was frozen", "go 1 ");
    await().until(() -> !screen.isStuck());
  }

  @Test
  void theKioskShowsSizesLargeAndTheBadOneFirst() throws IOException {
    open(
        IntStream.range(0, 4)
                .mapToObj(i -> feature("F" + i, "25 ±0.1") + "instrument = 'micrometer'\n")
                .collect(Collectors.joining())
            + SEAT);
    terminal.setTerminalSize(new TerminalSize(85, 32));
    rig.show("micrometer", "25.016");
    type(
        " ",
        "Seat: over",
        "███ ███   ███  █  ███",
        "  █ █     █ █ ██  █  ",
        "███ ███   █ █  █  ███",
        "█     █   █ █  █  █ █",
        "███ ███ █ ███ ███ ███");
    assertThat(text()).containsPattern("F0: ok +F1: ok +Seat: over");
  }

  @Test
  void theLastVerdictGoesWithThePedalEvenIfTheCycleIsStuck() throws IOException {
    open(SEAT);
    type(" ", "GO · No. 1");
    CompletableFuture<Boolean> disk = new CompletableFuture<>();
    station.runInTurn(disk::join, false);
    try {
      type(" ", "Measuring");
      assertThat(text()).doesNotContain("GO ·");
    } finally {
      disk.complete(true);
    }
  }

  @Test
  void keysFromBeforeTheStartAreNoPresses() throws IOException {
    terminal.addInput(new KeyStroke(' ', false, false));
    open(feature("Bore", "12 H7") + "gauge = 'PG-1'\n");
    type("g", "Bore: GO does not go", "Parts 0");
  }

  @Test
  void whatOthersWriteOverTheScreenGoesAgain() throws IOException {
    open(SEAT);
    sees("Q quit");
    String before = text();
    terminal.setCursorPosition(0, 5);
    terminal.putString("usb 1-1: new full-speed USB device number 3");
    await().until(this::text, before::equals);
  }
}
