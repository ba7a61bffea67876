package gaugestation.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import gaugestation.text.Names;
import gaugestation.text.Printable;
import gaugestation.text.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A plan's file on its way from the hub to the stations, and what both ends ask of it. */
public final class HubPlan {
  /** Of the hub's topic, and the key in a station's status. */
  public static final String LEAF = "plans";

  public static final int MOST_PLANS = 1000;
  public static final int MOST_BYTES = 256 << 10;

  /** A station asks for so many at a time. */
  public static final int MOST_WANTED = 8;

  private static final int LONGEST_REASON = 300;
  private static final Pattern NAME = Pattern.compile("(?![.~#])[^/\\\\\\p{C}\\uFFFD]+");

  private final String name;
  private final byte[] bytes;
  private final String sha256;

  public HubPlan(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes.clone();
    this.sha256 = Sha256.of(bytes);
  }

  /** Whether NAME.toml is one plain file in plans/. Editors begin their own with . ~ or #. */
  public static boolean isName(String text) {
    return text.getBytes(UTF_8).length <= 200 && NAME.matcher(text).matches();
  }

  /** Follows no link, and reads one byte more than a plan may have. */
  public static byte[] bytesOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
      return in.readNBytes(MOST_BYTES + 1);
    }
  }

  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public String sha256() {
    return sha256;
  }

  /**
   * Reads it as check would in that folder, and throws {@link BadInput} for its mistakes.
   *
   * @param station null at the hub, which has no instruments
   */
  public Plan read(StationFolder folder, @Nullable StationConfig station, GaugeAudit audit) {
    Path file = folder.plansFolder().resolve(name + ".toml");
    if (bytes.length > MOST_BYTES) {
      throw new BadInput(file, 0, "A plan from the hub may have up to 256 kB. Split it.");
    }
    Plan plan = folder.plan(name, bytes, station, audit);
    for (ToolOffset offset : plan.offsets()) {
      ToolOffset.LineFile line = offset.file();
      // A setter's own plan may name any place. One from elsewhere must not choose where we write.
      if (line != null && !(line.path().startsWith("offsets") && line.path().getNameCount() == 2)) {
        throw new BadInput(
            file,
            0,
            offset.feature()
                + ": a plan from the hub keeps an offset's file in the folder offsets. Write it like file = \"offsets/T3X.nc\".");
      }
    }
    return plan;
  }

  /** The first mistake in a line of bounded length, without this computer's folders. */
  public static String reason(BadInput mistakes) {
    List<Finding> all = mistakes.findings();
    if (all.isEmpty()) {
      return bounded(String.valueOf(mistakes.getMessage()));
    }
    Finding first = all.get(0);
    return bounded(
            first.file().getFileName()
                + (first.line() > 0 ? ":" + first.line() : "")
                + ": "
                + first.message())
        + (all.size() > 1 ? " It has " + Names.count(all.size() - 1L, "more mistake") + "." : "");
  }

  public static String bounded(String reason) {
    String line = Printable.line(reason);
    return line.codePointCount(0, line.length()) <= LONGEST_REASON
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_REASON)) + "…";
  }
}
