package gaugestation.screen;

import gaugestation.inspection.Disposition;
import gaugestation.inspection.FeatureResult;
import gaugestation.inspection.Prompt;
import gaugestation.inspection.Result;
import gaugestation.inspection.StationView;
import gaugestation.inspection.Status;
import gaugestation.text.Language;
import gaugestation.text.Names;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The verdict, told three ways: by word, by sign and by colour. */
record Banner(String word, String sign, String caption, Ink ink) {

  static Banner of(StationView view, Language language) {
    return switch (view.outcome()) {
      case JUDGED -> verdict(view.verdict().orElseThrow(), language);
      case SWEEPING -> new Banner("", "", language.say("caption.sweeping"), Ink.IDLE);
      case MEASURING -> new Banner("", "", language.say("caption.measuring"), Ink.IDLE);
      case NOT_MEASURED ->
          view.prompt() instanceof Prompt.SetMasters
              ? waiting(view, language)
              : named("not-measured", "!", Ink.BAR, language);
      case VOIDED -> named("voided", "", Ink.IDLE, language);
      case NONE, MASTERED, STEP_TAKEN -> waiting(view, language);
    };
  }

  /** When a master or a gauge comes due, the last verdict must stay in sight, but make way. */
  static void draw(StationView view, Language language, Area area) {
    Banner banner = of(view, language);
    boolean due =
        view.prompt() instanceof Prompt.SetMasters
            || (view.outfit().hasLock() && view.verdict().isPresent());
    if (!due || banner.equals(waiting(view, language)) || banner.word().isEmpty()) {
      banner.draw(area);
      return;
    }
    int third = area.width() / 3;
    new Banner(banner.sign(), "", banner.caption(), banner.ink()).draw(area.columns(0, third));
    waiting(view, language).draw(area.columns(third, area.width()));
  }

  private static Banner waiting(StationView view, Language language) {
    if (view.outfit().hasLock()) {
      return named("locked", "!", Ink.BAR, language);
    } else if (view.prompt() instanceof Prompt.SetMasters) {
      return named("master", "○", Ink.ASKING, language);
    } else if (!view.shown().isEmpty()) {
      return named("next-step", "→", Ink.IDLE, language);
    }
    boolean mastered = view.outcome() == StationView.Outcome.MASTERED;
    return new Banner(
        language.say("banner.ready"),
        "",
        language.say(mastered ? "caption.mastered" : "caption.ready"),
        Ink.IDLE);
  }

  private static Banner named(String key, String sign, Ink ink, Language language) {
    return new Banner(language.say("banner." + key), sign, language.say("caption." + key), ink);
  }

  private static Banner verdict(Result result, Language language) {
    Disposition disposition = result.disposition();
    Optional<FeatureResult> cause =
        result.features().stream()
            .filter(f -> f.disposition() == disposition && f.status() != Status.OK)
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
                .orElse("");
    return switch (disposition) {
      case ACCEPT ->
          cause.isEmpty()
              ? new Banner(word, "✓", caption, Ink.GO)
              : new Banner(word + " !", "✓", caption, Ink.CAUTION);
      case REWORK -> new Banner(word, "←", caption, Ink.REWORK);
      case SCRAP -> new Banner(word, "✗", caption, Ink.SCRAP);
      case REVIEW -> new Banner(word, "?", caption, Ink.REVIEW);
    };
  }

  private void draw(Area area) {
    area.fill(ink);
    if (!word.isEmpty()) {
      BigFont.draw(area.rows(0, area.height() - 1), sign.isEmpty() ? word : sign + " " + word, ink);
    }
    area.centre(area.height() - 1, caption, ink);
  }
}
