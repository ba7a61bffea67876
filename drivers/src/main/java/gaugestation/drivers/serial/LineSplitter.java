package gaugestation.drivers.serial;

import java.util.ArrayList;
import java.util.List;

/** Cuts a byte stream into lines at CR or LF, wherever the chunks happen to end. */
public final class LineSplitter {
  /** Far beyond any gauge's frame; keeps a babbling port from filling the memory. */
  static final int MAX_LENGTH = 256;

  private static final char STX = 2;
  private static final char ETX = 3;

  /** A line without its ending, and the {@link System#nanoTime} at which it began to arrive. */
  public record Line(String text, long began) {}

  private final StringBuilder text = new StringBuilder();
  private final boolean framed;
  private long began;

  public LineSplitter() {
    this(false);
  }

  /** Framed, a line runs from STX to ETX, both included, and what lies between lines is dropped. */
  LineSplitter(boolean framed) {
    this.framed = framed;
  }

  public List<Line> split(byte[] bytes, int count, long now) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      char c = (char) (bytes[i] & 0xFF);
      if (framed) {
        frame(c, now, lines);
      } else if (c == '\r' || c == '\n') {
        if (!text.isEmpty()) {
          lines.add(new Line(text.toString(), began));
        }
        text.setLength(0);
      } else if (text.isEmpty()) {
        // An interface that powers up looks like a NUL byte.
        if (c != 0) {
          text.append(c);
          began = now;
        }
      } else if (text.length() < MAX_LENGTH) {
        text.append(c);
      }
    }
    return lines;
  }

  private void frame(char c, long now, List<Line> lines) {
    if (c == STX) {
      // A frame that has lost its end is reported, so that it is not taken for silence.
      if (!text.isEmpty()) {
        lines.add(new Line(text.toString(), began));
      }
      text.setLength(0);
      text.append(c);
      began = now;
    } else if (c == ETX) {
      lines.add(new Line(text.toString() + c, text.isEmpty() ? now : began));
      text.setLength(0);
    } else if (!text.isEmpty() && text.length() < MAX_LENGTH && c != '\r' && c != '\n') {
      text.append(c);
    }
  }

  /** The start of a line that has not ended yet. */
  public String unfinished() {
    return text.toString();
  }
}
