package gaugestation.gauges;

import com.google.gson.JsonObject;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.WorksStandard;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.GaugeStatus;
import gaugestation.sheets.ColumnHeading;
import gaugestation.sheets.DateCell;
import gaugestation.sheets.NumberCell;
import gaugestation.sheets.SheetSize;
import gaugestation.sheets.SheetSource;
import gaugestation.sheets.SheetUnit;
import gaugestation.sheets.SizeColumn;
import gaugestation.sheets.SizeSheet;
import gaugestation.sheets.Spreadsheet;
import gaugestation.sheets.layouts.GaugeRegister;
import gaugestation.sheets.layouts.RegisterStatus;
import gaugestation.sheets.readers.GaugeListColumns;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Enters or updates the gauges of a list. */
public final class GaugeImport {
  private static final List<String> LENGTHS =
      List.of("for", "size", "go_new", "go_worn", "no_go_new", "no_go_worn", "measured");

  private static final String NO_DATE = "(?i)-?|n/a";

  /** A year or a month is not always as many days. */
  private static final int CALENDAR_SLACK_DAYS = 3;

  /** Sizes that a master may have, 99.999 among them. */
  private static final Limits MASTERS = new Limits(BigDecimal.ZERO, BigDecimal.valueOf(600));

  private final Spreadsheet sheet;
  private final Set<DateCell.Order> lastOrders;
  private final Set<DateCell.Order> dueOrders;
  private final SizeSheet sizes;
  private final WorksStandard works;
  private final GaugeBookWriter bookWriter;
  private final SignOff signOff;

  private GaugeImport(
      SheetSource source, WorksStandard works, GaugeBookWriter bookWriter, SignOff signOff) {
    List<String> optional =
        Stream.concat(GaugeForm.FIELDS.stream(), GaugeListColumns.STATE.stream()).toList();
    this.sheet =
        Spreadsheet.read(
            source,
            ColumnHeading.of(List.of("id"), optional),
            new GaugeRegister(Stream.concat(Stream.of("id"), optional.stream()).toList()));
    this.lastOrders = orders("last_check");
    this.dueOrders = orders("due_date");
    this.sizes =
        SizeSheet.ofList(sheet, LENGTHS.stream().filter(sheet::has).map(this::lengths).toList());
    this.works = works;
    this.bookWriter = bookWriter;
    this.signOff = signOff;
  }

  private Set<DateCell.Order> orders(String column) {
    return DateCell.orders(sheet.rows().map(row -> row.peek(sheet.place(column))).toList());
  }

  private SizeColumn lengths(String name) {
    return SizeColumn.of(sheet.place(name), SheetUnit.MM);
  }

  /** Every gauge of the file, or none. Returns their number. */
  public static int read(
      SheetSource source, WorksStandard works, GaugeBookWriter bookWriter, SignOff signOff)
      throws IOException {
    return new GaugeImport(source, works, bookWriter, signOff).enterAll();
  }

  private int enterAll() throws IOException {
    Path file = sheet.source().file();
    List<Spreadsheet.Row> rows = sheet.rows().toList();
    GaugeListColumns.check(sheet, rows);
    return bookWriter.together(
        () -> {
          List<Finding> mistakes = new ArrayList<>();
          Set<String> seen = new HashSet<>();
          for (Spreadsheet.Row row : rows) {
            try {
              if (!seen.add(Names.key(row.cell("id")))) {
                throw new MetrologyException(
                    "\""
                        + row.cell("id")
                        + "\" has another row above. Give each gauge one row and its own id.");
              }
              enter(row);
            } catch (MetrologyException e) {
              mistakes.add(Finding.mistake(file, row.line(), String.valueOf(e.getMessage())));
            }
          }
          if (rows.isEmpty()) {
            mistakes.add(
                Finding.mistake(
                    file,
                    sheet.headerLine(),
                    "There is no gauge below this header. Add a row for each."));
          }
          if (!mistakes.isEmpty()) {
            throw new BadInput(mistakes);
          }
          return rows.size();
        });
  }

  private void enter(Spreadsheet.Row row) throws IOException {
    Map<String, String> fields = new HashMap<>();
    Stream.concat(Stream.of("id", "measured"), GaugeForm.FIELDS.stream())
        .forEach(name -> fields.put(name, withUnit(row, name)));
    fields.values().removeIf(String::isEmpty);
    String id = RequiredGauge.checkedId(fields.getOrDefault("id", ""));
    Optional<GaugeState> before = bookWriter.book().find(id);
    if (before.isPresent()) {
      // The book has counted those itself.
      fields.remove("uses");
    } else if (Stream.of("kind", "for", "size").noneMatch(sheet::has)) {
      fields.put("kind", Names.of(RequiredGauge.Kind.INSTRUMENT));
    }
    takeDueDate(row, before, fields);
    Gauge gauge = new GaugeForm(fields, works).fill(id, before.map(GaugeState::gauge).orElse(null));
    BigDecimal size = gauge.size();
    if (size != null) {
      new SheetSize(size, SheetUnit.MM).measured(MASTERS);
    }
    String status = status(row.cell("status"));
    LocalDate checked = lastCheck(row).orElse(null);
    GaugeState state = bookWriter.save(gauge, signOff);

    // A gauge that has a log goes by that, except that a file can lock it.
    boolean fresh = state.history().lines().stream().noneMatch(GaugeHistory.Line::isFinding);
    if (fresh && (checked != null || !row.cell("measured").isEmpty())) {
      state =
          bookWriter.record(
              id, firstCheck(row, gauge, fields.getOrDefault("measured", ""), status));
    }
    if (!fresh && checked != null && !lastCheck(state).equals(Optional.of(checked))) {
      sheet
          .source()
          .note(
              row.line(),
              id
                  + " has a log, so its last_check is not taken. Enter a new check with: gauge-station gauges record");
    }
    if (status.equals("retired")) {
      bookWriter.retire(id, "imported", null);
    } else if (status.equals("worn") && state.status().compareTo(GaugeStatus.WORN) < 0) {
      bookWriter.record(
          id, new GaugeBookWriter.Finding(null, null, false, null, "imported", null, null));
    } else if (status.equals("overdue") && fresh && !state.status().locks()) {
      throw new MetrologyException(
          "Its last check and interval do not make this gauge overdue, so it would come in unlocked. Correct them, or mark it worn.");
    }
  }

  /** In our own word; empty if there is none. */
  private static String status(String cell) {
    return cell.isEmpty()
        ? ""
        : RegisterStatus.of(cell)
            .map(Names::of)
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "Unknown status \"" + cell + "\". Use ok, due, overdue, worn or retired."));
  }

  private GaugeBookWriter.Finding firstCheck(
      Spreadsheet.Row row, Gauge gauge, String measured, String status) {
    GaugeCheck.Measured size =
        measured.isEmpty()
            ? null
            : new GaugeCheck.Measured(
                NumberCell.parseMm(measured, gauge.unit(), new Limits(null, null)),
                new JsonObject());
    String uses = row.cell("last_check_uses");
    return new GaugeBookWriter.Finding(
        size,
        null,
        status.equals("worn") ? Boolean.FALSE : size == null ? Boolean.TRUE : null,
        null,
        "imported",
        lastCheck(row)
            .orElseThrow(
                () ->
                    new MetrologyException("A measured size needs its date. Fill in last_check.")),
        uses.matches("\\d{1,9}") ? Long.valueOf(uses) : null);
  }

  /** The cell, with the unit that the sheet gives it if it has none of its own. */
  private String withUnit(Spreadsheet.Row row, String name) {
    String cell = Spreadsheet.unguarded(row.cell(name));
    if (!LENGTHS.contains(name)
        || !cell.matches("(?i)(?=.*\\d)(?:[^\\p{L}\"″”]|ø|dia|max|min|to|bis)+")
        || (name.equals("for") && ThreadCallout.parse(cell).isPresent())) {
      return cell;
    }
    return sizes
        .statedUnit(row, lengths(name))
        .map(unit -> withUnit(cell, name, unit))
        .orElse(cell);
  }

  private static String withUnit(String cell, String name, SheetUnit unit) {
    boolean callout = name.equals("for") || name.endsWith("_new");
    if (callout && unit != SheetUnit.MM && unit != SheetUnit.INCH) {
      throw new MetrologyException(
          "\"%s\" is a callout, and the file gives it in %s. Write mm or in behind it."
              .formatted(cell, unit.symbol()));
    } else if (name.equals("for") && unit == SheetUnit.MM) {
      return cell;
    }
    return callout || cell.contains("/")
        ? cell + " " + unit.symbol()
        : NumberCell.parse(cell, unit, new Limits(null, null)).mm().toPlainString() + " mm";
  }

  /** The book keeps an interval, so a due date becomes the days from the last check. */
  private void takeDueDate(
      Spreadsheet.Row row, Optional<GaugeState> before, Map<String, String> fields) {
    String text = row.cell("due_date");
    LocalDate due = text.matches(NO_DATE) ? null : DateCell.read(text, dueOrders);
    // In an exported list, the one of the two that was changed counts.
    String known =
        before.map(state -> String.valueOf(state.gauge().care().intervalDays())).orElse("");
    String stated = known.equals(fields.get("interval_days")) ? null : fields.get("interval_days");

    if (due == null || before.flatMap(GaugeState::dueDate).equals(Optional.of(due))) {
      return;
    }
    LocalDate last =
        lastCheck(row)
            .or(() -> before.flatMap(state -> lastCheck(state)))
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "A due date counts from the gauge's last check. Fill in last_check, or empty due_date."));
    long days = ChronoUnit.DAYS.between(last, due);
    if (days < 1) {
      throw new MetrologyException(
          "The due date %s is not after the last check on %s. Correct one of them."
              .formatted(due, last));
    } else if (stated != null
        && !(stated.matches("\\d{1,9}([.,]0+)?")
            && Math.abs(Long.parseLong(stated.replaceFirst("[.,].*", "")) - days)
                <= CALENDAR_SLACK_DAYS)) {
      throw new MetrologyException(
          "The due date is %s days after the last check, but interval_days is %s. Correct or empty one of them."
              .formatted(days, stated));
    }
    fields.put("interval_days", String.valueOf(days));
  }

  private Optional<LocalDate> lastCheck(Spreadsheet.Row row) {
    return Optional.of(row.cell("last_check"))
        .filter(text -> !text.matches(NO_DATE))
        .map(text -> DateCell.read(text, lastOrders));
  }

  private static Optional<LocalDate> lastCheck(GaugeState state) {
    return state.history().lastCheck().map(check -> state.date(check.time()));
  }
}
