package gaugestation.statistics.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One reading of a study that is to be taken. */
public record StudyTurn(String part, String appraiser, int trial) {
  /**
   * Trial by trial, each appraiser in turn takes all the parts, each time in a new order, so that
   * nobody remembers a value and a drift does not look like a difference between parts.
   */
  public static List<StudyTurn> shuffled(
      int parts, List<String> appraisers, int trials, Random random) {
    List<String> order =
        new ArrayList<>(IntStream.rangeClosed(1, parts).mapToObj(String::valueOf).toList());
    List<StudyTurn> turns = new ArrayList<>();
    for (int trial = 1; trial <= trials; trial++) {
      for (String appraiser : appraisers) {
        Collections.shuffle(order, random);
        // A part that came twice running would be left in the gauge.
        if (parts > 1
            && !turns.isEmpty()
            && turns.get(turns.size() - 1).part.equals(order.get(0))) {
          Collections.swap(order, 0, 1 + random.nextInt(parts - 1));
        }
        for (String part : order) {
          turns.add(new StudyTurn(part, appraiser, trial));
        }
      }
    }
    return turns;
  }
}
