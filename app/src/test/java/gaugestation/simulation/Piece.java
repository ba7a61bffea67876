package gaugestation.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * A part or a master, with its true sizes in micrometres.
 *
 * @param sizes by instrument or typed feature; the minimeter's counts from the master's size
 */
record Piece(int number, Map<String, Integer> sizes, boolean plugFails) {

  /** About one size in seven is bad, and many lie on a limit or next to it. */
  static Piece part(int number, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Piece(
        number,
        Map.of(
            "mic",
            random.nextInt(17_989, 18_012),
            "mini",
            random.nextInt(1, 17),
            "probe",
            random.nextInt(0, 34),
            "radio",
            random.nextInt(9_989, 10_012),
            "Length",
            random.nextInt(39_989, 40_012),
            "Width",
            random.nextInt(39_989, 40_012)),
        random.nextInt(6) == 0);
  }

  static Piece master(int number) {
    Map<String, Integer> sizes = new HashMap<>(part(number, 0).sizes);
    sizes.put("mini", 0);
    return new Piece(number, sizes, false);
  }

  boolean isMaster() {
    return sizes.get("mini") == 0;
  }
}
