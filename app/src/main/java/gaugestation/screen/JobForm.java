package gaugestation.screen;

import com.googlecode.lanterna.input.KeyStroke;
import gaugestation.inspection.Job;
import gaugestation.text.BadInput;
import gaugestation.text.Language;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the operator picks the plan and types or scans the lot and the name. */
final class JobForm {
  private static final int MAX_LENGTH = 80;
  private static final List<String> LABELS = List.of("label.plan", "label.lot", "label.operator");

  private final PlanCatalog catalog;
  private final List<String> plans;
  private final String[] fields = new String[LABELS.size()];
  private int field;

  /** The first key typed in a field replaces what it held, as a scanner needs. */
  private boolean untouched = true;

  private String trouble = "";

  JobForm(PlanCatalog catalog, @Nullable Job job) {
    this.catalog = catalog;
    this.plans = catalog.names();
    fields[0] = job != null ? job.plan().name() : plans.isEmpty() ? "" : plans.get(0);
    fields[1] = job == null ? "" : Objects.requireNonNullElse(job.lot(), "");
    fields[2] = job == null ? "" : Objects.requireNonNullElse(job.operator(), "");
  }

  /** Takes a code that was scanned with the form closed: a plan's name, or else a lot. */
  void scanned(String code) {
    int target = plans.stream().anyMatch(code::equalsIgnoreCase) ? 0 : 1;
    fields[target] = code;
    moveTo(target + 1);
  }

  /** Returns the job once it is complete. */
  Optional<Job> accept(KeyStroke key) {
    switch (key.getKeyType()) {
      case Enter -> {
        if (field == fields.length - 1) {
          return finish();
        }
        moveTo(field + 1);
      }
      case Tab, ArrowDown -> moveTo(field + 1);
      case ReverseTab, ArrowUp -> moveTo(field - 1);
      case ArrowLeft -> turnPlan(-1);
      case ArrowRight -> turnPlan(1);
      case Delete -> edit("");
      case Backspace -> edit(fields[field].replaceFirst(".\\z", ""));
      case Character -> {
        if (!key.isCtrlDown()
            && !key.isAltDown()
            && (untouched || fields[field].length() < MAX_LENGTH)) {
          edit((untouched ? "" : fields[field]) + key.getCharacter());
        }
      }
      default -> {}
    }
    return Optional.empty();
  }

  private void edit(String text) {
    fields[field] = text;
    untouched = false;
  }

  private void moveTo(int next) {
    field = Math.floorMod(next, fields.length);
    untouched = true;
  }

  private void turnPlan(int by) {
    if (!plans.isEmpty()) {
      fields[0] = plans.get(Math.floorMod(plans.indexOf(fields[0]) + by, plans.size()));
      moveTo(0);
    }
  }

  private Optional<Job> finish() {
    try {
      return Optional.of(new Job(catalog.load(fields[0].strip()), fields[1], fields[2]));
    } catch (BadInput e) {
      trouble = String.valueOf(e.getMessage());
      moveTo(0);
      return Optional.empty();
    }
  }

  void draw(ScreenArea area, Language language) {
    area.put(2, 1, language.say("job.title"), TextColour.STRONG);
    for (int i = 0; i < fields.length; i++) {
      area.put(
          2, 2 + i, (i == field ? "► " : "  ") + language.say(LABELS.get(i)), TextColour.PLAIN);
      area.rows(2 + i, 1)
          .columns(10, MAX_LENGTH)
          .put(
              0,
              0,
              " " + fields[i] + (i == field ? "_" : " "),
              i == field ? TextColour.BAR : TextColour.STRONG);
    }
    String help = trouble.isEmpty() ? "←→ " + String.join("  ", plans) : trouble;
    area.rows(6, area.height())
        .paragraph(area.wrap(help), trouble.isEmpty() ? TextColour.PLAIN : TextColour.RED);
  }
}
