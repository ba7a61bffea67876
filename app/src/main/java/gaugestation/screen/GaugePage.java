package gaugestation.screen;

import gaugestation.gauges.GaugeBook;
import gaugestation.gauges.GaugeState;
import gaugestation.gauges.WearChart;
import gaugestation.records.GaugeStatus;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The gauge book on the screen: the most urgent first, and the wear of the one in focus. */
final class GaugePage {
  private static final long REFRESH = Duration.ofSeconds(1).toNanos();

  private final GaugeBook book;
  private List<GaugeState> states = List.of();
  private String trouble = "";
  private long readAt = System.nanoTime() - REFRESH;
  private int focus;

  GaugePage(GaugeBook book) {
    this.book = book;
  }

  void move(int by) {
    focus = Math.floorMod(focus + by, Math.max(1, states.size()));
  }

  /** Reads the book again if it is time, and tells whether it did. */
  boolean refresh() {
    if (System.nanoTime() - readAt < REFRESH) {
      return false;
    }
    readAt = System.nanoTime();
    try {
      states = book.here().stream().sorted(GaugeState.BY_URGENCY).toList();
      trouble = "";
    } catch (IOException e) {
      trouble = String.valueOf(e.getMessage());
    }
    move(0);
    return true;
  }

  void draw(ScreenArea area, Language language) {
    if (states.isEmpty() || !trouble.isEmpty()) {
      area.put(2, 0, trouble.isEmpty() ? language.say("book.empty") : trouble, TextColour.PLAIN);
      return;
    }
    int count = Math.min(states.size(), Math.max(3, area.height() / 3));
    int first = Math.max(0, Math.min(focus - count / 2, states.size() - count));
    row(
        area.rows(0, 1),
        TextColour.BAR,
        "",
        language.say("book.title", focus + 1, states.size()),
        language.say("book.for"),
        language.say("book.status"),
        language.say("chart.uses"),
        language.say("book.due"));
    for (int i = 0; i < count; i++) {
      GaugeState state = states.get(first + i);
      TextColour colour =
          state.status().locks()
              ? TextColour.RED
              : state.status() == GaugeStatus.DUE ? TextColour.AMBER : TextColour.PLAIN;
      row(
          area.rows(1 + i, 1),
          colour,
          first + i == focus ? "►" : "",
          state.gauge().id(),
          state.gauge().purpose(),
          language.say("gauge-status." + Names.of(state.status())),
          String.valueOf(state.uses()),
          state.dueDate().map(String::valueOf).orElse(""));
    }
    GaugeState state = states.get(focus);
    String place = state.gauge().care().place();
    List<String> lines =
        new ArrayList<>(
            area.wrap(
                language.say("cause." + Names.of(state.cause()))
                    + (place == null ? "" : " " + language.say("book.place", place))
                    + " "
                    + state.outlook(language)));
    ScreenArea below = area.rows(count + 1, area.height());
    int room = below.height() - lines.size();
    WearChart.of(state, language)
        .filter(chart -> room >= 4)
        .ifPresent(chart -> lines.addAll(chart.text(area.width() - 3, room)));
    below.paragraph(lines, TextColour.PLAIN);
  }

  private static void row(ScreenArea row, TextColour colour, String... cells) {
    row.fill(colour);
    int wide = (row.width() - 36) / 2;
    int[] widths = {2, wide, wide, 13, 10, 11};
    for (int i = 0, column = 0; i < cells.length; column += widths[i++]) {
      row.columns(column, widths[i] - 1).put(0, 0, cells[i], colour);
    }
  }
}
