package gaugestation.screen;

import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationView;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.plan.Feature;
import gaugestation.plan.ValueSource;
import gaugestation.records.FeatureResult;
import gaugestation.records.FeatureStatus;
import gaugestation.records.GaugeEnd;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row a feature: its name, a tolerance bar with a pointer between the limits, and the value. */
record FeatureRows(
    StationView view, List<Feature> features, Map<String, BigDecimal> pointers, Language language) {
  private static final int STATUS_WIDTH = 11;
  private static final int VALUE_WIDTH = 12;

  static String statusText(FeatureResult result, Language language) {
    GaugeEnd failed = result.measurement().failed();
    if (result.kind() == Characteristic.VISUAL && failed != null) {
      return language.say("status.failed");
    } else if (!result.kind().isJudged()) {
      return "";
    }
    return language.say(
        failed == null ? "status." + Names.of(result.status()) : "gauge." + Names.of(failed));
  }

  /** Shows as many as fit, with the one in focus and the step's own among them. */
  void draw(ScreenArea area, int focus) {
    int pitch = area.height() >= 2 * features.size() ? 2 : 1;
    boolean scrolls = features.size() > area.height();
    int count = scrolls ? area.height() - 1 : features.size();
    // From the step's first feature on, as far as the one in focus allows.
    int top = view.prompt().features().stream().findFirst().map(features::indexOf).orElse(focus);
    int first =
        Math.max(
            0,
            Math.min(Math.max(focus - count + 1, Math.min(top, focus)), features.size() - count));
    int nameWidth =
        Math.min(
            area.width() / 4,
            features.stream().mapToInt(f -> ScreenArea.widthOf(f.label())).max().orElse(0));
    int limitWidth =
        features.stream()
            .flatMap(f -> Stream.of(limit(f, f.limits().min()), limit(f, f.limits().max())))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    for (int i = 0; i < count; i++) {
      Feature feature = features.get(first + i);
      ScreenArea row = area.rows(i * pitch, pitch);
      boolean next =
          view.prompt() instanceof Prompt.Measure step && step.features().contains(feature);
      row.put(0, 0, first + i == focus ? "►" : " ", TextColour.STRONG);
      row.columns(2, nameWidth)
          .put(
              0,
              0,
              shortened(feature.label(), nameWidth),
              next ? TextColour.STRONG : TextColour.PLAIN);
      row.columns(2, area.width() - 2).put(0, 1, feature.size(), TextColour.PLAIN);
      drawResult(row.columns(nameWidth + 3, area.width()).rows(0, 1), feature, limitWidth);
    }
    if (scrolls) {
      area.put(
          2,
          count,
          "↑↓ " + language.say("label.more", first + 1, first + count, features.size()),
          TextColour.PLAIN);
    }
  }

  private void drawResult(ScreenArea row, Feature feature, int limitWidth) {
    FeatureResult result = view.shown(feature.name()).orElse(null);
    TextColour colour = result == null ? TextColour.PLAIN : TextColour.of(result.status());
    if (feature.source() instanceof ValueSource.LimitGauge) {
      row.columns(0, row.width() - 2 * STATUS_WIDTH)
          .put(0, 0, feature.size() + "  " + PromptText.ids(view, feature), TextColour.PLAIN);
      if (result != null) {
        row.columns(0, row.width() - 1)
            .right(
                0,
                result.status() == FeatureStatus.OK
                    ? language.say("gauge.pass")
                    : statusText(result, language),
                colour);
      }
      return;
    }
    BigDecimal typed =
        view.prompt() instanceof Prompt.Measure step ? step.typed().get(feature.name()) : null;
    // A size typed over wires is not yet the pitch diameter that the bar shows.
    BigDecimal value = result == null ? typed : result.value();
    boolean onScale = result != null || feature.method().isEmpty();
    int barWidth = Math.max(7, row.width() - 2 * (limitWidth + 1) - VALUE_WIDTH - STATUS_WIDTH - 2);
    Limits limits = result == null ? feature.limits() : result.limitsWithBonus();
    if (feature.kind().isJudged()) {
      row.columns(0, limitWidth).right(0, limit(feature, limits.min()), TextColour.PLAIN);
      drawBar(
          row.columns(limitWidth + 1, barWidth), feature, limits, onScale ? value : null, colour);
      row.put(limitWidth + barWidth + 2, 0, limit(feature, limits.max()), TextColour.PLAIN);
    } else {
      row.put(0, 0, feature.size(), TextColour.PLAIN);
    }
    if (value != null) {
      row.columns(0, row.width() - STATUS_WIDTH - 1)
          .right(
              0,
              " " + feature.unit().showWithSymbol(value),
              result == null ? TextColour.PLAIN : TextColour.STRONG);
    }
    BigDecimal live = pointers.get(feature.name());
    if (result != null) {
      String sizeClass = result.sizeClass();
      row.put(
          row.width() - STATUS_WIDTH,
          0,
          sizeClass == null
              ? statusText(result, language)
              : language.say("caption.class", sizeClass),
          colour);
    } else if (live != null) {
      row.columns(0, row.width() - STATUS_WIDTH - 1)
          .right(0, " (" + feature.unit().show(live) + ")", TextColour.LIVE);
    }
  }

  private void drawBar(
      ScreenArea bar,
      Feature feature,
      Limits limits,
      @Nullable BigDecimal value,
      TextColour pointer) {
    Limits warning =
        feature.bonus() == null
            ? feature.warning()
            : feature.warning().map(limits.upper().subtract(feature.limits().upper())::add);
    ToleranceScale scale = new ToleranceScale(limits, bar.width(), Math.max(1, bar.width() / 8));
    for (int cell = 0; cell < bar.width(); cell++) {
      if ((cell == scale.low() && limits.min() != null)
          || (cell == scale.high() && limits.max() != null)) {
        bar.put(cell, 0, cell == scale.low() ? "├" : "┤", TextColour.STRONG);
      } else if (feature.rule().isUncertain(scale.sizeAt(cell), limits)) {
        bar.put(cell, 0, "~", TextColour.AMBER);
      } else if (!limits.contains(scale.sizeAt(cell))) {
        bar.put(cell, 0, "·", TextColour.RED);
      } else {
        bar.put(
            cell,
            0,
            "─",
            warning.contains(scale.sizeAt(cell)) ? TextColour.GREEN : TextColour.AMBER);
      }
    }
    BigDecimal live = pointers.get(feature.name());
    if (live != null) {
      bar.put(scale.cellOf(live), 0, "▲", TextColour.LIVE);
    }
    if (value != null) {
      bar.put(scale.cellOf(value), 0, "█", pointer);
    }
  }

  private static String limit(Feature feature, @Nullable BigDecimal limit) {
    return limit == null ? "" : feature.unit().show(limit);
  }

  /** Its end tells Hole.1 from Hole.2, so it is the middle that goes. */
  private static String shortened(String label, int width) {
    return label.length() <= width || width < 8
        ? label
        : label.substring(0, width - 4) + "…" + label.substring(label.length() - 3);
  }
}
