package gaugestation.screen;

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
import gaugestation.records.Alarm;
import gaugestation.records.GaugeEnd;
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

  private final CycleThread cycle;
  private final PlanCatalog catalog;
  private final Supplier<StationView> views;
  private final BooleanSupplier screenBlocked;
  private final KeyBursts bursts = new KeyBursts(this);
  private final FeatureFocus focus = new FeatureFocus();
  private Language language;
  private final GaugeBook book;
  private @Nullable JobForm form;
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
    this.catalog = catalog;
    this.book = book;
    this.views = views;
    this.language = language;
    this.screenBlocked = screenBlocked;
  }

  Language language() {
    return language;
  }

  @Nullable JobForm form() {
    return form;
  }

  @Nullable GaugePage page() {
    return page;
  }

  JobForm openForm() {
    form = new JobForm(catalog, views.get().job());
    return form;
  }

  String prompt(StationView view) {
    if (form != null) {
      return language.say("prompt.form");
    }
    if (askedForCause) {
      return language.say("prompt.cause");
    }
    return view.equals(askedToVoid)
        ? language.say("prompt.void")
        : PromptText.of(view, entry, focus.pickedToType(view), language);
  }

  String hint() {
    return droppedAt == null ? "" : language.say("hint.keys-dropped");
  }

  String keyHelp(StationView view) {
    List<Feature> gauged = view.prompt() instanceof Prompt.Measure step ? step.gauged() : List.of();
    boolean visual = gauged.stream().anyMatch(feature -> feature.kind() == Characteristic.VISUAL);
    return language.say(
        form != null
            ? "keys.job"
            : page != null
                ? "keys.book"
                : visual ? "keys.visual" : gauged.isEmpty() ? "keys.main" : "keys.gauge");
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
    return refreshed || hintOver || (open && !bursts.isOpen());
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
    } else if (form != null) {
      fillIn(form, key);
    } else if (page != null && key.getKeyType() == KeyType.Escape) {
      page = null;
    } else if (page != null && arrow != 0) {
      page.move(arrow);
    } else if (arrow != 0) {
      bursts.flush();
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
    if (form != null || screenBlocked.getAsBoolean()) {
      // Behind a frozen screen, the operator would see neither the prompt nor the verdict.
      Alarm.Code why = form != null ? Alarm.Code.JOB_OPEN : Alarm.Code.SCREEN_BLOCKED;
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

  private void fillIn(JobForm open, KeyStroke key) {
    Optional<Job> job = open.accept(key);
    job.ifPresent(next -> cycle.submit(new CycleInput.StartJob(next)));
    if (job.isPresent() || key.getKeyType() == KeyType.Escape) {
      form = null;
      entry = "";
    }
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

  /** Where a value is asked for, a short or decimal number is that value; a lot looks otherwise. */
  @Override
  public void scanned(String code) {
    if (takesValue()
        && (!entry.isEmpty() || code.matches("[-+]?\\d{0,3}|[-+]?\\d{0,4}[.,]\\d*"))
        && code.matches("[-+.,\\d]+")) {
      entry += code;
      enterValue();
    } else {
      entry = "";
      openForm().scanned(code);
    }
  }

  @Override
  public void typed(KeyStroke key) {
    droppedAt = null;
    StationView view = views.get();
    boolean confirmed = view.equals(askedToVoid);
    askedToVoid = null;
    if (giveCause(key)
        || typeValue(key)
        || key.getKeyType() != KeyType.Character
        || key.isCtrlDown()
        || key.isAltDown()) {
      return;
    }
    switch (Character.toLowerCase(key.getCharacter())) {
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
      case 'l' -> language = language == Language.EN ? Language.DE : Language.EN;
      case 'q' -> cycle.stop();
      case 'u' -> {
        if (confirmed || !view.undoVoids()) {
          focus.release();
          cycle.submit(Action.UNDO);
        } else {
          askedToVoid = view;
        }
      }
      default -> {}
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
