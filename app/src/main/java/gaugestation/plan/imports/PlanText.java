package gaugestation.plan.imports;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.DecimalTolerances;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Side;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.sheets.drawing.Drawing;
import gaugestation.sheets.drawing.DrawingEntry;
import gaugestation.sheets.drawing.DrawingHead;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plan as TOML, which knows the entry and the key that each of its lines came from. */
final class PlanText {
  /** Where a line came from. */
  record Origin(DrawingEntry entry, String key) {}

  private static final int WIDTH = 100;

  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, Origin> origins = new HashMap<>();

  /** The remarks are about the whole file. */
  PlanText(String fileName, Drawing drawing, List<String> remarks) {
    comment("Imported from " + fileName + ". Compare it with the drawing before the first part.");
    comment(
        "Values are typed until a feature names its instrument, as in instrument = \"micrometer\", or its limit gauge, as in gauge = \"PG-1\".");
    remarks.forEach(this::comment);
    if (!drawing.omitted().isEmpty()) {
      lines.add("");
      comment("NOT TAKEN. The station does not check these until you add them:");
      drawing.omitted().forEach(row -> comment("Line " + row.line() + ": " + row.describe()));
    }
    lines.add("");
    head(drawing.head());
    Map<String, String> names = new HashMap<>();
    drawing.entries().forEach(entry -> names.put(entry.id(), entry.name()));
    drawing.entries().forEach(entry -> feature(entry, names));
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  Optional<Origin> origin(int line) {
    return Optional.ofNullable(origins.get(line));
  }

  private void head(DrawingHead head) {
    key("part", head.part());
    key("revision", head.revision());
    key("unit", head.unit() == null ? null : head.planUnit().symbol());
    key("general_tolerance", head.general());
    if (!head.tolerances().isEmpty()) {
      lines.add("");
      comment("Plus or minus, for sizes without a tolerance of their own.");
      lines.add("[title_block]");
      DecimalTolerances.KEYS.forEach(key -> key(key, head.tolerances().get(key)));
    }
  }

  private void feature(DrawingEntry entry, Map<String, String> names) {
    if (!lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
    int start = lines.size();
    Balloon balloon = entry.balloon();
    lines.add("[[features]]  # line " + entry.line());
    key("name", entry.name());
    key("balloon", balloon.number());
    key("size", entry.size());
    key("side", entry.side() == Side.UNKNOWN ? null : Names.of(entry.side()));
    key("bonus_from", entry.bonusFrom() == null ? null : names.get(entry.bonusFrom()));
    Requirement.Part first =
        CalloutTrial.read(entry.size(), entry.unit()).map(read -> read.parts().get(0)).orElse(null);
    Callout callout = first == null ? null : first.callout();
    if (first != null && callout == null) {
      comment("The pitch diameter is typed. For a GO and NO-GO gauge, add its id as gauge.");
    } else if (first != null && callout != null && callout.kind() == Characteristic.TAPER_THREAD) {
      comment("Put the number that is marked on your L1 gauge here.");
      key("gauge", "L1 " + first.text());
    }
    if (balloon.critical()) {
      lines.add("critical = true");
    }
    key("zone", balloon.zone());
    key("note", balloon.note());
    entry.cautions().forEach(this::comment);
    for (int i = start; i < lines.size(); i++) {
      origins.put(i + 1, new Origin(entry, lines.get(i).replaceFirst(" .*", "")));
    }
  }

  /** Always in quotes, so that 12.10 stays 12.10. */
  private void key(String key, @Nullable String value) {
    String text = value == null ? "" : oneLine(value);
    if (text.contains("\"") && !text.contains("'")) {
      lines.add(key + " = '" + text + "'");
    } else if (!text.isEmpty()) {
      lines.add(key + " = \"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
    }
  }

  private void comment(String text) {
    StringBuilder line = new StringBuilder("#");
    for (String word : oneLine(text).split(" +", -1)) {
      if (line.length() > 3 && line.length() + word.length() >= WIDTH) {
        lines.add(line.toString());
        line = new StringBuilder("#  ");
      }
      line.append(' ').append(word);
    }
    lines.add(line.toString());
  }

  /** Half a surrogate pair cannot be written as UTF-8. */
  private static String oneLine(String text) {
    return Printable.line(text).replaceAll("[\\p{Cs}\\uFFFD-\\uFFFF]", "?").strip();
  }
}
