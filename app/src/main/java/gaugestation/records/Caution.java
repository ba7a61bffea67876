package gaugestation.records;

import gaugestation.text.Language;
import gaugestation.text.Names;

/** Something that the operator should know, though gauging goes on. */
public enum Caution {
  CLOCK_UNSET,
  PLAN_EDITED,
  HUB_PLAN,
  PLAN_AWAITED,
  BACKUP_FAILED,
  OFFSET_FILE,
  HUB_AWAY;

  public String message(Language language) {
    return language.say("caution." + Names.of(this));
  }
}
