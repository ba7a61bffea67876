package gaugestation.screen;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import gaugestation.plan.PartTracking;
import gaugestation.plan.People;
import gaugestation.text.BadInput;
import gaugestation.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A few lines of text that the operator types or scans. The pedal is off while it is open. */
final class FieldForm {
  /** One line. The choices, if there are any, are turned with the arrow keys. */
  record Field(Function<Language, String> label, String text, List<String> choices) {}

  /** Keys that follow each other so closely may be a scanner's. */
  private static final long QUIET_MS = 90;

  private final String title;
  private final List<Field> fields;
  private final boolean endsAtFirstEnter;
  private final People people;
  private final Consumer<String> badges;
  private final Consumer<List<String>> finish;
  private final List<String> texts;
  private List<String> shown;
  private String beforeEditing = "";
  private long keyAt;
  private int field;
  private String trouble = "";

  /** The first key typed in a field replaces what it held, as a scanner needs. */
  private boolean untouched = true;

  /**
   * Opens at the first field.
   *
   * @param title its key among the words
   * @param finish takes the texts, or throws {@link BadInput} to keep the form open
   */
  FieldForm(
      String title,
      List<Field> fields,
      boolean endsAtFirstEnter,
      People people,
      Consumer<String> badges,
      Consumer<List<String>> finish) {
    this.title = title;
    this.fields = fields;
    this.endsAtFirstEnter = endsAtFirstEnter;
    this.people = people;
    this.badges = badges;
    this.finish = finish;
    this.texts = new ArrayList<>(fields.stream().map(Field::text).toList());
    this.shown = List.copyOf(texts);
  }

  /** Fills a field in, and goes on to the next. */
  FieldForm filled(int place, String text) {
    texts.set(place, text);
    shown = List.copyOf(texts);
    return at(place + 1);
  }

  FieldForm at(int place) {
    field = Math.floorMod(place, fields.size());
    untouched = true;
    return this;
  }

  /** Tells whether the form is done with. The time is in milliseconds. */
  boolean accept(KeyStroke key, long now) {
    keyAt = now;
    KeyType type = key.getKeyType();
    if ((type == KeyType.Enter || type == KeyType.Tab) && tookBadge()) {
      return false;
    }
    switch (type) {
      case Enter -> {
        if (endsAtFirstEnter || field == fields.size() - 1) {
          return finished();
        }
        at(field + 1);
      }
      case Tab, ArrowDown -> at(field + 1);
      case ReverseTab, ArrowUp -> at(field - 1);
      case ArrowLeft -> turn(-1);
      case ArrowRight -> turn(1);
      case Delete -> edit("");
      case Backspace -> edit(texts.get(field).replaceFirst(".\\z", ""));
      case Character -> {
        if (!key.isCtrlDown()
            && !key.isAltDown()
            && (untouched || texts.get(field).length() < PartTracking.LONGEST_LABEL)) {
          edit((untouched ? "" : texts.get(field)) + key.getCharacter());
        }
      }
      default -> {}
    }
    return type == KeyType.Escape;
  }

  /** A badge logs in from any field, and leaves it as it was. */
  private boolean tookBadge() {
    Optional<String> badge = people.badgeEnding(texts.get(field));
    if (badge.isPresent()) {
      texts.set(field, beforeEditing);
      untouched = true;
      badges.accept(badge.get());
    }
    return badge.isPresent();
  }

  /** Where there are badges, keys are shown only once they are known to be none. */
  boolean tick(long now) {
    boolean held =
        people.isListed()
            && (now - keyAt < QUIET_MS
                || texts.stream().anyMatch(text -> people.badgeEnding(text).isPresent()));
    if (held || shown.equals(texts)) {
      return false;
    }
    shown = List.copyOf(texts);
    return true;
  }

  private void edit(String text) {
    beforeEditing = untouched ? texts.get(field) : beforeEditing;
    texts.set(field, text);
    untouched = false;
  }

  private void turn(int by) {
    List<String> choices = fields.get(0).choices();
    if (!choices.isEmpty()) {
      texts.set(0, choices.get(Math.floorMod(choices.indexOf(texts.get(0)) + by, choices.size())));
      at(0);
    }
  }

  private boolean finished() {
    try {
      finish.accept(texts.stream().map(String::strip).toList());
      return true;
    } catch (BadInput e) {
      trouble = String.valueOf(e.getMessage());
      at(0);
      return false;
    }
  }

  /** The key bar's key among the words. */
  String keys() {
    return endsAtFirstEnter
        ? "keys.form"
        : fields.get(0).choices().isEmpty() ? "keys.tags" : "keys.job";
  }

  void draw(ScreenArea area, Language language) {
    int top = area.height() > fields.size() + 4 ? 1 : 0;
    area.put(2, top, language.say(title), TextColour.STRONG);
    List<String> labels = fields.stream().map(each -> each.label().apply(language)).toList();
    int column = 6 + labels.stream().mapToInt(ScreenArea::widthOf).max().orElse(0);
    int first = Math.max(0, field + top + 2 - area.height());
    List<String> drawn = people.isListed() ? shown : texts;
    for (int i = first; i < fields.size(); i++) {
      ScreenArea row = area.rows(top + 1 + i - first, 1);
      row.put(2, 0, (i == field ? "► " : "  ") + labels.get(i), TextColour.PLAIN);
      row.put(
          column,
          0,
          " " + drawn.get(i) + (i == field ? "_" : " "),
          i == field ? TextColour.BAR : TextColour.STRONG);
    }
    List<String> choices = fields.get(0).choices();
    String help =
        !trouble.isEmpty()
            ? language.say("job.refused", trouble)
            : choices.isEmpty() ? "" : "←→ " + String.join("  ", choices);
    area.rows(2 * top + 1 + fields.size(), area.height())
        .paragraph(area.wrap(help), trouble.isEmpty() ? TextColour.PLAIN : TextColour.RED);
  }
}
