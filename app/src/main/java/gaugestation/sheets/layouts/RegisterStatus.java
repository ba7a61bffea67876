package gaugestation.sheets.layouts;

import gaugestation.records.GaugeStatus;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A gauge's status in a shop's own words. Only a whole cell counts, so "not ok" is never "ok". */
public enum RegisterStatus {
  OK(
      "ok|active|in (?:use|service|cal|calibration date|tolerance)|calibrated|current|valid|available|good|pass(?:ed)?|released|approved"
          + "|aktiv|i ?o|in ordnung|frei(?:gegeben)?|im einsatz|einsatzbereit|gultig|kalibriert|actif|en service|conforme"
          + "|activo|en uso|vigente|calibrado|attivo|in uso|ativo|em uso|годен|в работе|в эксплуатации"),
  DUE("due|due soon|bald fallig"),
  OVERDUE("overdue|past due|expired|uberfallig|abgelaufen|perime|vencido|scaduto|просрочен"),

  /** All that must not be used, but may come back. */
  WORN(
      "worn|defect(?:ive)?|damaged|broken|faulty|fail(?:ed)?|rejected|n ?ok|not ok|inactive|locked|blocked|(?:on )?hold|quarantined?"
          + "|lost|missing|do not use|not in (?:use|service)|out of (?:service|use|order|tol|tolerance|cal|calibration)"
          + "|(?:(?:in|under|out for|awaiting) )?repair|(?:out for|at|awaiting) cal(?:ibration)?|reference only"
          + "|gesperrt|defekt|inaktiv|n ?i ?o|verschlissen|verloren|in reparatur|hors service|defectueux|non conforme|bloque|perdu"
          + "|fuera de (?:servicio|uso)|defectuoso|danado|inactivo|fuori (?:uso|servizio)|guasto|inativo|не ?годен|брак|в ремонте"),
  RETIRED(
      "retired|scrap(?:ped)?|disposed|obsolete|withdrawn|ausgemustert|ausgesondert|verschrottet|reforme|rebute?|baja"
          + "|dismesso|rottamato|списан");

  private final Pattern words;

  RegisterStatus(String words) {
    this.words = Pattern.compile(words);
  }

  public static Optional<GaugeStatus> of(String cell) {
    String plain = HeadingWord.plain(cell);
    return Stream.of(values())
        .filter(status -> !LayoutCells.hasDigit(cell) && status.words.matcher(plain).matches())
        .map(status -> GaugeStatus.valueOf(status.name()))
        .findFirst();
  }
}
