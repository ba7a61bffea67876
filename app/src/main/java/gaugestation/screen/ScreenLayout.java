package gaugestation.screen;

import static java.util.Objects.requireNonNull;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.graphics.BasicTextImage;
import com.googlecode.lanterna.graphics.TextImage;
import gaugestation.feed.FeedState;
import gaugestation.gauges.IssuedGauge;
import gaugestation.inspection.Job;
import gaugestation.inspection.ProcessState;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationView;
import gaugestation.plan.Feature;
import gaugestation.records.Alarm;
import gaugestation.records.Caution;
import gaugestation.records.Disposition;
import gaugestation.records.GaugeStatus;
import gaugestation.records.PartCounts;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shares the screen out among its parts, and draws the small ones. */
final class ScreenLayout {
  private static final int FOOTER = 3;

  /** The most rows that a prompt, an alarm and a notice in place of an alarm may take. */
  static final int PROMPT_ROWS = 3;

  static final int ALARM_ROWS = 4;
  static final int NOTICE_ROWS = 2;

  /** From so many rows on, the sizes are drawn large too. The kiosk picks its font to have them. */
  private static final int ROOMY = 30;

  private final StationView view;
  private final @Nullable FeedState feed;
  private final Set<Caution> cautions;
  private final Map<String, BigDecimal> pointers;
  private final KeyControls controls;
  private final Language language;

  ScreenLayout(
      StationView view,
      @Nullable FeedState feed,
      Set<Caution> cautions,
      Map<String, BigDecimal> pointers,
      KeyControls controls) {
    this.pointers = pointers;
    this.view = view;
    this.feed = feed;
    this.cautions = cautions;
    this.controls = controls;
    this.language = controls.language();
  }

  TextImage draw(TerminalSize size) {
    TextImage picture = new BasicTextImage(size);
    draw(new ScreenArea(picture.newTextGraphics(), 0, 0, size.getColumns(), size.getRows()));
    return picture;
  }

  private void draw(ScreenArea screen) {
    screen.fill(TextColour.PLAIN);
    VerdictBanner banner = VerdictBanner.of(view, language);
    if (screen.width() < 72 || screen.height() < 20) {
      screen
          .rows(0, screen.height() - 1)
          .paragraph(
              screen.wrap(banner.caption() + " · " + controls.prompt(view)), banner.colour());
      screen.put(0, screen.height() - 1, language.say("label.too-small"), TextColour.PLAIN);
      return;
    }
    drawHeader(screen.rows(0, 1));
    drawFooter(screen.rows(screen.height() - FOOTER, FOOTER));
    GaugePage page = controls.page();
    if (page != null && controls.form() == null) {
      page.draw(screen.rows(1, screen.height() - 1 - FOOTER), language);
      return;
    }
    boolean roomy = screen.height() >= ROOMY;
    // Ten more rows make the verdict's letters one size larger, up to three.
    int bannerHeight = roomy ? Math.min(3, (screen.height() - 16) / 10) * BigFont.HEIGHT + 3 : 7;
    VerdictBanner.draw(view, language, screen.rows(1, bannerHeight));
    int row = 1 + bannerHeight;
    if (controls.showsMenu()) {
      KeyMenu.draw(screen.rows(row, screen.height() - row - FOOTER), language);
      return;
    }
    row += drawLines(screen.rows(row, PROMPT_ROWS), controls.prompt(view), promptColour());
    row += drawLines(screen.rows(row, 2), controls.shiftLine(view), ShiftText.colour(view));
    row += drawLines(screen.rows(row, 2), PromptText.notes(view), TextColour.LIVE);
    row += drawLines(screen.rows(row, 1), controls.hint(), TextColour.AMBER);
    // A stack is shown whole or not at all, and leaves an alarm its three rows.
    for (String stack : PromptText.stacks(view, language)) {
      int rows = screen.wrap(stack).size();
      if (row + rows + 3 + FOOTER <= screen.height()) {
        row += drawLines(screen.rows(row, rows), stack, TextColour.ASKING);
      }
    }
    Alarm alarm = view.alarm();
    ScreenArea free = screen.rows(row, screen.height() - row - FOOTER);
    row +=
        alarm == null
            ? drawNotices(free)
            : drawLines(free.rows(0, ALARM_ROWS), alarm.message(language), TextColour.CAUTION);
    row += roomy ? 1 : 0;
    drawBody(screen.rows(row, screen.height() - row - FOOTER), roomy);
  }

  /** What is shown while there is no alarm. Returns the number of rows used. */
  private int drawNotices(ScreenArea area) {
    int row = 0;
    for (Caution caution : cautions) {
      row += drawLines(area.rows(row, 1), caution.message(language), TextColour.AMBER);
    }
    row += drawLines(area.rows(row, NOTICE_ROWS), gaugeWarning(), TextColour.AMBER);
    row += drawOffsets(area.rows(row, 2 * NOTICE_ROWS));
    String violation = ProcessText.violation(view.process(), language);
    row += drawLines(area.rows(row, NOTICE_ROWS), violation, TextColour.AMBER);
    String drift = ProcessText.drift(view.process(), language);
    row += drawLines(area.rows(row, NOTICE_ROWS), drift, TextColour.LIVE);
    if (feed != null && feed.trouble() != null) {
      String away = language.say("label.broker", language.say("label.broker-away"));
      row += drawLines(area.rows(row, NOTICE_ROWS), away + ": " + feed.trouble(), TextColour.AMBER);
    }
    return row;
  }

  private int drawOffsets(ScreenArea area) {
    ProcessState process = view.process();
    int rows =
        drawLines(
            area.rows(0, NOTICE_ROWS), OffsetText.worn(process, language), TextColour.CAUTION);
    return rows
        + drawLines(
            area.rows(rows, NOTICE_ROWS),
            OffsetText.offsets(process, language),
            OffsetText.colour(process));
  }

  private TextColour promptColour() {
    if (view.prompt() instanceof Prompt.Measure step && step.queried() != null) {
      return TextColour.CAUTION;
    }
    return view.prompt() instanceof Prompt.SetMasters ? TextColour.ASKING : TextColour.STRONG;
  }

  /** The plan's gauges that are not simply in order, the worst first. */
  private String gaugeWarning() {
    Stream<String> gauges =
        view.gaugesInUse().gauges().values().stream()
            .filter(issued -> issued.status() != GaugeStatus.OK)
            .sorted(Comparator.comparing(IssuedGauge::status).reversed())
            .map(
                issued ->
                    issued.id()
                        + " "
                        + language.say("gauge-status." + Names.of(issued.status()))
                        + (issued.override() == null
                            ? ""
                            : " (" + language.say("label.overridden") + ")"));
    String text =
        Stream.concat(
                gauges,
                view
                    .gaugesInUse()
                    .swappable()
                    .map(issued -> language.say("label.swap", requireNonNull(issued.spare())))
                    .stream())
            .collect(Collectors.joining(", "));
    return text.isEmpty() ? "" : language.say("label.gauges", text);
  }

  /** Returns the number of rows used. */
  private static int drawLines(ScreenArea area, String text, TextColour colour) {
    List<String> lines = text.isEmpty() ? List.of() : area.wrap(text);
    ScreenArea used = area.rows(0, lines.size());
    used.paragraph(lines, colour);
    return used.height();
  }

  private void drawHeader(ScreenArea header) {
    header.fill(TextColour.BAR);
    List<String> parts = new ArrayList<>();
    Job job = view.job();
    if (job != null) {
      String revision = job.plan().revision();
      parts.add(
          job.plan().part()
              + (revision == null ? "" : " " + language.say("label.revision") + " " + revision));
      parts.add(language.say("label.lot") + " " + Objects.requireNonNullElse(job.lot(), "-"));
    }
    String name = job == null ? view.loggedIn() : job.operator();
    if (job != null || name != null) {
      parts.add(language.say("label.operator") + " " + Objects.requireNonNullElse(name, "-"));
    }
    header.right(0, view.station() + " ", TextColour.BAR);
    header
        .columns(
            0,
            Math.max(header.width() / 2, header.width() - ScreenArea.widthOf(view.station()) - 2))
        .put(1, 0, String.join("  │  ", parts), TextColour.BAR);
  }

  private void drawBody(ScreenArea area, boolean roomy) {
    FieldForm form = controls.form();
    Job job = view.job();
    if (form != null) {
      form.draw(area, language);
    } else if (job != null) {
      List<Feature> features = job.plan().features();
      int focus = controls.focus(view);
      int sizes =
          roomy && area.height() >= BigSizes.HEIGHT + 3
              ? BigSizes.draw(area, view, features, features.get(focus), language)
              : 0;
      ScreenArea body = area.rows(sizes, area.height());
      int room = Math.max(3, body.height() - RunChart.LEAST_HEIGHT);
      int rows =
          2 * features.size() <= body.height() - 10
              ? 2 * features.size()
              : Math.min(features.size(), room);
      new FeatureRows(view, features, pointers, language).draw(body.rows(0, rows), focus);
      RunChart.draw(body.rows(rows, body.height()), features.get(focus), view.recent(), language);
    }
  }

  private void drawFooter(ScreenArea footer) {
    PartCounts counts = view.counts();
    footer.put(
        1,
        0,
        language.say(
            "label.counts",
            counts.total(),
            counts.of(Disposition.ACCEPT),
            counts.noGo(),
            counts.of(Disposition.REWORK),
            counts.of(Disposition.SCRAP),
            counts.of(Disposition.REVIEW)),
        TextColour.STRONG);

    String broker = brokerText();
    footer.right(
        1, broker + " ", feed == null || feed.online() ? TextColour.PLAIN : TextColour.AMBER);
    List<Map.Entry<String, Boolean>> links = new ArrayList<>(view.instruments().entrySet());
    Boolean pedal = view.pedal();
    if (pedal != null) {
      links.add(Map.entry(language.say("label.pedal"), pedal));
    }
    // The lost ones come first, so that they are seen when the row is full.
    links.sort(Map.Entry.comparingByValue());
    ScreenArea row =
        footer.rows(1, 1).columns(0, Math.max(20, footer.width() - ScreenArea.widthOf(broker) - 2));
    int column = 1;
    for (Map.Entry<String, Boolean> link : links) {
      boolean up = link.getValue();
      column =
          row.put(
                  column,
                  0,
                  link.getKey() + " " + language.say(up ? "label.connected" : "label.disconnected"),
                  up ? TextColour.GREEN : TextColour.RED)
              + 2;
    }

    footer.rows(2, 1).fill(TextColour.BAR);
    footer.centre(2, controls.keyHelp(view), TextColour.BAR);
  }

  private String brokerText() {
    if (feed == null) {
      return language.say("label.broker-none");
    }
    String state =
        language.say(
            feed.online()
                ? "label.broker-online"
                : feed.trouble() == null ? "label.broker-connecting" : "label.broker-away");
    return language.say("label.broker", feed.url().replace("tcp://", "") + " " + state)
        + (feed.backlog() > 1 || (feed.backlog() > 0 && !feed.online())
            ? ", " + language.say("label.backlog", feed.backlog())
            : "");
  }
}
