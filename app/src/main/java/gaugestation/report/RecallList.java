package gaugestation.report;

import static java.util.Objects.requireNonNull;

import gaugestation.gauges.GaugeState;
import gaugestation.gauges.RecalledSizes;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.records.ResultSink;
import gaugestation.text.Json;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parts of a recall, with the sizes that rest on the gauge and what its error may mean. */
public final class RecallList {
  /** In columns of fixed width, so that any number of parts can stream. */
  private static final String ROW = "%-6s %-19s %-12s %-10s %-14s %-8s %-8s %s";

  private final GaugeState state;
  private final boolean withStations;
  private @Nullable RecalledSizes sizes;
  private final Map<String, Long> lots = new LinkedHashMap<>();
  private final Map<String, Long> stations = new LinkedHashMap<>();
  private long doubted;
  private long outside;

  /** A list of several stations names each part's. */
  public RecallList(GaugeState state, boolean withStations) {
    this.withStations = withStations;
    this.state = state;
  }

  /** Before each station's parts. */
  public void goOnWith(RecalledSizes next) {
    sizes = next;
  }

  private String station(String id) {
    return withStations ? "%-12s ".formatted(id) : "";
  }

  /** Each result as it was published. A limit gauge gives no sizes, so it has nothing to add. */
  public ResultSink json(Writer out) {
    if (state.gauge().kind() == RequiredGauge.Kind.LIMIT_GAUGE) {
      return ResultExport.jsonLines(out);
    }
    return stored -> {
      List<RecalledSizes.Doubt> doubts = requireNonNull(sizes).of(ResultJson.read(stored.json()));
      String json = stored.json();
      String more =
          new Json()
              .put("possibly_outside", possiblyOutside(doubts))
              .put("doubts", doubts.stream().map(RecalledSizes.Doubt::json).toList())
              .toString();
      out.write(
          (doubts.isEmpty() ? json : json.substring(0, json.length() - 1) + "," + more.substring(1))
              + "\n");
    };
  }

  public ResultSink csv(CsvWriter csv) throws IOException {
    csv.row(
        (Object[])
            "seq,time,station,plan,part,revision,lot,operator,overridden,id,serial,possibly_outside,sizes"
                .split(","));
    return stored -> {
      Result result = ResultJson.read(stored.json());
      JobHeading job = result.job();
      List<RecalledSizes.Doubt> doubts = requireNonNull(sizes).of(result);
      csv.row(
          result.seq(),
          result.stamp().utc(),
          result.stamp().station(),
          job.plan(),
          job.part(),
          job.revision(),
          job.lot(),
          job.operator(),
          result.isOverridden(),
          result.stamp().id(),
          result.serial(),
          doubts.isEmpty() ? null : possiblyOutside(doubts),
          sizes(result, doubts));
    };
  }

  public ResultSink table(Writer out) throws IOException {
    out.write(
        station("Station")
            + ROW.formatted("No.", "Time", "Serial", "Lot", "Part", "Operator", "Outside?", "Sizes")
            + "\n");
    return stored -> {
      Result result = ResultJson.read(stored.json());
      List<RecalledSizes.Doubt> doubts = requireNonNull(sizes).of(result);
      String lot = Objects.requireNonNullElse(result.job().lot(), "-");
      lots.merge(lot, 1L, Long::sum);
      doubted += doubts.isEmpty() ? 0 : 1;
      outside += possiblyOutside(doubts) ? 1 : 0;
      String row =
          ROW.formatted(
              result.seq(),
              WearLogTable.time(result.stamp().time(), state.zone()),
              Objects.requireNonNullElse(result.serial(), "-"),
              lot,
              result.job().part(),
              Objects.requireNonNullElse(result.job().operator(), "-"),
              doubts.isEmpty() ? "-" : possiblyOutside(doubts) ? "POSSIBLY" : "no",
              sizes(result, doubts));
      stations.merge(result.stamp().station(), 1L, Long::sum);
      out.write(Printable.line(station(result.stamp().station()) + row) + "\n");
    };
  }

  /** Goes below the table. The words say which parts these are. */
  public void totals(String which, Writer out) throws IOException {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.add(
        "Parts accepted with %s %s: %s"
            .formatted(
                state.gauge().id(),
                which,
                lots.values().stream().mapToLong(Long::longValue).sum()));
    if (withStations) {
      stations.forEach((station, count) -> lines.add("  station " + station + ": " + count));
    }
    lots.forEach((lot, count) -> lines.add("  lot " + lot + ": " + count));
    if (doubted > 0) {
      lines.add("Possibly outside their limits: " + outside);
    }
    for (String line : lines) {
      out.write(Printable.line(line) + "\n");
    }
  }

  private static boolean possiblyOutside(List<RecalledSizes.Doubt> doubts) {
    return doubts.stream().anyMatch(RecalledSizes.Doubt::possiblyOutside);
  }

  private String sizes(Result result, List<RecalledSizes.Doubt> doubts) {
    List<String> texts = new ArrayList<>();
    for (FeatureResult feature : result.features()) {
      Optional<RecalledSizes.Doubt> doubt =
          doubts.stream().filter(each -> each.feature().name().equals(feature.name())).findFirst();
      if (doubt.isPresent()
          || feature.measurement().gauges().stream()
              .map(Names::key)
              .anyMatch(state.gauge().key()::equals)) {
        texts.add(
            feature.name()
                + (feature.value() == null
                    ? " by gauge"
                    : " "
                        + FeatureText.value(feature).toPlainString()
                        + " "
                        + feature.unit().symbol()
                        + doubt.map(RecallList::truly).orElse("")));
      }
    }
    return String.join("; ", texts);
  }

  private static String truly(RecalledSizes.Doubt doubt) {
    Limits truly = doubt.truly();
    Unit unit = doubt.feature().unit();
    return truly == null
        ? " (error unknown)"
        : " (%s..%s%s)"
            .formatted(
                unit.show(unit.round(truly.lower())),
                unit.show(unit.round(truly.upper())),
                doubt.possiblyOutside() ? " !" : "");
  }
}
