package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Callout;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.workshop.Dimension;
import gaugestation.metrology.workshop.StepGauge;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "step-gauge",
    description = "Size a step gauge for the symmetry of a slot.",
    footer = {
      "",
      "Example: gauge-station calc step-gauge 22.5±0.05 7.75±0.05",
      "         gauge-station calc step-gauge --widths 45±0.1 15.5±0.1"
    })
final class CalcStepGaugeCommand extends WorkshopCommand {
  @Parameters(
      index = "0",
      paramLabel = "PART",
      description = "From the centre line to the outside.")
  private String part = "";

  @Parameters(
      index = "1",
      paramLabel = "SLOT",
      description = "From the centre line to the slot's side.")
  private String slot = "";

  @Option(names = "--widths", description = "The two are whole widths, not half ones.")
  private boolean widths;

  @Mixin private TitleBlockOptions titleBlock;

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    TitleBlock block = titleBlock.read(console);
    Callout outer = block.callout(part);
    Callout inner = block.callout(slot);
    StepGauge gauge =
        widths ? StepGauge.ofWidths(outer, inner) : StepGauge.ofHalfWidths(outer, inner);
    Unit unit = Dimension.unitOf(List.of(outer, inner));
    answer.json().putAll(CommandAnswer.limits(gauge.faces())).put("step_mm", gauge.step());
    TextTable table = new TextTable("Gauge", "Size", "Unit");
    table.add("high face", unit.show(gauge.faces().upper()), unit.symbol());
    table.add("low face", unit.show(gauge.faces().lower()), unit.symbol());
    table.add("step", unit.show(gauge.step()), unit.symbol());
    answer.work(
        "A wall is the part's half width, %s, less the slot's, %s. The step is both their tolerances."
            .formatted(gauge.part().show(unit), gauge.slot().show(unit)));
    answer.note("Try both walls: each must end between the two faces.");
    return List.of(table);
  }
}
