package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Angle;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Unit;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Computed quantities, each put into a table and into the JSON at once. */
final class FigureTable {
  private final TextTable table;
  private final Json json;
  private final Unit unit;

  FigureTable(String heading, Json json, Unit unit) {
    this.table = TextTable.ofLines(List.of(heading));
    this.json = json;
    this.unit = unit;
  }

  TextTable table() {
    return table;
  }

  /** A length as the table shows it. */
  String show(double mm) {
    return CommandAnswer.length(mm, unit) + " " + unit.symbol();
  }

  void length(String label, String key, double mm) {
    add(label, show(mm), key + "_mm", Decimals.round(mm, unit == Unit.MM ? 4 : 5));
  }

  void microns(String label, String key, double mm) {
    add(label, microns(mm), key + "_mm", Decimals.round(mm, 5));
  }

  static String microns(double mm) {
    return Decimals.round(1000 * mm, 1).toPlainString() + " µm";
  }

  void angle(String label, String key, double radians) {
    add(label, Angle.show(radians), key + "_deg", Decimals.round(Math.toDegrees(radians), 4));
  }

  void force(String label, String key, double newtons) {
    BigDecimal rounded = Decimals.round(newtons, newtons < 100 ? 1 : 0);
    add(label, rounded.toPlainString() + " N", key + "_n", rounded);
  }

  void ratio(String label, String key, double value) {
    add(label, Decimals.round(value, 3).toPlainString(), key, Decimals.round(value, 4));
  }

  void flag(String label, String key, boolean value) {
    add(label, value ? "yes" : "no", key, value);
  }

  void add(String label, String shown, String key, Object value) {
    // One width for all the tables of an answer, so that their values line up.
    table.add(String.format(Locale.ROOT, "  %-42s  %s", label, shown));
    json.put(key, value);
  }
}
