package gaugestation.gauges;

import gaugestation.text.Json;
import java.io.IOException;
import java.util.Optional;

/** Keeps an instrument's shifts on its master in its log. */
public final class ShiftLog {
  private final GaugeBookWriter writer;
  private final GaugeBook book;

  ShiftLog(GaugeBookWriter writer) {
    this.writer = writer;
    this.book = writer.book();
  }

  /**
   * Takes any reading on a master. It opens a line in the instrument's log if it is too far out and
   * there are parts to doubt, or else it settles the line that is open.
   */
  public void note(String id, MasterShift reading) throws IOException {
    GaugeHistory history = book.get(id).history();
    String key = history.gauge().key();
    GaugeBookStorage log = book.log();
    if (open(history, reading).isPresent()
        || (reading.isLarge()
            && log.usesUpTo(key, reading.upToSeq()) != log.usesUpTo(key, reading.afterSeq()))) {
      // Another process may have added a line meanwhile.
      writer.together(() -> write(book.get(id).history(), reading));
    }
  }

  private GaugeState write(GaugeHistory history, MasterShift reading) throws IOException {
    Optional<GaugeHistory.Line> open = open(history, reading);
    MasterShift shift =
        open.flatMap(GaugeHistory.Line::shift).map(was -> was.after(reading)).orElse(reading);
    Json details =
        shift
            .json()
            .put("number", open.map(GaugeHistory.Line::number).orElse(history.lines().size() + 1))
            .putIfAny(PlantLines.LINE_ID, open.map(GaugeHistory.Line::id).orElse(null));
    return writer.change(
        history.gauge(),
        GaugeHistory.SHIFTED,
        shift.state() == MasterShift.State.GONE
            ? details
            : details.putAll(writer.parts(shift.parts(history.gauge().key()))));
  }

  private static Optional<GaugeHistory.Line> open(GaugeHistory history, MasterShift reading) {
    return history.lines().stream()
        .filter(line -> line.voidReason() == null && line.here())
        .filter(
            line ->
                line.shift()
                    .filter(
                        was ->
                            was.state() == MasterShift.State.OPEN
                                && was.isAgainstSameSetting(reading))
                    .isPresent())
        .findFirst();
  }
}
