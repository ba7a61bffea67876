package gaugestation.screen;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.graphics.TextImage;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import gaugestation.gauges.GaugeBook;
import gaugestation.inspection.Inspector;
import gaugestation.inspection.Station;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The real keys and layout without their threads: the caller gives the time, and reads the text.
 */
public final class ScreenProbe implements StationObserver {
  private final Controls controls;
  private StationView view;
  private Long keyAt;
  private long tickedAt;

  public ScreenProbe(
      Station station,
      StationFolder folder,
      GaugeBook book,
      Function<String, Plan> plans,
      BooleanSupplier frozen) {
    PlanShelf shelf =
        new PlanShelf() {
          @Override
          public List<String> names() {
            return folder.planNames();
          }

          @Override
          public Plan load(String name) {
            return plans.apply(name);
          }
        };
    controls = new Controls(station, shelf, book, () -> view, frozen, Language.EN);
  }

  @Override
  public void changed(StationView next) {
    view = next;
  }

  @Override
  public void pedalWentDown() {
    view = view.withoutVerdict();
  }

  /** A line end is Enter, and the arrows and ESC stand for their keys. */
  public void key(char key, long time) {
    keyAt = time;
    controls.accept(
        switch (key) {
          case '\n' -> new KeyStroke(KeyType.Enter);
          case '↑' -> new KeyStroke(KeyType.ArrowUp);
          case '↓' -> new KeyStroke(KeyType.ArrowDown);
          case '\u001b' -> new KeyStroke(KeyType.Escape);
          default -> new KeyStroke(key, false, false);
        },
        time,
        time);
  }

  public void tick(long time) {
    tickedAt = time;
    controls.tick(time);
  }

  public boolean holdsKeysBack() {
    return keyAt != null && tickedAt - keyAt < 100_000_000;
  }

  public void pass(boolean takesStep, Consumer<Inspector> order) {
    controls.pass(takesStep, order);
  }

  /** The screen at 80x24. */
  public List<String> lines() {
    TextImage picture =
        new Layout(view, null, Set.of(), Map.of(), controls).draw(new TerminalSize(80, 24));
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < 24; row++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < 80; column++) {
        line.append(picture.getCharacterAt(column, row).getCharacterString());
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** The words under the banner's big letters. */
  public String caption() {
    return Banner.of(view, Language.EN).caption();
  }
}
