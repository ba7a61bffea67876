package gaugestation.inspection.cycle;

import gaugestation.inspection.Refusal;
import gaugestation.plan.People;
import gaugestation.records.Alarm;
import org.jspecify.annotations.Nullable;

/**
 * Who answers for a void or for an accepted shift.
 *
 * @param role as shown by a badge; null if none was, and the highest where the station lists nobody
 */
record Signature(@Nullable String name, People.@Nullable Role role) {
  void require(People.Role wanted, Alarm.Code otherwise) throws Refusal {
    if (role == null || role.compareTo(wanted) < 0) {
      throw new Refusal(otherwise);
    }
  }
}
