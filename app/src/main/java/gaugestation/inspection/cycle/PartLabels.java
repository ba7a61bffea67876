package gaugestation.inspection.cycle;

import gaugestation.inspection.ShiftState;
import gaugestation.plan.PartTracking;
import gaugestation.records.Disposition;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.text.Names;
import org.jspecify.annotations.Nullable;

/** The serial number and the kind of the part in hand. Neither is ever lent to the next part. */
final class PartLabels {
  private final PartTracking tracking;
  private @Nullable String serial;
  private boolean measuredBefore;
  private PartKind marked = PartKind.PRODUCTION;
  private boolean firstOffDue;
  private boolean dueBeforeLastPart;
  private boolean toolChanged;
  private boolean begunBefore;

  PartLabels(PartTracking tracking) {
    this.tracking = tracking;
    setUpAnew(false);
  }

  ShiftState state(ShiftState.@Nullable Check check) {
    return new ShiftState(serial, lacksSerial(), kind(), firstOffDue, toolChanged, check);
  }

  @Nullable String serial() {
    return serial;
  }

  boolean lacksSerial() {
    return tracking.serial() && serial == null;
  }

  /** Whether this number belongs to another part than the one in hand. */
  boolean isAnother(String other) {
    return serial != null && !Names.key(serial).equals(Names.key(other));
  }

  /** A part that was made earlier says nothing of a new set-up, so a recheck is no first-off. */
  PartKind kind() {
    if (measuredBefore || marked == PartKind.RECHECK) {
      return PartKind.RECHECK;
    }
    return firstOffDue ? PartKind.FIRST_OFF : marked;
  }

  void giveSerial(String number, boolean known) {
    serial = number;
    measuredBefore = known;
  }

  void mark(PartKind kind) {
    marked = kind;
  }

  boolean isEmpty() {
    return serial == null && marked == PartKind.PRODUCTION;
  }

  void clear() {
    serial = null;
    measuredBefore = false;
    begunBefore = false;
    marked = PartKind.PRODUCTION;
  }

  void setUpAnew(boolean partInHand) {
    begunBefore = partInHand;
    firstOffDue = tracking.firstOff();
  }

  /** The job goes on after a crash, and its first-off was good before that. */
  void releaseSetUp() {
    firstOffDue = false;
  }

  void changeTool() {
    toolChanged = true;
    setUpAnew(false);
  }

  /** Only a first-off that was begun after the set-up, and checked whole, releases it. */
  void partDone(Result result, boolean whole) {
    dueBeforeLastPart = firstOffDue;
    firstOffDue &=
        !(whole
            && !begunBefore
            && result.kind() == PartKind.FIRST_OFF
            && result.disposition() == Disposition.ACCEPT);
    toolChanged = false;
    clear();
  }

  void takeBack() {
    firstOffDue |= dueBeforeLastPart;
  }
}
