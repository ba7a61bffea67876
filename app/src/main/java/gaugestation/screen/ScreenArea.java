package gaugestation.screen;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalTextUtils;
import com.googlecode.lanterna.graphics.TextGraphics;
import gaugestation.text.Printable;
import java.util.List;

/** A rectangle of the screen. All text passes here, is made printable, and is cut to fit. */
record ScreenArea(TextGraphics graphics, int left, int top, int width, int height) {

  ScreenArea rows(int first, int count) {
    return new ScreenArea(
        graphics, left, top + first, width, Math.max(0, Math.min(count, height - first)));
  }

  ScreenArea columns(int first, int count) {
    return new ScreenArea(
        graphics, left + first, top, Math.max(0, Math.min(count, width - first)), height);
  }

  void fill(TextColour colour) {
    for (int row = 0; row < height; row++) {
      put(0, row, " ".repeat(width), colour);
    }
  }

  /** Returns the column after the text. */
  int put(int column, int row, String text, TextColour colour) {
    if (row < 0 || row >= height || column < 0 || column >= width) {
      return column;
    }
    String printable = printable(text);
    if (widthOf(printable) > width - column) {
      printable = TerminalTextUtils.fitString(printable, width - column - 1) + "…";
    }
    graphics
        .setForegroundColor(colour.foreground)
        .setBackgroundColor(colour.background)
        .clearModifiers();
    if (colour.bold) {
      graphics.enableModifiers(SGR.BOLD);
    }
    graphics.putString(left + column, top + row, printable);
    return column + widthOf(printable);
  }

  void centre(int row, String text, TextColour colour) {
    put(Math.max(0, (width - widthOf(text)) / 2), row, text, colour);
  }

  void right(int row, String text, TextColour colour) {
    put(Math.max(0, width - widthOf(text)), row, text, colour);
  }

  /** The text as lines that fit between margins of one column. */
  List<String> wrap(String text) {
    return TerminalTextUtils.getWordWrappedText(Math.max(1, width - 2), printable(text));
  }

  /** Fills the area with the lines. */
  void paragraph(List<String> lines, TextColour colour) {
    fill(colour);
    for (int row = 0; row < lines.size(); row++) {
      put(1, row, lines.get(row), colour);
    }
  }

  static int widthOf(String text) {
    return TerminalTextUtils.getColumnWidth(printable(text));
  }

  private static String printable(String text) {
    return Printable.line(LinuxConsole.IN_USE ? LinuxConsole.inWords(text) : text);
  }
}
