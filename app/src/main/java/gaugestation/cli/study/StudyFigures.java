package gaugestation.cli.study;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.Console;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Decimals;
import gaugestation.screen.ShopTerminal;
import gaugestation.sheets.SheetUnit;
import gaugestation.statistics.studies.StudyVerdict;
import gaugestation.text.Printable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the studies round and word their figures. What does not exist is null, or a dash. */
final class StudyFigures {
  private static final MathContext PRECISE = new MathContext(12);

  private StudyFigures() {}

  /** For JSON: without the noise of binary arithmetic. */
  static @Nullable BigDecimal precise(@Nullable Double figure) {
    return figure == null ? null : BigDecimal.valueOf(figure).round(PRECISE);
  }

  /** An index, a kappa or a percentage, as it is judged. */
  static String index(@Nullable Double figure) {
    return figure == null ? "-" : StudyVerdict.shown(figure).toPlainString();
  }

  static String digits(@Nullable Double figure) {
    if (figure == null) {
      return "";
    }
    BigDecimal rounded = BigDecimal.valueOf(figure).round(new MathContext(5)).stripTrailingZeros();
    return rounded.scale() > 10 ? rounded.toString() : rounded.toPlainString();
  }

  static String chance(@Nullable Double p) {
    return p == null ? "" : p < 0.0005 ? "<0.001" : Decimals.round(p, 3).toPlainString();
  }

  /** To the fourth digit of the scatter, so that a column of lengths lines up. */
  static String length(double mm, double scatterMm, SheetUnit unit) {
    int decimals = 3 - (int) Math.floor(Math.log10(unit.fromMm(scatterMm)));
    return Decimals.round(unit.fromMm(mm), Math.max(0, decimals)).toPlainString();
  }

  /** A length that was given, not worked out. */
  static String given(double mm, SheetUnit unit) {
    return Decimals.show(unit.fromMm(mm), 9) + " " + unit.symbol();
  }

  /** A study that has been worked out. */
  record Outcome(
      CommandAnswer answer, List<String> heading, String verdict, List<TextTable> tables) {
    Outcome(CommandAnswer answer, List<String> heading, String verdict, TextTable... tables) {
      this(answer, heading, verdict, List.of(tables));
    }

    /** Prints the JSON, or else the heading, the tables, the notes and last the verdict. */
    void print(Console console) throws IOException {
      if (!console.json()) {
        for (String line : heading) {
          print(line, console);
        }
        console.print("");
      }
      answer.print(console, tables.toArray(TextTable[]::new));
      if (!console.json()) {
        console.print("");
        print(verdict, console);
      }
    }

    private static void print(String text, Console console) throws IOException {
      for (String line : ShopTerminal.isPresent() ? Printable.wrapped(text) : List.of(text)) {
        console.print(line);
      }
    }
  }
}
