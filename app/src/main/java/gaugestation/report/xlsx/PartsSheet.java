package gaugestation.report.xlsx;

import static java.util.Objects.requireNonNull;

import gaugestation.metrology.Unit;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.report.FeatureText;
import gaugestation.report.ResultSource;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** One plan's results: a row a part, and a column a feature. Rows are written in short blocks. */
final class PartsSheet {
  private static final int CELLS_A_BLOCK = 20_000;
  private static final List<String> PART_COLUMNS =
      List.of(
          "Seq,Time,Station,Part,Revision,Lot,Operator,Verdict,Disposition,Remark".split(",", -1));

  /** A column has one unit; a limit gauge's has none. */
  private record Key(String name, @Nullable Unit unit) {
    static Key of(FeatureResult feature) {
      return new Key(feature.name(), feature.value() == null ? null : feature.unit());
    }
  }

  /** A bonus has the column after its feature's. */
  private static final class Column {
    String label = "";
    int decimals;
    boolean hasBonus;
    int index;
  }

  private final String plan;
  private final ZoneId plant;
  private final Map<Key, Column> columns = new LinkedHashMap<>();

  /** The columns for serial numbers and tags follow the features, where there are any. */
  private final Map<String, Function<Result, String>> labels = new LinkedHashMap<>();

  private int firstLabel;
  private int parts;
  private int row;
  private int blockStart = 1;

  PartsSheet(String plan, ZoneId plant) {
    this.plan = plan;
    this.plant = plant;
  }

  void see(Result result) {

    if (++parts >= Worksheet.MAX_ROWS) {
      throw tooMany("parts than the %s rows".formatted(Worksheet.MAX_ROWS - 1));
    }
    if (result.serial() != null) {
      labels.putIfAbsent("Serial", each -> Objects.toString(each.serial(), ""));
    }
    result
        .job()
        .tags()
        .keySet()
        .forEach(tag -> labels.putIfAbsent(tag, each -> each.job().tag(tag)));
    for (FeatureResult feature : result.features()) {
      Column column = columns.computeIfAbsent(Key.of(feature), key -> new Column());
      column.label = FeatureText.label(feature);
      if (feature.value() != null) {
        column.decimals = Math.max(column.decimals, FeatureText.value(feature).scale());
      }
      if (feature.bonus() != null) {
        column.hasBonus = true;
        column.decimals = Math.max(column.decimals, feature.unit().fromMm(feature.bonus()).scale());
      }
    }
  }

  private BadInput tooMany(String what) {
    return new BadInput(
        "The plan %s has more %s that a sheet holds. Choose fewer results with --from, --to or --lot, or use --format csv."
            .formatted(plan, what));
  }

  void write(Worksheet sheet, ResultSource results) throws IOException {
    int width = header(sheet);
    String quoted = '"' + plan + '"';
    boolean isPlain = plan.matches("[\\w .-]*");
    results.forEach(
        stored -> {
          // Most results of other plans need not be read.
          Result result =
              stored.json().contains(quoted) || !isPlain ? ResultJson.read(stored.json()) : null;
          if (result != null && result.job().plan().equals(plan)) {
            row++;
            part(sheet, result, stored.voided());
            if ((row - blockStart) * width >= CELLS_A_BLOCK) {
              formatBlock(sheet);
              sheet.flush();
            }
          }
        });
    formatBlock(sheet);
    sheet.finish();
  }

  private int header(Worksheet sheet) {
    List<String> headings = new ArrayList<>(PART_COLUMNS);
    columns.forEach(
        (key, column) -> {
          String unit = key.unit() == null ? "" : " (" + key.unit().symbol() + ")";
          column.index = headings.size();
          headings.add(column.label + unit);
          if (column.hasBonus) {
            headings.add(column.label + " bonus" + unit);
          }
        });
    firstLabel = headings.size();
    headings.addAll(labels.keySet());
    if (headings.size() > Worksheet.MAX_COLS) {
      throw tooMany("features than the %s columns".formatted(Worksheet.MAX_COLS));
    }
    for (int i = 0; i < headings.size(); i++) {
      Cells.text(sheet, 0, i, headings.get(i));
      sheet.width(i, i == 1 || i == 3 ? 20 : 14);
    }
    int last = headings.size() - 1;
    sheet.range(0, 0, 0, last).style().bold().wrapText(true).fillColor(Cells.HEADING_FILL).set();
    sheet.freezePane(1, 1);
    sheet.repeatRows(0);
    return headings.size();
  }

  private void part(Worksheet sheet, Result result, boolean voided) {
    JobHeading job = result.job();
    sheet.value(row, 0, result.seq());
    sheet.value(row, 1, LocalDateTime.ofInstant(result.stamp().time(), plant));
    List<@Nullable String> texts =
        Arrays.asList(
            result.stamp().station(),
            job.part(),
            job.revision(),
            job.lot(),
            job.operator(),
            result.disposition().verdict(),
            Names.of(result.disposition()),
            remark(result, voided));
    for (int i = 0; i < texts.size(); i++) {
      Cells.text(sheet, row, 2 + i, Objects.toString(texts.get(i), ""));
    }
    int place = firstLabel;
    for (Function<Result, String> label : labels.values()) {
      Cells.text(sheet, row, place++, label.apply(result));
    }
    for (FeatureResult feature : result.features()) {
      int index = requireNonNull(columns.get(Key.of(feature))).index;
      boolean good = feature.disposition() == Disposition.ACCEPT;
      if (feature.value() == null) {
        Cells.text(sheet, row, index, good ? "pass" : "fail");
      } else {
        sheet.value(row, index, FeatureText.value(feature));
      }
      if (feature.bonus() != null) {
        sheet.value(row, index + 1, feature.unit().fromMm(feature.bonus()));
      }
      if (!good) {
        sheet.style(row, index).bold().fillColor(Cells.FAULT_FILL).set();
      }
    }
  }

  private static String remark(Result result, boolean voided) {
    return Stream.of(
            voided ? "voided" : "",
            result.isProduction() ? "" : Names.of(result.kind()),
            result.isOverridden() ? "overridden" : "",
            result.stamp().clockUnset() ? "clock unset" : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** A format for each cell by itself would take most of the time. */
  private void formatBlock(Worksheet sheet) {
    if (row >= blockStart) {
      sheet.range(blockStart, 1, row, 1).style().format("yyyy-mm-dd hh:mm:ss").set();
      for (Column column : columns.values()) {
        sheet
            .range(blockStart, column.index, row, column.index + (column.hasBonus ? 1 : 0))
            .style()
            .format(Cells.format(column.decimals))
            .set();
      }
    }
    blockStart = row + 1;
  }
}
