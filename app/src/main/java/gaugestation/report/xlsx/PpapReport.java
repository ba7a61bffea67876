package gaugestation.report.xlsx;

import static gaugestation.report.xlsx.FormCell.heading;
import static gaugestation.report.xlsx.FormCell.text;
import static gaugestation.report.xlsx.FormCell.title;

import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.report.FeatureStatistics;
import gaugestation.report.PlanStatistics;
import gaugestation.report.ResultNumber;
import gaugestation.report.xlsx.FormHead.Field;
import gaugestation.statistics.SpcSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;

/** PPAP's dimensional test results, and the initial process study. */
public final class PpapReport {
  private static final int MOST_LISTED = 6;

  private final FormParts parts;
  private final FormHead head;
  private final Result master;
  private final FormLines gathered = new FormLines();
  private final Map<String, ResultNumber> listed = new LinkedHashMap<>();
  private final List<FormLine> lines;
  private final DimensionRows dimensions;
  private final ProcessStudy study;
  private long tested;

  /**
   * What to make of the parts.
   *
   * @param mostParts for the dimensional results; the study takes all
   * @param index Ppk or Cpk, as the customer chooses
   */
  public record Choices(long mostParts, String index, SpcSettings spc, ZoneId plant) {}

  public PpapReport(FormParts parts, FormHead head, Choices choices) throws IOException {
    this.parts = parts;
    this.head = head;
    this.master = parts.firstArticle();
    add(master);
    parts.forEach(
        stored -> {
          Result result = tested < choices.mostParts() ? ResultJson.read(stored.json()) : master;
          if (!result.stamp().id().equals(master.stamp().id())) {
            add(result);
          }
        });
    this.lines = gathered.against(parts.plan());
    this.dimensions = new DimensionRows(listed, tested > listed.size(), choices.plant());
    List<FeatureStatistics> features =
        new PlanStatistics(parts::forEach, parts.spansStations, choices.spc()).features();
    this.study = new ProcessStudy(lines, features, choices.index());
  }

  private void add(Result result) {
    boolean isListed = ++tested <= MOST_LISTED;
    gathered.add(result, isListed);
    if (isListed) {
      listed.put(result.stamp().id(), ResultNumber.of(result, parts.spansStations));
    }
  }

  /** What the person should know before signing. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "Parts tested: %s. The master sample is result no. %s of station %s%s."
            .formatted(
                tested,
                master.seq(),
                master.stamp().station(),
                master.job().lot() == null ? "" : ", lot " + master.job().lot()));
    remarks.addAll(FormLines.findings(lines, parts.plan()));
    return remarks;
  }

  public void write(OutputStream out) throws IOException {
    Workbook workbook = Cells.workbook(out);
    FormSheet form =
        new FormSheet(workbook.newWorksheet("Dimensional results"), dimensions.widths());
    head(form, "Dimensional Test Results", 2, 3, 3, dimensions.widths().length - 8);
    dimensions.write(form, lines);
    form.gap();
    // In one row, so that a signature never lands on a page without what it signs for.
    String notice = "Blanket statements of conformance are unacceptable for any test results.";
    form.row(
        text(String.join("\n", remarks()) + "\n" + head.records().sentence() + "\n" + notice)
            .over(6),
        text("Signature:\n\nTitle:\n\nDate:").over(dimensions.widths().length - 6));

    FormSheet summary =
        new FormSheet(workbook.newWorksheet("Process study"), ProcessStudy.widths());
    head(summary, "Initial Process Study", 2, 4, 3, 3);
    study.write(summary);
    Set<String> names = new HashSet<>(Set.of("dimensional results", "process study", "history"));
    for (ProcessStudy.Subject subject : study.charted()) {
      String name = Cells.sheetName(subject.line().number + " " + subject.line().name, names);
      FormSheet page = new FormSheet(workbook.newWorksheet(name), StudyCharts.widths());
      head(page, "Initial Process Study: " + subject.line().label(), 2, 2, 2, 2);
      new StudyCharts(subject.line(), subject.statistics()).write(page, study.verdict(subject));
    }
    workbook.finish();
  }

  /** In four boxes, each over so many columns. */
  private void head(FormSheet form, String name, int... spans) {
    String part = master.job().part();
    form.line(title("Production Part Approval, " + name));
    String[][] rows = {
      {
        "Organization",
        "Supplier/Vendor Code",
        "Inspection Facility",
        "Engineering Change Documents"
      },
      {
        head.get(Field.ORGANIZATION),
        head.get(Field.SUPPLIER_CODE),
        head.get(Field.FACILITY),
        head.get(Field.CHANGES)
      },
      {"Part Number", "Part Name", "Design Record Change Level", "Master Sample"},
      {
        head.get(Field.PART_NUMBER, part),
        head.get(Field.PART_NAME, part),
        Objects.toString(master.job().revision(), ""),
        "No. " + ResultNumber.of(master, parts.spansStations)
      }
    };
    for (int row = 0; row < rows.length; row++) {
      List<FormCell> cells = new ArrayList<>();
      for (int i = 0; i < spans.length; i++) {
        cells.add((row % 2 == 0 ? heading(rows[row][i]) : text(rows[row][i])).over(spans[i]));
      }
      form.row(cells);
    }
    form.gap();
  }
}
