package gaugestation.metrology.workshop;

import gaugestation.metrology.Length;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Typography;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The gauge blocks at hand.
 *
 * @param blocks in millimetres, the longest first; a size that is there twice is listed twice
 */
public record BlockSet(Unit unit, List<BigDecimal> blocks) {
  private static final int MAX_BLOCKS = 200;
  private static final BigDecimal THINNEST = new BigDecimal("0.1");
  private static final BigDecimal LONGEST = BigDecimal.valueOf(1000);
  private static final Pattern SERIES = Pattern.compile("(.+?)\\.\\.(.+)/(.+)");

  /** The usual sets by their number of pieces, written as a user writes any other. */
  private static final Map<String, String> KNOWN =
      Map.of(
          "112", "1.0005 1.001..1.009/0.001 1.01..1.49/0.01 0.5..24.5/0.5 25..100/25",
          "87", "1.0005 1.001..1.009/0.001 1.01..1.49/0.01 0.5..9.5/0.5 10..90/10",
          "81", "0.1001..0.1009/0.0001 0.101..0.149/0.001 0.05..0.95/0.05 1..4/1 in");

  public BlockSet {
    blocks =
        blocks.stream()
            .map(BigDecimal::stripTrailingZeros)
            .sorted(Comparator.reverseOrder())
            .toList();
  }

  /** The 112 metric pieces, or for a size in inches the 81. */
  public static BlockSet usual(Unit unit) {
    return parse(unit == Unit.MM ? "112" : "81");
  }

  /** A known set's number of pieces, or sizes and series such as "1.005 1.01..1.19/0.01". */
  public static BlockSet parse(String text) {
    String typed = text.strip();
    String list = Typography.plain(KNOWN.getOrDefault(typed.replaceFirst("^[ME] ?", ""), typed));
    String sizes = list.replaceFirst(" ?(mm|in|inch|\")$", "");
    Unit unit = sizes.equals(list) || list.endsWith("mm") ? Unit.MM : Unit.INCH;
    List<BigDecimal> blocks = new ArrayList<>();
    if (!sizes.matches("[ME]? ?\\d*")) {
      for (String item : sizes.split("[,;]? |;", -1)) {
        addAll(item, unit, blocks);
      }
    }
    if (blocks.isEmpty()) {
      throw new MetrologyException(
          "There is no set \""
              + text
              + "\". Use 112 or 87 (metric) or 81 (inch), or list your own blocks like \"1.005 1.01..1.19/0.01 1..9/1\".");
    }
    return new BlockSet(unit, blocks);
  }

  private static void addAll(String item, Unit unit, List<BigDecimal> blocks) {
    Matcher series = SERIES.matcher(item);
    boolean many = series.matches();
    if (!many && !item.matches("\\d*\\.?\\d+")) {
      throw new MetrologyException(
          "\""
              + item
              + "\" is no block and no series. Use the set 112, 87 or 81, or list blocks with blanks between them, like \"1.005 1.01..1.19/0.01 1..9/1\".");
    }
    BigDecimal first = Length.parseMm(many ? series.group(1) : item, unit);
    BigDecimal last = many ? Length.parseMm(series.group(2), unit) : first;
    BigDecimal step = many ? Length.parseMm(series.group(3), unit) : BigDecimal.ONE;
    if (step.signum() <= 0
        || last.compareTo(first) < 0
        || last.subtract(first).remainder(step).signum() != 0) {
      throw new MetrologyException(
          "The steps of \""
              + item
              + "\" do not lead from its first size to its last. Write it like 1.01..1.49/0.01.");
    }
    for (BigDecimal block = first; block.compareTo(last) <= 0; block = block.add(step)) {
      if (block.compareTo(THINNEST) < 0
          || block.compareTo(LONGEST) > 0
          || block.stripTrailingZeros().scale() > StackSearch.DECIMALS
          || blocks.size() == MAX_BLOCKS) {
        throw new MetrologyException(
            "A set has up to %s blocks of 0.1 to 1000 mm, in whole nanometres. Check \"%s\"."
                .formatted(MAX_BLOCKS, item));
      }
      blocks.add(block);
    }
  }

  /** The block of this size; a bare number is in the set's unit. */
  public BigDecimal block(String text) {
    BigDecimal size = Length.parseMm(text, unit).stripTrailingZeros();
    if (!blocks.contains(size)) {
      throw new MetrologyException(
          "The set has no block of " + unit.showExactly(size) + ". Check the size, and the set.");
    }
    return size;
  }

  /** The set less one block of each of these sizes. */
  public BlockSet without(List<BigDecimal> gone) {
    List<BigDecimal> left = new ArrayList<>(blocks);
    gone.forEach(block -> left.remove(block.stripTrailingZeros()));
    return new BlockSet(unit, left);
  }

  /** The fewest blocks that make exactly this size, each used once. */
  public Optional<BlockStack> stack(BigDecimal size) {
    return new StackSearch(blocks).shortest(size).map(found -> new BlockStack(unit, found));
  }

  /** The same, or a refusal that names the nearest sizes which can be built. */
  public BlockStack requireStack(BigDecimal size) {
    if (size.signum() <= 0) {
      throw new MetrologyException("A stack is longer than 0. Give its size, such as 58.437.");
    }
    return stack(size)
        .orElseThrow(
            () -> {
              List<String> nearest =
                  new StackSearch(blocks).nearest(size).stream().map(unit::showWithSymbol).toList();
              return new MetrologyException(
                  "No stack of these "
                      + blocks.size()
                      + " blocks makes "
                      + unit.showExactly(size)
                      + ". "
                      + (nearest.isEmpty()
                          ? "Use"
                          : "Take the nearest, " + String.join(" or ", nearest) + ", or use")
                      + " another set.");
            });
  }
}
