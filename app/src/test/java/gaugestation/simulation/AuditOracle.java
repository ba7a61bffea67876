package gaugestation.simulation;

import static gaugestation.Stations.at;
import static gaugestation.simulation.Oracle.require;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The oracle's promises to an auditor: a part's labels, who signed, and that nothing vanishes. */
final class AuditOracle {
  static final String BADGE = "BADGE-";

  private static final List<String> ROLES = List.of("operator", "setter", "quality");

  /** Each is called by their role. */
  static final String PEOPLE =
      IntStream.range(0, 3)
          .mapToObj(
              i ->
                  "[[people]]\nname = '%s'\nrole = '%1$s'\nbadge = '%s'\n"
                      .formatted(ROLES.get(i), BADGE + i))
          .collect(Collectors.joining());

  private final SimulatedClock clock;
  private final Set<String> measured = new HashSet<>();
  private final Set<String> marks = new HashSet<>();
  private final Set<String> badges = new HashSet<>();
  private final Map<String, JsonObject> lastOfPlan = new HashMap<>();
  private Drawing drawing;
  private String lot;
  private boolean people;
  private boolean resuming;
  private String serial;
  private String firstStepsSerial;
  private String spindle;
  private JsonObject last;

  /** The good first-off that has released the set-up. */
  private JsonObject released;

  private boolean lastCameAgain;

  /** A new lot may find a part in hand, which then does not release it. */
  private boolean spareFirstOff;

  private boolean failureOpen;
  private Long partAt;

  AuditOracle(SimulatedClock clock) {
    this.clock = clock;
  }

  Drawing drawing() {
    return drawing;
  }

  void stationStarted(boolean listsPeople, boolean resumed) {
    people = listsPeople;
    resuming = resumed;
    badges.clear();
    serial = null;
    if (!resumed) {
      drawing = null;
    }
  }

  void jobStarted(Drawing next, String nextLot) {
    if (!resuming && (!next.equals(drawing) || !Objects.equals(lot, nextLot))) {
      released = null;
      partAt = null;
      spareFirstOff = next.equals(drawing) && next.isTracked();
    }
    spindle = drawing != null && next.isTracked() ? spindle : null;
    resuming = false;
    drawing = next;
    lot = nextLot;
  }

  /** A first-off that nobody has seen pass does not release the set-up. */
  void lastVerdictWasNotShown() {
    released = last.equals(released) ? null : released;
  }

  void scanned(String code) {
    serial = code;
  }

  void tagged(String value) {
    spindle = value;
  }

  void marked(String kind) {
    marks.add(kind);
  }

  void badgeShown(int whose) {
    badges.add(ROLES.get(whose));
  }

  void stepFailed() {
    failureOpen = true;
  }

  void happened(JsonObject event, StoredRecords records) {
    require(!event.toString().contains(BADGE), "a badge code was told");
    switch (at(event, "type")) {
      case "step" -> firstStepsSerial = serial;
      case "result" -> result(event, records);
      case "void" -> voided(event);
      case "abandoned" -> {
        require(
            event.getAsJsonArray("features").asList().stream()
                .anyMatch(feature -> !at(feature, "disposition").equals("accept")),
            "an abandoned part lacks its failed reading");
        failureOpen = false;
      }
      case "tool-change" -> released = null;
      case "login" -> require(badges.contains(at(event, "name")), "a login without a badge");
      case "mastered" -> {
        if (people
            && event.getAsJsonArray("masters").asList().stream().anyMatch(AuditOracle::isShifted)) {
          requireRole(at(event, "shift_accepted_by"), 1);
        }
      }
      case "check-due" ->
          require(
              partAt == null || clock.now() - partAt >= SimulatedClock.millis(59_000),
              "a check came due within a minute of a part");
      default -> {}
    }
  }

  private static boolean isShifted(JsonElement master) {
    return !at(master, "shift_mm").equals("null")
        && new BigDecimal(at(master, "shift_mm")).abs().compareTo(Drawing.mm(Drawing.MASTER_SHIFT))
            > 0;
  }

  private void requireRole(String name, int least) {
    require(
        badges.contains(name) && ROLES.indexOf(name) >= least,
        name + " signed without the role's badge");
  }

  private void result(JsonObject result, StoredRecords records) {
    boolean good = at(result, "verdict").equals("go");
    require(!(good && failureOpen), "a failed step has vanished");
    String own = Json.text(result, "serial");
    require(
        own == null ? !drawing.needsSerial() : own.equals(serial),
        "the serial number is missing, or not this part's");
    require(
        own == null
            || drawing.steps() == 1
            || !drawing.needsSerial()
            || own.equals(firstStepsSerial),
        "a step was taken under another serial number");
    require(
        at(result, "tags").equals(spindle == null ? "{}" : "{\"spindle\":\"" + spindle + "\"}"),
        "the tag is not the one in force");
    String kind = at(result, "kind");
    boolean again = own != null && !measured.add(drawing.plan() + own);
    String due =
        again ? "recheck" : drawing.isTracked() && released == null ? "first-off" : "production";
    require(
        kind.equals(due)
            || (spareFirstOff && !again && kind.equals("first-off"))
            || (!again && marks.contains(kind)),
        "a " + due + " is stored as a " + kind);
    requirePlanOnRecord(result, records);
    released = released == null && good && kind.equals("first-off") ? result : released;
    spareFirstOff &=
        !kind.equals("production") && !(good && kind.equals("first-off") && released != result);
    partAt = kind.equals("recheck") ? partAt : Long.valueOf(clock.now());
    failureOpen = false;
    serial = null;
    marks.clear();
    lastCameAgain = again;
    last = result;
  }

  private void requirePlanOnRecord(JsonObject result, StoredRecords records) {
    String sha256 = at(result, "plan_sha256");
    require(
        drawing
            .toml()
            .equals(
                records.ask(
                    "SELECT CAST(content AS TEXT) FROM plan_files WHERE sha256 = '"
                        + sha256
                        + "'")),
        "the plan's text is not stored");
    JsonObject before = lastOfPlan.put(drawing.plan(), result);
    if (before != null && !at(before, "plan_sha256").equals(sha256)) {
      String sql =
          "SELECT count(*) FROM events WHERE type = 'plan-changed' AND json ->> 'plan_sha256' = '%s' AND json_array_length(json, '$.changes') > 0 AND position > (SELECT position FROM results WHERE seq = %s)";
      require(
          !records.ask(sql.formatted(sha256, at(before, "seq"))).equals("0"),
          "the limits moved without a record");
    }
  }

  private void voided(JsonObject event) {
    require(!at(event, "reason").equals("null"), "a void has no reason");
    boolean atTheGauge = at(event, "reason").contains("instrument");
    require(!at(event, "by").equals("null") || (atTheGauge && !people), "a void has no name");
    if (people) {
      requireRole(at(event, "by"), at(last, "verdict").equals("go") ? 0 : 2);
    }
    if (!lastCameAgain) {
      measured.remove(at(last, "plan") + at(last, "serial"));
    }
    released = last.equals(released) ? null : released;
    partAt = null;
  }

  void check(StationRun run) {
    require(
        !people || !String.join("", run.screen.lines()).contains(BADGE), "a badge code is shown");
  }
}
