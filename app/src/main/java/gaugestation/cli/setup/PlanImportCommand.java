package gaugestation.cli.setup;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.plan.StationFolder;
import gaugestation.plan.imports.PlanImport;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.balloons.BalloonList;
import gaugestation.sheets.drawing.Drawing;
import gaugestation.sheets.drawing.OmittedRow;
import gaugestation.sheets.qif.QifDrawing;
import gaugestation.store.files.SharedFiles;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Json;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Write a plan from a balloon list (xlsx, CSV) or a QIF 3 file. Never overwrites a plan.")
final class PlanImportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The balloon list or QIF file.")
  private Path file = Path.of("");

  @Option(
      names = "--name",
      required = true,
      paramLabel = "NAME",
      description = "The plan is written to plans/NAME.toml.")
  private String name = "";

  @Mixin private DrawingOptions options = new DrawingOptions();

  @Override
  public Integer call() throws IOException {
    StationFolder folder = console.folder();
    Path plan = newPlan(folder);
    List<Finding> notes = new ArrayList<>();
    SheetSource source = options.source(file, notes::add);
    Drawing read =
        QifDrawing.isMeant(file)
            ? QifDrawing.read(source, options.head())
            : BalloonList.read(source, options.head());
    PlanImport writer =
        new PlanImport(
            file,
            folder.worksStandard(),
            CheckCommand.auditOfWhole(folder),
            notes.stream().map(Finding::message).toList());
    PlanImport.Outcome outcome = write(writer, read, plan);
    notes.addAll(outcome.warnings());
    report(outcome.drawing(), notes, plan);
    if (!Files.exists(folder.configFile())) {
      console.tell("This folder has no station.toml yet. Make one with: gauge-station init");
    }
    return ExitStatus.DONE;
  }

  private Path newPlan(StationFolder folder) {
    String bare = name.replaceFirst("(?i)\\.toml$", "");
    if (!bare.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._+()-]{0,63}")) {
      throw new BadInput(
          "--name becomes a file's name. Use up to 64 letters, digits, blanks, dots, dashes and underscores, beginning with a letter or a digit.");
    }
    Path plan = folder.plansFolder().resolve(bare + ".toml");
    if (folder.planNames().stream().anyMatch(bare::equalsIgnoreCase)) {
      throw exists(plan);
    }
    return plan;
  }

  private static BadInput exists(Path plan) {
    return new BadInput(
        plan, 0, "This plan exists already. Choose another --name, or remove it first.");
  }

  private PlanImport.Outcome write(PlanImport writer, Drawing read, Path plan) throws IOException {
    Path draft = SharedFiles.draftOf(plan);
    try {
      Files.createDirectories(SharedFiles.folderOf(plan));
      Files.writeString(draft, "");
    } catch (IOException e) {
      throw new BadInput(
          plan,
          0,
          "Cannot be written: " + Printable.reason(e) + ". Name the station's folder with --dir.");
    }
    try {
      PlanImport.Outcome outcome = writer.write(read, draft);
      if (!outcome.drawing().entries().isEmpty()) {
        SharedFiles.sync(draft);
        // Without options, a move refuses a file that is in its way.
        Files.move(draft, plan);
      }
      return outcome;
    } catch (FileAlreadyExistsException e) {
      throw exists(plan);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void report(Drawing drawing, List<Finding> warnings, Path plan) throws IOException {
    for (Finding warning : warnings) {
      tell(warning.toString(), line("warning", warning.line()).put("message", warning.message()));
    }
    for (OmittedRow row : drawing.omitted()) {
      tell(
          file + ":" + row.line() + ": not taken: " + row.describe(),
          line("not-taken", row.line())
              .put("balloon", row.balloon())
              .put("text", row.text())
              .put("reason", row.reason()));
    }
    if (drawing.entries().isEmpty()) {
      console.out().flush();
      throw new BadInput(
          file,
          0,
          "Nothing that can be judged was taken, so no plan was written. Correct its rows, and import it again.");
    }
    int left = drawing.omitted().size();
    console.print(
        new Json()
            .put("type", "summary")
            .put("file", plan)
            .put("taken", drawing.entries().size())
            .put("not_taken", left)
            .put("warnings", warnings.size()),
        "Wrote "
            + plan
            + " with "
            + Names.count(drawing.entries().size(), "callout")
            + (left == 0 ? "." : ". Not taken, and listed at its top: " + left + "."));
  }

  private Json line(String type, int line) {
    return new Json().put("type", type).put("file", file).put("line", line > 0 ? line : null);
  }

  /** A row that is not checked must be seen even when a script takes the JSON. */
  private void tell(String words, Json json) throws IOException {
    console.tell(Printable.line(words));
    if (console.json()) {
      console.print(json.object());
    }
  }
}
