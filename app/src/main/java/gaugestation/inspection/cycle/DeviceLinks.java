package gaugestation.inspection.cycle;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which instruments and pedals are connected. */
final class DeviceLinks {
  /** What a report of a device's state has changed. */
  enum Change {
    NONE,
    LOST,
    BACK
  }

  private final Map<String, Boolean> instruments = new TreeMap<>();
  private final Map<String, Boolean> pedals = new HashMap<>();

  Change instrument(String name, boolean connected) {
    return change(instruments.put(name, connected), connected);
  }

  Change pedal(String name, boolean connected) {
    return change(pedals.put(name, connected), connected);
  }

  private static Change change(@Nullable Boolean before, boolean connected) {
    boolean wasConnected = before == null || before;
    return wasConnected == connected ? Change.NONE : connected ? Change.BACK : Change.LOST;
  }

  Map<String, Boolean> instruments() {
    return new TreeMap<>(instruments);
  }

  /** Whether all pedals are connected; null if there is none. */
  @Nullable Boolean pedals() {
    return pedals.isEmpty() ? null : !pedals.containsValue(false);
  }
}
