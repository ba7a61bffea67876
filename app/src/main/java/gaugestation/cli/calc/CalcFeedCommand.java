package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Length;
import gaugestation.metrology.Unit;
import gaugestation.metrology.workshop.LatheFeed;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "feed",
    description = "Work out the largest feed that a lathe's power allows.",
    sortOptions = false,
    footer = {"", "Example: gauge-station calc feed --power 560 --speed 9 --depth 2.5 --kc 1961"})
final class CalcFeedCommand extends WorkshopCommand {
  @Option(
      names = "--power",
      required = true,
      paramLabel = "W",
      description = "The motor's, in watts.")
  private double watts;

  @Option(
      names = "--speed",
      required = true,
      paramLabel = "M_PER_MIN",
      description = "The cutting speed.")
  private double speed;

  @Option(names = "--depth", required = true, paramLabel = "MM", description = "The depth of cut.")
  private String depth = "";

  @Option(
      names = "--kc",
      required = true,
      paramLabel = "MPA",
      description = "The material's specific cutting force.")
  private double specificForce;

  @Option(
      names = "--efficiency",
      paramLabel = "SHARE",
      description = "Of the drive (default: 0.7).")
  private double efficiency = 0.7;

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    LatheFeed cut =
        new LatheFeed(
            watts, efficiency, speed, Length.parseMm(depth, Unit.MM).doubleValue(), specificForce);
    FigureTable figures = new FigureTable("Turning at full power", answer.json(), Unit.MM);
    figures.force("cutting force", "force", cut.force());
    figures.length("feed for each turn", "feed", cut.feed());
    answer.work("Force = efficiency · power / speed. Feed = force / (kc · depth).");
    answer.note("The tool, the part or the finish may need a smaller feed.");
    return List.of(figures.table());
  }
}
