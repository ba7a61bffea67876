package gaugestation.metrology.threads;

import static gaugestation.metrology.Decimals.plain;
import static gaugestation.metrology.threads.ThreadText.LEAD_AND_PITCH;
import static gaugestation.metrology.threads.ThreadText.NUMBER;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.StandardTable;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Metric trapezoidal threads, with the limits of ISO 2903. */
record TrapezoidalThread(
    ThreadText text, BigDecimal size, BigDecimal pitch, int starts, @Nullable String stated)
    implements ThreadCallout {
  private static final StandardTable BY_PITCH = StandardTable.load("iso2903-by-pitch");
  private static final StandardTable BY_SIZE = StandardTable.load("iso2903-by-size");
  private static final Pattern FORM =
      Pattern.compile(
          "(?i:Tr) ?"
              + NUMBER
              + "(?=x)"
              + LEAD_AND_PITCH
              + "(?:[ -](\\d{1,2}[A-Za-z]))?(?:-[NL])?");

  /** What the pitch diameter's tolerance is multiplied by for 1, 2, 3, 4 and more starts. */
  private static final double[] BY_STARTS = {1, 1.12, 1.25, 1.4, 1.6};

  static Optional<TrapezoidalThread> parse(ThreadText text) {
    return text.match(FORM)
        .map(
            form -> {
              BigDecimal size = new BigDecimal(form.group(1));
              BigDecimal lead = new BigDecimal(form.group(2));
              BigDecimal pitch = form.group(3) == null ? lead : new BigDecimal(form.group(3));
              if (pitch.doubleValue() > size.doubleValue() / 2) {
                throw text.refusal(
                    "has a pitch too coarse for its size. With several starts write lead and pitch, such as Tr8x8(P2).");
              }
              return new TrapezoidalThread(
                  text, size, pitch, text.starts(lead, pitch), form.group(4));
            });
  }

  @Override
  public ThreadForm form() {
    return ThreadForm.Profile.TRAPEZOIDAL.form(pitch.doubleValue(), starts);
  }

  @Override
  public double basicPitchDiameter() {
    return size.doubleValue() - pitch.doubleValue() / 2;
  }

  @Override
  public Side side() {
    return stated == null ? Side.UNKNOWN : stated.matches(".*[A-Z]") ? Side.INSIDE : Side.OUTSIDE;
  }

  @Override
  public ScrewThread limits(Side side) {
    Optional<StandardTable.Row> tabledPitch = BY_PITCH.first(row -> row.has("pitch", pitch));
    if (tabledPitch.isEmpty() || BY_SIZE.covering(size).isEmpty()) {
      throw text.refusal(
          "is not a size and pitch of ISO 2903. Give the limits of its pitch diameter as the size, and its pitch and flanks.");
    }
    StandardTable.Row byPitch = tabledPitch.get();
    String zone = stated != null ? stated : side == Side.OUTSIDE ? "7e" : "7H";
    List<String> notes =
        new ArrayList<>(stated == null ? List.of(ThreadText.assumed(zone)) : List.of());
    BigDecimal onFlanks = flankTolerance(zone, side, notes);
    if (pitch.intValue() > 10) {
      notes.add("The crest tolerance for this pitch has one source only.");
    }
    BigDecimal clearance = byPitch.get("ac").multiply(BigDecimal.valueOf(2));
    BigDecimal middle = Decimals.round(basicPitchDiameter(), 3);
    BasicSizes.Zones zones;
    if (side == Side.INSIDE) {
      zones =
          new BasicSizes(size.add(clearance), middle, size.subtract(pitch))
              .toleranced(side, onFlanks, byPitch.microns("TD1"));
    } else {
      BigDecimal shift = byPitch.microns(zone.substring(1));
      BigDecimal root = size.subtract(pitch).subtract(clearance);
      BigDecimal onRoot = Decimals.round(1.25 * onFlanks.doubleValue(), 3).subtract(shift);
      zones =
          new BasicSizes(size, middle.add(shift), root)
              .toleranced(side, onFlanks, byPitch.microns("Td"))
              .withMinor(new Limits(root.subtract(onRoot), root));
    }
    String name =
        "Tr"
            + plain(size)
            + "x"
            + plain(pitch.multiply(BigDecimal.valueOf(starts)))
            + (starts == 1 ? "" : "(P" + plain(pitch) + ")")
            + "-"
            + zone
            + text.hand();
    return zones.thread(text, name, ScrewThread.Standard.TRAPEZOIDAL, form(), Unit.MM, notes);
  }

  private BigDecimal flankTolerance(String zone, Side side, List<String> notes) {
    Optional<StandardTable.Row> tabled =
        BY_SIZE.first(row -> row.covers(size) && row.has("pitch", pitch));
    String prefix = side == Side.OUTSIDE ? "Td2-" : "TD2-";
    int grade = Integer.parseInt(zone.substring(0, zone.length() - 1));
    List<String> classes =
        Stream.of((side == Side.OUTSIDE ? "7e 8e 9e 7c 8c 9c" : "7H 8H 9H").split(" "))
            .filter(
                known ->
                    tabled.map(row -> row.find(prefix + known.charAt(0)).isPresent()).orElse(true))
            .sorted(Comparator.comparingInt(known -> Math.abs(known.charAt(0) - '0' - grade)))
            .toList();
    if (!classes.contains(zone)) {
      throw text.noSuchClass(zone, classes.subList(0, 2));
    }
    if (tabled.isEmpty()) {
      notes.add(
          ThreadTolerances.NOTE
              + (starts == 1
                  ? " If it has several starts, write its pitch too, as in Tr8x4(P2)."
                  : ""));
    }
    if (grade == 9 || starts > 1) {
      notes.add(
          (grade == 9 ? "Grade 9" : "The wider tolerance for several starts")
              + " is borrowed from DIN 513-3, and is not confirmed for ISO 2903.");
    }
    BigDecimal microns =
        tabled
            .map(row -> row.get(prefix + grade))
            .orElseGet(
                () ->
                    ThreadTolerances.pitchDiameter(
                        BY_SIZE.covering(size).orElseThrow(), pitch.doubleValue(), grade, side));
    return Decimals.round(
        microns.doubleValue() * BY_STARTS[Math.min(starts, BY_STARTS.length) - 1] / 1000, 3);
  }
}
