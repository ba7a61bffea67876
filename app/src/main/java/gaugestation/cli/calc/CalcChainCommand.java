package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.metrology.workshop.Chain;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "chain",
    description =
        "Add up a chain of toleranced sizes: the worst case, the root sum square, and each link's share.",
    footer = {"", "Example: gauge-station calc chain \"100±0.25 - 50±0.1 - (20 +0.1)\""})
final class CalcChainCommand extends WorkshopCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "EXPRESSION",
      description =
          "Callouts with + and - between them; one with a sign of its own goes in brackets. Put -- before a chain that starts with a minus.")
  private List<String> words = List.of();

  @Mixin private TitleBlockOptions titleBlock;

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    String expression = String.join(" ", words);
    Chain chain = Chain.parse(expression, titleBlock.read(console));
    Unit unit = chain.unit();
    Optional<Limits> likely = chain.rootSumSquare();
    TextTable links = new TextTable("Link", "Min", "Max", "Worst case", "Root sum square");
    List<Json> described = new ArrayList<>();
    for (Chain.Link link : chain.links()) {
      described.add(link(chain, link, links));
      link.size().notes().forEach(answer::note);
      if (!link.limits().equals(link.size().callout().limits())) {
        answer.note("\"" + link.size().name() + "\" counts from 0.");
      }
    }
    answer
        .json()
        .put("expression", expression)
        .putAll(CommandAnswer.limits(chain.worstCase()))
        .put("rss_min_mm", likely.map(Limits::min).orElse(null))
        .put("rss_max_mm", likely.map(Limits::max).orElse(null))
        .put("links", described);
    TextTable sums = new TextTable("Result", "Min", "Max", "Size");
    result("worst case", chain.worstCase(), unit, sums);
    likely.ifPresent(limits -> result("root sum square", limits, unit, sums));
    answer.work(
        "The worst case adds the tolerances. The root sum square adds their squares, and lies about the same middle.");
    answer.note(
        likely.isPresent()
            ? "The root sum square holds for independent links, each centred in its tolerance."
            : "A link has one limit only, so there is no root sum square.");
    return List.of(links, sums);
  }

  private static Json link(Chain chain, Chain.Link link, TextTable table) {
    BigDecimal worst = percent(chain.worstCaseShare(link));
    BigDecimal likely = percent(chain.rootSumSquareShare(link));
    table.add(
        (link.subtracted() ? "- " : "+ ") + link.size().name(),
        CalloutsCommand.show(link.limits().min(), chain.unit()),
        CalloutsCommand.show(link.limits().max(), chain.unit()),
        worst == null ? "-" : worst + " %",
        likely == null ? "-" : likely + " %");
    return new Json()
        .put("callout", link.size().callout().text())
        .put("sign", link.subtracted() ? -1 : 1)
        .putAll(CommandAnswer.limits(link.limits()))
        .put("share_percent", worst)
        .put("rss_share_percent", likely);
  }

  private static void result(String name, Limits limits, Unit unit, TextTable table) {
    table.add(
        name,
        CalloutsCommand.show(limits.min(), unit),
        CalloutsCommand.show(limits.max(), unit),
        limits.isTwoSided()
            ? unit.show(limits.middle())
                + " ±"
                + unit.showWithSymbol(limits.upper().subtract(limits.middle()))
            : limits.show(unit));
  }

  private static @Nullable BigDecimal percent(OptionalDouble share) {
    return share.isPresent() ? Decimals.round(100 * share.getAsDouble(), 1) : null;
  }
}
