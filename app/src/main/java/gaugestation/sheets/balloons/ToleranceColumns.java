package gaugestation.sheets.balloons;

import static java.util.Objects.requireNonNullElse;

import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Typography;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes limits of a row's deviation and limit columns. */
final class ToleranceColumns {
  private static final String NUMBER = "\\d*\\.?\\d+°?";
  private static final Pattern DEVIATIONS =
      Pattern.compile("([-+] ?N|0) ?[/ ] ?([-+] ?N|0)".replace("N", NUMBER));
  private static final Pattern RANGE =
      Pattern.compile("(N) ?(?:-|/|\\.\\.|to|bis|~) ?(N)".replace("N", NUMBER));
  private static final Pattern BOUND =
      Pattern.compile("(?i)(max|min)\\.? ?(#)|(#) ?(max|min)\\.?".replace("#", NUMBER));

  private final BalloonRow row;
  private final NumberColumns numbers;
  private final SignHabits habits;

  ToleranceColumns(BalloonRow row, NumberColumns numbers, SignHabits habits) {
    this.row = row;
    this.numbers = numbers;
    this.habits = habits;
  }

  /** What such a column holds in place of numbers, such as H7 or a whole callout; else empty. */
  static String words(BalloonRow row) {
    return Stream.of(BalloonColumn.TOLERANCE, BalloonColumn.LIMITS)
        .filter(column -> row.has(column) && !holdsNumbers(row, column))
        .map(row::text)
        .collect(Collectors.joining(" "));
  }

  private static boolean holdsNumbers(BalloonRow row, BalloonColumn column) {
    String text = Typography.plain(row.text(column));
    return (NumberColumns.isNumber(text)
            && (column == BalloonColumn.TOLERANCE || text.startsWith("±")))
        || Stream.of(DEVIATIONS, RANGE, BOUND).anyMatch(form -> form.matcher(text).matches());
  }

  boolean isFilled() {
    return BalloonColumn.TOLERANCES.stream().anyMatch(this::isFilled);
  }

  private boolean isFilled(BalloonColumn column) {
    return row.has(column)
        && ((column != BalloonColumn.TOLERANCE && column != BalloonColumn.LIMITS)
            || holdsNumbers(row, column));
  }

  /** The one size of a zone that runs from zero, in whichever column it stands. */
  BigDecimal zone(@Nullable BigDecimal nominal) {
    Set<BigDecimal> sizes = new HashSet<>();
    Stream.of(
            BalloonColumn.PLUS,
            BalloonColumn.UPPER,
            BalloonColumn.MAX,
            BalloonColumn.TOLERANCE,
            BalloonColumn.LIMITS)
        .filter(this::isFilled)
        .map(
            column ->
                numbers
                    .read(
                        row.text(column).replaceAll("(?i) ?max\\.? ?|^0 ?(?:-|to|\\.\\.) ?", ""),
                        column)
                    .number())
        .forEach(size -> sizes.add(size.stripTrailingZeros()));
    sizes.add(nominal == null ? BigDecimal.ZERO : nominal.stripTrailingZeros());
    sizes.remove(BigDecimal.ZERO);
    if (sizes.size() > 1
        || sizes.stream().anyMatch(size -> size.signum() < 0)
        || (hasLowerEnd() && !fallsToZero(nominal))) {
      throw new MetrologyException(
          "It runs from zero to one tolerance, but its columns give more. Write it as one callout, such as flatness 0.05.");
    }
    return sizes.stream().findFirst().orElse(BigDecimal.ZERO);
  }

  /** Such as a flatness of 0.05 +0/-0.05. */
  private boolean fallsToZero(@Nullable BigDecimal nominal) {
    return nominal != null
        && nominal.signum() > 0
        && Stream.of(BalloonColumn.MINUS, BalloonColumn.LOWER)
            .map(numbers::read)
            .anyMatch(amount -> amount != null && amount.number().abs().compareTo(nominal) == 0)
        && Stream.of(BalloonColumn.PLUS, BalloonColumn.UPPER)
            .map(numbers::read)
            .allMatch(amount -> amount == null || amount.number().signum() == 0);
  }

  boolean hasLowerEnd() {
    return (row.text(BalloonColumn.TOLERANCE) + row.text(BalloonColumn.LIMITS))
            .matches("(?s)(?:±|\\+ ?/? ?-).*")
        || Stream.of(BalloonColumn.MINUS, BalloonColumn.LOWER, BalloonColumn.MIN)
            .map(numbers::read)
            .anyMatch(amount -> amount != null && amount.number().signum() != 0);
  }

  /** Each reading that all the filled columns allow. There is at least one. */
  List<Limits> readings(@Nullable BigDecimal nominal) {
    List<List<Limits>> all = new ArrayList<>();
    NumberColumns.Amount max = numbers.read(BalloonColumn.MAX);
    NumberColumns.Amount min = numbers.read(BalloonColumn.MIN);
    if (max != null || min != null) {
      all.add(
          List.of(
              limits(
                  nominal, min == null ? null : min.number(), max == null ? null : max.number())));
    }
    Stream.of(BalloonColumn.TOLERANCE, BalloonColumn.LIMITS)
        .filter(this::isFilled)
        .forEach(column -> all.add(List.of(ofOneCell(column, nominal))));
    if (row.has(BalloonColumn.PLUS) || row.has(BalloonColumn.MINUS)) {
      all.add(ofPair(BalloonColumn.PLUS, BalloonColumn.MINUS, nominal));
    }
    if (row.has(BalloonColumn.UPPER) || row.has(BalloonColumn.LOWER)) {
      all.add(ofPair(BalloonColumn.UPPER, BalloonColumn.LOWER, nominal));
    }
    List<Limits> agreed =
        all.get(0).stream()
            .filter(one -> all.stream().allMatch(others -> others.stream().anyMatch(one::isSameAs)))
            .toList();
    if (agreed.isEmpty()) {
      throw new MetrologyException(
          "Its tolerance and limit columns do not give one pair of limits. Ask which are meant.");
    }
    return agreed;
  }

  private static Limits limits(
      @Nullable BigDecimal nominal, @Nullable BigDecimal min, @Nullable BigDecimal max) {
    if (min != null && max != null && min.compareTo(max) >= 0) {
      throw new MetrologyException("Its lower limit is not below its upper one. Correct them.");
    }
    Limits limits = new Limits(min, max);
    if (nominal != null
        && nominal.signum() != 0
        && !limits.contains(nominal)
        && !isNear(limits.middle(), nominal, "0.25")) {
      throw new MetrologyException(
          "Its limits are far from its nominal, so they may be deviations. Write it as one callout, such as 25 +0.1/-0.2.");
    }
    return limits;
  }

  private Limits ofOneCell(BalloonColumn column, @Nullable BigDecimal nominal) {
    String text = Typography.plain(row.text(column));
    Function<String, BigDecimal> number = cell -> numbers.read(cell, column).number();
    Matcher two = DEVIATIONS.matcher(text);
    Matcher range = RANGE.matcher(text);
    Matcher bound = BOUND.matcher(text);
    if (two.matches()) {
      return Limits.between(number.apply(two.group(1)), number.apply(two.group(2)))
          .map(required(nominal)::add);
    } else if (range.matches()) {
      Limits ends = Limits.between(number.apply(range.group(1)), number.apply(range.group(2)));
      if (text.contains("/") && !text.matches(".*\\..*/.*\\..*")) {
        throw new MetrologyException(
            "\"" + text + "\" may be a fraction or two limits. Write it in decimals.");
      } else if (ends.upper().compareTo(number.apply(range.group(2))) != 0
          && !isNear(ends.lower(), ends.upper(), "0.5")) {
        throw new MetrologyException(
            "\""
                + text
                + "\" could be two limits or a deviation. Write it like 24.98..25.00 or 25 +0/-0.02.");
      }
      return limits(nominal, ends.min(), ends.max());
    } else if (bound.matches()) {
      BigDecimal end = number.apply(requireNonNullElse(bound.group(2), bound.group(3)));
      return text.matches("(?i).*max.*") ? limits(nominal, null, end) : limits(nominal, end, null);
    }
    BigDecimal deviation = number.apply(row.text(column));
    return Limits.between(text.matches("[-+].*") ? BigDecimal.ZERO : deviation.negate(), deviation)
        .map(required(nominal)::add);
  }

  private static BigDecimal required(@Nullable BigDecimal nominal) {
    if (nominal == null) {
      throw new MetrologyException("It has deviations, but no nominal size. Fill that in.");
    }
    return nominal;
  }

  private List<Limits> ofPair(
      BalloonColumn upperColumn, BalloonColumn lowerColumn, @Nullable BigDecimal nominal) {
    NumberColumns.Amount upper = numbers.read(upperColumn);
    NumberColumns.Amount lower = numbers.read(lowerColumn);
    boolean mayBeLimits = upperColumn == BalloonColumn.UPPER;
    if (upper != null && lower == null && nominal != null && nominal.signum() == 0) {
      return List.of(new Limits(null, upper.number()));
    } else if (upper == null || lower == null) {
      throw new MetrologyException(
          "One of its two tolerances is empty, which may mean zero, the same, or no limit. Fill it in, or write it like 5 max.");
    }
    BigDecimal high = upper.number();
    BigDecimal low = lower.number();
    if (nominal == null
        && mayBeLimits
        && !upper.signed()
        && !lower.signed()
        && isNear(low, high, "0.25")) {
      return List.of(limits(null, low, high));
    }
    BigDecimal size = required(nominal);
    List<Limits> readings = new ArrayList<>();
    boolean unsigned = size.signum() < 0 || !(upper.signed() || lower.signed());
    boolean near =
        unsigned
            && size.signum() != 0
            && low.compareTo(high) < 0
            && isNear(low, size, "0.5")
            && isNear(high, size, "0.5");
    if (near) {
      readings.add(new Limits(low, high));
    }
    // On a small size, tolerances of half of it and more do occur.
    boolean tight = isNear(low, size, "0.25") && isNear(high, size, "0.25");
    if (!near
        || !mayBeLimits
        || !tight
        || (size.abs().doubleValue() < 2 && (habits.signsMinus() || habits.dropsMinus()))) {
      lowerDeviations(lower, high, !mayBeLimits)
          .forEach(deviation -> readings.add(new Limits(size.add(deviation), size.add(high))));
    }
    if (!near
        && mayBeLimits
        && unsigned
        && size.signum() > 0
        && low.compareTo(size) <= 0
        && high.compareTo(size) >= 0
        && low.compareTo(high) < 0) {
      readings.add(new Limits(low, high));
    }
    boolean likeLimit =
        Stream.of(upper, lower)
            .anyMatch(
                each -> !each.signed() && size.signum() > 0 && isNear(each.number(), size, "0.25"));
    if (!near && readings.size() == 1 && likeLimit && (mayBeLimits || size.doubleValue() >= 2)) {
      throw new MetrologyException(
          "A tolerance of it is about as large as its size, so it may be a limit. Ask which is meant.");
    }
    return readings;
  }

  /** Without a sign it may be a minus, or a plus as in 25 +0.015/+0.002. */
  private List<BigDecimal> lowerDeviations(
      NumberColumns.Amount lower, BigDecimal upper, boolean headedMinus) {
    BigDecimal low = lower.number();
    boolean minusForSure = !habits.signsMinus() && (headedMinus || habits.dropsMinus());
    Stream<BigDecimal> meant =
        lower.signed() || low.signum() == 0
            ? Stream.of(low)
            : minusForSure ? Stream.of(low.negate()) : Stream.of(low.negate(), low);
    return meant.filter(deviation -> deviation.compareTo(upper) < 0).toList();
  }

  private static boolean isNear(BigDecimal number, BigDecimal size, String share) {
    return number.subtract(size).abs().compareTo(size.abs().multiply(new BigDecimal(share))) <= 0;
  }
}
