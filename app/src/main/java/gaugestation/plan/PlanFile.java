package gaugestation.plan;

import gaugestation.text.Sha256;
import gaugestation.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan's file as it was read, byte for byte. */
public final class PlanFile {
  private final byte[] bytes;
  private final String sha256;
  private final List<String> lines;

  /** Throws {@link gaugestation.text.BadInput} for what is no text. */
  public static PlanFile of(Path file, byte[] bytes) {
    return TomlSource.of(file, bytes, new ArrayList<>()).content();
  }

  /** The lines are without their comments. */
  PlanFile(byte[] bytes, List<String> lines) {
    this.lines = List.copyOf(lines);
    this.bytes = bytes.clone();
    this.sha256 = Sha256.of(bytes);
  }

  public String text() {
    return TextFile.of(Path.of(""), bytes, null, List.of()).text();
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** Each setting behind the feature or table that it is in, such as "Seat: master = 25". */
  public List<String> settings() {
    List<String> settings = new ArrayList<>();
    String owner = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.matches("\\[\\[ *features *]]")) {
        owner =
            lines.stream()
                    .skip(i + 1L)
                    .map(String::strip)
                    .takeWhile(own -> !own.startsWith("["))
                    .filter(own -> own.matches("name *=.*"))
                    .findFirst()
                    .orElse("")
                    .replaceAll("^name *= *[\"']?|[\"']$", "")
                + ": ";
      } else if (line.startsWith("[")) {
        owner = line.startsWith("[features.") ? owner : line + " ";
      } else if (!line.isEmpty()) {
        settings.add(owner + line.replaceFirst(" *= *", " = "));
      }
    }
    return settings;
  }

  public String sha256() {
    return sha256;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlanFile file && file.sha256.equals(sha256);
  }

  @Override
  public int hashCode() {
    return sha256.hashCode();
  }
}
