package gaugestation.screen;

import gaugestation.plan.Feature;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.FeatureStatus;
import gaugestation.records.Result;
import gaugestation.text.Language;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One feature's recent parts between its limits, the newest on the right. */
final class RunChart {
  /** The title, two limits, and three rows between them. */
  static final int LEAST_HEIGHT = 6;

  private static final int LABEL_WIDTH = 10;

  /** Low, middle and high in a cell. Half blocks are missing from Debian's console fonts. */
  private static final String STEPS = ".·°";

  private RunChart() {}

  static void draw(ScreenArea area, Feature feature, List<Result> recent, Language language) {
    ScreenArea plot =
        area.rows(1, area.height() - 1).columns(LABEL_WIDTH + 1, area.width() - LABEL_WIDTH - 2);
    if (plot.height() < 4 || !feature.kind().isJudged()) {
      return;
    }
    // A part that was judged by other limits might lie beyond these lines, and yet be good.
    List<FeatureResult> all =
        recent.stream()
            .filter(Result::isProduction)
            .flatMap(result -> result.feature(feature.name()).stream())
            .filter(point -> point.limits().isSameAs(feature.limits()))
            .toList();
    int pitch = area.width() >= 120 ? 2 : 1;
    List<FeatureResult> points =
        all.subList(Math.max(0, all.size() - plot.width() / pitch), all.size());
    area.put(
        2,
        0,
        language.say("label.chart", feature.label() + " " + feature.size(), points.size()),
        TextColour.PLAIN);

    // A low chart keeps its rows for the good parts, and draws the bad ones on the limits.
    ToleranceScale scale = new ToleranceScale(feature.limits(), plot.height(), plot.height() / 9);
    ScreenArea labels = area.rows(1, plot.height()).columns(0, LABEL_WIDTH);
    drawLimit(feature, feature.limits().min(), scale.low(), labels, plot);
    drawLimit(feature, feature.limits().max(), scale.high(), labels, plot);
    for (int i = 0; i < points.size(); i++) {
      drawPoint(points.get(i), scale, plot.columns(i * pitch, 1));
    }
  }

  private static void drawLimit(
      Feature feature, @Nullable BigDecimal limit, int cell, ScreenArea labels, ScreenArea plot) {
    if (limit != null) {
      labels.right(plot.height() - 1 - cell, feature.unit().show(limit), TextColour.PLAIN);
      plot.put(0, plot.height() - 1 - cell, "─".repeat(plot.width()), TextColour.PLAIN);
    }
  }

  private static void drawPoint(FeatureResult point, ToleranceScale scale, ScreenArea column) {
    BigDecimal value = point.value();
    FeatureStatus status = point.status();
    int cell;
    String mark = mark(status);
    if (value == null) {
      // A limit gauge gives no size, only a side.
      cell =
          status == FeatureStatus.OVER
              ? scale.cells() - 1
              : status == FeatureStatus.UNDER ? 0 : scale.cells() / 2;
    } else if (point.disposition() == Disposition.ACCEPT) {
      int step = scale.stepOf(value, STEPS.length());
      cell = step / STEPS.length();
      mark = String.valueOf(STEPS.charAt(step % STEPS.length()));
    } else {
      cell = scale.cellOf(value);
    }
    column.put(0, column.height() - 1 - cell, mark, TextColour.of(status));
  }

  private static String mark(FeatureStatus status) {
    return switch (status) {
      case OK, NEAR_LIMIT -> "•";
      case OVER -> "▲";
      case UNDER -> "▼";
      case UNCERTAIN -> "?";
    };
  }
}
