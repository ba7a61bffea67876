package gaugestation.inspection.cycle;

import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Job;
import gaugestation.inspection.Refusal;
import gaugestation.plan.People;
import gaugestation.records.Alarm;
import gaugestation.text.Json;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Who is at the station, and who signs for what needs a role. */
final class BadgeLogin {
  /** What was refused for want of a role. A badge signs for it only while its alarm stands. */
  private record Request(Alarm alarm, People.Role role, Consumer<Signature> action) {}

  private static final Map<Alarm.Code, People.Role> WANTED =
      Map.of(
          Alarm.Code.BADGE_NEEDED,
          People.Role.OPERATOR,
          Alarm.Code.SETTER_NEEDED,
          People.Role.SETTER,
          Alarm.Code.QUALITY_NEEDED,
          People.Role.QUALITY);

  private final People people;
  private final StationState state;
  private final EventRecorder recorder;
  private @Nullable Request request;

  BadgeLogin(People people, StationState state, EventRecorder recorder) {
    this.people = people;
    this.state = state;
    this.recorder = recorder;
  }

  /** Raises the alarm for a badge that was scanned where its code would be shown or stored. */
  boolean refuses(CycleInput input) {
    boolean misplaced = people.isListed() && people.isBadgeIn(input.text());
    if (misplaced) {
      state.withdrawVerdict();
      state.raise(new Refusal(Alarm.Code.BADGE_MISPLACED));
    }
    return misplaced;
  }

  /** The job under the name of whoever is logged in. */
  Job named(Job job) {
    if (state.loggedIn != null) {
      return job.withOperator(state.loggedIn.name());
    }
    // The form has no name then, and the one from before a crash must not be lost by it.
    return people.isListed() && job.operator() == null ? job.withOperator(operator()) : job;
  }

  private @Nullable String operator() {
    return state.cycle == null ? null : state.cycle.parts().job().operator();
  }

  /** Runs the action in the operator's name, or in the given one if the job has none. */
  void signed(@Nullable String otherwise, Consumer<Signature> action) {
    String operator = operator();
    People.Role role =
        !people.isListed()
            ? People.Role.QUALITY
            : state.loggedIn == null ? null : state.loggedIn.role();
    action.accept(new Signature(operator == null ? otherwise : operator, role));
    Alarm alarm = state.alarm;
    People.Role wanted = alarm == null ? null : WANTED.get(alarm.code());
    request = alarm == null || wanted == null ? null : new Request(alarm, wanted, action);
  }

  /** Signing logs nobody in, so that the operator does not go on under a setter's name. */
  void scanned(String code) {
    People.Person person = people.withBadge(code).orElse(null);
    if (person == null) {
      state.raise(new Refusal(Alarm.Code.UNKNOWN_BADGE));
    } else if (request != null
        && request.alarm().equals(state.alarm)
        && person.role().compareTo(request.role()) >= 0) {
      request.action().accept(new Signature(person.name(), person.role()));
    } else {
      change(person);
    }
  }

  void logOut() {
    change(null);
  }

  private void change(People.@Nullable Person person) {
    String before = state.loggedIn == null ? operator() : state.loggedIn.name();
    // If the record cannot be stored, the last person's role must not stay.
    state.loggedIn = null;
    state.alarm = null;
    state.attempt(
        () -> {
          if (person != null) {
            recorder.notice(
                "login", new Json().put("name", person.name()).put("role", person.role()));
          } else if (before != null) {
            recorder.notice("logout", new Json().put("name", before));
          }
          if (state.cycle != null) {
            PartSequence parts = state.cycle.parts();
            parts.goOnAs(parts.job().withOperator(person == null ? null : person.name()));
          }
          state.loggedIn = person;
        });
  }
}
