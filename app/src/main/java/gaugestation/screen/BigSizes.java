package gaugestation.screen;

import static java.util.Objects.requireNonNullElse;

import gaugestation.inspection.StationView;
import gaugestation.plan.Feature;
import gaugestation.plan.ValueSource;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.text.Language;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part's sizes side by side, in digits that can be read from the bench. */
final class BigSizes {
  /** The digits, the names under them, and an empty row. */
  static final int HEIGHT = BigFont.HEIGHT + 2;

  private static final int GAP = 4;

  private record Size(Feature feature, @Nullable FeatureResult result) {
    String digits() {
      BigDecimal value = result == null ? null : result.value();
      return value == null ? "---" : feature.unit().show(value);
    }

    /** The limits count too, so that the sizes keep their places from part to part. */
    int width() {
      BigDecimal limit = requireNonNullElse(feature.limits().max(), feature.limits().middle());
      return Math.max(BigFont.width(digits()), BigFont.width(feature.unit().show(limit))) + GAP;
    }

    boolean isBad() {
      return result != null && result.disposition() != Disposition.ACCEPT;
    }
  }

  private BigSizes() {}

  /** Returns the rows used: none if the plan has only limit gauges. */
  static int draw(
      ScreenArea area, StationView view, List<Feature> features, Feature focus, Language language) {
    List<Size> all =
        features.stream()
            .filter(
                feature ->
                    feature.kind().isJudged()
                        && !(feature.source() instanceof ValueSource.LimitGauge))
            .map(feature -> new Size(feature, view.shown(feature.name()).orElse(null)))
            .toList();
    if (all.isEmpty()) {
      return 0;
    }
    int places = area.width() / all.stream().mapToInt(Size::width).max().orElseThrow();
    // Where not all fit, the bad ones matter most.
    List<Size> chosen =
        all.stream()
            .sorted(
                Comparator.comparing((Size size) -> !size.isBad())
                    .thenComparing(size -> size.result() == null)
                    .thenComparing(size -> !size.feature().equals(focus)))
            .limit(places)
            .sorted(Comparator.comparingInt(all::indexOf))
            .toList();
    for (int i = 0; i < chosen.size(); i++) {
      int width = area.width() / chosen.size();
      draw(area.columns(i * width + 1, width - 2), chosen.get(i), language);
    }
    return HEIGHT;
  }

  private static void draw(ScreenArea area, Size size, Language language) {
    FeatureResult result = size.result();
    TextColour colour = result == null ? TextColour.PLAIN : TextColour.of(result.status());
    BigFont.draw(area.rows(0, BigFont.HEIGHT), size.digits(), colour);
    area.centre(
        BigFont.HEIGHT,
        size.feature().label()
            + (result == null ? "" : ": " + FeatureRows.statusText(result, language)),
        colour);
  }
}
