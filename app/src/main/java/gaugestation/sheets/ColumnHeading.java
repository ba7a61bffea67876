package gaugestation.sheets;

import gaugestation.metrology.UnitNames;
import gaugestation.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column that a reader looks for.
 *
 * @param words the titles that it goes by; the first that a file has counts
 */
public record ColumnHeading(String name, List<String> words, boolean required) {
  private static final Pattern BRACKETS = Pattern.compile("(.*?) ?[(\\[（]([^(\\[]*)[)\\]）]");

  /** Columns that go by their names alone. */
  public static List<ColumnHeading> of(List<String> required, List<String> optional) {
    return Stream.concat(required.stream(), optional.stream())
        .map(name -> new ColumnHeading(name, List.of(name), required.contains(name)))
        .toList();
  }

  /** The title without a unit in brackets, as in "Bore (mm)". */
  public static String bare(String title) {
    Matcher parts = BRACKETS.matcher(title);
    return unit(title).isPresent() && parts.matches() ? parts.group(1) : title;
  }

  static Optional<SheetUnit> unit(String title) {
    Matcher parts = BRACKETS.matcher(title);
    return title.length() < 500 && parts.matches()
        ? SheetUnit.named(parts.group(2))
        : Optional.empty();
  }

  /** In brackets, or in words such as "Bore in inches". */
  public static Optional<SheetUnit> statedUnit(String title) {
    return unit(title)
        .or(
            () ->
                UnitPhrase.in(title).stream()
                    .filter(UnitPhrase::states)
                    .map(UnitPhrase::unit)
                    .findFirst());
  }

  /** Whether the title is the word "unit". */
  public static boolean isOfUnits(String title) {
    return UnitPhrase.LABEL.matcher(Names.key(title)).matches();
  }

  public static boolean isCalled(String title, String word) {
    return Names.key(title).equals(Names.key(word))
        || Names.key(bare(title)).equals(Names.key(word));
  }

  /** A unit in brackets of what is no length, as in "Weight (kg)". */
  public static Optional<String> quantityUnit(String title) {
    Matcher parts = BRACKETS.matcher(title);
    return title.length() < 500 && parts.matches()
        ? Optional.of(parts.group(2)).filter(unit -> UnitNames.find(unit).isPresent())
        : Optional.empty();
  }
}
