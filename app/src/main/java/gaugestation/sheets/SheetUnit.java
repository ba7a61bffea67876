package gaugestation.sheets;

import gaugestation.metrology.Unit;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of length in a file, by the words that it goes by. */
public enum SheetUnit {
  MM("mm", "1", "mm|mil+[ií]m[eè]t\\p{L}*|мм|миллиметр\\p{L}*|міліметр\\p{L}*|毫米|ミリ|metric"),
  MICRON(
      "µm",
      "0.001",
      "[uμ]m|μ|mi[ck]ron\\p{L}{0,3}|micras?|mi[ck]r[oó]m[eè]t(?:er|re|ro)s|мкм|микрон\\p{L}*|微米"),
  CM("cm", "10", "cm|[cz]ent[ií]m[eè]t\\p{L}*|см|厘米"),
  INCH(
      "in",
      "25.4",
      "in|inch|inches|ins|\"|′′|''|”|imperial|zoll|pouces?|po|pollic[ei]|pulg|pulgadas?|pol|polegadas?"
          + "|duim|tum|tommer?|tuuma\\p{L}*|cal|cale|cali|calach|palec|palc\\p{L}+|hüvelyk\\p{L}*|inç"
          + "|дюйм\\p{L}*|ίντσ\\p{L}+|英寸|インチ|인치"),
  THOU("thou", "0.0254", "thou|mils?|thousandths"),
  MICROINCH("µin", "0.0000254", "[uμ]in(?:ch)?|microinch(?:es)?");

  private final String symbol;
  private final BigDecimal mm;
  private final Pattern words;

  SheetUnit(String symbol, String mm, String words) {
    this.symbol = symbol;
    this.mm = new BigDecimal(mm);
    this.words = Pattern.compile("[(\\[]? ?(?:" + words + ")\\.? ?[)\\]]?");
  }

  public static SheetUnit of(Unit unit) {
    return unit == Unit.INCH ? INCH : unit == Unit.MICRON ? MICRON : MM;
  }

  /** The unit, if the text is one and no more, with or without brackets. */
  public static Optional<SheetUnit> named(String text) {
    String key = Names.key(text);
    return Stream.of(values()).filter(unit -> unit.words.matcher(key).matches()).findFirst();
  }

  public String symbol() {
    return symbol;
  }

  public BigDecimal toMm(BigDecimal number) {
    return number.multiply(mm);
  }

  public double fromMm(double length) {
    return length / mm.doubleValue();
  }
}
