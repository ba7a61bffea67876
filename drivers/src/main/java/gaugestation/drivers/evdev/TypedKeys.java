package gaugestation.drivers.evdev;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gathers the keys that a gauge cable types, up to Enter or Tab, each with its Shift state. */
final class TypedKeys {
  private static final int CAPS_LOCK = 58;
  private static final int NUM_LOCK = 69;
  private static final Set<Integer> ENDS = Set.of(28, 96, 15);
  private static final Set<Integer> SHIFTS = Set.of(42, 54);

  /** Ctrl, Alt, AltGr and Meta. No known layout needs them for a number. */
  private static final Set<Integer> OTHER_MODIFIERS = Set.of(29, 97, 56, 100, 125, 126);

  /** A cable types without a break, so a pause means that part of the number is missing. */
  private static final long PAUSE = Duration.ofMillis(500).toNanos();

  private static final Stroke UNKNOWN = new Stroke(0, false, 0);

  /** A key, and how often the cable had pressed Caps Lock by then. */
  record Stroke(int code, boolean shift, int capsLocks) {}

  private final List<Stroke> strokes = new ArrayList<>();
  private final Set<Integer> held = new HashSet<>();
  private int capsLocks;
  private long lastKey;

  /** The keys of a value, once it has ended. */
  Optional<List<Stroke>> accept(InputEventCodec.InputEvent event, long now) {
    if (event.type() == InputEventCodec.EV_SYN && event.code() == InputEventCodec.SYN_DROPPED) {
      held.clear();
      add(UNKNOWN);
    } else if (event.type() == InputEventCodec.EV_KEY && event.value() == InputEventCodec.RELEASE) {
      held.remove(event.code());
    } else if (event.type() == InputEventCodec.EV_KEY && event.value() == InputEventCodec.PRESS) {
      return press(event.code(), now);
    }
    return Optional.empty();
  }

  private Optional<List<Stroke>> press(int code, long now) {
    if (!strokes.isEmpty() && now - lastKey > PAUSE) {
      add(UNKNOWN);
    }
    lastKey = now;
    if (ENDS.contains(code)) {
      List<Stroke> value = List.copyOf(strokes);
      strokes.clear();
      return value.isEmpty() ? Optional.empty() : Optional.of(value);
    } else if (SHIFTS.contains(code) || OTHER_MODIFIERS.contains(code)) {
      held.add(code);
    } else if (code == CAPS_LOCK) {
      capsLocks++;
    } else if (code != NUM_LOCK) {
      add(
          Collections.disjoint(held, OTHER_MODIFIERS)
              ? new Stroke(code, !held.isEmpty(), capsLocks)
              : UNKNOWN);
    }
    return Optional.empty();
  }

  private void add(Stroke stroke) {
    if (strokes.size() < 32) {
      strokes.add(stroke);
    }
  }
}
