package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.metrology.Length;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import gaugestation.text.BadInput;
import gaugestation.text.FileBytes;
import gaugestation.text.Finding;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One table of a TOML file: its settings, and the lines on which their mistakes lie. */
final class TomlSection {
  private final TomlSource source;
  private final TomlTable table;
  private final int line;
  private final List<Finding> findings;
  private final boolean badSyntax;
  private final Settings settings;

  private TomlSection(
      TomlSource source, TomlTable table, int line, List<Finding> findings, boolean badSyntax) {
    this.source = source;
    this.table = table;
    this.line = line;
    this.findings = findings;
    this.badSyntax = badSyntax;
    Map<String, Object> values = new LinkedHashMap<>();
    table.entrySet().forEach(entry -> values.put(entry.getKey(), entry.getValue()));
    this.settings = new Settings(values);
  }

  /** The file's top table. What the parser can save from bad syntax is still checked. */
  static TomlSection read(Path file, List<Finding> findings) {
    return of(file, FileBytes.read(file, 1), findings);
  }

  /** The same for bytes that need not be in that file. */
  static TomlSection of(Path file, byte[] bytes, List<Finding> findings) {
    TomlSource source = TomlSource.of(file, bytes, findings);
    TomlParseResult toml;
    try {
      toml = Toml.parse(source.text());
    } catch (StackOverflowError e) {
      throw new BadInput(
          file, 0, "Its brackets are nested too deeply. Check that it is the right file.");
    }
    List<String> lines = source.lines();
    Set<Integer> reported = new HashSet<>();
    for (TomlParseError error : toml.errors()) {
      int line = error.position().line();
      if (reported.add(line)) {
        String text = line <= lines.size() ? lines.get(line - 1) : "";
        findings.add(
            Finding.mistake(
                file,
                source.lineInFile(line),
                text.matches("(?i)[^#]*\\bbadge\\b.*")
                    // The parser's words would show the code.
                    ? "Write a badge once for each person, like badge = \"B-48213\"."
                    : error.getMessage()
                        + ". "
                        + syntaxRemedy(text, String.valueOf(error.getMessage()))));
      }
    }
    return new TomlSection(source, toml, 1, findings, toml.hasErrors());
  }

  private static String syntaxRemedy(String line, String error) {
    if (error.contains("previously defined")) {
      return "Give it once. Each feature starts with its own [[features]] line, and each instrument needs a name of its own, as in [instruments.left].";
    } else if (line.matches("[^\"']*[“”„‘’].*")) {
      return "Use straight quotes: \"text\".";
    } else if (line.matches("[^\"']*= *[-+]?\\d+,\\d.*")) {
      return "Use a decimal point here.";
    } else if (line.contains("\\") || line.chars().filter(c -> c == '"').count() > 2) {
      return "Put text that holds \" or \\ in single quotes: '.500\" ±.002'.";
    } else if (line.contains("\u00A0")) {
      return "Replace the no-break spaces with plain ones.";
    }
    return "Write each line as key = \"text\", key = 1.5 or [table].";
  }

  Settings settings() {
    return settings;
  }

  PlanFile content() {
    return source.content();
  }

  Optional<Duration> minutes(String key) {
    return settings
        .decimal(key, 0.01, 100_000)
        .map(minutes -> Duration.ofMillis(Math.round(minutes.doubleValue() * 60_000)));
  }

  Optional<TomlSection> table(String key) {
    Object value = settings.value(key).orElse(null);
    if (value instanceof TomlTable inner) {
      return Optional.of(new TomlSection(source, inner, lineOf(key), findings, badSyntax));
    }
    if (value != null) {
      settings.reject(
          key,
          "\""
              + key
              + "\" must be a table. Start it with a line in single brackets, such as [instruments.micrometer].");
    }
    return Optional.empty();
  }

  /** Each key's table, as under [instruments.NAME]. */
  Map<String, TomlSection> tables() {
    Map<String, TomlSection> tables = new LinkedHashMap<>();
    table.keySet().stream()
        .sorted(Comparator.comparingInt(this::lineOf))
        .forEach(key -> table(key).ifPresent(inner -> tables.put(key, inner)));
    return tables;
  }

  /** The tables that each start with [[key]]. */
  List<TomlSection> array(String key) {
    Object value = settings.value(key).orElse(null);
    List<TomlSection> sections = new ArrayList<>();
    if (value instanceof TomlArray array
        && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
      for (int i = 0; i < array.size(); i++) {
        sections.add(
            new TomlSection(
                source,
                array.getTable(i),
                source.lineInFile(array.inputPositionOf(i).line()),
                findings,
                badSyntax));
      }
    } else if (value != null) {
      settings.reject(
          key, "Start each of the " + key + " with a line in double brackets: [[" + key + "]].");
    }
    return sections;
  }

  /** Text for which a number is as good, such as a revision or a bare size. */
  Optional<String> textOrNumber(String key) {
    return settings
        .value(key)
        .filter(TomlSection::isNumber)
        .map(TomlSection::text)
        .or(() -> settings.text(key));
  }

  private static boolean isNumber(Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue());
  }

  private static String text(Object value) {
    return isNumber(value) ? new BigDecimal(value.toString()).toPlainString() : value.toString();
  }

  /** An array of at least two different names; empty if the key is absent. */
  List<String> texts(String key, String example) {
    List<String> texts =
        settings.value(key).orElse(null) instanceof TomlArray array
            ? array.toList().stream().map(TomlSection::text).toList()
            : List.of();
    if (settings.has(key) && (texts.size() < 2 || Set.copyOf(texts).size() < texts.size())) {
      settings.reject(key, "\"" + key + "\" must be like " + example + ".");
    }
    return texts;
  }

  /** An array of two values, each as the parser reads it. */
  <T> Optional<List<T>> pair(String key, String example, Function<String, T> parser) {
    try {
      return settings
          .value(key)
          .map(
              value -> {
                if (!(value instanceof TomlArray array) || array.size() != 2) {
                  throw new MetrologyException(
                      "\"" + key + "\" must be two values in brackets, such as " + example + ".");
                }
                return array.toList().stream().map(TomlSection::text).map(parser).toList();
              });
    } catch (MetrologyException e) {
      settings.reject(key, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** An array of any length, each value as the parser reads it; empty if the key is absent. */
  <T> List<T> list(String key, String example, Function<String, T> parser) {
    Object value = settings.value(key).orElse(null);
    try {
      if (value instanceof TomlArray array) {
        return array.toList().stream().map(TomlSection::text).map(parser).toList();
      } else if (value != null) {
        settings.reject(
            key, "\"" + key + "\" must be values in brackets, such as " + example + ".");
      }
    } catch (MetrologyException e) {
      settings.reject(key, String.valueOf(e.getMessage()));
    }
    return List.of();
  }

  /** The key's text as the parser reads it; what the parser refuses is a mistake on this key. */
  <T> Optional<T> parsed(String key, Function<String, T> parser) {
    try {
      return textOrNumber(key).map(parser);
    } catch (MetrologyException e) {
      settings.reject(key, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  /** Millimetres from a number, or from text with a unit. */
  Optional<BigDecimal> positiveLength(String key) {
    return positive(key, parsed(key, text -> Length.parseMm(text, Unit.MM)));
  }

  /** What was read from the key, unless it is 0 or less. */
  Optional<BigDecimal> positive(String key, Optional<BigDecimal> length) {
    if (length.isPresent() && length.get().signum() <= 0) {
      settings.reject(key, "\"" + key + "\" must be more than 0.");
      return Optional.empty();
    }
    return length;
  }

  void warn(String key, String message) {
    findings.add(new Finding(source.file(), lineOf(key), message, true));
  }

  /** Reports this table's mistakes. Call it when every key has been asked for. */
  void finish() {
    for (Settings.Mistake mistake : settings.finish()) {
      // A key on a line with bad syntax is not missing.
      if (!badSyntax || table.keySet().contains(mistake.key())) {
        findings.add(Finding.mistake(source.file(), lineOf(mistake.key()), mistake.message()));
      }
    }
  }

  private int lineOf(String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? line : source.lineInFile(position.line());
  }
}
