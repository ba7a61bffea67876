package gaugestation.hub;

import com.google.gson.JsonObject;
import gaugestation.board.Board;
import gaugestation.board.FurtherPages;
import gaugestation.board.HubNotes;
import gaugestation.board.WebBoard;
import gaugestation.feed.BrokerAccess;
import gaugestation.feed.HubSession;
import gaugestation.hub.board.HubPages;
import gaugestation.hub.board.Shifts;
import gaugestation.hub.board.TallyIndex;
import gaugestation.hub.gauges.GaugeIndex;
import gaugestation.hub.gauges.GaugeSender;
import gaugestation.hub.records.BackupWatch;
import gaugestation.hub.store.AlarmTable;
import gaugestation.hub.store.DatabaseMove;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import gaugestation.hub.store.HubIndex;
import gaugestation.hub.store.HubService;
import gaugestation.hub.store.StationRow;
import gaugestation.records.EventStamp;
import gaugestation.store.files.RunLock;
import gaugestation.text.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Wires a hub up: the broker's session, the collector with its services, and the board. */
public final class Hub implements AutoCloseable {
  private final HubFolder folder;
  private final String broker;
  private final Clock clock;
  private final Consumer<JsonObject> events;
  private final Consumer<String> news;
  private final CompletableFuture<IOException> failure = new CompletableFuture<>();
  private final HubNotes notes = new HubNotes();
  private final Board board;
  private final BoardGate gate;
  private final RunLock lock;
  private final HubDatabase database;
  private final HubSession session;
  private final CollectorThread collector;

  /** The events are the hub's own: ready, and its alarms. The news is for a person. */
  public Hub(
      HubFolder folder,
      BrokerAccess access,
      Clock clock,
      Consumer<JsonObject> events,
      Consumer<String> news)
      throws IOException {
    this.folder = folder;
    this.broker = access.config.url();
    this.clock = clock;
    this.events = events;
    this.news = news;
    this.board = new Board(broker, clock, notes, news);
    this.gate = new BoardGate(board);
    this.lock = RunLock.take(folder.root(), "hub");
    try {
      this.database = DatabaseMove.openToCollect(folder, clock.instant(), news);
      this.session = new HubSession(access, database.hubId(), clock, new Ear());
      folder.remember();
      showKnownStations();
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
    this.collector =
        new CollectorThread(
            new Collector(
                database,
                () -> indexes(database),
                this::services,
                new Voice(),
                notes,
                clock,
                System::nanoTime),
            this::trouble);
  }

  /** The tables that are kept beside the events. */
  public static List<HubIndex> indexes(HubDatabase database) {
    List<HubIndex> indexes = new ArrayList<>();
    indexes.add(new GaugeIndex(database));
    indexes.add(new TallyIndex(database));
    return indexes;
  }

  private List<HubService> services() {
    List<HubService> services = new ArrayList<>();
    services.add(new GaugeSender(database, new Voice(), notes, clock, System::nanoTime));
    services.add(new PlanService(folder, database, new Voice(), notes, news, System::nanoTime));
    services.add(new TallyService(database, clock.getZone()));
    services.add(new BackupWatch(folder, notes));
    return services;
  }

  /** A broker that has forgotten a station must not take it off the board. */
  private void showKnownStations() throws IOException {
    for (StationRow row : database.read(() -> StationRow.all(database))) {
      if (row.status() != null) {
        board.remember(row.station(), row.status());
      }
    }
  }

  public HubNotes notes() {
    return notes;
  }

  public Board board() {
    return board;
  }

  /**
   * For an error such as a lack of memory, after which the process must end to be started again.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // nothing follows the listener
  public void onFailure(Consumer<IOException> listener) {
    failure.thenAccept(listener);
  }

  /** The pages with the history, to be given to a {@link WebBoard}. */
  public FurtherPages pages(Shifts shifts) {
    return new HubPages(database, notes, shifts, clock);
  }

  /** The whole board on this computer alone, with the usual shifts. Port 0 takes a free one. */
  public WebBoard serve(int port) throws IOException {
    return new WebBoard(
        board,
        pages(Shifts.parse(Shifts.USUAL)),
        new InetSocketAddress(InetAddress.getLoopbackAddress(), port),
        null);
  }

  /** Tells that it is ready, with these further keys. */
  public void start(Json further) {
    events.accept(
        EventStamp.now("hub", clock)
            .json("ready")
            .put("broker", broker)
            .put("dir", folder.root().toAbsolutePath().normalize().toString())
            .put("database", folder.database())
            .putAll(further)
            .object());
    Thread.UncaughtExceptionHandler ended =
        (thread, error) ->
            failure.complete(
                new IOException("The hub's " + thread.getName() + " has failed: " + error, error));
    collector.start(ended);
    session.start(ended);
  }

  private void trouble(@Nullable String why) {
    String sentence = why == null ? null : "The hub cannot store, and tries again. " + why;
    if (!Objects.equals(sentence, notes.trouble())) {
      news.accept(sentence == null ? "The hub stores again." : sentence);
    }
    notes.setTrouble(sentence);
    session.setStoring(why == null);
  }

  private final class Voice implements Collector.Voice {
    private long quietUntil = System.nanoTime();

    @Override
    public void send(String station, String leaf, Json message) {
      session.send(station, leaf, message);
    }

    @Override
    public void alarm(AlarmTable.Entry alarm) {
      session.alarm(alarm.json());
      events.accept(alarm.json().object());
    }

    @Override
    public void serviceFailed(String why) {
      // It may fail ten times a second.
      if (System.nanoTime() - quietUntil >= 0) {
        quietUntil = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        news.accept("Gauge events or plans could not be sent, and are tried again. " + why);
      }
    }
  }

  private final class Ear implements HubSession.Listener {
    private static final String UNHEARD =
        "The broker does not pass the hub's messages on, so no station hears it. Check the broker's access rules.";

    @Override
    public void connecting() {
      gate.shut();
      board.connecting();
    }

    @Override
    public void subscribed() {
      board.subscribed();
    }

    @Override
    public void away(String why) {
      board.away(why);
    }

    @Override
    public void received(String topic, byte[] payload) {
      if (!topic.contains("/gauges/")) {
        collector.offer(topic, payload);
      }
      gate.received(topic, payload);
    }

    @Override
    public void upToDate() {
      gate.open();
      if (UNHEARD.equals(notes.trouble())) {
        notes.setTrouble(null);
      }
    }

    @Override
    public void unheard() {
      gate.open();
      if (notes.trouble() == null) {
        notes.setTrouble(UNHEARD);
        news.accept(UNHEARD);
      }
    }
  }

  @Override
  public void close() throws IOException {
    session.close();
    collector.close();
    database.close();
    lock.close();
  }
}
