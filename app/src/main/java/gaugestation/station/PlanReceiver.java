package gaugestation.station;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import gaugestation.feed.HubMessageHandler;
import gaugestation.gauges.GaugeBook;
import gaugestation.plan.FileStamp;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.HubPlan;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.records.EventStamp;
import gaugestation.records.Notice;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.PlanReceipts;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a station's plans/ in step with the hub's. The hub sends its list of plans, the status asks
 * for those that are lacking, and the hub sends their files.
 */
public final class PlanReceiver implements HubMessageHandler {
  private static final int MOST_TOLD = 3;
  private static final Duration WRITE_AGAIN = Duration.ofSeconds(30);
  private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

  /** Why the station's plan is not the hub's, the most urgent first. */
  private enum Cause {
    UNSUITED,
    NOT_WRITTEN,
    LOCAL,
    WITHDRAWN
  }

  private record Problem(String plan, Cause cause, String message) {
    Json json() {
      return new Json().put("plan", plan).put("cause", cause).put("message", message);
    }
  }

  /** It stands for as long as the hub's version and the settings stay the same. */
  private record Refusal(String sha256, Problem problem, Object settings, long time) {}

  /** What the other threads see. */
  private record Standing(@Nullable String list, List<String> wanted, List<Problem> problems) {}

  private final StationFolder folder;
  private final StationConfig config;
  private final Database database;
  private final LocalPlans local;
  private final Map<String, Refusal> refusals = new HashMap<>();
  private @Nullable PlanReceipts receipts;
  private @Nullable String listId;
  private Map<String, String> listed = Map.of();
  private volatile Standing standing = new Standing(null, List.of(), List.of());
  private volatile Consumer<String> news = line -> {};

  PlanReceiver(StationFolder folder, StationConfig config) {
    this.folder = folder;
    this.config = config;
    this.database = Database.asItIs(folder.database(), true);
    this.local = new LocalPlans(folder);
  }

  /** The listener hears each receipt and refusal in words. */
  void tell(Consumer<String> listener) {
    news = listener;
  }

  /** Whether the hub has been heard, and nothing more is on its way. */
  public boolean isInStep() {
    Standing now = standing;
    return now.list != null && now.wanted.isEmpty();
  }

  /** Whether the hub has a version of this plan, or of any for null, that was not taken. */
  public boolean hasRefused(@Nullable String plan) {
    return standing.problems.stream()
        .anyMatch(
            each ->
                each.cause != Cause.WITHDRAWN
                    && (plan == null || Names.key(plan).equals(Names.key(each.plan))));
  }

  @Override
  public String leaf() {
    return HubPlan.LEAF;
  }

  @Override
  public Json status() {
    Standing now = standing;
    return new Json()
        .put(
            HubPlan.LEAF,
            new Json()
                .put("list", now.list)
                .put("wanted", now.wanted)
                .put("problem_count", now.problems.size())
                .put(
                    "problems",
                    now.problems.stream().limit(MOST_TOLD).map(Problem::json).toList()));
  }

  @Override
  public void take(JsonObject message) throws IOException {
    try {
      if (message.has("files")) {
        takeFiles(Json.texts(message, "files"));
      } else {
        takeList(message);
      }
    } finally {
      look();
    }
  }

  private void takeList(JsonObject message) throws IOException {
    Map<String, String> plans = Json.texts(message, "plans");
    String id = Json.text(message, "list");
    if (id == null
        || !SHA_256.matcher(id).matches()
        || !(message.get("plans") instanceof JsonObject)) {
      throw new IOException("It has neither a list nor files.");
    } else if (plans.size() > HubPlan.MOST_PLANS) {
      throw new IOException("The list has more than " + HubPlan.MOST_PLANS + " plans.");
    } else if (!plans.keySet().stream().allMatch(HubPlan::isName)
        || !plans.values().stream().allMatch(SHA_256.asMatchPredicate())) {
      throw new IOException("The list has a name or a SHA-256 that no plan can have.");
    }
    // A list that comes late must not bring old limits back.
    if (Objects.equals(Json.text(message, "replaces"), listId)) {
      listId = id;
      listed = new TreeMap<>(plans);
      refusals.keySet().retainAll(listed.keySet());
    }
  }

  private void takeFiles(Map<String, String> files) throws IOException {
    for (String name : standing.wanted) {
      String text = files.get(name);
      HubPlan plan = text == null ? null : new HubPlan(name, Base64.getDecoder().decode(text));
      if (plan != null && plan.sha256().equals(listed.get(name))) {
        Object settings = settings();
        Problem problem = install(plan);
        if (problem == null) {
          refusals.remove(name);
        } else {
          refusals.put(name, new Refusal(plan.sha256(), problem, settings, System.nanoTime()));
        }
      }
    }
  }

  /** The file comes before its record: after a crash between them, {@link #look} adds that. */
  private @Nullable Problem install(HubPlan plan) throws IOException {
    String name = plan.name();
    local.list();
    LocalPlans.Found old = local.find(name).orElse(null);
    if (old != null && !isFromHub(name, old)) {
      return null;
    }
    GaugeAudit audit = GaugeBook.audit(GaugeStore.book(database).all());
    try {
      // Plans that leave the hub's list stay here, so the list alone bounds nothing.
      if (old == null && folder.planNames().size() >= 2 * HubPlan.MOST_PLANS) {
        throw new IOException("plans holds " + 2 * HubPlan.MOST_PLANS + " plans already");
      }
      plan.read(folder, config, audit);
      if (!local.write(plan, old)) {
        return null;
      }
    } catch (BadInput e) {
      return new Problem(
          name,
          Cause.UNSUITED,
          "The hub's plan "
              + name
              + " does not suit this station, and is not taken. "
              + HubPlan.reason(e));
    } catch (IOException | InvalidPathException e) {
      String why =
          e instanceof IOException failure
              ? Printable.reason(failure)
              : "its name needs a UTF-8 locale";
      return new Problem(
          name,
          Cause.NOT_WRITTEN,
          "The hub's plan %s cannot be written: %s. See to the station's folder plans."
              .formatted(name, HubPlan.bounded(why)));
    }
    recordReceipt(name, plan.sha256());
    return null;
  }

  private boolean isFromHub(String name, LocalPlans.Found found) throws IOException {
    return found.sha256() != null && found.sha256().equals(receipts().received(name));
  }

  /** What a plan is checked against, apart from station.toml, which is read only at a start. */
  private Object settings() throws IOException {
    Map<String, Long> gauges = new HashMap<>();
    new GaugeStore(database)
        .counters()
        .forEach((key, counter) -> gauges.put(key, counter.version()));
    return List.of(FileStamp.of(folder.fitsFile()), gauges);
  }

  @Override
  public void look() throws IOException {
    if (listId == null) {
      return;
    }
    try {
      local.list();
    } catch (BadInput e) {
      Problem unlisted =
          new Problem(
              "", Cause.NOT_WRITTEN, "No plan can be taken from the hub. " + HubPlan.reason(e));
      standing = new Standing(listId, List.of(), List.of(unlisted));
      return;
    }
    Object settings = refusals.isEmpty() ? List.of() : settings();
    List<String> wanted = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    List<String> held = new ArrayList<>();
    for (Map.Entry<String, String> entry : listed.entrySet()) {
      String name = entry.getKey();
      LocalPlans.Found found = local.find(name).orElse(null);
      Refusal refusal = refusals.get(name);
      if (found != null && entry.getValue().equals(found.sha256())) {
        refusals.remove(name);
        held.add(name);
      } else if (found != null && !isFromHub(name, found)) {
        problems.add(
            new Problem(
                name,
                Cause.LOCAL,
                "The station's plans/%s is not the hub's plan %s, and is kept. To take the hub's, move that file away."
                    .formatted(HubPlan.bounded(String.valueOf(found.file().getFileName())), name)));
      } else if (refusal == null || !refusal.sha256.equals(entry.getValue())) {
        wanted.add(name);
      } else {
        problems.add(refusal.problem);
        if (!refusal.settings.equals(settings)
            || (refusal.problem.cause == Cause.NOT_WRITTEN
                && System.nanoTime() - refusal.time > WRITE_AGAIN.toNanos())) {
          wanted.add(name);
        }
      }
    }
    List<String> withdrawn =
        receipts().last().keySet().stream().filter(name -> !listed.containsKey(name)).toList();
    for (String name : withdrawn) {
      LocalPlans.Found found = local.find(name).orElse(null);
      if (found != null && found.sha256() != null && receipts().received(name) != null) {
        problems.add(
            new Problem(
                name,
                Cause.WITHDRAWN,
                "The hub no longer has the plan %s. If it is not to be used, remove plans/%s.toml at the station."
                    .formatted(name, name)));
      }
    }
    problems.sort(Comparator.comparing(Problem::cause));
    try {
      record(held, problems, withdrawn);
    } finally {
      // On a full disk the board must still hear of it.
      standing =
          new Standing(
              listId, wanted.stream().limit(HubPlan.MOST_WANTED).toList(), List.copyOf(problems));
    }
  }

  private void record(List<String> held, List<Problem> problems, List<String> withdrawn)
      throws IOException {
    for (String name : held) {
      recordReceipt(name, requireNonNull(listed.get(name)));
    }
    for (Problem problem : problems) {
      if (problem.cause != Cause.WITHDRAWN) {
        record(PlanReceipts.REFUSED, problem.json().put("plan_sha256", listed.get(problem.plan)));
      }
    }
    for (String name : withdrawn) {
      record(
          PlanReceipts.WITHDRAWN,
          new Json()
              .put("plan", name)
              .put("message", "The hub no longer has the plan " + name + "."));
    }
  }

  private void recordReceipt(String name, String sha256) throws IOException {
    record(
        PlanReceipts.RECEIVED,
        new Json()
            .put("plan", name)
            .put("plan_sha256", sha256)
            .put("message", "The hub's plan " + name + " is here, and counts from the next job."));
  }

  private void record(String type, Json details) throws IOException {
    if (receipts().isNew(type, details)) {
      receipts().add(new Notice(EventStamp.now(config.id(), Clock.systemUTC()), type, details));
      news.accept(details.object().get("message").getAsString());
    }
  }

  /** Read here and not at the start, which must not wait for it. */
  private PlanReceipts receipts() throws IOException {
    if (receipts == null) {
      receipts = new PlanReceipts(database);
    }
    return receipts;
  }

  @Override
  public void close() {
    database.close();
  }
}
