package gaugestation.metrology;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one characteristic of any kind but a parallel thread. {@link LookAlikes} gave its text. */
record CharacteristicParser(TitleBlock block, Consumer<String> notes) {
  private static final Pattern VISUAL =
      Pattern.compile("(?i)(?:visual(?: check| inspection)?|sichtprüfung)(?: ?[:-] ?.*)?");
  private static final Pattern REFERENCE =
      Pattern.compile("\\((.+)\\)(?i: ?REF\\.?)?|(.+?) (?i:REF(?:ERENCE)?\\.?)");
  private static final Pattern BASIC =
      Pattern.compile("\\[(.+)]|(.+?)(?: -)? \\(?(?i:BASIC|BSC|TED)\\.?\\)?");
  private static final Pattern NPT =
      Pattern.compile(
          "(?i)(?:NPT ?)?(\\d[\\d /-]*?)\"?(?: ?[-x] ?(\\d{1,2}(?:\\.5| 1/2)?))?(?: ?-? ?NPT)?");
  private static final Pattern SHAPE =
      Pattern.compile("(SØ|SR|CR|R|□|⌒|⌢|(?i:RAD\\.? |SQ\\.? )) ?(?=[\\d.]|(?i:max|min))");
  private static final Pattern REPEATED =
      Pattern.compile("(.*[A-Za-z] ?\\d{1,2}) ?(?:\\(([-+±\\d./ ]+)\\)|( [-+±][-+\\d./ ]+))");
  private static final Pattern DUAL = Pattern.compile(" ?\\[(Ø?[\\d.]+)[-+±\\d./ ]*]");
  private static final Pattern FIRST_NUMBER = Pattern.compile("\\d*\\.?\\d+");

  /** Threads per inch of each NPT size, by ASME B1.20.1. */
  private static final Map<String, String> NPT_SIZES =
      Map.of(
          "1/16|1/8",
          "27",
          "1/4|3/8",
          "18",
          "1/2|3/4",
          "14",
          "1|1 1/4|1 1/2|2",
          "11.5",
          "2 1/2|3|3 1/2|[4-6]|8|1[02468]|2[04]",
          "8");

  /**
   * Whether there is no sign of any other kind, so that a plain size's refusal is the right one.
   */
  static boolean isPlainSize(String text, TitleBlock block) {
    return text.matches("(?:Ø|(?i:max|min|dia|mm|[uµ]m|inch|in|to|bis)|[-+±\\d./ \"≤≥<>=])*")
        || text.matches(
            "Ø? ?\\d*\\.?\\d+(?: ?(?:mm|in|\"))? ?[A-Za-z]{1,2}(?: ?\\d+(?: ?/? ?[a-z]{1,2} ?\\d+)?)?(?<![xX]\\d{1,9}|Ra|Rz)")
        || text.contains("2768")
        || block.works().names().stream().anyMatch(text::endsWith);
  }

  /** Whether an x in it is no "by", and it is no thread. */
  boolean isOwnKind(String text) {
    return Stream.of(VISUAL, REFERENCE, BASIC).anyMatch(kind -> kind.matcher(text).matches())
        || text.toUpperCase(Locale.ROOT).contains("NPT")
        || FrameParser.starts(text);
  }

  Callout parse(String text) {
    Matcher dual = DUAL.matcher(text);
    Matcher reference = REFERENCE.matcher(text);
    Matcher basic = BASIC.matcher(text);
    if (VISUAL.matcher(text).matches()) {
      return attribute(text, Characteristic.VISUAL);
    } else if (text.toUpperCase(Locale.ROOT).contains("NPT")) {
      return taperThread(text);
    } else if (FrameParser.starts(text) && !dual.find()) {
      return new FrameParser(text, block, notes).parse().orElseThrow();
    } else if (reference.matches()) {
      return unjudged(text, reference, Characteristic.REFERENCE);
    } else if (basic.matches()) {
      return unjudged(text, basic, Characteristic.BASIC);
    } else if (dual.reset().find()) {
      return inTwoUnits(text, dual);
    } else if (QuantityParser.isAngle(text)) {
      return QuantityParser.angle(text, block, null);
    }
    return QuantityParser.roughness(text, block, notes).orElseGet(() -> sizeOrQuantity(text));
  }

  private Callout sizeOrQuantity(String text) {
    try {
      return size(text);
    } catch (MetrologyException e) {
      return QuantityParser.withUnit(text).orElseThrow(() -> e);
    }
  }

  private Callout size(String text) {
    Matcher shape = SHAPE.matcher(text);
    Matcher repeated = REPEATED.matcher(text);
    if (shape.lookingAt()) {
      String bare = text.substring(shape.end());
      if (shape.group(1).equals("CR")) {
        notes.accept("CR also forbids flats and reversals, which the station does not judge.");
      } else if (shape.group(1).equals("R")
          && block.general() != null
          && Callout.isBareSize(bare)) {
        notes.accept("It has ISO 2768's tolerance for lengths. That for a broken edge is wider.");
      }
      return block.callout(bare).written(text);
    } else if (!repeated.matches()) {
      return block.callout(text);
    }
    Callout fit = block.callout(repeated.group(1));
    String again = requireNonNullElse(repeated.group(2), repeated.group(3)).strip();
    String nominal =
        again.matches("[-+±].*|0 ?[-+/].*")
            ? Decimals.plain(requireNonNullElse(fit.nominal(), BigDecimal.ZERO)) + " "
            : "";
    if (!TitleBlock.NONE.callout(nominal + again).limits().isSameAs(fit.limits())) {
      throw new MetrologyException(
          "\"%s\" gives other limits than its class, which has %s. Ask which are meant."
              .formatted(text, fit.limits().show(fit.unit())));
    }
    return fit;
  }

  /** ISO 2768 has a table of its own for a chamfer's height. */
  Callout chamfer(String height) {
    GeneralTolerance general = block.general();
    Callout size = parse(height);
    BigDecimal nominal = size.nominal();
    return general == null || nominal == null || !Callout.isBareSize(height)
        ? size
        : new Callout(height, nominal, general.edgeLimits(nominal), size.unit(), Side.UNKNOWN);
  }

  /**
   * The first value counts. The one in brackets tells its unit, by being 25.4 times more or less.
   */
  private Callout inTwoUnits(String text, Matcher dual) {
    Matcher first = FIRST_NUMBER.matcher(text);
    double second =
        new BigDecimal(dual.group(1).replaceAll("Ø|\\.(?=.*\\.)|\\.$", "").replaceFirst("^$", "0"))
            .doubleValue();
    double ratio = first.find() ? second / Double.parseDouble(first.group()) : 0;
    if (!(Math.abs(ratio / 25.4 - 1) < 0.1 || Math.abs(ratio * 25.4 - 1) < 0.1)) {
      throw new MetrologyException(
          "\""
              + text
              + "\" has a value in square brackets that is not the same in the other unit. Leave one of them out.");
    }
    return new CharacteristicParser(
            block.withUnit(ratio > 1 ? Unit.INCH : Unit.MM).withoutGeneral(), notes)
        .parse(dual.replaceAll(" ").replaceAll(" +", " ").strip());
  }

  private Callout unjudged(String text, Matcher form, Characteristic kind) {
    String inner = requireNonNullElse(form.group(1), form.group(2)).strip();
    String value = SHAPE.matcher(inner).replaceFirst("").replaceFirst("^Ø ?", "");
    boolean angle = QuantityParser.isAngle(value);
    if (!angle && !Callout.isBareSize(value)) {
      throw new MetrologyException(
          "\""
              + text
              + "\" is marked as not to be judged, but is no single size. Write it like (25) or 25 basic.");
    }
    Unit unit = angle ? Unit.DEGREE : Length.parse(value).unit().orElse(block.unit());
    notes.accept(
        "\"" + text + "\" is a " + kind.noun() + " size, so it is not measured or judged.");
    return new Callout(text, unit.read(value), Limits.NONE, unit, Side.UNKNOWN, kind, null);
  }

  private Callout taperThread(String text) {
    Matcher form = NPT.matcher(text.replaceFirst("^(?i)((?:NPT ?)?\\d)-(\\d/\\d)", "$1 $2"));
    String perInch =
        NPT_SIZES.entrySet().stream()
            .filter(size -> form.matches() && form.group(1).strip().matches(size.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "\""
                            + text
                            + "\" is no NPT size. Write it like 1/4-18 NPT. For NPTF and the like, give the gauge a feature with a plain size."));
    if (form.group(2) != null && !form.group(2).replace(" 1/2", ".5").equals(perInch)) {
      throw new MetrologyException(
          "\"" + text + "\" must have " + perInch + " threads per inch. Check it.");
    }
    notes.accept(
        "NPT is judged by its L1 gauge, which must stand flush within one turn when hand tight.");
    return attribute(form.group(1).strip() + "-" + perInch + " NPT", Characteristic.TAPER_THREAD)
        .as(Characteristic.TAPER_THREAD, Unit.INCH);
  }

  private Callout attribute(String text, Characteristic kind) {
    return new Callout(text, null, Limits.NONE, block.unit(), Side.UNKNOWN, kind, null);
  }
}
