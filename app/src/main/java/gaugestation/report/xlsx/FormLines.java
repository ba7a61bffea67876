package gaugestation.report.xlsx;

import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import gaugestation.report.CharacteristicKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers a form's lines from the results, and adds what the plan asks for and no part had. */
final class FormLines {
  private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

  private final Map<CharacteristicKey, FormLine> measured = new LinkedHashMap<>();

  /** A listed part's values are kept. Of the others, only the count and the extremes are. */
  void add(Result result, boolean listed) {
    for (FeatureResult taken : result.features()) {
      FormLine line =
          measured.computeIfAbsent(CharacteristicKey.of(taken), key -> FormLine.of(taken));
      line.add(taken, result.stamp().time());
      if (listed) {
        line.listed.put(result.stamp().id(), taken);
      }
    }
  }

  /** In the order of the balloons, and else of the plan. */
  List<FormLine> against(@Nullable Plan plan) {
    List<FormLine> lines = new ArrayList<>();
    List<FormLine> rest = new ArrayList<>(measured.values());
    if (plan != null) {
      for (Feature feature : plan.features()) {
        List<FormLine> own = rest.stream().filter(line -> line.isFor(feature)).toList();
        rest.removeAll(own);
        // The drawing may have been ballooned after the parts were measured.
        own.forEach(line -> line.balloon = feature.balloon());
        lines.addAll(
            own.isEmpty() && feature.kind().isJudged() ? List.of(FormLine.of(feature)) : own);
      }
      plan.unjudged().forEach(feature -> lines.add(FormLine.of(feature)));
      rest.forEach(line -> line.superseded = true);
    }
    lines.addAll(rest);
    boolean ballooned = lines.stream().anyMatch(line -> line.balloon.number() != null);
    lines.sort(Comparator.comparing(FormLines::order));
    for (int i = 0; i < lines.size(); i++) {
      String balloon = lines.get(i).balloon.number();
      lines.get(i).number = balloon != null ? balloon : ballooned ? "–" : String.valueOf(i + 1);
    }
    return lines;
  }

  /** 9 comes before 10, 12.9 before 12.10, and what has no balloon last. */
  private static String order(FormLine line) {
    String number = line.balloon.number();
    return number == null
        ? "2"
        : "1"
            + DIGITS
                .matcher(number)
                .replaceAll(digits -> "0".repeat(12 - digits.group().length()) + digits.group());
  }

  /** A sentence that names such lines, or nothing if there are none. */
  static List<String> naming(String opening, List<FormLine> lines, Predicate<FormLine> such) {
    List<String> labels = lines.stream().filter(such).map(FormLine::label).toList();
    String first = labels.stream().limit(10).collect(Collectors.joining(", "));
    String more = labels.size() > 10 ? " and " + (labels.size() - 10) + " more" : "";
    return labels.isEmpty() ? List.of() : List.of(opening + ": " + first + more + ".");
  }

  /** What the person who signs must know. */
  static List<String> findings(List<FormLine> lines, @Nullable Plan plan) {
    List<String> findings = new ArrayList<>();
    findings.addAll(naming("Not accepted", lines, line -> line.notGood > 0));
    findings.addAll(naming("Not measured", lines, FormLine::isMissing));
    findings.addAll(naming("Changed in the plan since", lines, line -> line.superseded));
    if (plan == null) {
      findings.add(
          "The station no longer has this revision's plan, so a feature that was not measured is not listed.");
    }
    return findings;
  }
}
