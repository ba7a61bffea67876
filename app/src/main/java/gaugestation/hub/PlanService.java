package gaugestation.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.board.HubNotes;
import gaugestation.drivers.Threads;
import gaugestation.hub.plans.HubPlanFiles;
import gaugestation.hub.plans.PlanTable;
import gaugestation.hub.plans.PlanWatch;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubFolder;
import gaugestation.hub.store.HubService;
import gaugestation.plan.HubPlan;
import gaugestation.records.Event;
import gaugestation.text.Json;
import gaugestation.text.Printable;
import gaugestation.text.Sha256;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives each listening station the list of the hub's plans, and then the files that it asks for.
 */
final class PlanService implements HubService {
  private static final long LOOK_EVERY = Duration.ofMillis(500).toNanos();
  private static final long SEND_AGAIN = Duration.ofSeconds(3).toNanos();

  /** In Base64 this stays below the megabyte that a station takes. */
  private static final int MOST_BYTES = 2 * HubPlan.MOST_BYTES;

  private static final int MOST_NOTES = 3;
  private static final int LONGEST_NOTE = 700;

  /** A station that takes plans. */
  private static final class Listener {
    JsonObject said = new JsonObject();
    boolean online;
    boolean heardSinceSent;
    List<?> sent = List.of();
    long sentAt;
  }

  private final PlanTable table;
  private final PlanWatch watch;
  private final Sender sender;
  private final HubNotes notes;
  private final Consumer<String> news;
  private final LongSupplier nanos;
  private final Map<String, Listener> stations = new HashMap<>();
  private @Nullable Map<String, PlanTable.Release> releases;
  private @Nullable FutureTask<PlanWatch.Outcome> looking;
  private long lookDue;
  private List<String> held = List.of();
  private Map<String, String> list = Map.of();

  /** Null until the files have been seen, since they may have changed while the hub was down. */
  private @Nullable String listId;

  private int looks;

  PlanService(
      HubFolder folder,
      HubDatabase database,
      Sender sender,
      HubNotes notes,
      Consumer<String> news,
      LongSupplier nanos) {
    this.table = new PlanTable(database);
    this.watch = new PlanWatch(new HubPlanFiles(folder.root()));
    this.sender = sender;
    this.notes = notes;
    this.news = news;
    this.nanos = nanos;
    this.lookDue = nanos.getAsLong();
  }

  @Override
  public void heard(String station, JsonObject status) {
    String state = Json.text(status, "state");
    if (status.get("hub") instanceof JsonObject hub
        && hub.get(HubPlan.LEAF) instanceof JsonObject plans) {
      Listener listener = stations.computeIfAbsent(station, any -> new Listener());
      listener.online = "online".equals(state);
      listener.heardSinceSent = true;
      if (!plans.equals(listener.said)) {
        listener.said = plans;
        show(station, listener);
      }
    } else if ("lost".equals(state)) {
      Optional.ofNullable(stations.get(station)).ifPresent(listener -> listener.online = false);
    } else if (stations.remove(station) != null) {
      notes.set(station, HubNotes.Subject.PLANS, List.of());
    }
  }

  /** A status is anybody's text. */
  private void show(String station, Listener listener) {
    List<String> sentences = new ArrayList<>();
    Json.list(listener.said, "problems", each -> each).stream()
        .limit(MOST_NOTES)
        .map(each -> each instanceof JsonObject problem ? Json.text(problem, "message") : null)
        .filter(Objects::nonNull)
        .forEach(
            text ->
                sentences.add(
                    Printable.line(text.substring(0, Math.min(text.length(), LONGEST_NOTE)))));
    String count = String.valueOf(Json.text(listener.said, "problem_count"));
    if (count.matches("\\d{1,6}") && Integer.parseInt(count) > sentences.size()) {
      sentences.add(count + " plans need seeing to. Run check at the station.");
    }
    if (!held.isEmpty()) {
      sentences.add(
          heldBack(held.get(0))
              + (held.size() > 1 ? " Run check on the hub's folder for the others." : ""));
    }
    notes.set(station, HubNotes.Subject.PLANS, sentences);
  }

  private static String heldBack(String reason) {
    return "The hub holds back " + reason;
  }

  @Override
  public void tick() throws IOException {
    Map<String, PlanTable.Release> known = releases == null ? table.releases() : releases;
    releases = known;
    long now = nanos.getAsLong();
    if (looking != null && looking.isDone()) {
      FutureTask<PlanWatch.Outcome> done = looking;
      looking = null;
      take(outcomeOf(done), known);
    }
    if (looking == null && now - lookDue >= 0) {
      lookDue = now + LOOK_EVERY;
      // Not on the collector's thread: a long plan, or a share that hangs, would hold up the plant.
      looking = new FutureTask<>(() -> watch.look(known, now));
      Threads.start("hub plans", looking);
    }
    if (listId != null) {
      stations.forEach((station, listener) -> serve(station, listener, known, now));
    }
  }

  private static PlanWatch.Outcome outcomeOf(FutureTask<PlanWatch.Outcome> done) {
    try {
      return done.get();
    } catch (ExecutionException | InterruptedException e) {
      return new PlanWatch.Outcome(
          List.of(), List.of("all changes of its plans: " + e.getMessage()), true);
    }
  }

  private void take(PlanWatch.Outcome outcome, Map<String, PlanTable.Release> known)
      throws IOException {
    if (!outcome.changes().isEmpty()) {
      table.store(outcome.changes());
    }
    for (PlanTable.Release release : outcome.changes()) {
      HubPlan plan = release.plan();
      known.put(plan.name(), release);
      news.accept(
          release.removed()
              ? "The plan " + plan.name() + " no longer goes out. The stations keep their copies."
              : "The plan " + plan.name() + " goes out as " + plan.sha256().substring(0, 12) + ".");
    }
    // A file that never rests must not keep the others back for good.
    boolean first =
        listId == null
            && (outcome.resting() || ++looks * LOOK_EVERY > 2 * PlanWatch.REST.toNanos());
    if (first || (listId != null && !outcome.changes().isEmpty())) {
      list = new TreeMap<>();
      known.values().stream()
          .filter(each -> !each.removed())
          .forEach(each -> list.put(each.plan().name(), each.plan().sha256()));
      listId = Sha256.of(new Json().put("plans", list).toString().getBytes(UTF_8));
    }
    if (!outcome.held().equals(held)) {
      outcome.held().stream()
          .filter(reason -> !held.contains(reason))
          .forEach(reason -> news.accept(heldBack(reason)));
      held = outcome.held();
      stations.forEach(this::show);
    }
  }

  private void serve(
      String station, Listener listener, Map<String, PlanTable.Release> known, long now) {
    String has = Json.text(listener.said, "list");
    boolean listed = Objects.equals(has, listId);
    JsonArray wanted =
        listener.said.get("wanted") instanceof JsonArray names ? names : new JsonArray();
    if (!listener.online || (listed && wanted.isEmpty())) {
      listener.sent = List.of();
      return;
    }
    List<?> request = Arrays.asList(has, listId, wanted);
    // Only after a new status, since a broker's crash can leave a dead station "online".
    if (request.equals(listener.sent)
        && !(listener.heardSinceSent && now - listener.sentAt >= SEND_AGAIN)) {
      return;
    }
    listener.sent = request;
    listener.sentAt = now;
    listener.heardSinceSent = false;
    Json message = new Json().put("schema", Event.SCHEMA).put("type", HubPlan.LEAF);
    sender.send(
        station,
        HubPlan.LEAF,
        listed
            ? message.put("files", files(wanted, known))
            : message.put("list", listId).put("replaces", has).put("plans", list));
  }

  private Map<String, String> files(JsonArray wanted, Map<String, PlanTable.Release> known) {
    Map<String, String> files = new LinkedHashMap<>();
    int size = 0;
    for (JsonElement name :
        wanted.asList().subList(0, Math.min(wanted.size(), HubPlan.MOST_WANTED))) {
      PlanTable.Release release = name.isJsonPrimitive() ? known.get(name.getAsString()) : null;
      if (release != null && !release.removed()) {
        byte[] bytes = release.plan().bytes();
        size += bytes.length;
        if (size <= MOST_BYTES) {
          files.put(release.plan().name(), Base64.getEncoder().encodeToString(bytes));
        }
      }
    }
    return files;
  }
}
