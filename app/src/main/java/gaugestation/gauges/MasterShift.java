package gaugestation.gauges;

import com.google.gson.JsonObject;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An instrument's reading on its master, against that of its last good setting.
 *
 * @param instrument its name at the station
 * @param master the plan's size, by which a master without an id is known
 * @param afterSeq the last result before that setting
 * @param upToSeq the last result before this reading
 */
public record MasterShift(
    String instrument,
    @Nullable String masterId,
    BigDecimal master,
    BigDecimal shift,
    BigDecimal allowed,
    long afterSeq,
    long upToSeq,
    State state) {

  /** What became of a shift that was too large. */
  public enum State {
    /** Nobody has accepted it, and no later reading has disproved it. */
    OPEN,
    ACCEPTED,
    /** A later reading agreed with the old setting, so it was dirt or the wrong piece. */
    GONE
  }

  public boolean isLarge() {
    return shift.abs().compareTo(allowed) > 0;
  }

  /** Whether both are held against the same setting. */
  boolean isAgainstSameSetting(MasterShift other) {
    return afterSeq == other.afterSeq
        && instrument.equals(other.instrument)
        && Objects.equals(masterId, other.masterId)
        && (masterId != null || master.compareTo(other.master) == 0);
  }

  /**
   * This open shift after another reading. A plan that allows more does not make it go away, and a
   * shift that is gone keeps its size for the log.
   */
  MasterShift after(MasterShift next) {
    boolean gone = next.shift.abs().compareTo(allowed.min(next.allowed)) <= 0;
    return gone
        ? new MasterShift(
            instrument, masterId, master, shift, allowed, afterSeq, upToSeq, State.GONE)
        : new MasterShift(
            instrument,
            masterId,
            master,
            next.shift,
            allowed.min(next.allowed),
            afterSeq,
            next.upToSeq,
            next.state);
  }

  GaugeBookStorage.Recall parts(String key) {
    return new GaugeBookStorage.Recall(key, afterSeq, upToSeq);
  }

  public Json json() {
    return new Json()
        .put("state", state)
        .put("instrument", instrument)
        .put("master_id", masterId)
        .put("master_mm", master)
        .put("shift_mm", shift)
        .put("allowed_mm", allowed)
        .put("after_seq", afterSeq)
        .put("up_to_seq", upToSeq);
  }

  static MasterShift of(JsonObject event) {
    return new MasterShift(
        event.get("instrument").getAsString(),
        Json.text(event, "master_id"),
        event.get("master_mm").getAsBigDecimal(),
        event.get("shift_mm").getAsBigDecimal(),
        event.get("allowed_mm").getAsBigDecimal(),
        event.get("after_seq").getAsLong(),
        event.get("up_to_seq").getAsLong(),
        Names.parse(State.class, event.get("state").getAsString()));
  }
}
