package gaugestation.cli.calc;

import gaugestation.cli.common.Console;
import gaugestation.metrology.GeneralTolerance;
import gaugestation.metrology.TitleBlock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What callouts lean on: the general tolerance, and the station's works standard. */
final class TitleBlockOptions {
  @Option(
      names = "--general",
      paramLabel = "CLASS",
      description = "The ISO 2768 class for bare sizes: f, m, c or v.")
  private @Nullable String general;

  TitleBlock read(Console console) {
    return new TitleBlock(
        general == null ? null : GeneralTolerance.parse(general), console.folder().worksStandard());
  }
}
