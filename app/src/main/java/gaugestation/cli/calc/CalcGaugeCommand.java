package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.records.GaugeEnd;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;

@Command(
    name = "gauge",
    description = "Show the sizes of GO and NO-GO gauges, new and worn.",
    footer = {"", "Example: gauge-station calc gauge \"25 H7\" M10-6g"})
final class CalcGaugeCommand extends CalloutsCommand {

  CalcGaugeCommand() {
    super("Callout", "Gauge", "New min", "New max", "Worn at", "Unit");
  }

  @Override
  void answer(String drawn, Side side, TitleBlock block, CommandAnswer answer, TextTable rows) {
    String text = ThreadCallout.requirement(drawn, block).parts().get(0).text();
    GaugeSizes sizes = GaugeSizes.of(text, side, block);
    Unit unit = sizes.unit();
    answer.json().put("kind", sizes.kind());
    for (GaugeEnd which : List.of(GaugeEnd.GO, GaugeEnd.NO_GO)) {
      GaugeSizes.End end = which == GaugeEnd.GO ? sizes.go() : sizes.noGo();
      String name = Names.of(which).toUpperCase(Locale.ROOT);
      answer
          .json()
          .put(
              which.name().toLowerCase(Locale.ROOT),
              CommandAnswer.limits(end.fresh()).put("worn_mm", end.worn()));
      rows.add(
          which == GaugeEnd.GO ? text : "",
          name + " " + sizes.kind(),
          show(end.fresh().min(), unit),
          show(end.fresh().max(), unit),
          show(end.worn(), unit),
          unit.symbol());
      BigDecimal limit =
          (which == GaugeEnd.GO) == (sizes.side() == Side.INSIDE)
              ? sizes.part().lower()
              : sizes.part().upper();
      BigDecimal worn = end.worn();
      answer.work(
          name
              + ": from the part's limit "
              + unit.showWithSymbol(limit)
              + ", the middle lies at "
              + CommandAnswer.signed(unit.fromMm(end.fresh().middle().subtract(limit)))
              + (worn == null
                  ? ""
                  : " and the wear limit at "
                      + CommandAnswer.signed(unit.fromMm(worn.subtract(limit))))
              + "; the zone is "
              + unit.show(end.fresh().upper().subtract(end.fresh().lower()))
              + " wide.");
    }
    sizes
        .others()
        .forEach(
            (name, limits) ->
                rows.add(
                    "",
                    name,
                    show(limits.min(), unit),
                    show(limits.max(), unit),
                    "",
                    unit.symbol()));
    answer
        .json()
        .put(
            "others",
            sizes.others().entrySet().stream()
                .map(
                    other ->
                        new Json()
                            .put("name", other.getKey())
                            .putAll(CommandAnswer.limits(other.getValue())))
                .toList());
    sizes.basis().forEach(answer::note);
  }
}
