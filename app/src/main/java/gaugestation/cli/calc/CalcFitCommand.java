package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Limits;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.workshop.Dimension;
import gaugestation.metrology.workshop.Fit;
import gaugestation.text.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Show the clearance or interference between a hole and a shaft.",
    footer = {
      "",
      "Example: gauge-station calc fit \"25 H7/g6\"",
      "         gauge-station calc fit \"25 +0.02\" \"25 -0.01/-0.03\""
    })
final class CalcFitCommand extends WorkshopCommand {
  @Parameters(
      index = "0",
      paramLabel = "CALLOUT",
      description = "A size with both classes, or the hole alone.")
  private String text = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SHAFT",
      description = "The shaft, if the first is the hole alone.")
  private @Nullable String shaft;

  @Mixin private TitleBlockOptions titleBlock;

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    TitleBlock block = titleBlock.read(console);
    Fit fit = shaft == null ? Fit.parse(text, block) : Fit.of(text, shaft, block);
    Unit unit = Dimension.unitOf(List.of(fit.hole().callout(), fit.shaft().callout()));
    Limits clearance = fit.clearance();
    answer
        .json()
        .put("callout", shaft == null ? text : text + " / " + shaft)
        .putAll(CommandAnswer.limits(clearance))
        .put("kind", fit.kind());
    TextTable table = new TextTable("", "Callout", "Min", "Max", "Unit");
    part("hole", fit.hole(), unit, answer, table);
    part("shaft", fit.shaft(), unit, answer, table);
    table.add(
        "clearance", "", unit.show(clearance.lower()), unit.show(clearance.upper()), unit.symbol());
    answer.work(
        "The least clearance is the smallest hole less the largest shaft; the most is the largest hole less the smallest shaft.");
    return List.of(
        table, ZonePicture.of(fit, unit), TextTable.ofLines(List.of(verdict(fit, unit))));
  }

  private static void part(
      String role, Dimension part, Unit unit, CommandAnswer answer, TextTable table) {
    Limits limits = part.callout().limits();
    answer
        .json()
        .put(role, new Json().put("callout", part.name()).putAll(CommandAnswer.limits(limits)));
    table.add(
        role, part.name(), unit.show(limits.lower()), unit.show(limits.upper()), unit.symbol());
    part.notes().forEach(answer::note);
  }

  private static String verdict(Fit fit, Unit unit) {
    String least = ZonePicture.fine(fit.clearance().lower().abs(), unit);
    String most = ZonePicture.fine(fit.clearance().upper().abs(), unit);
    String symbol = " " + ZonePicture.fineSymbol(unit);
    return switch (fit.kind()) {
      case CLEARANCE -> "A clearance fit: " + least + " to " + most + symbol + " of play.";
      case INTERFERENCE ->
          "An interference fit: " + most + " to " + least + symbol + " of interference.";
      case TRANSITION ->
          "A transition fit: from %s%s of interference to %s%s of play."
              .formatted(least, symbol, most, symbol);
    };
  }
}
