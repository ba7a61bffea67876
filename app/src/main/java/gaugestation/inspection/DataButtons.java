package gaugestation.inspection;

import gaugestation.drivers.Instruments;
import gaugestation.inspection.StationView.Outcome;
import gaugestation.plan.InstrumentCard;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;

/** Which step a value belongs to that an instrument sent by itself, and which step a cancel. */
final class DataButtons {
  /** One closing of a multiplexer's jack sends a line for each channel. */
  private static final long REARM = Duration.ofMillis(300).toNanos();

  private final Instruments bench;
  private final LongSupplier nanos;
  private List<String> lastRead = List.of();
  private boolean lastWasMaster;
  private long armedFrom;

  DataButtons(Instruments bench, LongSupplier nanos) {
    this.bench = bench;
    this.nanos = nanos;
    this.armedFrom = nanos.getAsLong();
  }

  /** To be called before a new prompt is shown, or a quick answer to it would be lost too. */
  void dropWaiting() {
    bench.discardBefore(nanos.getAsLong());
  }

  /** What was pushed up to this time is not the next step's. */
  void stepOver(Outcome outcome, List<String> asked, long over) {
    boolean taken =
        outcome == Outcome.JUDGED || outcome == Outcome.STEP_TAKEN || outcome == Outcome.MASTERED;
    lastRead = taken ? asked : List.of();
    lastWasMaster = outcome == Outcome.MASTERED;
    bench.discardBefore(over);
    armedFrom = over + REARM;
  }

  /** Whether a value sent at this time stands for a press, in a step that reads those asked. */
  boolean isPress(long time, String instrument, InstrumentCard card, List<String> asked) {
    boolean early = card.manner() == InstrumentCard.Manner.ASKED && !isAfterLastStep(time);
    boolean meant =
        card.trigger() == InstrumentCard.Trigger.JACK
            || (card.trigger() == InstrumentCard.Trigger.BUTTON
                && asked.contains(instrument)
                && bench.areReady(asked));
    return meant && !early;
  }

  boolean isAfterLastStep(long time) {
    return time - armedFrom >= 0;
  }

  boolean lastPressRead(String instrument) {
    return lastRead.contains(instrument);
  }

  boolean lastPressMastered(String instrument) {
    return lastWasMaster && lastPressRead(instrument);
  }

  /** The last press has been taken back, so no cancel can mean it. */
  void forgetLastPress() {
    lastRead = List.of();
  }
}
