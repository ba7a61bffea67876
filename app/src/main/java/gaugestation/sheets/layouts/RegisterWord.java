package gaugestation.sheets.layouts;

import java.util.regex.Pattern;

/** What a word in a gauge register says. The words are without accents. */
enum RegisterWord {
  ID(
      "id|ident.*|asset|tag|inv|inventa.+|prufmittel(?:nr|nummer)|code|codigo|codice|kennung|инв.*|编号|管理番号"),
  NUMBER("no|nr|n|num|number|nummer|numero|номер"),
  MAKERS("serial.*|sn|s n|serien.+|serie|model.?|cert.*|zertifikat.*|part|order|заводско.+"),
  DESCRIPTION(
      "description|desc|name|designation|bezeichnung|benennung|descri[pzc].+|наименование|名称"),
  PLACE(
      "place|location|department|dept|standort|ort|lagerort|einsatzort|emplacement|ubicaci.+|ubicazione|local|место.*"),
  REMARK("remarks?|notes?|comments?|bemerkung.*|remarques?|observa.+|примечание"),
  STATUS("status|state|condition|zustand|etat|statut|estado|stato|stav|stan|статус|состояние|状态"),
  LAST(
      "last|calibrated|checked|letzte.?|zuletzt|dernier.?|ultim[ao]|laatste|ostatni.?|posledni|последн.+"),
  CHECK("cal|calib.*|kalib.*|check|pruf.*|etalonnage|verification|taratura|поверк.+|калибровк.+"),
  NEXT(
      "next|due|expir.+|until|recal.*|nachste.?|fallig.*|bis|prochain.?|echeance|proxim[ao]|vencim.+|prossim[ao]|scadenza"
          + "|volgende|nastepn.+|pristi|следующ.+"),
  OTHER_DATE(
      "purchased?|bought|acquired|received|issued?|used?|warranty|guarantee|created|modified|updated?|returned|moved|seen"
          + "|.*kauf.*|anschaffung.*|garantie|achat|compra|garantia|acquisto"),
  INTERVAL(
      "interval.*|freq.*|cycle|period.*|.*intervall|.*zyklus|turnus|frecuencia|период.*|интервал"),
  DAYS("d|days?|tagen?|tag|jours?|dias?|giorni|дн.+"),
  WEEKS("w|wks?|weeks?|weekly|wochen?|semaines?|semanas?"),
  MONTHS("m|mos?|mths?|months?|monthly|mon|monat.*|mois|mes|meses|mesi|мес.*"),
  YEARS("y|yrs?|years?|yearly|annual(?:ly)?|jahre?n?|jahrlich|ans?|anos?|anual|ann[oi]|года?|лет"),
  YES("yes|y|true|x|ja|oui|si|да"),
  NO("no|n|false|nein|non|нет");

  private final Pattern words;

  RegisterWord(String words) {
    this.words = HeadingWord.pattern(words);
  }

  boolean isIn(String text) {
    return words.matcher(HeadingWord.plain(text)).find();
  }

  boolean is(String text) {
    return words.matcher(HeadingWord.plain(text)).matches();
  }
}
