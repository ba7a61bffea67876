package gaugestation.drivers.evdev;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import gaugestation.drivers.Devices;
import gaugestation.drivers.Reading;
import gaugestation.drivers.Reference;
import gaugestation.drivers.Settings;
import gaugestation.drivers.WireUnit;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Our layouts against the system's xkb-data, as libxkbcommon reads it. */
class KeyLayoutTest {
  private static final int SHIFT = 42;
  private static final int ENTER = 28;
  private static final int XKB_OFFSET = 8;

  private record Key(int code, boolean shift) {}

  static Set<String> names() {
    return KeyLayout.BY_NAME.keySet();
  }

  private static Function xkb(String name) {
    return Function.getFunction("libxkbcommon.so.0", "xkb_" + name);
  }

  /** What each key of the main block types. */
  private static Map<Key, Character> keymap(String name) {
    Reference.need(Files.exists(Path.of("/usr/share/X11/xkb/symbols")), "libxkbcommon0");
    Pointer context = xkb("context_new").invokePointer(new Object[] {0});
    String layout = name.equals("uk") ? "gb" : name;
    var rules = new StringArray(new String[] {"evdev", "pc105", layout, "", ""});
    Pointer map = xkb("keymap_new_from_names").invokePointer(new Object[] {context, rules, 0});
    Pointer state = xkb("state_new").invokePointer(new Object[] {map});
    Map<Key, Character> keys = new HashMap<>();
    for (int shift = 0; shift <= 1; shift++) {
      xkb("state_update_key").invokeInt(new Object[] {state, SHIFT + XKB_OFFSET, shift});
      for (int code = 1; code < 55; code++) {
        int typed = xkb("state_key_get_utf32").invokeInt(new Object[] {state, code + XKB_OFFSET});
        keys.put(new Key(code, shift == 1), (char) typed);
      }
    }
    return keys;
  }

  /**
   * The kernel's records for a text, by the keys that xkb gives, unshifted if there is a choice.
   */
  private static String type(String text, Map<Key, Character> keymap) {
    StringBuilder events = new StringBuilder();
    for (char wanted : text.toCharArray()) {
      Key key =
          keymap.keySet().stream()
              .filter(any -> keymap.get(any) == wanted)
              .min((a, b) -> Boolean.compare(a.shift(), b.shift()))
              .orElseThrow();
      String stroke = event(key.code(), 1) + event(key.code(), 0);
      events.append(key.shift() ? event(SHIFT, 1) + stroke + event(SHIFT, 0) : stroke);
    }
    return events + event(ENTER, 1) + event(ENTER, 0);
  }

  private static String event(int code, int value) {
    return new String(Devices.inputEvent(1, code, value), ISO_8859_1);
  }

  private static TypedValueCodec codec(Map<String, String> settings) {
    return new TypedValueCodec(WireUnit.MM, KeyLayout.candidates(new Settings(settings)));
  }

  private static List<Reading> read(String events, TypedValueCodec codec) {
    TypedKeys keys = new TypedKeys();
    List<Reading> readings = new ArrayList<>();
    for (var event : new InputEventCodec(8).decode(events.getBytes(ISO_8859_1), events.length())) {
      keys.accept(event, 0).map(codec::decode).ifPresent(readings::add);
    }
    return readings;
  }

  @ParameterizedTest
  @MethodSource("names")
  void noKeyIsTakenForAnotherCharacter(String name) {
    keymap(name)
        .forEach(
            (key, typed) ->
                assertThat(KeyLayout.BY_NAME.get(name).character(key.code(), key.shift()))
                    .as("%s", key)
                    .isIn('?', typed == ',' ? '.' : typed));
  }

  /**
   * Without a layout, two readings come only from a sign beside the zero key, or a leading point
   * where others have the minus.
   */
  @ParameterizedTest
  @MethodSource("names")
  void eachValueIsReadWithItsLayoutAndNeverMisreadWithout(String name) {
    Map<Key, Character> keymap = keymap(name);
    Set<Character> refusedStarts = new TreeSet<>();
    for (String sign : List.of("", "-", "+")) {
      for (String digits : List.of("0.5", "0,5", "6.6", "1.1", ".25", "1234.56789", "60,05")) {
        String events = type(sign + digits, keymap);
        BigDecimal size = new BigDecimal(sign + digits.replace(',', '.'));
        assertThat(read(events, codec(Map.of("layout", name))))
            .map(Devices::mm)
            .containsExactly(size);
        Reading guessed = read(events, codec(Map.of())).get(0);
        if (guessed instanceof Reading.Fault fault) {
          assertThat(fault.detail()).contains("layout =");
          refusedStarts.add((sign + digits).charAt(0));
        } else {
          assertThat(Devices.mm(guessed)).isEqualTo(size);
        }
      }
    }
    char besideShift = keymap.get(new Key(53, false));
    assertThat(refusedStarts)
        .isSubsetOf(
            keymap.get(new Key(12, false)),
            keymap.get(new Key(13, false)),
            besideShift == '.' ? '.' : '?');
  }

  /**
   * Keys have no frame around them, so a damaged record can spell another number. It is USB and the
   * kernel that keep records whole, and hardware.md says so.
   */
  @ParameterizedTest
  @CsvSource({
    "us, us, -60.25, added changed cut lost",
    "de, , -60.25, added changed cut lost",
    "fr, fr, 60.25, added changed cut lost"
  })
  void aDamagedRecordGivesAWrongSizeOnlyByOneKey(
      String name, String layout, String text, String unnoticed) {
    String events = type(text, keymap(name));
    TypedValueCodec codec = codec(layout == null ? Map.of() : Map.of("layout", layout));
    Set<String> found = new TreeSet<>();
    for (int at = 0; at < events.length(); at++) {
      for (int code = -1; code < 256; code++) {
        String into = code < 0 ? "" : Character.toString(code);
        for (Reading reading :
            read(events.substring(0, at) + into + events.substring(at + 1), codec)) {
          if (reading instanceof Reading.Value value && !value.raw().equals(text)) {
            found.add(kind(text, value.raw()).orElse(value.raw()));
          }
        }
      }
    }
    assertThat(String.join(" ", found)).isEqualTo(unnoticed);
  }

  private static Optional<String> kind(String right, String wrong) {
    for (int at = 0; at < Math.max(right.length(), wrong.length()); at++) {
      if (without(right, at).equals(wrong)) {
        return Optional.of("lost");
      } else if (without(wrong, at).equals(right)) {
        return Optional.of("added");
      } else if (without(right, at).equals(without(wrong, at))) {
        return Optional.of("changed");
      }
    }
    return Optional.of("cut").filter(any -> right.startsWith(wrong) || right.endsWith(wrong));
  }

  private static String without(String text, int at) {
    return at < text.length() ? text.substring(0, at) + text.substring(at + 1) : text;
  }
}
