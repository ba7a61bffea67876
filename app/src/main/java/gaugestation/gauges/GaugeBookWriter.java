package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.MetrologyException;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.EventStamp;
import gaugestation.records.GaugeOverride;
import gaugestation.records.GaugeStatus;
import gaugestation.records.Notice;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the book. Each change is an event, so the station's feed publishes it. */
public final class GaugeBookWriter {
  public static final Duration LONGEST_OVERRIDE = Duration.ofDays(7);

  /**
   * What a check found.
   *
   * @param date of a check that was made earlier than today
   * @param uses the count at that check, where the book cannot know it
   */
  public record Finding(
      GaugeCheck.@Nullable Measured go,
      GaugeCheck.@Nullable Measured noGo,
      @Nullable Boolean passed,
      @Nullable String by,
      @Nullable String note,
      @Nullable LocalDate date,
      @Nullable Long uses) {}

  private final GaugeBook book;
  private final GaugeBookStorage log;
  private final String station;
  private final Map<RequiredGauge, Gauge> wanted = new HashMap<>();
  private final Set<String> local = new HashSet<>();

  public GaugeBookWriter(GaugeBook book, String station) {
    this.book = book;
    this.log = book.log();
    this.station = station;
  }

  /** Tells it which instruments have only their default names, and so are no other station's. */
  public GaugeBookWriter keepingLocal(Collection<String> instruments) {
    instruments.forEach(name -> local.add(Names.key(name)));
    return this;
  }

  public GaugeBook book() {
    return book;
  }

  public <T> T together(GaugeBookStorage.Work<T> work) throws IOException {
    try {
      return log.transaction(work);
    } catch (IOException | RuntimeException e) {
      book.forget();
      throw e;
    }
  }

  private void append(Gauge gauge, String type, Json details) throws IOException {
    log.append(
        gauge.key(),
        new Notice(
            EventStamp.now(station, book.clock()),
            type,
            new Json().put("gauge", gauge.id()).putAll(details)));
  }

  /** Every change goes through here. It reports the parts to recall if it leaves the gauge worn. */
  GaugeState change(Gauge gauge, String type, Json details) throws IOException {
    return together(
        () -> {
          Optional<GaugeState> before = book.find(gauge.id());
          if (!type.equals(GaugeHistory.SWAPPED)) {
            details
                .put(
                    LogOrder.FOLLOWS,
                    before.map(was -> was.history().origins().newest().get()).orElse(List.of()))
                .putIfAny(SharedEvent.LOCAL, local.contains(gauge.key()) ? true : null);
          }
          append(gauge, type, details);
          GaugeState state = book.get(gauge.id());
          boolean checked = type.equals(GaugeHistory.CHECKED);
          if (before.isPresent() && !checked) {
            new SignOff(Json.text(details.object(), "by"), Json.text(details.object(), "reason"))
                .requireIfUnlocked(before.get(), state);
          }
          if (isWorn(state) && (checked || before.filter(GaugeBookWriter::isWorn).isEmpty())) {
            append(gauge, GaugeHistory.WORN, parts(GaugeBook.recall(state.history(), null)));
          }
          return state;
        });
  }

  Json parts(GaugeBookStorage.Recall recall) throws IOException {
    GaugeBookStorage.Accepted accepted = log.accepted(recall);
    return new Json()
        .put("recall_count", accepted.count())
        .put("after_seq", recall.afterSeq())
        .put("first_seq", accepted.count() == 0 ? null : accepted.firstSeq())
        .put("last_seq", accepted.count() == 0 ? null : accepted.lastSeq());
  }

  private static boolean isWorn(GaugeState state) {
    return state.history().lastCheck().filter(state.history()::hasFailed).isPresent();
  }

  public GaugeState save(Gauge gauge) throws IOException {
    return save(gauge, SignOff.NONE);
  }

  /** Enters a gauge, or its new details. */
  public GaugeState save(Gauge gauge, SignOff signOff) throws IOException {
    GaugeHistory before = book.find(gauge.id()).map(GaugeState::history).orElse(null);
    if (before != null && !before.checks().isEmpty() && !before.gauge().isFor(gauge)) {
      throw new MetrologyException(
          "%s was checked as %s, and that says nothing of %s. Void those checks first, or use another id."
              .formatted(gauge.id(), before.gauge().purpose(), gauge.purpose()));
    }
    List<Json> changes = before == null ? List.of() : GaugeJson.changes(before.gauge(), gauge);
    return before != null && changes.isEmpty() && !before.origins().disputed()
        ? book.get(gauge.id())
        : change(
            gauge,
            GaugeHistory.ENTERED,
            GaugeJson.write(gauge).putIfAny("changes", changes).putAll(signOff.json()));
  }

  public GaugeState record(String id, Finding finding) throws IOException {
    return record(id, finding, null);
  }

  /** It locks by the readings as left, and recalls by those as found. */
  public GaugeState calibrate(
      String id,
      Calibration calibration,
      @Nullable String by,
      @Nullable String note,
      @Nullable LocalDate date)
      throws IOException {
    Gauge gauge = book.get(id).gauge();
    if (gauge.kind() != RequiredGauge.Kind.INSTRUMENT) {
      throw new BadInput(
          gauge.id() + " is no instrument. Record its size with: gauge-station gauges record");
    }
    calibration.examine();
    Finding finding = new Finding(null, null, calibration.passedAsLeft(), by, note, date, null);
    return together(
        () -> {
          GaugeState before = book.get(id);
          GaugeState state = record(id, finding, calibration);
          boolean widened =
              before
                  .history()
                  .lastCheck()
                  .map(GaugeCheck::calibration)
                  .filter(last -> calibration.permitsMoreThan(last))
                  .isPresent();
          if (widened
              && before.status().locks()
              && !state.status().locks()
              && (by == null || by.isBlank() || note == null || note.isBlank())) {
            throw new BadInput(
                gauge.id()
                    + " is locked, and this permits a larger error than its last calibration. Answer for that with --by NAME and --note TEXT.");
          }
          int number = state.history().lines().size();
          for (GaugeRecall recall : GaugeRecall.all(state.history())) {
            if (recall.line() == number && !isWorn(state)) {
              append(gauge, GaugeHistory.RECALLED, parts(recall.parts()).put("number", number));
            }
          }
          return state;
        });
  }

  public ShiftLog shifts() {
    return new ShiftLog(this);
  }

  private GaugeState record(String id, Finding finding, @Nullable Calibration calibration)
      throws IOException {
    return together(
        () -> {
          GaugeState state = book.get(id);
          Gauge gauge = state.gauge();
          MeasuredEnds.examine(gauge, finding.go(), finding.noGo());
          LocalDate today = state.date(state.now());
          LocalDate date = Objects.requireNonNullElse(finding.date(), today);
          if (date.isAfter(today)) {
            throw new MetrologyException(
                "The date " + date + " lies ahead. Correct it, or set this computer's clock.");
          }
          // Within its day the check's place is unknown; the day's start recalls the most parts.
          Instant earlier =
              date.isBefore(today) ? date.atStartOfDay(state.zone()).toInstant() : null;
          long afterSeq = log.lastSeq(earlier);
          UsesElsewhere elsewhere =
              earlier == null
                  ? log.elsewhere(gauge.key())
                  : new StationLog(log.events(gauge.key())).elsewhereBefore(earlier);
          long uses =
              finding.uses() != null
                  ? finding.uses()
                  : earlier == null
                      ? state.uses()
                      : gauge.care().usesBefore()
                          + log.usesUpTo(gauge.key(), afterSeq)
                          + elsewhere.uses();
          if (uses < 0 || uses > state.uses()) {
            throw new MetrologyException(
                "%s has %s uses, so a check cannot be at %s. Uses from before the book are given with: gauges add --uses"
                    .formatted(gauge.id(), state.uses(), uses));
          }
          GaugeCheck check =
              new GaugeCheck(
                  state.history().lines().size() + 1,
                  earlier == null ? state.now().truncatedTo(ChronoUnit.MILLIS) : earlier,
                  earlier != null,
                  uses,
                  afterSeq,
                  earlier == null
                      ? afterSeq
                      : Math.max(
                          afterSeq,
                          log.lastSeq(date.plusDays(1).atStartOfDay(state.zone()).toInstant())),
                  finding.go(),
                  finding.noGo(),
                  finding.passed(),
                  calibration,
                  finding.by(),
                  finding.note(),
                  null);
          return change(
              gauge,
              GaugeHistory.CHECKED,
              check.json().putIfAny(UsesElsewhere.KEY, elsewhere.jsonIfAny()));
        });
  }

  public GaugeState voidLine(String id, int number, String reason, @Nullable String by)
      throws IOException {
    return together(
        () -> {
          GaugeHistory history = book.get(id).history();
          if (number < 1
              || number > history.lines().size()
              || history.lines().get(number - 1).voidReason() != null) {
            throw new BadInput(
                "The log of %s has no valid line %s. See its numbers with: gauge-station gauges show"
                    .formatted(id, number));
          }
          if (history.lines().get(number - 1).isEdit()) {
            throw new BadInput(
                "Line " + number + " is an edit. Change it back with: gauge-station gauges edit");
          }
          return change(
              history.gauge(),
              GaugeHistory.VOIDED,
              new Json()
                  .put("number", number)
                  .put(PlantLines.LINE_ID, history.lines().get(number - 1).id())
                  .put("reason", reason)
                  .put("by", by));
        });
  }

  public GaugeState retire(String id, @Nullable String reason, @Nullable String by)
      throws IOException {
    GaugeState state = book.get(id);
    return state.status() == GaugeStatus.RETIRED
        ? state
        : change(
            state.gauge(), GaugeHistory.RETIRED, new Json().put("reason", reason).put("by", by));
  }

  public GaugeState override(String id, String by, String reason, Duration duration)
      throws IOException {
    return together(
        () -> {
          GaugeState state = book.get(id);
          if (!state.status().locks()) {
            throw new BadInput(
                "%s is %s and not locked, so it needs no override."
                    .formatted(state.gauge().id(), Names.of(state.status())));
          }
          GaugeOverride override =
              new GaugeOverride(
                  state.gauge().id(),
                  by,
                  reason,
                  state.now().plus(duration).truncatedTo(ChronoUnit.MILLIS));
          return change(
              state.gauge(),
              GaugeHistory.OVERRIDDEN,
              override.json().put("status", state.status()));
        });
  }

  /** Enters what the plan names and the book lacks. */
  public void enter(Plan plan) throws IOException {
    for (Feature feature : plan.features()) {
      for (RequiredGauge required : feature.requiredGauges()) {
        wanted.put(required, GaugeForm.automatic(required, feature));
        if (required.kind() == RequiredGauge.Kind.INSTRUMENT
            && feature.instruments().stream()
                .map(Names::key)
                .anyMatch(Names.key(required.id())::equals)) {
          local.add(Names.key(required.id()));
        }
        if (book.find(required.id()).isEmpty()) {
          together(
              () ->
                  book.find(required.id()).isPresent()
                      ? book.get(required.id())
                      : save(GaugeForm.automatic(required, feature)));
        }
      }
    }
  }

  /** As the book stands now, whoever wrote to it. */
  public IssuedGauge issue(RequiredGauge required) throws IOException {
    GaugeState planned = book.get(required.id());
    Optional<String> replacement = planned.history().replacedBy();
    GaugeState inUse =
        replacement.isEmpty()
            ? planned
            : book.find(replacement.get())
                .filter(other -> planned.gauge().canBeReplacedBy(other.gauge()))
                .orElse(planned);
    GaugeStatus status = inUse.status();
    String spare = null;
    if (!inUse.gauge().equals(planned.gauge()) && !planned.status().locks()) {
      spare = planned.gauge().id();
    } else if (status.locks()) {
      spare = book.spareFor(planned.gauge()).map(other -> other.gauge().id()).orElse(null);
    }
    BigDecimal calibrated =
        required.size() == null ? null : inUse.history().lastSize().orElse(null);
    return new IssuedGauge(
        required,
        inUse.gauge().id(),
        status,
        inUse.gauge().isFor(requireNonNull(wanted.get(required))),
        !inUse.history().checks().isEmpty(),
        calibrated,
        spare,
        inUse.override().orElse(null));
  }

  /** Uses the named gauge for this need from now on. */
  public void swap(RequiredGauge required, String gauge, @Nullable String operator)
      throws IOException {
    change(
        book.get(required.id()).gauge(),
        GaugeHistory.SWAPPED,
        new Json().put("to", gauge).put("operator", operator));
  }
}
