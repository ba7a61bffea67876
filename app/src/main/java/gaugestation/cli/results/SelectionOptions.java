package gaugestation.cli.results;

import gaugestation.cli.common.StationOption;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which results stats, report and export take. */
final class SelectionOptions {
  @Mixin final StationOption station = new StationOption();

  @Option(names = "--lot", paramLabel = "TEXT", description = "Only this lot.")
  private @Nullable String lot;

  @Option(
      names = "--revision",
      paramLabel = "TEXT",
      description = "Only this revision of the drawing.")
  private @Nullable String revision;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "From 2026-12-20 or 2026-12-20T06:00 on, in local time.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "Up to this time, or to the end of this day.")
  private @Nullable String to;

  @Option(
      names = "--tag",
      paramLabel = "KEY=VALUE",
      description = "Only parts with this tag, such as spindle=2.")
  private Map<String, String> tags = new LinkedHashMap<>();

  @Option(names = "--serial", paramLabel = "TEXT", description = "Only this serial number.")
  private @Nullable String serial;

  ResultStore.Filter filter(@Nullable String plan) {
    Instant start = time("--from", from, 0);
    Instant end = time("--to", to, 1);
    if (start != null && end != null && !start.isBefore(end)) {
      throw new BadInput("--from must lie before --to.");
    }
    return new ResultStore.Filter(plan, lot, revision, start, end, tags, serial);
  }

  /** A bare date is taken so many days on. */
  private static @Nullable Instant time(String option, @Nullable String text, int days) {
    if (text == null) {
      return null;
    }
    String iso = text.strip().replace(' ', 'T');
    try {
      if (iso.matches("\\d{4}-\\d\\d-\\d\\d")) {
        return LocalDate.parse(iso).plusDays(days).atStartOfDay(ZoneId.systemDefault()).toInstant();
      }
      return iso.matches(".*T.*[Z+-].*")
          ? OffsetDateTime.parse(iso).toInstant()
          : LocalDateTime.parse(iso).atZone(ZoneId.systemDefault()).toInstant();
    } catch (DateTimeException e) {
      throw new BadInput(
          option + " \"" + text + "\" is no date. Write 2026-12-20 or 2026-12-20T06:00.");
    }
  }

  /** The selection in words. */
  String describe(@Nullable String plan) {
    String[] names = {"station ", "plan ", "lot ", "revision ", "from ", "to ", "serial ", ""};
    List<@Nullable String> values =
        Arrays.asList(
            station.typed().orElse(null),
            plan,
            lot,
            revision,
            from,
            to,
            serial,
            tags.isEmpty()
                ? null
                : tags.entrySet().stream()
                    .map(tag -> tag.getKey() + " " + tag.getValue())
                    .collect(Collectors.joining(", ")));
    String words =
        IntStream.range(0, names.length)
            .filter(i -> values.get(i) != null)
            .mapToObj(i -> names[i] + values.get(i))
            .collect(Collectors.joining(", "));
    return words.isEmpty() ? "all results" : words;
  }
}
