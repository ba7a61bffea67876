package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Length;
import gaugestation.metrology.Unit;
import gaugestation.metrology.workshop.BlockSet;
import gaugestation.metrology.workshop.BlockStack;
import gaugestation.text.BadInput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "blocks",
    description = "Name the fewest gauge blocks that make a size.",
    footer = {
      "",
      "Example: gauge-station calc blocks 58.437",
      "         gauge-station calc blocks 58.437 --set 87 --missing 1.43,50"
    })
final class CalcBlocksCommand extends WorkshopCommand {
  @Parameters(paramLabel = "SIZE", description = "In millimetres, or like \"1.2345 in\".")
  private String text = "";

  @Option(
      names = "--set",
      paramLabel = "SET",
      description =
          "112 or 87 (metric), 81 (inch), or your own, like \"1.005 1.01..1.19/0.01 1..9/1\". Default: the station's [blocks], else 112, or 81 for a size in inches.")
  private @Nullable String named;

  @Option(
      names = "--missing",
      paramLabel = "SIZES",
      description = "Blocks that are lost or in use, with commas between them.")
  private List<String> missing = new ArrayList<>();

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    BigDecimal size = Length.parseMm(text, Unit.MM);
    BlockSet whole =
        named != null
            ? BlockSet.parse(named)
            : console.folder().blocks().orElseGet(() -> BlockSet.usual(Length.unitOf(text)));
    BlockSet set =
        whole.without(
            missing.stream()
                .flatMap(list -> Stream.of(list.strip().split(" *; *|, +", -1)))
                .flatMap(item -> blocks(item, whole).stream())
                .toList());
    BlockStack stack = set.requireStack(size);
    Unit unit = set.unit();
    answer
        .json()
        .put("size_mm", size)
        .put("blocks_mm", stack.blocks())
        .put("blocks_in_set", set.blocks().size());
    TextTable table = new TextTable("Block", "Sum", "Unit");
    BigDecimal sum = BigDecimal.ZERO;
    for (BigDecimal block : stack.blocks()) {
      sum = sum.add(block);
      table.add(stack.marking(block), unit.show(sum), unit.symbol());
    }
    answer.work("No stack is shorter. Of those as short, this one has the longest blocks.");
    return List.of(
        table,
        TextTable.ofLines(
            List.of(
                stack.blocks().size()
                    + " of "
                    + set.blocks().size()
                    + " blocks: "
                    + stack.show())));
  }

  /** A comma parts two blocks, or is a decimal mark; the set tells which, or else the user must. */
  private static List<BigDecimal> blocks(String item, BlockSet set) {
    List<String> parts = List.of(item.split(",", -1));
    if (!item.matches("\\d+,\\d+") || !has(set, item)) {
      return parts.stream().map(set::block).toList();
    }
    if (parts.stream().allMatch(part -> !part.startsWith("0") && has(set, part))) {
      throw new BadInput(
          "--missing %s could be one block or two. Write %s, or give --missing for each."
              .formatted(item, item.replace(',', '.')));
    }
    return List.of(set.block(item));
  }

  private static boolean has(BlockSet set, String block) {
    return set.blocks().contains(Length.parseMm(block, set.unit()).stripTrailingZeros());
  }
}
