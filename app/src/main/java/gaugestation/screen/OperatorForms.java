package gaugestation.screen;

import com.googlecode.lanterna.input.KeyStroke;
import gaugestation.inspection.Job;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.plan.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The forms for the job, its tags, a serial number and a name, and which of them is open. */
final class OperatorForms {
  private final CycleThread cycle;
  private final PlanCatalog catalog;
  private @Nullable FieldForm open;
  private int lastTag;

  OperatorForms(CycleThread cycle, PlanCatalog catalog) {
    this.cycle = cycle;
    this.catalog = catalog;
  }

  @Nullable FieldForm open() {
    return open;
  }

  void accept(KeyStroke key, long now) {
    FieldForm form = open;
    // A form may open the next one as it ends.
    if (form != null && form.accept(key, now) && form.equals(open)) {
      open = null;
    }
  }

  /** Where people are listed, the name comes from a badge alone. */
  FieldForm openJob(@Nullable Job job) {
    List<String> plans = catalog.names();
    String operator = job == null ? null : job.operator();
    boolean named = !catalog.people().isListed();
    List<FieldForm.Field> fields = new ArrayList<>();
    fields.add(
        new FieldForm.Field(
            language -> language.say("label.plan"),
            job != null ? job.plan().name() : plans.isEmpty() ? "" : plans.get(0),
            plans));
    fields.add(field("label.lot", job == null ? null : job.lot()));
    if (named) {
      fields.add(field("label.operator", operator));
    }
    return show(
        "job.title",
        fields,
        false,
        texts -> {
          Plan plan = catalog.load(texts.get(0));
          Job next =
              new Job(
                  plan,
                  texts.get(1),
                  named ? texts.get(2) : null,
                  job == null ? Map.of() : job.tags());
          if (plan.tracking().tags().isEmpty()) {
            cycle.submit(new CycleInput.StartJob(next));
          } else {
            show(
                "tags.title",
                tagFields(next),
                false,
                values ->
                    cycle.submit(new CycleInput.StartJob(next.withTags(byTag(plan, values)))));
          }
        });
  }

  /** Takes a code that was scanned with no form open: a plan's name, or else a lot. */
  void openJob(@Nullable Job job, String code) {
    openJob(job).filled(isPlan(code) ? 0 : 1, code);
  }

  boolean hasPlans() {
    return !catalog.names().isEmpty();
  }

  boolean isPlan(String code) {
    return catalog.names().stream().anyMatch(code::equalsIgnoreCase);
  }

  /** It opens at the tag that was changed last, which is most often the one to change again. */
  void openTags(Job job) {
    List<String> tags = job.plan().tracking().tags();
    if (!tags.isEmpty()) {
      show(
              "tags.title",
              tagFields(job),
              true,
              values ->
                  byTag(job.plan(), values)
                      .forEach(
                          (tag, value) -> {
                            if (!value.equals(job.tags().getOrDefault(tag, ""))) {
                              lastTag = tags.indexOf(tag);
                              cycle.submit(new CycleInput.Tag(tag, value));
                            }
                          }))
          .at(lastTag);
    }
  }

  void openSerial() {
    show(
        "serial.title",
        List.of(field("label.serial", null)),
        true,
        texts -> cycle.submit(new CycleInput.Serial(texts.get(0))));
  }

  /** A void needs a name. Without one, the part is kept. */
  void openName(String reason) {
    show(
        "void.title",
        List.of(field("label.operator", null)),
        true,
        texts -> {
          if (!texts.get(0).isEmpty()) {
            cycle.submit(new CycleInput.Undo(reason, texts.get(0)));
          }
        });
  }

  private FieldForm show(
      String title,
      List<FieldForm.Field> fields,
      boolean endsAtFirstEnter,
      Consumer<List<String>> finish) {
    open =
        new FieldForm(
            title,
            fields,
            endsAtFirstEnter,
            catalog.people(),
            code -> cycle.submit(new CycleInput.Badge(code)),
            finish);
    return open;
  }

  private static FieldForm.Field field(String label, @Nullable String text) {
    return new FieldForm.Field(
        language -> language.say(label), text == null ? "" : text, List.of());
  }

  private static List<FieldForm.Field> tagFields(Job job) {
    return job.plan().tracking().tags().stream()
        .map(tag -> new FieldForm.Field(any -> tag, job.tags().getOrDefault(tag, ""), List.of()))
        .toList();
  }

  private static Map<String, String> byTag(Plan plan, List<String> values) {
    Map<String, String> byTag = new LinkedHashMap<>();
    plan.tracking().tags().forEach(tag -> byTag.put(tag, values.get(byTag.size())));
    return byTag;
  }
}
