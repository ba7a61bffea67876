package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.workshop.PinGauge;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "pin-gauge",
    description = "Size a gauge of two pins for the distance between two holes.",
    footer = {"", "Example: gauge-station calc pin-gauge 10±0.1 20±0.2 100±0.1"})
final class CalcPinGaugeCommand extends WorkshopCommand {
  @Parameters(index = "0", paramLabel = "HOLE1", description = "The hole that gets the full pin.")
  private String first = "";

  @Parameters(
      index = "1",
      paramLabel = "HOLE2",
      description = "The hole that gets the reduced pin.")
  private String second = "";

  @Parameters(index = "2", paramLabel = "DISTANCE", description = "Between their centres.")
  private String distance = "";

  @Mixin private TitleBlockOptions titleBlock;

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    TitleBlock block = titleBlock.read(console);
    PinGauge gauge =
        new PinGauge(block.callout(first), block.callout(second), block.callout(distance));
    Unit unit = gauge.unit();
    answer
        .json()
        .put("pins_mm", List.of(gauge.firstPin(), gauge.secondPin()))
        .put("centres_mm", gauge.centres())
        .put("over_mm", gauge.overPins())
        .put("between_mm", gauge.betweenPins())
        .put("passes", CommandAnswer.limits(gauge.passedAtMost()));
    TextTable table = new TextTable("Gauge", "Size", "Unit");
    table.add("pin for " + first, unit.show(gauge.firstPin()), unit.symbol());
    table.add("pin for " + second, unit.show(gauge.secondPin()), unit.symbol());
    table.add("centres", unit.show(gauge.centres()), unit.symbol());
    table.add("over the pins", unit.show(gauge.overPins()), unit.symbol());
    table.add("between the pins", unit.show(gauge.betweenPins()), unit.symbol());
    answer.work(
        "The first pin is its hole's minimum. The second is its hole's minimum less the distance's whole tolerance. They stand at the middle of the distance's limits.");
    answer.note(
        "With both holes at their largest it passes " + gauge.passedAtMost().show(unit) + ".");
    return List.of(table);
  }
}
