package gaugestation.screen;

import gaugestation.inspection.FeatureResult;
import gaugestation.inspection.GaugeEnd;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationView;
import gaugestation.inspection.Status;
import gaugestation.metrology.Limits;
import gaugestation.plan.Feature;
import gaugestation.plan.Source;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row a feature: its name, a tolerance bar with a pointer between the limits, and the value. */
final class FeatureRows {
  private static final int STATUS_WIDTH = 11;
  private static final int VALUE_WIDTH = 12;

  private final StationView view;
  private final List<Feature> features;
  private final Map<String, BigDecimal> pointers;
  private final Language language;

  FeatureRows(
      StationView view,
      List<Feature> features,
      Map<String, BigDecimal> pointers,
      Language language) {
    this.pointers = pointers;
    this.view = view;
    this.features = features;
    this.language = language;
  }

  static String statusText(FeatureResult result, Language language) {
    GaugeEnd failed = result.evidence().failed();
    return language.say(
        failed == null ? "status." + Names.of(result.status()) : "gauge." + Names.of(failed));
  }

  /** Shows as many as fit, with the one in focus and the step's own among them. */
  void draw(Area area, int focus) {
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
            area.width() / 5,
            features.stream().mapToInt(f -> Area.widthOf(f.label())).max().orElse(0));
    int limitWidth =
        features.stream()
            .flatMap(f -> Stream.of(limit(f, f.limits().min()), limit(f, f.limits().max())))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    for (int i = 0; i < count; i++) {
      Feature feature = features.get(first + i);
      Area row = area.rows(i * pitch, pitch);
      boolean next =
          view.prompt() instanceof Prompt.Measure step && step.features().contains(feature);
      row.put(0, 0, first + i == focus ? "►" : " ", Ink.STRONG);
      row.columns(2, nameWidth).put(0, 0, feature.label(), next ? Ink.STRONG : Ink.PLAIN);
      row.columns(2, area.width() - 2).put(0, 1, feature.callout().text(), Ink.PLAIN);
      drawResult(row.columns(nameWidth + 3, area.width()).rows(0, 1), feature, limitWidth);
    }
    if (scrolls) {
      area.put(
          2,
          count,
          "↑↓ " + language.say("label.more", first + 1, first + count, features.size()),
          Ink.PLAIN);
    }
  }

  private void drawResult(Area row, Feature feature, int limitWidth) {
    FeatureResult result = view.shown(feature.name()).orElse(null);
    Ink ink = result == null ? Ink.PLAIN : Ink.of(result.status());
    if (feature.source() instanceof Source.LimitGauge) {
      row.columns(0, row.width() - 2 * STATUS_WIDTH)
          .put(0, 0, feature.callout().text() + "  " + PromptText.ids(view, feature), Ink.PLAIN);
      if (result != null) {
        row.columns(0, row.width() - 1)
            .right(
                0,
                result.status() == Status.OK
                    ? language.say("gauge.pass")
                    : statusText(result, language),
                ink);
      }
      return;
    }
    BigDecimal typed =
        view.prompt() instanceof Prompt.Measure step ? step.typed().get(feature.name()) : null;
    // A size typed over wires is not yet the pitch diameter that the bar shows.
    BigDecimal value = result == null ? typed : result.value();
    boolean onScale = result != null || feature.method().isEmpty();
    int barWidth = Math.max(7, row.width() - 2 * (limitWidth + 1) - VALUE_WIDTH - STATUS_WIDTH - 2);
    row.columns(0, limitWidth).right(0, limit(feature, feature.limits().min()), Ink.PLAIN);
    drawBar(row.columns(limitWidth + 1, barWidth), feature, onScale ? value : null, ink);
    row.put(limitWidth + barWidth + 2, 0, limit(feature, feature.limits().max()), Ink.PLAIN);
    if (value != null) {
      row.columns(0, row.width() - STATUS_WIDTH - 1)
          .right(
              0,
              " " + feature.unit().showWithSymbol(value),
              result == null ? Ink.PLAIN : Ink.STRONG);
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
          ink);
    } else if (live != null) {
      row.columns(0, row.width() - STATUS_WIDTH - 1)
          .right(0, " (" + feature.unit().show(live) + ")", Ink.LIVE);
    }
  }

  private void drawBar(Area bar, Feature feature, @Nullable BigDecimal value, Ink pointer) {
    Limits limits = feature.limits();
    Scale scale = new Scale(limits, bar.width(), Math.max(1, bar.width() / 8));
    for (int cell = 0; cell < bar.width(); cell++) {
      if ((cell == scale.low() && limits.min() != null)
          || (cell == scale.high() && limits.max() != null)) {
        bar.put(cell, 0, cell == scale.low() ? "├" : "┤", Ink.STRONG);
      } else if (feature.rule().isUncertain(scale.sizeAt(cell), limits)) {
        bar.put(cell, 0, "~", Ink.AMBER);
      } else if (!limits.contains(scale.sizeAt(cell))) {
        bar.put(cell, 0, "·", Ink.RED);
      } else {
        bar.put(
            cell, 0, "─", feature.warning().contains(scale.sizeAt(cell)) ? Ink.GREEN : Ink.AMBER);
      }
    }
    BigDecimal live = pointers.get(feature.name());
    if (live != null) {
      bar.put(scale.cellOf(live), 0, "▲", Ink.LIVE);
    }
    if (value != null) {
      bar.put(scale.cellOf(value), 0, "█", pointer);
    }
  }

  private static String limit(Feature feature, @Nullable BigDecimal limit) {
    return limit == null ? "" : feature.unit().show(limit);
  }
}
