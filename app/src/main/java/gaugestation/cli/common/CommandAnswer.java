package gaugestation.cli.common;

import com.google.gson.JsonObject;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a calc command says beside its table: the JSON, notes, and on request the working. */
public final class CommandAnswer {
  private final boolean explain;
  private final Json json = new Json();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<String> working = new ArrayList<>();

  public CommandAnswer(boolean explain) {
    this.explain = explain;
  }

  public Json json() {
    return json;
  }

  public void note(String note) {
    notes.add(note);
  }

  public void work(String step) {
    if (explain) {
      working.add(step);
    }
  }

  /** The lines that follow the table. */
  public List<String> remarks() {
    return Stream.concat(working.stream(), notes.stream()).toList();
  }

  public JsonObject finished() {
    return json.putIfAny("notes", notes).putIfAny("working", working).object();
  }

  /** Prints the JSON, or else the tables and the remarks. */
  public void print(Console console, TextTable... tables) throws IOException {
    if (console.json()) {
      console.print(finished());
      return;
    }
    for (int i = 0; i < tables.length; i++) {
      if (i > 0 && !tables[i].isEmpty()) {
        console.print("");
      }
      tables[i].print(console);
    }
    print(remarks(), console);
  }

  public static void print(List<String> remarks, Console console) throws IOException {
    if (!remarks.isEmpty()) {
      console.print("");
    }
    for (String remark : remarks) {
      console.print(remark);
    }
  }

  /** A computed length for a table: four decimals in millimetres, five in inches. */
  public static String length(double mm, Unit unit) {
    return Decimals.round(unit == Unit.MM ? mm : mm / 25.4, unit == Unit.MM ? 4 : 5)
        .toPlainString();
  }

  public static String signed(BigDecimal number) {
    return (number.signum() > 0 ? "+" : "") + number.toPlainString();
  }

  public static Json limits(Limits limits) {
    return new Json().put("min_mm", limits.min()).put("max_mm", limits.max());
  }
}
