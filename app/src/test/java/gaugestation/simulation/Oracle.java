package gaugestation.simulation;

import static gaugestation.Stations.at;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.Stations;
import gaugestation.drivers.Outputs;
import gaugestation.inspection.StationObserver;
import gaugestation.records.Event;
import gaugestation.records.JobHeading;
import gaugestation.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Holds what the station says against what really happened. It knows the drawings, the pieces and
 * the operator's acts, reads the events as JSON, and shares no rule with the engine.
 */
final class Oracle implements StationObserver {
  /** A value from the data button, which the operator may cancel later. */
  private static final class Push {
    private final int size;
    private boolean cancelled;

    Push(int size) {
      this.size = size;
    }
  }

  /** What was true when a step was taken. */
  private record Take(
      Piece piece,
      Integer fromMaster,
      Push push,
      Map<String, Integer> typed,
      boolean marked,
      Set<String> locked) {}

  final Map<String, Integer> tally = new TreeMap<>();
  final List<String> story = new ArrayList<>();
  final Set<String> locked = new HashSet<>();
  final AuditOracle audit;
  StoredRecords records;
  Piece piece = Piece.master(0);
  int zero;

  private final List<Piece> presses = new ArrayList<>();
  private final Map<Integer, Take> takes = new HashMap<>();
  private final Map<String, Integer> typed = new HashMap<>();
  private final Map<String, Integer> lastSettings = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private Drawing drawing;
  private String job;
  private String operator;
  private Integer setting;
  private int partsSinceSetting;
  private boolean shiftAlarmed;
  private boolean shiftAccepted;
  private boolean marked;
  private Push lastPush;
  private Push waiting;
  private boolean undoAsked;
  private int results;
  private int voids;
  private JsonObject last;

  /** The piece that the last verdict is of, for as long as that verdict may be shown. */
  private Piece judged;

  Oracle(AuditOracle audit) {
    this.audit = audit;
  }

  String operator() {
    return operator;
  }

  void pressed() {
    presses.add(piece);
    judged = piece.equals(judged) ? judged : null;
  }

  /** No press is waiting any more, so one that was not taken by now never may be. */
  void stationIsIdle() {
    presses.clear();
  }

  void pushed(boolean garbled) {
    waiting = garbled ? null : new Push(piece.sizes().get("radio"));
    lastPush = garbled ? lastPush : waiting;
  }

  void cancelledAtGauge() {
    undoAsked = true;
    if (lastPush != null) {
      lastPush.cancelled = true;
    }
  }

  void marked() {
    marked = true;
  }

  /** A null size is one that does not count. */
  void typed(String feature, Integer size) {
    typed.put(feature, size);
  }

  void undoKey() {
    undoAsked = true;
  }

  void masterKey() {
    shiftAccepted |= shiftAlarmed;
  }

  void minimeterUnplugged() {
    setting = null;
  }

  void pedalUnplugged() {
    judged = null;
  }

  void jobStarted(Drawing next, String lot, String operator, boolean afresh) {
    if (afresh || !next.equals(drawing)) {
      setting = null;
      shiftAlarmed = false;
      shiftAccepted = false;
      takes.clear();
      clearEntries();
    }
    audit.jobStarted(next, lot);
    drawing = next;
    job = next.plan() + " " + lot;
    this.operator = operator;
    waiting = null;
    judged = null;
  }

  private void clearEntries() {
    typed.clear();
    marked = false;
  }

  @Override
  public void happened(Event event) {
    JsonObject json = Stations.json(event.json().toString());
    String type = at(json, "type");
    String what =
        type.equals("alarm")
            ? at(json, "code")
            : type.equals("result") ? at(json, "verdict") : type;
    tally.merge(what, 1, Integer::sum);
    story.add(what);
    audit.happened(json, records);
    switch (type) {
      case "mastered" -> mastered();
      case "step" -> {
        int step = json.get("step").getAsInt();
        take(step);
        if (drawing.sizes().stream().anyMatch(size -> size.step() == step && !isGood(size))) {
          audit.stepFailed();
        }
      }
      case "login" -> operator = at(json, "name");
      case "logout" -> operator = null;
      case "result" -> result(json);
      case "void" -> voided(json);
      case "undone" -> {
        takes.keySet().removeIf(step -> step >= json.get("next_step").getAsInt());
        clearEntries();
      }
      case "alarm" -> shiftAlarmed |= at(json, "code").equals("master-shift");
      default -> {}
    }
  }

  private void usePress() {
    int press = presses.indexOf(piece);
    require(press >= 0, "a step was taken on a piece for which no press was left");
    presses.subList(0, press + 1).clear();
  }

  private void mastered() {
    usePress();
    setting = piece.sizes().get("mini") + zero;
    Integer before = lastSettings.put(drawing.plan(), setting);
    if (before != null && Math.abs(setting - before) > Drawing.MASTER_SHIFT) {
      require(shiftAccepted, "a setting that is far from the last one counted without the M key");
      takes.clear();
    }
    shiftAlarmed = false;
    shiftAccepted = false;
    partsSinceSetting = 0;
  }

  private void take(int step) {
    usePress();
    Integer fromMaster = setting == null ? null : piece.sizes().get("mini") + zero - setting;
    takes.keySet().removeIf(later -> later > step);
    takes.put(
        step,
        new Take(piece, fromMaster, waiting, new HashMap<>(typed), marked, Set.copyOf(locked)));
    waiting = null;
    clearEntries();
  }

  private void result(JsonObject result) {
    take(drawing.steps());
    results++;
    require(result.get("seq").getAsInt() == results, "seq has a gap or a repeat");
    require(
        result
            .toString()
            .equals(
                records.ask(
                    "SELECT json FROM results JOIN events USING (position) WHERE seq = "
                        + results)),
        "a verdict was told before it was stored");
    require(
        (job + " " + operator)
            .equals(at(result, "plan") + " " + at(result, "lot") + " " + at(result, "operator")),
        "a result is not of the job " + job);
    boolean good = true;
    for (int i = 0; i < drawing.sizes().size(); i++) {
      good &=
          isGood(
              drawing.sizes().get(i), result.getAsJsonArray("features").get(i).getAsJsonObject());
    }
    require(at(result, "verdict").equals(good ? "go" : "no-go"), "the verdict is wrong");
    takes.clear();
    partsSinceSetting++;
    tally.merge(at(result, "kind"), 1, Integer::sum);
    count(result, 1);
    last = result;
    judged = piece;
    undoAsked = false;
  }

  private boolean isGood(Drawing.Size size, JsonObject feature) {
    Take take = takes.get(size.step());
    require(take != null, size.name() + " rests on a step that no longer counts");
    for (String gauge : Json.list(feature, "gauges", JsonElement::getAsString)) {
      require(!take.locked().contains(gauge) && !locked.contains(gauge), gauge + " was locked");
    }
    require(
        micrometres(feature, "max_mm") == size.max(),
        size.name() + " was judged by limits that were not in force");
    if (size.means().equals("plug")) {
      require(feature.has("failed") == take.marked(), "the plug gauge's mark was lost or made up");
    } else {
      int truth = truth(size);
      require(
          micrometres(feature, "value_mm") == truth,
          size.name() + " is " + truth + " µm, but was stored as " + feature.get("value_mm"));
    }
    return isGood(size);
  }

  private boolean isGood(Drawing.Size size) {
    return size.means().equals("plug")
        ? !takes.get(size.step()).marked()
        : truth(size) <= size.max() && (size.min() == null || truth(size) >= size.min());
  }

  private int truth(Drawing.Size size) {
    Take take = takes.get(size.step());
    Integer truth =
        switch (size.means()) {
          case "mini" ->
              take.fromMaster() == null || partsSinceSetting >= Drawing.REMASTER_PARTS
                  ? null
                  : size.master() + take.fromMaster();
          case "radio" -> take.push() == null || take.push().cancelled ? null : take.push().size;
          case "keys" -> take.typed().get(size.name());
          default -> take.piece().sizes().get(size.means());
        };
    require(truth != null, size.name() + " has a size without a valid master, push or entry");
    return truth;
  }

  private void count(JsonObject result, int change) {
    counts.merge(
        at(result, "plan") + " " + at(result, "lot"),
        at(result, "kind").equals("production") ? change : 0,
        Integer::sum);
  }

  private static int micrometres(JsonObject feature, String key) {
    return feature.get(key).getAsBigDecimal().movePointRight(3).intValueExact();
  }

  private void voided(JsonObject event) {
    require(
        undoAsked && last != null && at(event, "result_id").equals(at(last, "id")),
        "a part was voided that the operator did not mean");
    count(last, -1);
    voids++;
    last = null;
    judged = null;
  }

  /** To be called after every step. */
  void check(StationRun run, boolean busy) {
    require(
        (results + " " + results + " " + voids)
            .equals(
                records.ask(
                    "SELECT (SELECT count(*) FROM events WHERE type = 'result') || ' ' || (SELECT coalesce(max(seq), 0) FROM results) || ' ' || (SELECT count(*) FROM voids)")),
        "what was shown is not what is stored");
    audit.check(run);
    String caption = run.screen.caption();
    boolean go = caption.startsWith("GO");
    boolean noGo = caption.startsWith("NO-GO");
    if (go || noGo) {
      require(judged != null, "the banner still says " + caption);
      require(
          (caption + " ").contains("No. " + results + " ")
              && go == at(last, "verdict").equals("go"),
          "the banner is not the last record: " + caption);
    }
    require(
        run.lamps.contains(Outputs.Output.GREEN) == go
            && run.lamps.contains(Outputs.Output.GATE) == go
            && run.lamps.contains(Outputs.Output.RED) == noGo,
        "the lamps " + run.lamps + " do not agree with " + caption);
    if (!busy) {
      JobHeading shown = run.view.job().heading();
      require(
          (job + " " + operator).equals(shown.plan() + " " + shown.lot() + " " + shown.operator()),
          "the job is not " + job);
      require(
          run.view.counts().total() == counts.getOrDefault(shown.plan() + " " + shown.lot(), 0),
          "the count of parts is wrong");
    }
  }

  int results() {
    return results;
  }

  static void require(boolean promise, String broken) {
    if (!promise) {
      throw new AssertionError(broken);
    }
  }
}
