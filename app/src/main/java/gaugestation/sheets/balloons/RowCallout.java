package gaugestation.sheets.balloons;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Unit;
import gaugestation.metrology.UnitNames;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.sheets.drawing.DrawingHead;
import gaugestation.sheets.drawing.LimitsText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one callout of all the cells that bear on a row's limits. */
final class RowCallout {
  private static final Pattern SYMBOL_FONT = Pattern.compile("(?s).*\\d>\\d{3}.*|\\[.*Ɓ.*]");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?[-./](?:\\d\\d?[-./]\\d{4}|\\p{L}{3})|#[A-Z/0]+[!?]?");

  /** A size without a tolerance, between its count and signs and its remarks. */
  private static final Pattern BARE =
      Pattern.compile(
          "((?:\\d{1,3} ?[xX] ?(?=\\D)|\\d{1,3}[xX] )?[^\\d.,+-]*)(-?\\d*[.,]?\\d+) ?(°|mm|in\\b|\")?(\\D*(?:\\d+ ?(?i:PL[A-Z]*|X)\\)?)?)");

  private final BalloonRow row;
  private final Unit unit;
  private final DrawingHead head;
  private final Consumer<String> cautions;
  private final String unitWord;
  private final NumberColumns numbers;
  private final ToleranceColumns columns;
  private final RowKind kind;
  private final String description;
  private final String written;

  RowCallout(
      BalloonRow row, Unit unit, DrawingHead head, SignHabits habits, Consumer<String> cautions) {
    this.row = row;
    this.unit = unit;
    this.head = head;
    this.cautions = cautions;
    String cell = row.text(BalloonColumn.CALLOUT);
    boolean numbered =
        row.has(BalloonColumn.NOMINAL) || BalloonColumn.TOLERANCES.stream().anyMatch(row::has);
    this.description =
        numbered
                && !SYMBOL_FONT.matcher(cell).matches()
                && !cell.matches("(?s).*\\d.*")
                && CalloutTrial.read(cell, unit).isEmpty()
            ? cell
            : "";
    this.written = description.isEmpty() ? cell : "";
    this.kind = RowKind.of(row, description);
    boolean angle =
        (kind.isAngle() || written.matches("[^°]*\\d ?°"))
            && (row.unit().isEmpty() || row.drawingUnit().isPresent());
    this.unitWord =
        Stream.of(
                angle ? "°" : row.unit(),
                NumberColumns.unitOf(row.text(BalloonColumn.NOMINAL)),
                NumberColumns.unitOf(written),
                NumberColumns.unitOf(row.text(BalloonColumn.MAX)),
                NumberColumns.unitOf(row.text(BalloonColumn.MIN)))
            .filter(word -> !word.isEmpty())
            .findFirst()
            .orElse(unit.symbol());
    this.numbers = new NumberColumns(row, unitWord, habits.points());
    this.columns = new ToleranceColumns(row, numbers, habits);
  }

  /** Words that stand in the callout's column, where other columns give the numbers. */
  String description() {
    return description;
  }

  RowKind kind() {
    return kind;
  }

  /** It may have several lines. Empty if the row has nothing of the sort. */
  String text() {
    String text = withWords(withoutSymbolFont(written));
    if (DATE.matcher(text).matches()) {
      throw new MetrologyException(
          "The spreadsheet has made a date or an error of it. Format the cell as text, and type it again.");
    }
    BigDecimal nominal =
        NumberColumns.isNumber(row.text(BalloonColumn.NOMINAL))
            ? requireNonNull(numbers.read(BalloonColumn.NOMINAL)).number()
            : null;
    Matcher bare = BARE.matcher(text);
    if (text.isEmpty()) {
      return nominal == null && !columns.isFilled()
          ? ""
          : ofNumbers(
              row.text(BalloonColumn.NOMINAL).matches("[Øø⌀].*") ? "Ø" : "",
              nominal,
              "",
              BalloonColumn.NOMINAL);
    } else if (bare.matches()
        && (CalloutTrial.isBare(text, unit) || NumberColumns.isNumber(text))) {
      BigDecimal size =
          numbers
              .read(bare.group(2) + requireNonNullElse(bare.group(3), ""), BalloonColumn.CALLOUT)
              .number();
      if (nominal != null
          && nominal.compareTo(size) != 0
          && !(nominal.signum() == 0 && kind.zoneWord().isPresent())) {
        throw new MetrologyException("Its callout and its nominal differ. Ask which is meant.");
      }
      return ofNumbers(
          bare.group(1),
          size,
          NumberColumns.isNumber(text) ? "" : bare.group(4),
          BalloonColumn.CALLOUT);
    }
    String whole = withKind(withUnit(text));
    if (columns.isFilled()) {
      compare(whole, nominal);
    }
    return whole;
  }

  private String withoutSymbolFont(String text) {
    if (!SYMBOL_FONT.matcher(text).matches()) {
      return text;
    } else if (!columns.isFilled()) {
      throw new MetrologyException(
          "It is written in a symbol font, whose letters mean other signs. Type it as plain text, or add columns for the nominal and the tolerances.");
    }
    cautions.accept(
        "Its callout is in a symbol font and is not read, so its limits come from the number columns."
            + (text.startsWith("[")
                ? " Add the frame's datums and any Ⓜ or Ⓛ from the drawing."
                : ""));
    return "";
  }

  /** Joins in what other columns hold as text, such as M6 for a nominal or H7 for a tolerance. */
  private String withWords(String text) {
    String nominal = row.text(BalloonColumn.NOMINAL);
    String words = ToleranceColumns.words(row);
    boolean named = !nominal.isEmpty() && !NumberColumns.isNumber(nominal);
    String size = text.isEmpty() && (named || !words.isEmpty()) ? nominal : text;
    if (words.isEmpty() || size.isEmpty() || size.endsWith(words)) {
      return size.isEmpty() ? words : size;
    }
    Matcher bare = BARE.matcher(size);
    return bare.matches() && words.startsWith(bare.group(2) + " ")
        ? bare.group(1) + words + bare.group(4)
        : size + " " + words;
  }

  private String ofNumbers(
      String before, @Nullable BigDecimal size, String after, BalloonColumn from) {
    String sign = before.matches("[\\d xX]*") ? before + kind.sign() : before;
    Unit other = otherUnit();
    String mark = other == Unit.DEGREE ? "°" : "";
    String behind =
        (other == null || other == Unit.DEGREE ? "" : " " + other.symbol())
            + (after.isBlank() ? "" : " " + after.strip());
    boolean fromZero = !columns.isFilled() || !columns.hasLowerEnd();
    Optional<String> zone =
        kind.zoneWord()
            .or(
                () ->
                    kind.zoneWordInName()
                        .filter(
                            word ->
                                columns.isFilled()
                                    && fromZero
                                    && (size == null || size.signum() == 0)));
    if (zone.isPresent() && (fromZero || !zone.get().matches(".*profile|R."))) {
      String count = before.replaceFirst("[^\\d xX].*", "");
      return count
          + zone.get()
          + " "
          + before.substring(count.length())
          + Decimals.plain(columns.zone(size))
          + behind;
    } else if (other == null && zone.isEmpty() && kind.isNoLength()) {
      throw new MetrologyException(
          "By its kind or name it is no length, but it names no other unit. Write it as one callout, such as Ra 1.6, 58-62 HRC or 45° ±1°.");
    } else if (!columns.isFilled()) {
      String text = sign + requireNonNull(size).toPlainString() + mark + behind;
      if (other == null && !RowMarks.isUnjudged(row, kind)) {
        refuseDoubtfulBare(size, from);
      }
      return text;
    }
    List<Limits> readings = columns.readings(size);
    if (readings.size() > 1) {
      throw new MetrologyException(
          "Its tolerances could mean "
              + readings.stream()
                  .map(limits -> new LimitsText(null, limits).write("", mark))
                  .collect(Collectors.joining(" or "))
              + ". Write both deviations with their signs, or give columns Upper Limit and Lower Limit.");
    }
    return zone.filter(word -> word.startsWith("R")).map(word -> word + " ").orElse("")
        + new LimitsText(size, readings.get(0)).write(sign, mark)
        + behind;
  }

  private void refuseDoubtfulBare(BigDecimal size, BalloonColumn from) {
    if (kind.zoneWordInName().isPresent()) {
      throw new MetrologyException(
          "By its name it could be a size or a geometric tolerance. Write it like 25 ±0.1 or "
              + kind.zoneWordInName().orElseThrow()
              + " 0.05.");
    }
    // A zero at its end comes from the cell's format, which then shows the decimals.
    boolean lost = row.isNumeric(from) && !row.text(from).matches(".*\\.\\d*0\\D*");
    Set<String> possible =
        IntStream.rangeClosed(Math.max(0, size.scale()), 4)
            .mapToObj(
                decimals -> head.tolerances().get(decimals == 0 ? "whole" : "x".repeat(decimals)))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    String own = size.scale() <= 0 ? "whole" : "x".repeat(size.scale());
    if (lost && possible.size() > (head.tolerances().containsKey(own) ? 1 : 0)) {
      throw new MetrologyException(
          "The cell is a number, which has lost any zeros at its end, and those pick its tolerance. Type it as text, or give it its tolerance.");
    }
  }

  /** Null for the unit of the drawing. */
  private @Nullable Unit otherUnit() {
    SheetUnit length = SheetUnit.named(unitWord).orElse(null);
    if (length == SheetUnit.of(unit)) {
      return null;
    } else if (length == SheetUnit.MM || length == SheetUnit.INCH) {
      return length == SheetUnit.MM ? Unit.MM : Unit.INCH;
    } else if (length == SheetUnit.MICRON || length == SheetUnit.MICROINCH) {
      return length == SheetUnit.MICRON ? Unit.MICRON : Unit.other("µin");
    }
    return UnitNames.find(unitWord)
        .orElseThrow(
            () ->
                new MetrologyException(
                    "Its unit \""
                        + unitWord
                        + "\" is not known. Use mm or in for a length, and put a unit of your own in square brackets."));
  }

  /** A whole callout gets the unit of its row, or must agree with it. */
  private String withUnit(String text) {
    Callout plain = CalloutTrial.first(text, unit).orElse(null);
    boolean measured = plain != null && plain.kind().isJudged() && !plain.kind().isAttribute();
    if (plain == null && !Callout.isUnitless(text)) {
      return text;
    } else if (plain != null
        && (!measured || row.unit().isEmpty() || row.drawingUnit().isPresent())) {
      boolean named = text.matches("(?is).*(?:\\d ?(?:mm|in|inch)\\b|\").*");
      if (measured
          && named
          && row.has(BalloonColumn.UNIT)
          && plain.unit().isLength()
          && plain.unit() != unit) {
        throw new MetrologyException(
            "Its callout and its unit column name different units. Ask which is meant.");
      } else if (!measured
          || plain.kind() != Characteristic.SIZE
          || !kind.isAngle()
          || !Callout.isUnitless(text)) {
        return text;
      }
    }
    Unit other = otherUnit();
    if (other == null) {
      return text;
    }
    boolean rough = plain != null && plain.kind() == Characteristic.ROUGHNESS;
    String marked =
        other == Unit.DEGREE
            ? text.replaceAll("\\d*[.,]?\\d+(?![\\dxX])", "$0°")
            : text + " " + other.symbol();
    return (rough ? Stream.of(marked, text) : Stream.of(text, marked))
        .filter(
            each ->
                CalloutTrial.first(each, unit)
                    .filter(callout -> callout.unit().symbol().equals(other.symbol()))
                    .isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                new MetrologyException(
                    "It cannot be read in its unit, "
                        + other
                        + ". Write it like 12.5 ±0.2 "
                        + other
                        + "."));
  }

  /** Such as "0.05 A" or "Ø0.2 (M) A B", whose sign stands in the column of kinds. */
  private String withKind(String text) {
    boolean plain =
        CalloutTrial.first(text, unit)
            .filter(
                callout -> callout.limits().isTwoSided() || callout.kind() != Characteristic.SIZE)
            .isPresent();
    return kind.zoneWord()
        .map(word -> text.replaceFirst("^(\\d{1,3}[xX] )?", "$1" + word + " "))
        .filter(framed -> !plain && CalloutTrial.read(framed, unit).isPresent())
        .orElse(text);
  }

  /** Where a row gives its limits twice, both must say the same. */
  private void compare(String whole, @Nullable BigDecimal nominal) {
    List<String> lines =
        CalloutLines.split(whole, unit).stream().map(CalloutLines.Line::text).toList();
    if (lines.stream().anyMatch(line -> CalloutTrial.isBare(line, unit))) {
      throw new MetrologyException(
          "It is not clear to which of its sizes the tolerance columns belong. Write the tolerances into the callout.");
    }
    List<Callout> callouts =
        lines.stream()
            .flatMap(line -> CalloutTrial.read(line, unit).stream())
            .flatMap(read -> read.parts().stream())
            .map(Requirement.Part::callout)
            .toList();
    if (callouts.stream()
        .anyMatch(
            callout ->
                callout == null || callout.kind().isAttribute() || !callout.kind().isJudged())) {
      cautions.accept(
          "Its limits follow from its callout, and the tolerance columns are not used. Compare them.");
    } else if (!callouts.isEmpty()
        && callouts.stream().noneMatch(callout -> agrees(requireNonNull(callout), nominal))) {
      throw new MetrologyException(
          "Its callout and its tolerance columns give different limits. Ask which are meant.");
    }
  }

  private boolean agrees(Callout callout, @Nullable BigDecimal nominal) {
    Unit in = callout.unit();
    Limits drawn = callout.limits().map(in::fromMm);
    if (drawn.min() == null
        && !columns.hasLowerEnd()
        && (callout.kind().isGeometric() || callout.kind() == Characteristic.ROUGHNESS)) {
      return columns.zone(nominal).compareTo(drawn.upper()) == 0;
    }
    BigDecimal own = callout.nominal();
    BigDecimal size = nominal == null && own != null ? in.fromMm(own) : nominal;
    // Minutes of arc have no end in decimals.
    int decimals = in == Unit.DEGREE ? 2 : 7;
    Function<Limits, Limits> round =
        limits -> limits.map(end -> end.setScale(decimals, RoundingMode.HALF_UP));
    return columns.readings(size).stream()
        .anyMatch(
            limits ->
                round.apply(limits).isSameAs(round.apply(drawn))
                    || (drawn.min() == null
                        && limits.isSameAs(new Limits(BigDecimal.ZERO, drawn.max()))));
  }
}
