package gaugestation.cli.gauges;

import gaugestation.cli.common.CsvOptions;
import gaugestation.cli.common.OutputFile;
import gaugestation.cli.common.SheetOptions;
import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeImport;
import gaugestation.gauges.GaugeState;
import gaugestation.metrology.WorksStandard;
import gaugestation.report.GaugeCertificate;
import gaugestation.report.GaugeListExport;
import gaugestation.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that read or write a file of the gauge book. */
final class GaugesFileCommands {
  private GaugesFileCommands() {}

  @Command(
      name = "certificate",
      description = "Write the record of a gauge's last check as an HTML page for printing.")
  static final class WriteCertificate extends GaugesCommand.OnBook {
    @Parameters(paramLabel = "ID")
    private String id = "";

    @Option(
        names = "--out",
        paramLabel = "FILE",
        description = "Default: certificate-ID.html, or standard output if that is no terminal.")
    private @Nullable Path out;

    @Override
    void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
      GaugeState state = book.get(id);
      String page = GaugeCertificate.html(state, console.folder().config().id());
      OutputFile.page(out, "certificate-" + state.gauge().id(), page, console);
    }
  }

  @Command(
      name = "import",
      description =
          "Enter or update gauges from a CSV file, all or none. \"gauges export\" shows the columns.")
  static final class Import extends GaugesCommand.OnBook {
    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Mixin private SheetOptions sheetOptions;
    @Mixin private SignOffOptions signOffOptions;

    @Override
    void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
      int count =
          GaugeImport.read(
              sheetOptions.source(file, console),
              console.folder().worksStandard(),
              bookWriter,
              signOffOptions.signOff());
      console.print(new Json().put("gauges", count), "Gauges entered or updated: " + count);
    }
  }

  @Command(name = "export", description = "Write the gauge book as CSV.")
  static final class Export extends GaugesCommand.OnBook {
    @Option(names = "--out", paramLabel = "FILE", description = "Default: standard output.")
    private @Nullable Path out;

    @Mixin private CsvOptions csv;

    @Override
    void run(GaugeBookWriter bookWriter, GaugeBook book) throws IOException {
      List<GaugeState> states = book.all();
      if (out == null && console.json()) {
        for (GaugeState state : states) {
          console.print(state.json().object());
        }
      } else {
        WorksStandard works = console.folder().worksStandard();
        OutputFile.write(
            out, console, writer -> GaugeListExport.write(states, works, csv.on(writer)));
      }
    }
  }
}
