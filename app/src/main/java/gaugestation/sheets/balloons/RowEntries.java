package gaugestation.sheets.balloons;

import gaugestation.metrology.Balloon;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.sheets.drawing.DrawingEntry;
import gaugestation.sheets.drawing.DrawingHead;
import gaugestation.sheets.drawing.Importance;
import gaugestation.sheets.drawing.OmittedRow;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the entries of one row: one for each callout in it. */
final class RowEntries {
  private static final Pattern HOLE =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(?:holes?|bores?|counterbores?|bohrung|I\\.?D|inside|inner|internal)(?!\\p{L})");
  private static final Pattern PIN =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(?:pins?|shaft|boss|stud|zapfen|welle|O\\.?D|outside|outer|external)(?!\\p{L})");
  private static final Pattern RECESSED =
      Pattern.compile("(?i).*(?:[⌴↧]|THRU|DEEP|C'?BORE|\\bI\\.D).*");
  private static final Pattern STEP_OF_HOLE =
      Pattern.compile("(?i)(?:\\d+ ?X ?)?(?:(⌴|C'?BORE)|[⌵↧]|C'?SINK|CSK).*");

  private final BalloonRow row;
  private final Unit unit;
  private final List<String> cautions = new ArrayList<>();
  private final RowCallout callout;
  private final List<DrawingEntry> entries = new ArrayList<>();
  private final List<OmittedRow> omitted = new ArrayList<>();

  /** The sizes that a frame on the next line would stand under. */
  private final List<DrawingEntry> stack = new ArrayList<>();

  private boolean framed;

  RowEntries(BalloonRow row, Unit unit, DrawingHead head, SignHabits habits) {
    this.row = row;
    this.unit = unit;
    this.callout = new RowCallout(row, unit, head, habits, cautions::add);
  }

  /** Throws if the row as a whole cannot be taken. */
  void addTo(List<DrawingEntry> allEntries, List<OmittedRow> allOmitted) {
    row.texts(BalloonColumn.IMPORTANCE).forEach(this::weigh);
    RowMarks.doubts(row).forEach(cautions::add);
    String text = callout.text();
    List<CalloutLines.Line> lines = CalloutLines.split(text, unit);
    if (isVisual(text, lines)) {
      entries.add(entry("visual", text.isEmpty() ? List.of() : List.of(text)));
    } else if (lines.isEmpty()) {
      throw new MetrologyException(
          text.isEmpty()
              ? "It has no callout and no limits. If it is a characteristic, fill them in."
              : "It gives no size or tolerance. If a person is to check it, begin it with \"visual:\".");
    } else {
      lines.forEach(this::take);
    }
    allEntries.addAll(entries);
    allOmitted.addAll(omitted);
  }

  private void weigh(String importance) {
    if (importance.matches("[A-Za-z]{1,2}\\d{1,2}|\\d[A-Ha-h]")
        && CalloutTrial.read("10 " + importance, Unit.MM).isPresent()) {
      throw new MetrologyException(
          "Its class \""
              + importance
              + "\" may be a fit or an importance. Write a fit into the callout, or give --column tolerance=HEADING.");
    }
    Importance.doubt(importance).ifPresent(cautions::add);
  }

  /** A note that a person answers. A size that could not be read never becomes one unasked. */
  private boolean isVisual(String text, List<CalloutLines.Line> lines) {
    if (lines.stream().anyMatch(line -> CalloutTrial.read(line.text(), unit).isPresent())) {
      return false;
    }
    if (text.matches("(?s)[\\dØø⌀.].*±.*") && !callout.kind().is("note")) {
      return false;
    }
    boolean marked =
        callout.kind().is("note|visual")
            || row.text(BalloonColumn.METHOD).matches("(?i)visual.*|sicht.*");
    boolean words = text.matches("(?s).*\\p{L}{3}.*");
    boolean asked = marked || text.matches("(?is)notes?\\b.*") || callout.kind().is("attribute");
    return (asked && (words || (text.isEmpty() && row.has(BalloonColumn.NAME))))
        || (words && row.balloon() != null && !text.matches("(?s).*\\d.*") && text.contains(" "));
  }

  private void take(CalloutLines.Line line) {
    String text =
        RowMarks.withModifier(
            RowMarks.withUnjudged(line.text(), row, callout.kind(), unit),
            row,
            unit,
            cautions::add);
    int count = RowMarks.count(row);
    int own = count(text);
    if (own > 1 && count > 1 && own != count) {
      throw new MetrologyException(
          "Its callout and its count column give different counts. Ask which is meant.");
    }
    text = RowMarks.withCount(text, count, unit);
    if (CalloutTrial.first(text, unit).filter(read -> read.kind().isGeometric()).isPresent()) {
      frame(text, line.remarks());
      framed = true;
      return;
    }
    if (!stack.isEmpty() && STEP_OF_HOLE.matcher(text).matches()) {
      text = RowMarks.withCount(text, count(stack.get(0).size()), unit);
    }
    DrawingEntry entry = entry(text, line.remarks());
    entries.add(entry);
    // A frame that cannot be read is no size for the next frame to stand under.
    if (!text.contains("|") || CalloutTrial.read(text, unit).isPresent()) {
      if (framed) {
        stack.clear();
      }
      framed = false;
      stack.add(entry);
    }
  }

  /** A frame under a hole and its counterbore holds for each of them. */
  private void frame(String text, List<String> remarks) {
    if (stack.isEmpty()) {
      entries.add(entry(text, remarks));
      return;
    }
    List<DrawingEntry> sizes = new ArrayList<>();
    for (DrawingEntry size : stack) {
      Matcher step = STEP_OF_HOLE.matcher(size.size());
      if (CalloutTrial.read(size.size(), unit).isEmpty() || (!sizes.isEmpty() && !step.matches())) {
        omitted.add(
            entry(text, remarks)
                .omitted(
                    "It is not clear to which size above it this frame belongs, or what count that has. Give the size and its frame a row of their own."));
        return;
      } else if (sizes.isEmpty() || step.group(1) != null) {
        sizes.add(size);
      }
    }
    for (DrawingEntry size : sizes) {
      DrawingEntry frame =
          entry(
              RowMarks.withCount(text, count(size.size()), unit),
              sizes.size() > 1 ? with(remarks, "Of " + size.size()) : remarks);
      boolean bonus = CalloutTrial.first(text, unit).map(Callout::bonus).isPresent();
      boolean oneSize =
          CalloutTrial.read(size.size(), unit).orElseThrow().parts().stream()
              .noneMatch(part -> part.role().matches("second size|counterbore"));
      if (bonus && !oneSize) {
        entries.add(
            frame.withCaution(
                "It stands under two sizes, so it is not clear which earns its bonus."));
      } else if (bonus) {
        entries.replaceAll(entry -> entry.id().equals(size.id()) ? withSide(entry) : entry);
        entries.add(frame.withBonusFrom(size.id()));
      } else {
        entries.add(frame);
      }
    }
  }

  private static List<String> with(List<String> remarks, String more) {
    return Stream.concat(remarks.stream(), Stream.of(more)).toList();
  }

  private int count(String text) {
    return CalloutTrial.read(text, unit).map(Requirement::count).orElse(1);
  }

  /** The bonus runs one way for a hole and the other for a pin, so only plain signs count. */
  private DrawingEntry withSide(DrawingEntry size) {
    if (size.side() != Side.UNKNOWN
        || CalloutTrial.first(size.size(), unit).map(Callout::side).orElse(Side.INSIDE)
            != Side.UNKNOWN) {
      return size;
    }
    String words =
        size.size().matches(".*[Øø⌀].*") ? size.name() + " " + row.text(BalloonColumn.KIND) : "";
    boolean hole = HOLE.matcher(words).find();
    boolean pin = PIN.matcher(words).find();
    boolean recessed = stack.stream().anyMatch(line -> RECESSED.matcher(line.size()).matches());
    Side side =
        recessed || (hole && !pin) ? Side.INSIDE : pin && !hole ? Side.OUTSIDE : Side.UNKNOWN;
    DrawingEntry sided =
        new DrawingEntry(
            size.id(),
            size.line(),
            size.name(),
            size.balloon(),
            size.size(),
            unit,
            side,
            null,
            size.cautions());
    return recessed || side == Side.UNKNOWN
        ? sided
        : sided.withCaution(
            "By its name it is taken for an "
                + Names.of(side)
                + " size, which decides its frame's bonus. Check side.");
  }

  private DrawingEntry entry(String size, List<String> remarks) {
    String name =
        row.has(BalloonColumn.NAME)
            ? row.text(BalloonColumn.NAME)
            : callout.description().matches("(?s).*\\p{L}{2}.*") ? callout.description() : "";
    String note =
        Stream.concat(
                remarks.stream(),
                Stream.of(
                    name.equals(callout.description()) ? "" : callout.description(),
                    row.text(BalloonColumn.NOTE),
                    row.has(BalloonColumn.METHOD)
                        ? "Method: " + row.text(BalloonColumn.METHOD)
                        : ""))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("; "));
    Balloon balloon =
        new Balloon(
            row.balloon(),
            row.texts(BalloonColumn.IMPORTANCE).stream().anyMatch(Importance::isCritical),
            note.isEmpty() ? null : note,
            row.has(BalloonColumn.PLACE) ? row.text(BalloonColumn.PLACE) : null);
    int line = row.line().number();
    return new DrawingEntry(
        line + "/" + entries.size(),
        line,
        name,
        balloon,
        size,
        unit,
        statedSide(size),
        null,
        List.copyOf(cautions));
  }

  private Side statedSide(String size) {
    String word = row.text(BalloonColumn.SIDE);
    if (word.isEmpty()
        || CalloutTrial.first(size, unit)
            .filter(read -> read.kind() != Characteristic.SIZE)
            .isPresent()) {
      return Side.UNKNOWN;
    } else if (!HOLE.matcher(word).matches() && !PIN.matcher(word).matches()) {
      throw new MetrologyException(
          "Its side \""
              + word
              + "\" is not known. Write inside or outside, or leave the column out with --ignore.");
    }
    return HOLE.matcher(word).matches() ? Side.INSIDE : Side.OUTSIDE;
  }
}
