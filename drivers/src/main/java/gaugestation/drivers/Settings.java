package gaugestation.drivers;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One table of a configuration file. A bad value is noted and read as absent, so that one pass
 * finds every mistake. The keys that were asked for are the known ones: ask for all, always.
 */
public final class Settings {
  /** What is wrong with a key, and the remedy. */
  public record Mistake(String key, String message) {}

  private final Map<String, ?> values;
  private final Set<String> known = new LinkedHashSet<>();
  private final Map<String, String> required = new LinkedHashMap<>();
  private final List<Mistake> mistakes = new ArrayList<>();
  private final List<Mistake> warnings = new ArrayList<>();

  /** Values are strings, numbers and booleans, as a TOML parser gives them. */
  public Settings(Map<String, ?> values) {
    this.values = values;
  }

  public Optional<Object> value(String key) {
    known.add(key);
    return Optional.ofNullable(values.get(key));
  }

  public boolean has(String key) {
    return value(key).isPresent();
  }

  /** Notes a mistake if the key is absent; the example is its value as written in TOML. */
  public void require(String key, String example) {
    if (!has(key)) {
      required.put(key, example);
    }
  }

  public Optional<String> text(String key) {
    return typed(key, String.class, "text in quotes")
        .filter(text -> expect(!text.isBlank(), key, "filled in, or left out"))
        .map(String::strip);
  }

  public Optional<Integer> integer(String key, int min, int max) {
    String wanted = "a whole number from " + min + " to " + max + ", without quotes";
    return number(key, wanted)
        .filter(
            n ->
                expect(
                    n.stripTrailingZeros().scale() <= 0
                        && n.doubleValue() >= min
                        && n.doubleValue() <= max,
                    key,
                    wanted))
        .map(BigDecimal::intValueExact);
  }

  public Optional<Duration> millis(String key, int min, int max) {
    return integer(key, min, max).map(Duration::ofMillis);
  }

  public Optional<BigDecimal> decimal(String key, double min, double max) {
    String wanted = "a number from " + plain(min) + " to " + plain(max) + ", without quotes";
    return number(key, wanted)
        .filter(n -> expect(n.doubleValue() >= min && n.doubleValue() <= max, key, wanted));
  }

  public Optional<Boolean> flag(String key) {
    return typed(key, Boolean.class, "true or false, without quotes");
  }

  /** One of the options, in any letter case. */
  public <T> Optional<T> choice(String key, Map<String, T> options) {
    return text(key)
        .flatMap(
            typed -> {
              for (Map.Entry<String, T> option : options.entrySet()) {
                if (option.getKey().equalsIgnoreCase(typed)) {
                  return Optional.of(option.getValue());
                }
              }
              reject(
                  key,
                  "Unknown "
                      + key
                      + " \""
                      + typed
                      + "\". "
                      + Spelling.remedy(typed, options.keySet()));
              return Optional.empty();
            });
  }

  /** One of an enum's constants; THREE_WIRE is written "three-wire". */
  public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    Map<String, E> options = new LinkedHashMap<>();
    for (E constant : type.getEnumConstants()) {
      options.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
    }
    return choice(key, options);
  }

  public void reject(String key, String message) {
    mistakes.add(new Mistake(key, message));
  }

  /** Notes what works but should be changed. The {@code check} command shows it. */
  public void warn(String key, String message) {
    warnings.add(new Mistake(key, message));
  }

  public List<Mistake> warnings() {
    return List.copyOf(warnings);
  }

  /** Takes all keys for known, when an earlier mistake leaves no way to tell. */
  public void skipRest() {
    known.addAll(values.keySet());
  }

  /** The bad values and missing keys so far. */
  public List<Mistake> mistakes() {
    List<Mistake> all = new ArrayList<>(mistakes);
    required.forEach((key, example) -> all.add(missing(key, example)));
    return all;
  }

  /** Every mistake, unknown keys included. Call it when all keys have been asked for. */
  public List<Mistake> finish() {
    List<Mistake> all = new ArrayList<>(mistakes);
    Map<String, String> absent = new LinkedHashMap<>(required);
    for (String key : values.keySet()) {
      if (!known.contains(key)) {
        all.add(new Mistake(key, "Unknown key \"" + key + "\". " + Spelling.remedy(key, known)));
        // A misspelt key is one mistake, not two.
        Spelling.nearest(key, known).ifPresent(absent::remove);
      }
    }
    absent.forEach((key, example) -> all.add(missing(key, example)));
    return all;
  }

  private static Mistake missing(String key, String example) {
    return new Mistake(
        key, "\"" + key + "\" is missing. Add a line such as: " + key + " = " + example);
  }

  private Optional<BigDecimal> number(String key, String wanted) {
    return typed(key, Number.class, wanted)
        .filter(n -> expect(Double.isFinite(n.doubleValue()), key, wanted))
        .map(n -> new BigDecimal(n.toString()));
  }

  private <T> Optional<T> typed(String key, Class<T> type, String wanted) {
    return value(key).filter(value -> expect(type.isInstance(value), key, wanted)).map(type::cast);
  }

  private boolean expect(boolean met, String key, String wanted) {
    if (!met) {
      reject(key, "\"" + key + "\" must be " + wanted + ".");
    }
    return met;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
