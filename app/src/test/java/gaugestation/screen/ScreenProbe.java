package gaugestation.screen;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.graphics.TextImage;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import gaugestation.gauges.GaugeBook;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.inspection.cycle.CycleInput;
import gaugestation.inspection.cycle.CycleThread;
import gaugestation.plan.People;
import gaugestation.plan.Plan;
import gaugestation.plan.StationFolder;
import gaugestation.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The real keys and layout without their threads: the caller gives the time, and reads the text.
 */
public final class ScreenProbe implements StationObserver {
  private final KeyControls controls;
  private StationView view;
  private Long keyAt;
  private long tickedAt;

  public ScreenProbe(
      CycleThread station,
      StationFolder folder,
      GaugeBook book,
      Function<String, Plan> plans,
      People people,
      BooleanSupplier frozen) {
    PlanCatalog catalog =
        new PlanCatalog() {
          @Override
          public List<String> names() {
            return folder.planNames();
          }

          @Override
          public Plan load(String name) {
            return plans.apply(name);
          }

          @Override
          public People people() {
            return people;
          }
        };
    controls = new KeyControls(station, catalog, book, () -> view, frozen, Language.EN);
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

  public void pass(CycleInput input) {
    controls.pass(input);
  }

  /** The screen at 80x24. */
  public List<String> lines() {
    TextImage picture =
        new ScreenLayout(view, null, Set.of(), Map.of(), controls).draw(new TerminalSize(80, 24));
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
    return VerdictBanner.of(view, Language.EN).caption();
  }
}
