package gaugestation.sheets.layouts;

import gaugestation.text.Names;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** What a word in a heading says of its column. The words are without accents. */
public enum HeadingWord {
  MEASURED(
      "act|actuals?|meas|measured|measurements?|readings?|observed|ist|ist(?:wert|mass)e?|messwerte?|gemessen"
          + "|mesure(?:e|s|es)?|reel(?:le)?|real|medid[oa]s?|misurat[oa]|rilevato|gemeten|zmierzon.|nameren.+"
          + "|факт.*|измерен.*|实测值?|実測値|測定値|测量值"),
  /** As likely a nominal size or a verdict as a reading. */
  VALUE("values?|results?|wert|ergebnis|valeur|valore?|resultat|resultado|значение|результат"),
  DEVIATION(
      "devn?|deviations?|diff|difference|delta|error|abw|.*abweichung|differenz|ecart|desv.*|scost.*|откл.*|偏差"),
  /** Of the drawing, or of the method. */
  SPECIFIED(
      "nom|nominal.?|target|spec.*|requirements?|drawing|.*tol|tol(?:er|ler).*|.*toleranz|limit.*|[ul][sct]l|upper|lower"
          + "|high|low|plus|minus|bonus|oot|exceed.*|soll.*|nenn.*|.*grenze.*|.*abmass|[ou](?:t|tg|gw|sg)|cible"
          + "|номинал.*|допуск.*|公差|qty|quantity|count|anzahl|status|verdict|pass|ok|temp|temperature?|uncertainty|resolution"),
  STATISTIC(
      "mean|average|avg|ave|x ?bar|r ?bar|median|range|min|minimum|max|maximum|sum|total|sigma|std?|stdd?ev|[cp][pm]k?"
          + "|mittel.*|durchschnitt|spannweite|summe|moyenne|etendue|media|promedio|rango|среднее|размах|平均值?"),
  FEATURE(
      "features?|char|characteristics?|dimension|balloon|.*merkmal|cara[ct]teristi.+|cote|параметр"),
  PART(
      "parts?|part(?:nb|no|nr|id)|serial.*|sn|s n|samples?|pieces?|workpiece|teile?|teile?n(?:r|ummer)|serien.+|werkstuck"
          + "|pieza|pezzo|peca|muestra|echantillon|деталь|образец|零件"),
  APPRAISER(
      "appraisers?|operators?|inspectors?|technician|assessor|prufer|bediener|operateur|controleur|operador|operatore"
          + "|evaluador|оператор|контролер"),
  TRIAL(
      "trials?|replicate|repeat|rep|run|durchgang|versuch|messung|messreihe|wiederholung|essai|repeti.+|ensayo|prueba"
          + "|intento|prova|попытка"),
  REFERENCE("ref|reference|standards?|attribute|truth|referenz|referencia");

  private static final int LONGEST = 200;

  private static final Pattern TIME = pattern("date|time|.*datum|zeit|fecha|data|дата|日期");

  private final Pattern words;

  HeadingWord(String words) {
    this.words = pattern(words);
  }

  public boolean isIn(String heading) {
    return words.matcher(plain(heading)).find();
  }

  public static boolean isOfTime(String heading) {
    return TIME.matcher(plain(heading)).find();
  }

  /** Finds any of them as a whole word of a {@link #plain} heading. A dot is any letter. */
  static Pattern pattern(String words) {
    return Pattern.compile("(?<![^ ])(?:" + words.replace(".", "[^ ]") + ")(?![^ ])");
  }

  /** "LastCal._Daté2" is "last cal date". */
  static String plain(String heading) {
    String parted =
        heading
            .substring(0, Math.min(heading.length(), LONGEST))
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}|ID)", " ");
    return Normalizer.normalize(Names.key(parted), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("\\P{L}+", " ")
        .strip();
  }
}
