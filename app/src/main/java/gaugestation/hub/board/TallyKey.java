package gaugestation.hub.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import gaugestation.text.Names;
import gaugestation.text.Sha256;
import java.nio.ByteBuffer;

/**
 * Where a tally is kept. A plant has ever more lots and tags, so a part counts under several
 * labels, and a page reads only the rows of the label that it asks for.
 *
 * @param label {@link #PLAIN}, {@link #MARKED}, or the hash of one lot or tag
 * @param stream the hash of its {@link PartStream}
 */
record TallyKey(long label, Grain grain, long start, long stream) {
  /** Rows without regard to lots and tags. They are kept for an hour and longer. */
  static final long PLAIN = 0;

  /** A row for each mixture of lot and tags. They are kept for a day and shorter. */
  static final long MARKED = 1;

  /** Its rows have the tags too, since a lot is short. They are kept for a day and longer. */
  static long ofLot(String lot) {
    return hash("lot\0" + lot);
  }

  /** Its rows are kept for a day and longer. */
  static long ofTag(String name, String value) {
    return hash("tag\0" + Names.key(name) + "\0" + Names.key(value));
  }

  /** The label under which rows of this grain hold the same parts. */
  static long at(Grain grain, long label) {
    return grain == Grain.FIVE_MINUTES || (grain == Grain.HOUR && label != PLAIN) ? MARKED : label;
  }

  static long hash(String text) {
    return ByteBuffer.wrap(Sha256.digest().digest(text.getBytes(UTF_8))).getLong();
  }
}
