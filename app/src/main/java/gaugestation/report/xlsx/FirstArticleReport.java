package gaugestation.report.xlsx;

import static gaugestation.report.xlsx.FormCell.heading;
import static gaugestation.report.xlsx.FormCell.plain;
import static gaugestation.report.xlsx.FormCell.text;
import static gaugestation.report.xlsx.FormCell.title;

import gaugestation.records.JobHeading;
import gaugestation.records.Result;
import gaugestation.report.xlsx.FormHead.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;

/** A first-article report on one part, laid out after forms 1 and 3 of AS9102 revision C. */
public final class FirstArticleReport {
  private final FormHead head;
  private final Result article;
  private final List<FormLine> lines;

  /** Whether it is known to have every feature of its drawing. */
  private final boolean complete;

  private final List<String> findings = new ArrayList<>();

  public FirstArticleReport(FormParts parts, FormHead head, ZoneId plant) throws IOException {
    this.head = head;
    this.article = parts.firstArticle();
    FormLines gathered = new FormLines();
    gathered.add(article, true);
    this.lines = gathered.against(parts.plan());
    this.complete = parts.plan() != null && lines.stream().noneMatch(FormLine::isMissing);
    JobHeading job = article.job();
    findings.add(
        "The first article is result no. %s of station %s%s, measured on %s%s%s."
            .formatted(
                article.seq(),
                article.stamp().station(),
                job.lot() == null ? "" : ", lot " + job.lot(),
                LocalDate.ofInstant(article.stamp().time(), plant),
                article.stamp().clockUnset() ? " (the clock was not set)" : "",
                job.operator() == null ? "" : " by " + job.operator()));
    findings.addAll(FormLines.findings(lines, parts.plan()));
  }

  /** What the person should know before signing. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(findings);
    List<String> empty = new ArrayList<>();
    Stream.of(Field.WORK_ORDER, Field.ORGANIZATION, Field.REASON, Field.NONCONFORMANCE)
        .filter(field -> head.get(field).isEmpty())
        .filter(field -> field != Field.NONCONFORMANCE || hasFault())
        .forEach(field -> empty.add(field.option()));
    if (!empty.isEmpty()) {
      remarks.add(
          "Required fields are empty. Fill them in, or give " + String.join(", ", empty) + ".");
    }
    return remarks;
  }

  private boolean hasFault() {
    return lines.stream().anyMatch(line -> line.notGood > 0);
  }

  public void write(OutputStream out) throws IOException {
    Workbook workbook = Cells.workbook(out);
    partNumberForm(new FormSheet(workbook.newWorksheet("Form 1"), 37, 37, 37, 37));
    FormSheet third = new FormSheet(workbook.newWorksheet("Form 3"), CharacteristicRows.widths());
    third.line(
        title("Form 3: Characteristic Accountability, Verification, and Compatibility Evaluation"));
    identity(third, 3, 2, 5, 2);
    new CharacteristicRows(article.stamp().id(), head.get(Field.NONCONFORMANCE))
        .write(third, lines);
    workbook.finish();
  }

  /** Fields 1 to 4, each over so many columns. */
  private void identity(FormSheet form, int... spans) {
    String part = article.job().part();
    form.row(
        heading("1. Part Number").over(spans[0]),
        heading("2. Part Name").over(spans[1]),
        heading("3. Serial Number").over(spans[2]),
        heading("4. FAIR Identifier").over(spans[3]));
    form.row(
        text(head.get(Field.PART_NUMBER, part)).over(spans[0]),
        text(head.get(Field.PART_NAME, part)).over(spans[1]),
        text(head.get(Field.SERIAL_NUMBER, Objects.toString(article.serial(), ""))).over(spans[2]),
        text(head.get(Field.FAIR, "FAIR-" + article.stamp().station() + "-" + article.seq()))
            .over(spans[3]));
  }

  private void partNumberForm(FormSheet form) {
    form.fitOnOnePage();
    form.line(title("First Article Inspection Report, Form 1: Part Number Accountability"));
    identity(form, 1, 1, 1, 1);
    headings(
        form,
        "5. Part Revision Level|6. Drawing Number|7. Drawing Revision Level|8. Additional Changes");
    form.row(
        text(head.get(Field.PART_REVISION)),
        text(head.get(Field.DRAWING)),
        text(Objects.toString(article.job().revision(), "")),
        text(head.get(Field.CHANGES)));
    headings(
        form,
        "9. Manufacturing Process Reference|10. Organization Name|11. Supplier Code|12. Purchase Order Number");
    form.row(
        Stream.of(Field.WORK_ORDER, Field.ORGANIZATION, Field.SUPPLIER_CODE, Field.PURCHASE_ORDER)
            .map(field -> text(head.get(field)))
            .toList());
    scope(form);
    form.gap();
    form.line(plain("For an assembly, list its components here."));
    headings(form, "15. Part Number|16. Part Name|17. Part Type|18. FAIR Identifier");
    for (int i = 0; i < 2; i++) {
      form.row(text(""), text(""), text(""), text(""));
    }
    form.gap();
    form.row(
        heading("19. Does FAIR Contain a Documented Nonconformance(s)?").over(2),
        FormCell.result(hasFault() ? "Yes" : "No", !hasFault()).over(2));
    signature(form, "20. FAIR Verified By", "21. Date");
    signature(form, "22. FAIR Reviewed/Approved By", "23. Date");
    signature(form, "24. Customer Approval", "25. Date");
    form.line(heading("26. Comments"));
    form.line(
        text(
            (head.get(Field.COMMENTS)
                    + "\n"
                    + String.join("\n", findings)
                    + "\n"
                    + head.records().sentence())
                .strip()));
    form.line(
        plain(
            "Laid out after AS9102 revision C. Form 2, on materials and special processes, is not included."));
  }

  private void scope(FormSheet form) {
    String baseline = head.get(Field.PARTIAL);
    // An inspection with gaps is not a full one, and only a person can call it partial.
    boolean full = baseline.isEmpty() && complete;
    headings(
        form,
        "13. Detail / Assembly|14. Full FAI / Partial FAI|Baseline Part Number and Revision|Reason for Full / Partial FAI");
    form.row(
        text(box(!head.assembly()) + " Detail    " + box(head.assembly()) + " Assembly"),
        text(box(full) + " Full FAI    " + box(!baseline.isEmpty()) + " Partial FAI"),
        text(baseline),
        text(head.get(Field.REASON)));
  }

  private static String box(boolean ticked) {
    return ticked ? "☒" : "☐";
  }

  private static void headings(FormSheet form, String names) {
    form.row(Stream.of(names.split("\\|", -1)).map(FormCell::heading).toList());
  }

  private static void signature(FormSheet form, String who, String when) {
    form.row(2, List.of(heading(who), text(""), heading(when), text("")));
  }
}
