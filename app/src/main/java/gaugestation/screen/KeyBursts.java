package gaugestation.screen;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells a finger from a machine. A terminal reports no key releases, so a held key and a barcode
 * scanner are known only by their speed; neither may press the pedal or undo a part. A key is
 * therefore held back until nothing has followed it for a moment. Times are in milliseconds.
 */
final class KeyBursts {
  /** What becomes of the keys. */
  interface Listener {
    void typed(KeyStroke key);

    void scanned(String code);

    /** Keys came that may not have been meant, and were not used. */
    void dropped();
  }

  /** Longer than any usual auto-repeat interval, and shorter than two deliberate taps. */
  private static final long QUIET = 90;

  /**
   * Longer than the usual delays before auto-repeat, 250 to 750 ms. A key that is let go just after
   * its first repeat looks exactly like two taps, so within this time the same key counts once.
   */
  private static final long USUAL_DELAY = 800;

  /** Keyboards offer delays of up to a second. */
  private static final long LONGEST_DELAY = 1100;

  private static final int MAX_SCAN = 80;

  /** What quick fingers type of a size. */
  private static final Pattern NUMBER = Pattern.compile("[-+.,:'°\\d]{1,12}");

  private final Listener listener;
  private final List<KeyStroke> burst = new ArrayList<>();
  private @Nullable KeyStroke last;
  private long lastAt;

  /** How long before the burst its first key had last come, if it was the key before it too. */
  private long sinceSameKey;

  KeyBursts(Listener listener) {
    this.listener = listener;
  }

  boolean isOpen() {
    return !burst.isEmpty();
  }

  void accept(KeyStroke key, long now) {
    tick(now);
    long pause = last == null ? LONGEST_DELAY : now - lastAt;
    if (burst.isEmpty()) {
      sinceSameKey = key.equals(last) && !editsValue(key) ? pause : LONGEST_DELAY;
    }
    passedBy(key, now);
    if (pause >= LONGEST_DELAY && Character.valueOf(' ').equals(key.getCharacter())) {
      listener.typed(key);
    } else if (key.getKeyType() == KeyType.Enter
        && text().length() >= 2
        && !key.equals(burst.get(0))) {
      String code = text();
      burst.clear();
      listener.scanned(code);
    } else if (burst.size() < MAX_SCAN) {
      burst.add(key);
    }
  }

  /** Notes a key that is dealt with elsewhere, since it too ends or begins an auto-repeat. */
  void passedBy(KeyStroke key, long now) {
    last = key;
    lastAt = now;
  }

  /** These are rightly typed twice in a row, and the operator sees what they did. */
  private static boolean editsValue(KeyStroke key) {
    return key.getKeyType() == KeyType.Backspace
        || NUMBER.matcher(String.valueOf(key.getCharacter())).matches();
  }

  /** A mark too many is seen and taken back, but a lost one passes a bad part. */
  private static boolean marksFailure(KeyStroke key) {
    return key.getKeyType() == KeyType.Character && "fFgGnN".indexOf(key.getCharacter()) >= 0;
  }

  void tick(long now) {
    if (now - lastAt >= QUIET) {
      flush();
    }
  }

  /** Lets the keys that are held back take effect now. */
  void flush() {
    if (burst.isEmpty()) {
      return;
    }
    List<KeyStroke> keys = List.copyOf(burst);
    burst.clear();
    int run = (int) keys.stream().takeWhile(keys.get(0)::equals).count();
    boolean held =
        run > 1
            ? sinceSameKey < LONGEST_DELAY
            : sinceSameKey < USUAL_DELAY && !marksFailure(keys.get(0));
    List<KeyStroke> rest = held ? keys.subList(run, keys.size()) : keys;
    List<KeyStroke> different = rest.stream().distinct().toList();
    if (NUMBER.matcher(text(rest)).matches()) {
      rest.forEach(listener::typed);
    } else if (different.size() == 1 || rest.size() == 2) {
      // One key may bounce, and two may be one quick hand: a mark, and then Space.
      different.forEach(listener::typed);
    } else {
      listener.dropped();
    }
  }

  private String text() {
    return text(burst);
  }

  private static String text(List<KeyStroke> keys) {
    return keys.stream()
        .map(KeyStroke::getCharacter)
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(Collectors.joining());
  }
}
