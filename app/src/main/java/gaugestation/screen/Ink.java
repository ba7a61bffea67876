package gaugestation.screen;

import com.googlecode.lanterna.TextColor.ANSI;
import gaugestation.inspection.Status;

/** The screen's colours, all of which the Linux console has. */
enum Ink {
  PLAIN(ANSI.WHITE, ANSI.BLACK),
  STRONG(ANSI.WHITE_BRIGHT, ANSI.BLACK),
  GREEN(ANSI.GREEN_BRIGHT, ANSI.BLACK),
  AMBER(ANSI.YELLOW_BRIGHT, ANSI.BLACK),
  RED(ANSI.RED_BRIGHT, ANSI.BLACK),
  LIVE(ANSI.CYAN_BRIGHT, ANSI.BLACK),
  BAR(ANSI.BLACK, ANSI.WHITE),
  ASKING(ANSI.BLACK, ANSI.CYAN),
  IDLE(ANSI.WHITE_BRIGHT, ANSI.BLUE),
  GO(ANSI.BLACK, ANSI.GREEN),
  CAUTION(ANSI.BLACK, ANSI.YELLOW),
  REWORK(ANSI.YELLOW_BRIGHT, ANSI.RED),
  SCRAP(ANSI.WHITE_BRIGHT, ANSI.RED),
  REVIEW(ANSI.WHITE_BRIGHT, ANSI.MAGENTA);

  final ANSI foreground;
  final ANSI background;
  final boolean bold;

  Ink(ANSI foreground, ANSI background) {
    this.foreground = foreground;
    this.background = background;
    // The console shows a bright colour as bold. Unless Lanterna knows, the next colour inherits
    // it.
    this.bold = foreground.isBright();
  }

  static Ink of(Status status) {
    return switch (status) {
      case OK -> GREEN;
      case NEAR_LIMIT -> AMBER;
      case OVER, UNDER, UNCERTAIN -> RED;
    };
  }
}
