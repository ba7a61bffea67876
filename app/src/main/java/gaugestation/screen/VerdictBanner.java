package gaugestation.screen;

import gaugestation.inspection.Prompt;
import gaugestation.inspection.StationView;
import gaugestation.records.Disposition;
import gaugestation.records.FeatureResult;
import gaugestation.records.FeatureStatus;
import gaugestation.records.Result;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The verdict, told three ways: by word, by sign and by colour. */
record VerdictBanner(String word, String sign, String caption, TextColour colour) {

  static VerdictBanner of(StationView view, Language language) {
    return switch (view.outcome()) {
      case JUDGED -> verdict(view.verdict().orElseThrow(), language);
      case SWEEPING -> new VerdictBanner("", "", language.say("caption.sweeping"), TextColour.IDLE);
      case MEASURING ->
          new VerdictBanner("", "", language.say("caption.measuring"), TextColour.IDLE);
      case NOT_MEASURED ->
          view.prompt() instanceof Prompt.SetMasters
              ? waiting(view, language)
              : named("not-measured", "!", TextColour.BAR, language);
      case VOIDED -> named("voided", "", TextColour.IDLE, language);
      case NONE, MASTERED, STEP_TAKEN -> waiting(view, language);
    };
  }

  /** When a master or a gauge comes due, the last verdict must stay in sight, but make way. */
  static void draw(StationView view, Language language, ScreenArea area) {
    VerdictBanner banner = of(view, language);
    boolean due =
        view.prompt() instanceof Prompt.SetMasters
            || (view.gaugesInUse().hasLock() && view.verdict().isPresent());
    if (!due || banner.equals(waiting(view, language)) || banner.word().isEmpty()) {
      banner.draw(area);
      return;
    }
    int third = area.width() / 3;
    new VerdictBanner(banner.sign(), "", banner.caption(), banner.colour())
        .draw(area.columns(0, third));
    waiting(view, language).draw(area.columns(third, area.width()));
  }

  private static VerdictBanner waiting(StationView view, Language language) {
    if (view.gaugesInUse().hasLock()) {
      return named("locked", "!", TextColour.BAR, language);
    } else if (view.prompt() instanceof Prompt.SetMasters) {
      return named("master", "○", TextColour.ASKING, language);
    } else if (!view.shown().isEmpty()) {
      return named("next-step", "→", TextColour.IDLE, language);
    }
    boolean mastered = view.outcome() == StationView.Outcome.MASTERED;
    return new VerdictBanner(
        language.say("banner.ready"),
        "",
        language.say(mastered ? "caption.mastered" : "caption.ready"),
        TextColour.IDLE);
  }

  private static VerdictBanner named(
      String key, String sign, TextColour colour, Language language) {
    return new VerdictBanner(
        language.say("banner." + key), sign, language.say("caption." + key), colour);
  }

  private static VerdictBanner verdict(Result result, Language language) {
    Disposition disposition = result.disposition();
    Optional<FeatureResult> cause =
        result.features().stream()
            .filter(f -> f.disposition() == disposition && f.status() != FeatureStatus.OK)
            .findFirst();
    List<String> classes =
        disposition == Disposition.ACCEPT
            ? result.features().stream()
                .map(FeatureResult::sizeClass)
                .filter(Objects::nonNull)
                .toList()
            : List.of();
    String letters = String.join(" ", classes);
    String word =
        language.say("banner." + Names.of(disposition))
            + (letters.matches("[A-E]( [A-E])?") ? " " + letters : "");
    String caption =
        language.say("caption." + Names.of(disposition), result.seq())
            + (classes.isEmpty() ? "" : " · " + language.say("caption.class", letters))
            + cause
                .map(f -> " · " + f.name() + ": " + FeatureRows.statusText(f, language))
                .orElse("")
            + ShiftText.ofResult(result, language);
    return switch (disposition) {
      case ACCEPT ->
          cause.isEmpty()
              ? new VerdictBanner(word, "✓", caption, TextColour.GO)
              : new VerdictBanner(word + " !", "✓", caption, TextColour.CAUTION);
      case REWORK -> new VerdictBanner(word, "←", caption, TextColour.REWORK);
      case SCRAP -> new VerdictBanner(word, "✗", caption, TextColour.SCRAP);
      case REVIEW -> new VerdictBanner(word, "?", caption, TextColour.REVIEW);
    };
  }

  private void draw(ScreenArea area) {
    area.fill(colour);
    // Beside another banner, a caption needs a second row.
    List<String> lines =
        ScreenArea.widthOf(caption) > area.width() ? area.wrap(caption) : List.of(caption);
    int top = area.height() - Math.min(2, lines.size());
    if (!word.isEmpty()) {
      BigFont.draw(area.rows(0, top), sign.isEmpty() ? word : sign + " " + word, colour);
    }
    area.centre(top, lines.get(0), colour);
    area.centre(top + 1, String.join(" ", lines.subList(1, lines.size())), colour);
  }
}
