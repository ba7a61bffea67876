package gaugestation.study;

import gaugestation.screen.ShopTerminal;
import gaugestation.text.Language;
import gaugestation.text.Printable;
import gaugestation.text.TextOutput;
import java.util.List;

/**
 * Speaks to the appraiser on standard error.
 *
 * @param wraps whether long lines are broken between words; a script gets each message as one line
 */
record StudyVoice(TextOutput output, Language language, boolean wraps) {

  StudyVoice(TextOutput output, Language language) {
    this(output, language, ShopTerminal.isPresent());
  }

  /** The words under "study.KEY". */
  String words(String key, Object... arguments) {
    return language.say("study." + key, arguments);
  }

  void say(String key, Object... arguments) {
    tell(words(key, arguments));
  }

  void tell(String text) {
    (wraps ? Printable.wrapped(text) : List.of(text)).forEach(output::tell);
  }
}
