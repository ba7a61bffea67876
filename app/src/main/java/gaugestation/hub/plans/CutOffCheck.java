package gaugestation.hub.plans;

import gaugestation.plan.PlanFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * TOML has no end, so a plan that was cut off may still parse, and would pass parts unchecked. This
 * looks for the signs of it. A last line "# end" overrules them all.
 */
final class CutOffCheck {
  private static final Pattern END = Pattern.compile("(?i)#\\s*end");

  /** A full disk or a broken copy ends a file with a whole block. */
  private static final int BLOCK = 4096;

  private CutOffCheck() {}

  /** The earlier version is the last that went out. */
  static Optional<String> sign(PlanFile now, @Nullable PlanFile before) {
    if (hasEnd(now)) {
      return Optional.empty();
    } else if (before != null && hasEnd(before)) {
      return Optional.of("it has lost its last line");
    } else if (before != null && endsEarly(now, before)) {
      return Optional.of("it ends where the last version went on");
    }
    return now.bytes().length % BLOCK == 0
        ? Optional.of("it ends exactly with a block of the disk")
        : Optional.empty();
  }

  private static boolean hasEnd(PlanFile file) {
    String text = file.text().strip();
    return END.matcher(text.substring(text.lastIndexOf('\n') + 1).strip()).matches();
  }

  private static boolean endsEarly(PlanFile now, PlanFile before) {
    List<String> is = keys(now);
    List<String> was = keys(before);
    if (is.isEmpty() || was.isEmpty()) {
      return false;
    }
    String last = now.settings().get(is.size() - 1);
    boolean withinLine =
        !now.text().endsWith("\n")
            && before.settings().stream()
                .anyMatch(line -> line.startsWith(last) && !line.equals(last));
    // With a new last key and no fewer features, the last feature was renamed or rewritten.
    return withinLine
        || (!is.contains(was.get(was.size() - 1))
            && (was.contains(is.get(is.size() - 1)) || features(is) < features(was)));
  }

  /** Such as "Seat: master". */
  private static List<String> keys(PlanFile file) {
    return file.settings().stream().map(line -> line.split(" = ", 2)[0]).toList();
  }

  private static long features(List<String> keys) {
    return keys.stream().filter(key -> key.endsWith(": name")).count();
  }
}
