package gaugestation.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Stored results in the Q-DAS ASCII transfer format. Its header counts and describes all that
 * follows, so the results are read twice, and only the header is ever kept in memory.
 */
public final class DfqExport {
  private final Charset charset;
  private final DateTimeFormatter clock;
  private final DfqText text;
  private final Map<DfqPart.Key, DfqPart> parts = new LinkedHashMap<>();

  /** The format's times have no zone, so they are written as the plant's clocks showed them. */
  public DfqExport(Charset charset, ZoneId plant) {
    this.charset = charset;
    this.clock = DateTimeFormatter.ofPattern("dd.MM.uuuu/HH:mm:ss", Locale.ROOT).withZone(plant);
    this.text = new DfqText(charset);
  }

  /** The writer must have this export's encoding. */
  public void write(ResultSource results, Writer writer) throws IOException {
    results.forEach(
        stored -> {
          Result result = ResultJson.read(stored.json());
          parts
              .computeIfAbsent(DfqPart.Key.of(result.job()), key -> new DfqPart(key, text))
              .see(result);
        });
    if (charset.equals(UTF_8)) {
      writer.write('\uFEFF');
    }
    DfqLines out = new DfqLines(writer);
    out.field("K0100", "", String.valueOf(parts.values().stream().mapToInt(DfqPart::size).sum()));
    int index = 1;
    int characteristics = 0;
    for (DfqPart part : parts.values()) {
      part.describe(out, index++, characteristics);
      characteristics += part.size();
    }
    results.forEach(
        stored -> {
          Result result = ResultJson.read(stored.json());
          requireNonNull(parts.get(DfqPart.Key.of(result.job())))
              .write(out, result, stored.voided(), clock.format(result.stamp().time()));
        });
  }

  /** What the person should know of the file that was written. */
  public List<String> remarks() {
    return parts.isEmpty()
        ? List.of("The file has no part in it, so an importer may refuse it.")
        : text.changes();
  }
}
