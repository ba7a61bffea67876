package gaugestation.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thing that happens on the shop floor. Its two numbers pick the details. A step makes sense in
 * any state, so that any of them can be left out of a failing sequence.
 */
record Step(Kind kind, int a, int b) {

  /** Each with its share of all steps. */
  enum Kind {
    FOLLOW_PROMPT(30),
    PART(10),
    MASTER(3),
    PEDAL(10),
    PEDAL_TWICE(2),
    FAIL_PEDAL(1),
    SPACE(4),
    HELD_SPACE(2),
    DATA_BUTTON(4),
    CANCEL_AT_GAUGE(1),
    MARK(4),
    TYPE(4),
    CORRECT(2),
    UNDO(3),
    MASTER_KEY(2),
    SPARE_KEY(1),
    JOB(3),
    SERIAL(4),
    TAG(2),
    KIND_KEY(2),
    TOOL_CHANGE(2),
    BADGE(3),
    PEOPLE(1),
    DISPOSITION(1),
    EDIT_PLAN(1),
    GAUGE_CHECK(3),
    WIRE_FAULT(5),
    UNPLUG(2),
    DISK(2),
    BUSY(3),
    FROZEN_SCREEN(1),
    WAIT(3),
    RESTART(2);

    private final int share;

    Kind(int share) {
      this.share = share;
    }
  }

  private static final List<Kind> KINDS =
      Stream.of(Kind.values())
          .flatMap(kind -> Collections.nCopies(kind.share, kind).stream())
          .toList();

  /** Each shift starts on a plan of its own, and lacks some kinds, so that the others go deeper. */
  static List<Step> shift(long seed, int length) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Kind> left =
        Stream.of(Kind.values())
            .filter(kind -> random.nextInt(4) > 0 || kind == Kind.FOLLOW_PROMPT)
            .collect(Collectors.toSet());
    List<Kind> kinds = KINDS.stream().filter(left::contains).toList();
    return IntStream.range(0, length)
        .mapToObj(
            i ->
                new Step(
                    i == 0 ? Kind.JOB : kinds.get(random.nextInt(kinds.size())),
                    random.nextInt(1000),
                    random.nextInt(1000)))
        .toList();
  }

  static Step parse(String text) {
    String[] words = text.split(" ");
    return new Step(Kind.valueOf(words[0]), Integer.parseInt(words[1]), Integer.parseInt(words[2]));
  }

  @Override
  public String toString() {
    return kind + " " + a + " " + b;
  }
}
