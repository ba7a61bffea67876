package gaugestation.screen;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.Terminal;
import gaugestation.board.Board;
import gaugestation.board.FeedLine;
import gaugestation.board.StationTile;
import gaugestation.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The supervisor's terminal: a row a station, and the feed beneath. */
public final class BoardScreen {
  private static final long FRAME_MS = 100;

  private final Board board;
  private final String footer;
  private int first;

  /** The note goes beside the keys. */
  public BoardScreen(Board board, String note) {
    this.board = board;
    this.footer = "↑↓ scroll  Q quit  " + note;
  }

  /** Returns on Q, or when stopped. */
  public void run(Terminal terminal, CountDownLatch stopped)
      throws IOException, InterruptedException {
    try (terminal;
        RepaintingScreen screen = new RepaintingScreen(terminal)) {
      screen.startScreen();
      screen.setCursorPosition(null);
      long drawn = -1;
      do {
        for (KeyStroke key = screen.pollInput(); key != null; key = screen.pollInput()) {
          if (!obey(key)) {
            return;
          }
          drawn = -1;
        }
        boolean resized = screen.doResizeIfNecessary() != null;
        if (resized || drawn != board.version() || screen.isRepaintDue()) {
          drawn = board.version();
          TerminalSize size = screen.getTerminalSize();
          draw(
              new ScreenArea(screen.newTextGraphics(), 0, 0, size.getColumns(), size.getRows()),
              board.view());
          screen.show(resized);
        }
      } while (!stopped.await(FRAME_MS, TimeUnit.MILLISECONDS));
    }
  }

  /** Tells whether to go on. */
  private boolean obey(KeyStroke key) {
    first +=
        switch (key.getKeyType()) {
          case ArrowUp -> -1;
          case ArrowDown -> 1;
          case PageUp -> -10;
          case PageDown -> 10;
          default -> 0;
        };
    char typed =
        key.getKeyType() == KeyType.Character ? Character.toLowerCase(key.getCharacter()) : ' ';
    return key.getKeyType() != KeyType.EOF && typed != 'q' && !(typed == 'c' && key.isCtrlDown());
  }

  private void draw(ScreenArea screen, Board.View view) {
    screen.fill(TextColour.PLAIN);
    TextColour bar = view.trouble() == null ? TextColour.BAR : TextColour.SCRAP;
    screen.rows(0, 1).fill(bar);
    screen.put(
        1,
        0,
        "Broker "
            + view.broker()
            + (view.trouble() == null ? " online" : " away: " + view.trouble())
            + "  │  "
            + view.tiles().size()
            + " stations  │  "
            + view.skipped()
            + " skipped",
        bar);
    int idWidth =
        Math.min(
            20,
            view.tiles().stream()
                .mapToInt(tile -> ScreenArea.widthOf(tile.station()))
                .reduce(7, Math::max));
    int[] widths = {
      idWidth,
      7,
      Math.max(8, Math.min(34, (screen.width() - idWidth - 44) / 2)),
      6,
      5,
      7,
      view.tiles().stream().mapToInt(tile -> tile.last().length()).reduce(6, Math::max),
      3,
      screen.width()
    };
    row(
        screen.rows(1, 1),
        widths,
        List.of("Station", "State", "Job", "Parts", "No-go", "Yield", "Last", "Due", "Alarms"),
        column -> TextColour.STRONG);
    int rows = Math.min(view.tiles().size(), Math.max(1, (screen.height() - 4) * 2 / 3));
    first = Math.max(0, Math.min(first, view.tiles().size() - rows));
    for (int i = 0; i < rows; i++) {
      station(screen.rows(2 + i, 1), widths, view.tiles().get(first + i));
    }
    int more = view.tiles().size() - first - rows;
    screen.put(0, 2 + rows, "─".repeat(screen.width()), TextColour.PLAIN);
    screen.put(2, 2 + rows, more > 0 ? " " + more + " more below " : "", TextColour.AMBER);
    feed(screen.rows(3 + rows, screen.height() - 4 - rows), view);
    screen.rows(screen.height() - 1, 1).fill(TextColour.BAR);
    screen.put(1, screen.height() - 1, footer, TextColour.BAR);
  }

  /** What the hub has to say goes first and whole, since a row has no room for a sentence. */
  private static void feed(ScreenArea area, Board.View view) {
    List<FeedLine> lines = new ArrayList<>();
    Stream.concat(
            Stream.ofNullable(view.hubTrouble()).map(Printable::line),
            view.tiles().stream()
                .flatMap(
                    tile ->
                        Stream.concat(tile.hubAlarms().stream(), tile.hubNotes().stream())
                            .map(note -> tile.station() + ": " + note)))
        .limit(area.height())
        .forEach(note -> area.wrap(note).forEach(line -> lines.add(new FeedLine(line, true))));
    lines.addAll(view.feed());
    for (int i = 0; i < lines.size(); i++) {
      area.put(1, i, lines.get(i).text(), lines.get(i).bad() ? TextColour.RED : TextColour.PLAIN);
    }
  }

  private static void station(ScreenArea area, int[] widths, StationTile tile) {
    String troubles =
        Stream.of(
                tile.missed() > 0 ? List.of(tile.missed() + " missed") : List.<String>of(),
                tile.hubAlarms(),
                tile.alarms(),
                tile.hubNotes(),
                tile.gaugesDue())
            .flatMap(List::stream)
            .collect(Collectors.joining("; "));
    boolean good = tile.last().equals("accept");
    row(
        area,
        widths,
        List.of(
            tile.station(),
            tile.state(),
            tile.job(),
            tile.hasCounts() ? String.valueOf(tile.parts()) : "",
            tile.hasCounts() ? String.valueOf(tile.noGo()) : "",
            tile.yieldText(),
            good ? "go" : tile.last(),
            tile.gaugesDue().isEmpty() ? "" : String.valueOf(tile.gaugesDue().size()),
            troubles),
        column ->
            switch (column) {
              case 1 ->
                  tile.state().equals("online")
                      ? TextColour.GREEN
                      : tile.state().equals("lost") ? TextColour.RED : TextColour.PLAIN;
              case 6 ->
                  switch (tile.last()) {
                    case "accept" -> TextColour.GREEN;
                    case "not measured", "voided" -> TextColour.AMBER;
                    default -> TextColour.RED;
                  };
              case 7 -> TextColour.AMBER;
              case 8 -> tile.hubAlarms().isEmpty() ? TextColour.AMBER : TextColour.RED;
              default -> TextColour.PLAIN;
            });
  }

  private static void row(
      ScreenArea area, int[] widths, List<String> cells, IntFunction<TextColour> colours) {
    int left = 1;
    for (int i = 0; i < widths.length; i++) {
      area.columns(left, widths[i]).put(0, 0, cells.get(i), colours.apply(i));
      left += widths[i] + 1;
    }
  }
}
