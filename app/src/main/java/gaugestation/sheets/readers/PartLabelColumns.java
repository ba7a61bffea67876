package gaugestation.sheets.readers;

import gaugestation.sheets.ColumnHeading;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * The columns of a readings file that say which part a row is: its serial number, kind and tags.
 */
public record PartLabelColumns(boolean serialNeeded, boolean kinds, List<String> tags) {
  public static final String SERIAL = "serial";
  public static final String KIND = "kind";

  /** For a plan that asks for none, these might be a gauge's number. */
  private static final List<String> SERIAL_WORDS =
      List.of(
          SERIAL,
          "serial number",
          "serial no",
          "serial no.",
          "s/n",
          "sn",
          "seriennummer",
          "seriennr.");

  /** Without those that are a feature's, or that the user has set aside. */
  List<ColumnHeading> headings(Collection<String> taken) {
    List<ColumnHeading> headings =
        new ArrayList<>(
            List.of(
                new ColumnHeading(SERIAL, serialNeeded ? SERIAL_WORDS : List.of(SERIAL), false)));
    headings.addAll(ColumnHeading.of(List.of(), kinds ? List.of(KIND) : List.of()));
    headings.addAll(ColumnHeading.of(List.of(), tags));
    Predicate<String> free =
        word -> taken.stream().noneMatch(name -> ColumnHeading.isCalled(name, word));
    return headings.stream()
        .filter(heading -> free.test(heading.name()))
        .map(
            heading ->
                new ColumnHeading(
                    heading.name(), heading.words().stream().filter(free).toList(), false))
        .toList();
  }
}
