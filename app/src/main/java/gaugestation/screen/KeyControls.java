package gaugestation.screen;

import static java.util.Objects.requireNonNull;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import gaugestation.gauges.GaugeBook;
import gaugestation.inspection.Job;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleInput.Action;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.metrology.Characteristic;
import gaugestation.plan.Feature;
import gaugestation.plan.People;
import gaugestation.records.Alarm;
import gaugestation.records.GaugeEnd;
import gaugestation.records.PartKind;
import gaugestation.text.Language;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the keys do, and the state that only the screen has. */
final class KeyControls implements KeyBursts.Listener {
  private static final long HINT_STAYS = Duration.ofSeconds(3).toNanos();

  /** Stored by these names, whatever the screen's language; their keys are 1 to 6. */
  private static final List<String> VOID_REASONS =
      List.of("wrong part", "not seated", "dirt", "pressed twice", "gauge", "other");

  private final CycleThread cycle;
  private final People people;
  private final OperatorForms forms;
  private final Supplier<StationView> views;
  private final BooleanSupplier screenBlocked;
  private final KeyBursts bursts = new KeyBursts(this);
  private final FeatureFocus focus = new FeatureFocus();
  private Language language;
  private final GaugeBook book;
  private boolean menu;
  private long secondsShown;
  private @Nullable GaugePage page;
  private String entry = "";
  private boolean askedForCause;
  private long now;
  private @Nullable Long droppedAt;

  /** The earliest moment at which the last key can have been pressed. */
  private long keyedAt;

  /**
   * The view in which the operator was asked whether to void; any change withdraws the question.
   */
  private @Nullable StationView askedToVoid;

  KeyControls(
      CycleThread cycle,
      PlanCatalog catalog,
      GaugeBook book,
      Supplier<StationView> views,
      BooleanSupplier screenBlocked,
      Language language) {
    this.cycle = cycle;
    this.people = catalog.people();
    this.forms = new OperatorForms(cycle, catalog);
    this.book = book;
    this.views = views;
    this.language = language;
    this.screenBlocked = screenBlocked;
  }

  Language language() {
    return language;
  }

  @Nullable FieldForm form() {
    return forms.open();
  }

  boolean showsMenu() {
    return menu;
  }

  String shiftLine(StationView view) {
    return ShiftText.of(view, now, language);
  }

  @Nullable GaugePage page() {
    return page;
  }

  boolean hasPlans() {
    return forms.hasPlans();
  }

  void openForm() {
    entry = "";
    forms.openJob(views.get().job());
  }

  String prompt(StationView view) {
    if (form() != null) {
      return language.say("prompt.form");
    }
    if (askedForCause) {
      return language.say("prompt.cause");
    }
    return view.equals(askedToVoid)
        ? language.say("prompt.void", view.recent().get(view.recent().size() - 1).seq())
        : PromptText.of(view, entry, focus.pickedToType(view), language);
  }

  String hint() {
    return droppedAt == null ? "" : language.say("hint.keys-dropped");
  }

  String keyHelp(StationView view) {
    List<Feature> gauged = view.prompt() instanceof Prompt.Measure step ? step.gauged() : List.of();
    boolean visual = gauged.stream().anyMatch(feature -> feature.kind() == Characteristic.VISUAL);
    FieldForm form = form();
    if (form != null) {
      return language.say(form.keys());
    } else if (menu || page != null) {
      return language.say(menu ? "keys.menu" : "keys.book");
    }
    return language.say(visual ? "keys.visual" : gauged.isEmpty() ? "keys.main" : "keys.gauge");
  }

  int focus(StationView view) {
    return focus.of(view);
  }

  /** Tells whether there is something new to draw. Times are in nanoseconds. */
  boolean tick(long time) {
    now = time;
    boolean open = bursts.isOpen();
    bursts.tick(millis());
    boolean hintOver = droppedAt != null && now - droppedAt >= HINT_STAYS;
    droppedAt = hintOver ? null : droppedAt;
    boolean refreshed = page != null && page.refresh();
    FieldForm form = form();
    refreshed |= form != null && form.tick(millis());
    long before = secondsShown;
    secondsShown = ShiftText.secondsToCheck(views.get(), now);
    return refreshed || secondsShown != before || hintOver || (open && !bursts.isOpen());
  }

  private long millis() {
    return TimeUnit.NANOSECONDS.toMillis(now);
  }

  /** Takes a key that was pressed at some moment between the two times. */
  void accept(KeyStroke key, long earliest, long time) {
    now = time;
    bursts.tick(millis());
    keyedAt = earliest;
    int arrow =
        key.getKeyType() == KeyType.ArrowUp ? -1 : key.getKeyType() == KeyType.ArrowDown ? 1 : 0;
    if (key.getKeyType() == KeyType.EOF
        || (key.isCtrlDown() && Character.valueOf('c').equals(key.getCharacter()))) {
      cycle.stop();
    } else if (form() != null) {
      forms.accept(key, millis());
    } else if (page != null && key.getKeyType() == KeyType.Escape) {
      page = null;
    } else if (page != null && arrow != 0) {
      page.move(arrow);
    } else if (arrow != 0) {
      bursts.flush();
      menu = false;
      focus.move(views.get(), arrow);
    } else {
      bursts.accept(key, millis());
      return;
    }
    bursts.passedBy(key, millis());
  }

  @Override
  public void dropped() {
    droppedAt = now;
  }

  /** The foot may be quicker than the keys that were held back, and must not overtake them. */
  void pass(CycleInput input) {
    if (!input.isPress()) {
      cycle.submit(input);
      return;
    }
    bursts.flush();
    askedToVoid = null;
    askedForCause = false;
    menu = false;
    if (form() != null || screenBlocked.getAsBoolean()) {
      // Behind a frozen screen, the operator would see neither the prompt nor the verdict.
      Alarm.Code why = form() != null ? Alarm.Code.JOB_OPEN : Alarm.Code.SCREEN_BLOCKED;
      cycle.submit(new CycleInput.RefusedPress(why));
      return;
    }
    // The verdict needs the room.
    page = null;
    enterValue();
    cycle.submit(input);
  }

  private void enterValue() {
    String value = entry;
    entry = "";
    if (!value.isEmpty()) {
      String picked = focus.pickedToType(views.get()).map(Feature::name).orElse(null);
      focus.valueEntered(views.get());
      cycle.submit(new CycleInput.ScreenValue(picked, value));
    }
  }

  private boolean takesValue() {
    Prompt prompt = views.get().prompt();
    return prompt instanceof Prompt.Temperature
        || (prompt instanceof Prompt.Measure step && step.toType().isPresent());
  }

  private boolean isQueried() {
    return views.get().prompt() instanceof Prompt.Measure step && step.queried() != null;
  }

  /** Tells whether the key belongs to a value that the step asks for. */
  private boolean typeValue(KeyStroke key) {
    if (!takesValue() || key.getKeyType() == KeyType.Escape) {
      entry = "";
      return false;
    }
    if (key.getKeyType() == KeyType.Character
        && "0123456789.,-+:'°".indexOf(key.getCharacter()) >= 0) {
      entry += entry.length() < 20 ? key.getCharacter() : "";
    } else if (key.getKeyType() == KeyType.Backspace) {
      entry = entry.replaceFirst(".\\z", "");
    } else if (key.getKeyType() == KeyType.Enter && entry.isEmpty() && isQueried()) {
      cycle.submit(Action.CONFIRM_VALUE);
    } else if (key.getKeyType() == KeyType.Enter) {
      enterValue();
    } else {
      return false;
    }
    return true;
  }

  @Override
  public void scanned(String code) {
    ScannedCode scan = new ScannedCode(code, views.get());
    menu = false;
    askedToVoid = null;
    askedForCause = false;
    boolean badge = people.withBadge(code).isPresent() || people.isBadgeIn(code);
    if (!badge && takesValue() && scan.isValue(!entry.isEmpty())) {
      entry += code;
      enterValue();
      return;
    }
    entry = "";
    if (badge) {
      cycle.submit(new CycleInput.Badge(code));
    } else {
      scan.asTag()
          .or(() -> forms.isPlan(code) ? Optional.empty() : scan.asSerial())
          .ifPresentOrElse(cycle::submit, () -> forms.openJob(views.get().job(), code));
    }
  }

  @Override
  public void typed(KeyStroke key) {
    droppedAt = null;
    StationView view = views.get();
    char letter =
        key.getKeyType() == KeyType.Character && !key.isCtrlDown() && !key.isAltDown()
            ? Character.toLowerCase(key.getCharacter())
            : 0;
    boolean voiding =
        view.equals(askedToVoid) && letter >= '1' && letter < '1' + VOID_REASONS.size();
    askedToVoid = null;
    menu = !menu && (letter == '?' || key.getKeyType() == KeyType.F1);
    if (voiding) {
      voidLastPart(VOID_REASONS.get(letter - '1'), view);
    } else if (!giveCause(key) && !fillIn(key) && !typeValue(key)) {
      command(letter, view);
    }
  }

  /** Keys that were held back behind the one that opened a form belong to that form. */
  private boolean fillIn(KeyStroke key) {
    boolean open = form() != null;
    forms.accept(key, millis());
    return open;
  }

  private void command(char letter, StationView view) {
    Job job = view.job();
    switch (letter) {
      case ' ' -> {
        cycle.pedalWentDown();
        pass(new CycleInput.Press(keyedAt));
      }
      case 't' -> cycle.submit(Action.TEMPERATURE);
      case 'f' -> mark(GaugeEnd.EITHER, view);
      case 'g' -> mark(GaugeEnd.GO, view);
      case 'n' -> mark(GaugeEnd.NO_GO, view);
      case 'm' -> cycle.submit(Action.MASTER);
      case 's' -> cycle.submit(Action.SPARE);
      case 'b' -> page = page == null ? new GaugePage(book) : null;
      case 'c' -> askedForCause = !view.process().unexplained().isEmpty();
      case 'j' -> openForm();
      case 'i' -> forms.openSerial();
      case 'a' -> Optional.ofNullable(job).ifPresent(forms::openTags);
      case 'o' -> cycle.submit(new CycleInput.Kind(PartKind.FIRST_OFF));
      case 'r' -> cycle.submit(new CycleInput.Kind(PartKind.RECHECK));
      case 'x' -> cycle.submit(new CycleInput.ToolChange(null));
      case 'y' ->
          cycle.submit(
              new CycleInput.ToolChange(
                  job == null ? null : job.plan().features().get(focus(view)).name()));
      case 'z' -> {
        if (people.isListed()) {
          cycle.submit(Action.LOG_OUT);
        }
      }
      case 'l' -> language = language == Language.EN ? Language.DE : Language.EN;
      case 'q' -> cycle.stop();
      case 'u' -> {
        if (view.undoVoids()) {
          askedToVoid = view;
        } else {
          focus.release();
          cycle.submit(Action.TAKE_BACK);
        }
      }
      default -> {}
    }
  }

  private void voidLastPart(String reason, StationView view) {
    focus.release();
    if (requireNonNull(view.job()).operator() == null && !people.isListed()) {
      forms.openName(reason);
    } else {
      cycle.submit(new CycleInput.Undo(reason, null));
    }
  }

  /** Tells whether the key chose a cause. Any other key withdraws the question. */
  private boolean giveCause(KeyStroke key) {
    int choice =
        askedForCause && key.getKeyType() == KeyType.Character ? key.getCharacter() - '1' : -1;
    askedForCause = false;
    if (choice < 0 || choice >= ProcessText.CAUSES.size()) {
      return false;
    }
    cycle.submit(new CycleInput.Cause(ProcessText.CAUSES.get(choice)));
    return true;
  }

  /** With several gauges in a step, the mark goes to the feature in focus. */
  private void mark(GaugeEnd end, StationView view) {
    Job job = view.job();
    boolean several = view.prompt() instanceof Prompt.Measure step && step.gauged().size() > 1;
    String feature = several && job != null ? job.plan().features().get(focus(view)).name() : null;
    cycle.submit(new CycleInput.Mark(end, feature));
  }
}
