package gaugestation.metrology.threads;

import static gaugestation.metrology.threads.ThreadText.LEAD_AND_PITCH;
import static gaugestation.metrology.threads.ThreadText.NUMBER;

import gaugestation.metrology.Decimals;
import gaugestation.metrology.Side;
import gaugestation.metrology.StandardTable;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** ISO metric threads, with the limits of ISO 965-1. */
record MetricThread(
    ThreadText text, BigDecimal size, BigDecimal pitch, int starts, @Nullable Zone stated)
    implements ThreadCallout {
  private static final StandardTable COARSE = StandardTable.load("iso261-coarse");
  private static final StandardTable BY_PITCH = StandardTable.load("iso965-by-pitch");
  private static final StandardTable BY_SIZE = StandardTable.load("iso965-by-size");

  /** The length of engagement at the end, S, N or L, guides the choice of class and no more. */
  private static final Pattern FORM =
      Pattern.compile(
          "[Mm] ?"
              + NUMBER
              + LEAD_AND_PITCH
              + "(?:[ -](\\d{1,2}) ?([A-Za-z])(?: ?(\\d{1,2}) ?([A-Za-z]))?)?(?:-[SNL])?");

  /** A class such as 5g6g: the grade of the pitch diameter, then that of the crest. */
  record Zone(int pitchGrade, int crestGrade, String letter) {
    Side side() {
      return Character.isUpperCase(letter.charAt(0)) ? Side.INSIDE : Side.OUTSIDE;
    }

    @Override
    public String toString() {
      return pitchGrade + letter + (crestGrade == pitchGrade ? "" : crestGrade + letter);
    }
  }

  static Optional<MetricThread> parse(ThreadText text) {
    return text.match(FORM).map(form -> read(text, form));
  }

  private static MetricThread read(ThreadText text, Matcher form) {
    BigDecimal size = new BigDecimal(form.group(1));
    BigDecimal lead =
        form.group(2) != null
            ? new BigDecimal(form.group(2))
            : COARSE
                .first(row -> row.has("size", size))
                .map(row -> row.get("pitch"))
                .orElseThrow(
                    () -> text.refusal("has no coarse pitch. Give the pitch, such as M50x1.5."));
    BigDecimal pitch = form.group(3) == null ? lead : new BigDecimal(form.group(3));
    if (pitch.doubleValue() < 0.2
        || pitch.doubleValue() > Math.min(8, size.doubleValue() / 4)
        || BY_SIZE.covering(size).isEmpty()) {
      throw text.refusal(
          "is outside ISO 965: sizes 1 to 355 mm, pitches 0.2 to 8 mm and at most a quarter of the size. After the x comes the pitch, not a bolt's length.");
    }
    Zone zone = null;
    if (form.group(4) != null) {
      if (form.group(7) != null && !form.group(7).equals(form.group(5))) {
        throw text.refusal("has two different letters in its class. Write it like 5g6g.");
      }
      zone =
          new Zone(
              Integer.parseInt(form.group(4)),
              Integer.parseInt(form.group(form.group(6) == null ? 4 : 6)),
              form.group(5));
    }
    return new MetricThread(text, size, pitch, text.starts(lead, pitch), zone);
  }

  @Override
  public ThreadForm form() {
    return ThreadForm.Profile.ISO.form(pitch.doubleValue(), starts);
  }

  @Override
  public double basicPitchDiameter() {
    return basic("0.649519").doubleValue();
  }

  @Override
  public Side side() {
    return stated == null ? Side.UNKNOWN : stated.side();
  }

  @Override
  public ScrewThread limits(Side side) {
    List<String> notes = new ArrayList<>();
    Zone zone = stated != null ? stated : usualZone(side);
    if (!exists(zone)) {
      throw text.noSuchClass(zone.toString(), nearest(zone));
    }
    if (stated == null) {
      notes.add(ThreadText.assumed(zone.toString()));
    }
    if (sizeRow().isEmpty()) {
      notes.add(ThreadTolerances.NOTE);
    } else if (pitch.intValue() == 8) {
      notes.add("The crest tolerance for a pitch of 8 mm has one source only.");
    }
    BigDecimal shift =
        pitchRow()
            .map(row -> row.get(zone.letter()))
            .orElseGet(() -> ThreadTolerances.deviation(pitch.doubleValue(), zone.letter()))
            .movePointLeft(3);
    BigDecimal onFlanks =
        sizeRow()
            .map(row -> row.get(flankColumn(zone)))
            .orElseGet(
                () ->
                    ThreadTolerances.pitchDiameter(
                        BY_SIZE.covering(size).orElseThrow(),
                        pitch.doubleValue(),
                        zone.pitchGrade(),
                        side))
            .movePointLeft(3);
    BigDecimal onCrest =
        pitchRow()
            .map(row -> row.get(crestColumn(zone)))
            .orElseGet(() -> ThreadTolerances.crest(pitch.doubleValue(), zone.crestGrade(), side))
            .movePointLeft(3);
    var basic = new BasicSizes(size, basic("0.649519"), basic("1.082532")).shifted(shift);
    String name = label() + "-" + zone + text.hand();
    return basic
        .toleranced(side, onFlanks, onCrest)
        .thread(text, name, ScrewThread.Standard.METRIC, form(), Unit.MM, notes);
  }

  /** The size and the pitch, without a class. */
  String label() {
    return "M"
        + Decimals.plain(size)
        + "x"
        + (starts == 1
            ? ""
            : "Ph" + Decimals.plain(pitch.multiply(BigDecimal.valueOf(starts))) + "P")
        + Decimals.plain(pitch);
  }

  /** The standard rounds the basic sizes before it adds the deviations. */
  private BigDecimal basic(String pitches) {
    return size.subtract(pitch.multiply(new BigDecimal(pitches))).setScale(3, RoundingMode.HALF_UP);
  }

  private Zone usualZone(Side side) {
    boolean tiny = size.doubleValue() <= 1.4;
    return side == Side.OUTSIDE
        ? new Zone(6, 6, tiny ? "h" : "g")
        : tiny ? new Zone(5, 5, "H") : new Zone(6, 6, "H");
  }

  private Optional<StandardTable.Row> pitchRow() {
    return BY_PITCH.first(row -> row.has("pitch", pitch));
  }

  private Optional<StandardTable.Row> sizeRow() {
    return BY_SIZE.first(row -> row.covers(size) && row.has("pitch", pitch));
  }

  private static String flankColumn(Zone zone) {
    return (zone.side() == Side.OUTSIDE ? "Td2-" : "TD2-") + zone.pitchGrade();
  }

  private static String crestColumn(Zone zone) {
    return (zone.side() == Side.OUTSIDE ? "Td" : "TD1-") + zone.crestGrade();
  }

  /** An odd pitch has the classes of the tabled one below it. */
  private boolean exists(Zone zone) {
    StandardTable.Row byPitch =
        BY_PITCH.rows().stream()
            .filter(row -> row.get("pitch").compareTo(pitch) <= 0)
            .reduce((first, second) -> second)
            .orElseThrow();
    return byPitch.find(zone.letter()).isPresent()
        && byPitch.find(crestColumn(zone)).isPresent()
        && sizeRow()
            .map(row -> row.find(flankColumn(zone)).isPresent())
            .orElse(BY_SIZE.columns().contains(flankColumn(zone)));
  }

  /** Among the classes that drawings use: one grade for both, or a crest of grade 6 or 8. */
  private List<String> nearest(Zone wanted) {
    List<Zone> all = new ArrayList<>();
    for (String letter :
        wanted.side() == Side.OUTSIDE ? List.of("g", "h", "f", "e") : List.of("H", "G")) {
      for (int grade = 3; grade <= 9; grade++) {
        Stream.of(new Zone(grade, grade, letter), new Zone(grade, grade > 8 ? 8 : 6, letter))
            .filter(this::exists)
            .filter(zone -> zone.side() == Side.OUTSIDE || zone.crestGrade() == zone.pitchGrade())
            .findFirst()
            .ifPresent(all::add);
      }
    }
    Comparator<Zone> distance =
        Comparator.comparingInt(
            zone ->
                2 * Math.abs(zone.pitchGrade() - wanted.pitchGrade())
                    + 3 * Math.abs(zone.letter().charAt(0) - wanted.letter().charAt(0)));
    return all.stream().sorted(distance).limit(3).map(Zone::toString).toList();
  }
}
