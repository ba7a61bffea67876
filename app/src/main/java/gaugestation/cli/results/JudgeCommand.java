package gaugestation.cli.results;

import static java.util.Objects.requireNonNull;

import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.JobOptions;
import gaugestation.cli.common.SheetOptions;
import gaugestation.cli.common.Subcommand;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugesInUse;
import gaugestation.gauges.IssuedGauge;
import gaugestation.inspection.ClockCheck;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.PlanChange;
import gaugestation.inspection.judging.FeatureJudge;
import gaugestation.inspection.judging.JudgedFile;
import gaugestation.plan.Feature;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.Plan;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.plan.ValueSource;
import gaugestation.records.EventStamp;
import gaugestation.records.FeatureResult;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.records.SerialState;
import gaugestation.report.ResultExport;
import gaugestation.station.ClockTrust;
import gaugestation.station.StationPlans;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.ResultStore;
import gaugestation.store.StoredFiles;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "judge",
    description = "Judge a CSV file of finished sizes: a row a part, a column a feature.",
    footer = {"", "Example: gauge-station judge --plan shaft readings.csv --store --lot 26-114"})
public final class JudgeCommand extends Subcommand {
  @Option(
      names = "--plan",
      required = true,
      paramLabel = "NAME",
      description = "The plan in plans/NAME.toml.")
  private String plan = "";

  @Parameters(
      paramLabel = "FILE",
      description =
          "Columns are matched by name. Unless it names a unit, each is in its callout's.")
  private Path file = Path.of("");

  @Option(
      names = "--store",
      description = "Also store the results, all or none, and so publish them.")
  private boolean store;

  @Mixin private JobOptions jobOptions;
  @Mixin private SheetOptions sheetOptions;

  private final Set<String> serials = new HashSet<>();
  private long repeats;

  @Override
  public Integer call() throws IOException {
    StationFolder folder = console.folder();
    StationConfig config = folder.config();
    Job job =
        jobOptions.job(
            folder.plan(plan, null, store ? StationPlans.audit(folder) : GaugeAudit.NONE));
    JudgedFile readings = new JudgedFile(sheetOptions.source(file, console), job.plan());
    if (config.people().isListed()
        && readings
            .parts()
            .anyMatch(
                part -> config.people().isBadgeIn(String.join(" ", part.labels().values())))) {
      throw new BadInput(file, 0, "A serial number or a tag in it is a badge code. Take that out.");
    }
    boolean storing = store && readings.counts().total() > 0;
    if (storing) {
      try (Database database = Database.open(folder.database())) {
        ResultStore.Span stored = store(readings, job, config, database);
        if (console.json()) {
          new ResultStore(database).forEach(stored, ResultExport.jsonLines(console.out()));
        }
      }
    } else if (console.json()) {
      ClockCheck clock = ClockCheck.trusting(Clock.systemUTC());
      long seq = 0;
      for (JudgedFile.Part part : readings.each(part -> part)) {
        console.print(
            result(clock.stamp(config.id()), job, part, part.features(), serial -> false)
                .numbered(++seq)
                .json());
      }
    }
    if (!console.json()) {
      new VerdictTable(job.plan(), readings)
          .print(
              console,
              storing ? "Stored." : store ? "Nothing to store." : "Not stored; --store would.");
    }
    if (repeats > 0) {
      console.tell(
          "Rechecks, since their serial numbers came before: " + Names.count(repeats, "row") + ".");
    }
    return ExitStatus.DONE;
  }

  private ResultStore.Span store(
      JudgedFile readings, Job job, StationConfig config, Database database) throws IOException {
    ResultStore results = new ResultStore(database);
    ClockCheck clock = ClockTrust.check(config, results);
    GaugeBookWriter bookWriter = new GaugeBookWriter(GaugeStore.book(database), config.id());
    StoredFiles files = new StoredFiles(database);
    String sha256 = readings.sha256();
    Optional<StoredFiles.Entry> earlier = files.find(sha256);
    ResultStore.Span stored =
        bookWriter.together(
            () -> {
              UnaryOperator<FeatureResult> withGauge = gaugeNaming(job.plan(), bookWriter);
              PlanChange.record(job, new EventRecorder(config.id(), clock, results));
              ResultStore.Span span =
                  results.addAll(
                      readings.each(
                          part ->
                              result(
                                  clock.stamp(config.id()),
                                  job,
                                  part,
                                  part.features().stream().map(withGauge).toList(),
                                  serial -> hasMeasured(results, job, serial))));
              files.add(clock.stamp(config.id()), String.valueOf(file.getFileName()), sha256, span);
              return span;
            });
    earlier.ifPresent(entry -> warnOfRepeat(entry, stored, readings.hasSerials()));
    return stored;
  }

  /** A serial number that comes again is a recheck. The file's tags go before the options'. */
  private Result result(
      EventStamp stamp,
      Job job,
      JudgedFile.Part part,
      List<FeatureResult> features,
      Predicate<String> stored) {
    String serial = part.serial();
    boolean again = serial != null && (!serials.add(Names.key(serial)) || stored.test(serial));
    repeats += again ? 1 : 0;
    return new Result(
        stamp,
        0,
        job.withTags(part.labels()).heading(),
        features,
        serial,
        again ? PartKind.RECHECK : part.kind().orElseThrow());
  }

  private static boolean hasMeasured(ResultStore results, Job job, String serial) {
    try {
      SerialState state = results.stateOf(job.plan().name(), serial);
      if (state == SerialState.SCRAPPED) {
        throw new BadInput(
            "It was decided to scrap %s, so nothing was stored. Remove its row, or record another disposition first."
                .formatted(serial));
      }
      return state == SerialState.MEASURED;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void warnOfRepeat(StoredFiles.Entry earlier, ResultStore.Span now, boolean hasSerials) {
    String message =
        "These readings were stored before, from %s at %s, as results %s to %s. They now count %s as %s to %s."
            .formatted(
                earlier.file(),
                earlier.time(),
                earlier.results().first(),
                earlier.results().last(),
                hasSerials ? "as rechecks, stored" : "twice: again",
                now.first(),
                now.last());
    console.tell(new Finding(file, 0, message, true).toString());
  }

  /** Only its limit gauges are named in a file's results. They are locked as at the station. */
  private static UnaryOperator<FeatureResult> gaugeNaming(Plan whole, GaugeBookWriter bookWriter)
      throws IOException {
    Plan gauged = whole.only(feature -> feature.source() instanceof ValueSource.LimitGauge);
    bookWriter.enter(gauged);
    GaugesInUse gaugesInUse = GaugesInUse.of(gauged, bookWriter);
    if (gaugesInUse.hasLock()) {
      IssuedGauge issued = gaugesInUse.locked().get(0);
      throw new BadInput(
          "%s is %s, so nothing was stored. Check it, or use: gauge-station gauges override"
              .formatted(issued.id(), Names.of(issued.status())));
    }
    Map<String, Feature> byName =
        whole.features().stream().collect(Collectors.toMap(Feature::name, feature -> feature));
    return taken ->
        FeatureJudge.withGauge(requireNonNull(byName.get(taken.name())), gaugesInUse, taken);
  }
}
