package gaugestation.plan;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a plan must know of an instrument.
 *
 * @param id in the gauge book
 */
public record InstrumentCard(
    String id,
    @Nullable BigDecimal resolution,
    Manner manner,
    Trigger trigger,
    boolean onlyLengths) {

  public InstrumentCard(
      String id, @Nullable BigDecimal resolution, Manner manner, Trigger trigger) {
    this(id, resolution, manner, trigger, false);
  }

  /** How its value gets to the station. */
  public enum Manner {
    ASKED,
    PUSHED,
    /** The operator reads it off and types it. */
    MANUAL
  }

  /** What a value that it sends by itself sets off. */
  public enum Trigger {
    NONE,
    /** Its data button takes the step that it belongs to. */
    BUTTON,
    /** A pedal on a multiplexer's jack takes any step. */
    JACK
  }
}
