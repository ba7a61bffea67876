package gaugestation.report;

import com.google.gson.JsonObject;
import gaugestation.gauges.Calibration;
import gaugestation.gauges.Gauge;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.WearChart;
import gaugestation.metrology.Unit;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.GaugeEnd;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The record of a gauge's last check, as one page. It claims no accreditation. */
public final class GaugeCertificate {
  private static final int LOG_LINES = 7;

  private final GaugeState state;
  private final Gauge gauge;
  private final GaugeCheck check;
  private final HtmlPage page;

  private GaugeCertificate(GaugeState state) {
    this.state = state;
    this.gauge = state.gauge();
    this.check =
        state
            .history()
            .lastCheck()
            .orElseThrow(
                () ->
                    new BadInput(
                        state.gauge().id()
                            + " has no check to certify. Record one with: gauge-station gauges record"));
    this.page = new HtmlPage("Gauge certificate " + gauge.id());
  }

  public static String html(GaugeState state, String station) {
    return new GaugeCertificate(state).write(station);
  }

  private String write(String station) {
    boolean failed = state.history().hasFailed(check);
    page.element(
        "p",
        failed || state.status().locks() ? "bad" : "good",
        (failed ? "Failed" : "Passed")
            + " its check of "
            + state.date(check.time())
            + ". Status on "
            + state.date(state.now())
            + ": "
            + Names.of(state.status())
            + ".");
    if (!failed && state.history().wasFoundOut(check)) {
      page.element(
          "p",
          "notice",
          "It was out as found, and passed after adjustment. The parts that it accepted since its last good check are recalled.");
    }
    Gauge.Care care = gauge.care();
    Gauge.Fit fit = gauge.fit();
    page.section("Identity")
        .facts(
            "Gauge",
            gauge.id(),
            "Kind",
            Names.of(gauge.kind()).replace('-', ' '),
            "Description",
            care.description(),
            "For",
            gauge.purpose().isEmpty() ? null : gauge.purpose(),
            "Part's limits",
            fit == null ? null : fit.limits().show(fit.unit()),
            "Station",
            station,
            "Place",
            care.place(),
            "Role",
            care.role() == Gauge.Role.FINAL ? "final inspection" : "machine",
            "Reference temperature",
            care.referenceCelsius().toPlainString() + " °C",
            "Uses",
            state.uses(),
            "Checked by",
            check.by(),
            "Next check",
            WearLogTable.nextCheck(state));
    Calibration calibration = check.calibration();
    if (calibration != null) {
      calibration(calibration);
    } else {
      results(fit != null && fit.thread() != null);
    }
    log();
    page.element(
        "p",
        "small",
        "This is the shop's own record, written by Gauge Station on "
            + state.date(state.now())
            + ". It is not the certificate of an accredited laboratory.");
    return page.element("p", "sign", "Date and signature").toString();
  }

  /** Shifts on the master are the fixture's affair, and would crowd the checks out. */
  private void log() {
    if (gauge.kind() == RequiredGauge.Kind.INSTRUMENT) {
      page.section("Log");
    } else {
      page.section("Wear");
      WearChart.of(state, Language.EN).ifPresent(page::chart);
      page.paragraph(state.outlook(Language.EN));
    }
    List<List<String>> log =
        state.history().lines().stream()
            .filter(line -> line.shift().isEmpty())
            .map(line -> WearLogTable.row(state, line))
            .toList();
    int lines = state.history().lines().size();
    page.table(
        WearLogTable.header(gauge), log.subList(Math.max(0, log.size() - LOG_LINES), log.size()));
    if (log.size() > LOG_LINES) {
      page.paragraph("These are the last " + LOG_LINES + " of " + lines + " lines of the log.");
    }
  }

  private void calibration(Calibration calibration) {
    BigDecimal uncertainty = calibration.uncertainty();
    page.section("Calibration against gauge blocks")
        .facts(
            "Finding",
            CalibrationTable.finding(calibration),
            "Adjusted",
            calibration.isAdjusted() ? "yes" : "no",
            "Gauge blocks",
            Objects.requireNonNullElse(calibration.blocks(), "not stated"),
            "Uncertainty U (k = 2)",
            uncertainty == null ? "not stated" : BudgetTable.microns(uncertainty.doubleValue(), 1))
        .paragraph(
            "The error is the reading less the block. Decision rule: simple acceptance. An error on its limit is good, and the uncertainty is not taken off the limit.")
        .table(CalibrationTable.header(calibration), CalibrationTable.rows(calibration));
  }

  private void results(boolean thread) {
    page.section(thread ? "Limits and results: pitch diameter" : "Limits and results");
    List<List<String>> rows = new ArrayList<>();
    row(
            gauge.kind() == RequiredGauge.Kind.LIMIT_GAUGE ? "GO" : "Size",
            GaugeEnd.GO,
            gauge.go(),
            check.go())
        .ifPresent(rows::add);
    row("NO-GO", GaugeEnd.NO_GO, gauge.noGo(), check.noGo()).ifPresent(rows::add);
    if (!rows.isEmpty()) {
      page.table(
          List.of("End", "New", "Wear limit", "Measured", "Uncertainty U (k = 2)", "Finding"),
          rows);
    }
    if (check.passed() != null) {
      page.paragraph(
          "Checked without a size, as by a check plug: "
              + (check.passed() ? "passed." : "failed."));
    }
    page.paragraph(
        "Decision rule: simple acceptance. A size on a limit is good, and the uncertainty is not taken off the limits.");
    if (thread) {
      method(check.go(), check.noGo());
    }
  }

  private Optional<List<String>> row(
      String name,
      GaugeEnd which,
      GaugeSizes.@Nullable End end,
      GaugeCheck.@Nullable Measured measured) {
    if (end == null && measured == null) {
      return Optional.empty();
    }
    Unit unit = gauge.unit();
    BigDecimal uncertainty =
        measured == null ? null : Json.decimal(measured.how(), "uncertainty_mm");
    String finding = "";
    if (measured != null && end != null) {
      boolean tooFull =
          !end.fresh().contains(measured.size())
              && measured.size().compareTo(end.fresh().middle()) * gauge.wearSign() < 0;
      finding =
          measured.isOut(gauge, which)
              ? "outside its limits"
              : tooFull ? "fuller than new: may reject good parts" : "within its limits";
    }
    return Optional.of(
        List.of(
            name,
            end == null ? "nominal " + gauge.purpose() : end.fresh().show(unit),
            end == null ? "none" : unit.showWithSymbol(gauge.wearLimit(end)),
            measured == null ? "not measured" : unit.showWithSymbol(measured.size()),
            measured == null
                ? ""
                : uncertainty == null
                    ? "not stated"
                    : BudgetTable.microns(uncertainty.doubleValue(), 1),
            finding));
  }

  /** Both ends are measured with one set-up, so one budget fits on the page and serves for both. */
  private void method(GaugeCheck.@Nullable Measured go, GaugeCheck.@Nullable Measured noGo) {
    if (go == null) {
      return;
    }
    JsonObject how = go.how();
    page.section("Method and uncertainty of the GO end");
    if (!how.has("category")) {
      page.paragraph(
          "The pitch diameter was entered as a finished size. Its category, and what was measured and what assumed, are not on record.");
      return;
    }
    page.facts(
        "Category (EURAMET cg-10)",
        Json.text(how, "category"),
        "Method",
        Json.text(how, "method") + ", by " + Json.text(how, "calculation"),
        "Measured",
        Json.text(how, "measured"),
        "Assumed",
        Json.text(how, "assumed"),
        "Reading",
        gauge.unit().showWithSymbol(how.get("reading_mm").getAsBigDecimal()),
        "Probe",
        Unit.MM.showWithSymbol(how.get("probe_mm").getAsBigDecimal())
            + ", "
            + Json.text(how, "force_n")
            + " N"
            + (how.has("wires") ? ", " + Json.text(how, "wires") : ""));
    page.table(BudgetTable.HEADER, BudgetTable.rows(BudgetTable.read(how)));
    if (noGo != null) {
      JsonObject other = noGo.how();
      page.paragraph(
          "NO-GO, with the same set-up and inputs: reading %s, category %s, assumed: %s."
              .formatted(
                  gauge.unit().showWithSymbol(other.get("reading_mm").getAsBigDecimal()),
                  Json.text(other, "category"),
                  Json.text(other, "assumed")));
    }
  }
}
