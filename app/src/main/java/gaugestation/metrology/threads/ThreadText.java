package gaugestation.metrology.threads;

import gaugestation.metrology.Length;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Typography;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A thread's callout made ready for matching.
 *
 * @param plain with single blanks, none around "x" and "-", and without the mark for left hand
 */
record ThreadText(String typed, String plain, boolean leftHand) {
  static final String NUMBER = "(\\d{1,3}(?:\\.\\d{1,5})?|\\.\\d{1,5})";

  /** "x1.5", "xPh3P1.5" or "x14(P7)": the lead, and the pitch if it is another. */
  static final String LEAD_AND_PITCH =
      "(?:x(?:Ph ?|L)?" + NUMBER + "(?:[ -]?\\(?P ?" + NUMBER + "\\)?)?)?";

  /** "1/2", "1 1/4", "1-1/4", "2" or ".250", with or without an inch mark. */
  static final String INCH_SIZE =
      "((?:\\d[ -]|\\d\\.(?=\\d/))?\\d{1,2}/\\d{1,2}|\\d{0,2}\\.\\d{1,5}|\\d{1,2})(?: ?(?:\"|in))?";

  private static final Pattern HAND =
      Pattern.compile("(?i)[ -]?(?<!P)(LH|RH|links|left[ -]hand)(?=$|[ -])");
  private static final Pattern TAPERED =
      Pattern.compile("R[cp]? ?\\d[ \\d]*/.*|R[cp] ?\\d.*|(?i:.*BSPT.*)");

  /** Not within a word, since a works standard may call a fit "running". */
  private static final Pattern THREAD_LIKE =
      Pattern.compile("(?i)(M|Tr|G|W|#) ?\\d.*|.*(?<![a-z])(UN|BS[WFP]).*");

  private static final Pattern OTHER =
      Pattern.compile("(?i)(S|Pg|Rd|MJ) ?\\d.*|.*(ACME|UNJ|BUTT).*");

  static ThreadText of(String text) {
    String plain =
        Typography.plain(text)
            .replaceAll("(?<=[\\d\"]) ?[x×X*] ?(?=[\\d.PL])", "x")
            .replaceAll(" ?- ?", "-")
            // American spellings: M8-1.25, 4 1/2 threads per inch, and UNR, which differs at the
            // root alone.
            .replaceFirst("^(M ?[\\d.]+)-(\\d(?:\\.\\d+)?)(?=$|[ -]\\d)", "$1x$2")
            .replaceFirst("-(\\d) 1/2 ?(?=UN|BS)", "-$1.5 ")
            .replace("UNR", "UN");
    Matcher hand = HAND.matcher(plain);
    boolean left = hand.find() && !hand.group(1).equalsIgnoreCase("RH");
    return new ThreadText(text.strip(), hand.replaceFirst(""), left);
  }

  Optional<Matcher> match(Pattern form) {
    return Optional.of(form.matcher(plain)).filter(Matcher::matches);
  }

  static BigDecimal inches(String size) {
    return size.contains("/") ? Length.fraction(size.replace('.', ' ')) : new BigDecimal(size);
  }

  /** The number of starts that a lead and a pitch give. */
  int starts(BigDecimal lead, BigDecimal pitch) {
    if (pitch.signum() == 0 || lead.remainder(pitch).signum() != 0 || lead.signum() == 0) {
      throw refusal(
          "has a lead that is no multiple of its pitch. Write it like M16xPh3P1.5 or Tr40x14(P7).");
    }
    return lead.divideToIntegralValue(pitch).intValue();
  }

  String hand() {
    return leftHand ? "-LH" : "";
  }

  MetrologyException refusal(String why) {
    return new MetrologyException("\"" + typed + "\" " + why);
  }

  MetrologyException noSuchClass(String wanted, List<String> nearest) {
    return refusal(
        "has the class %s, which does not exist for this thread. The nearest that do: %s."
            .formatted(wanted, String.join(", ", nearest)));
  }

  static String assumed(String threadClass) {
    return "The callout has no class, so " + threadClass + " is assumed.";
  }

  void refuseIfMeantAsThread() {
    if (TAPERED.matcher(plain).matches()) {
      throw refusal(
          "belongs to a tapered thread system, which has no fixed limits. Check it with a gauge, on a feature with a plain size, or as visual.");
    } else if (OTHER.matcher(plain).matches()) {
      throw refusal(
          "is a thread without a table here. Give the limits of its pitch diameter as the size, and its pitch and flanks.");
    } else if (plain.matches(".*\\d[A-Z](\\d[A-Z])?/\\d.*")
        && THREAD_LIKE.matcher(plain).matches()) {
      throw refusal(
          "is a fit of two threads. Give the class of the one that is measured, such as M10-6H or M10-6g.");
    } else if (THREAD_LIKE.matcher(plain).matches()) {
      throw refusal(
          "is not a thread that can be read. Write it like M10x1.5-6g, 1/4-20 UNC-2A, G 1/2 A, Tr 40x7-7e or 1/2 BSW medium bolt.");
    }
  }
}
