package gaugestation.plan.imports;

import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Requirement;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.sheets.drawing.DrawingEntry;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each entry a name that no other feature has, counting places such as Hole.1 too. */
final class FeatureNaming {
  private FeatureNaming() {}

  static List<DrawingEntry> named(List<DrawingEntry> entries) {
    Map<String, Set<Integer>> lines = new HashMap<>();
    entries.forEach(
        entry ->
            lines
                .computeIfAbsent(Names.key(entry.name()), key -> new HashSet<>())
                .add(entry.line()));
    List<DrawingEntry> wanted =
        entries.stream()
            .map(
                entry ->
                    entry.withName(
                        wanted(
                            entry,
                            lines.getOrDefault(Names.key(entry.name()), Set.of()).size() > 1)))
            .toList();
    Set<String> plain =
        wanted.stream().map(entry -> Names.key(entry.name())).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>();
    List<DrawingEntry> named = new ArrayList<>();
    for (DrawingEntry entry : wanted) {
      Optional<Requirement> requirement = CalloutTrial.read(entry.size(), entry.unit());
      String name = entry.name();
      String base =
          taken.contains(Names.key(name)) ? (name + " " + noun(requirement)).strip() : name;
      for (int n = 1; !isFree(name, entry.name(), requirement, taken, plain); n++) {
        name = n == 1 ? base : base + " (" + n + ")";
      }
      taken.addAll(keys(name, requirement));
      named.add(entry.withName(name));
    }
    return named;
  }

  /** A place such as 12.1 must not take the name of the balloon 12.1, wherever that stands. */
  private static boolean isFree(
      String name,
      String own,
      Optional<Requirement> requirement,
      Set<String> taken,
      Set<String> plain) {
    return keys(name, requirement).stream()
        .noneMatch(
            key -> taken.contains(key) || (plain.contains(key) && !key.equals(Names.key(own))));
  }

  private static String wanted(DrawingEntry entry, boolean shared) {
    String name = Printable.line(entry.name()).strip();
    String balloon = entry.balloon().number();
    if (Names.key(name).isEmpty()) {
      return balloon == null ? "Line " + entry.line() : Printable.line(balloon);
    }
    return shared && balloon != null && !balloon.equals(name)
        ? name + " " + Printable.line(balloon)
        : name;
  }

  private static String noun(Optional<Requirement> requirement) {
    return requirement
        .map(found -> found.parts().get(0).callout())
        .filter(callout -> callout.kind() != Characteristic.SIZE)
        .map(callout -> callout.kind().noun())
        .orElse("");
  }

  private static List<String> keys(String name, Optional<Requirement> requirement) {
    List<String> keys = new ArrayList<>(List.of(Names.key(name)));
    int count = requirement.map(Requirement::count).orElse(1);
    for (Requirement.Part part : requirement.map(Requirement::parts).orElse(List.of())) {
      for (int place = 1; place <= count; place++) {
        keys.add(Names.key((name + " " + part.role()).strip() + (count == 1 ? "" : "." + place)));
      }
    }
    return keys;
  }
}
