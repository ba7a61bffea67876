package gaugestation.store.backup;

import gaugestation.store.Database;
import gaugestation.store.PlanStore;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** All that a salvage has found, as it is put back. */
final class SalvagedEvents implements LostEvents {
  private record Found(Salvage salvage, Salvage.Place place) implements Entry {
    @Override
    public long seq() {
      return place.seq();
    }

    @Override
    public long position() {
      return place.position();
    }

    @Override
    public boolean checked() {
      return place.checked();
    }

    @Override
    public String text() throws IOException {
      return salvage.text(place);
    }
  }

  private final Salvage salvage;

  SalvagedEvents(Salvage salvage) {
    this.salvage = salvage;
  }

  /** Every event once. A result whose position is lost follows the result before it. */
  @Override
  public List<Entry> entries() {
    NavigableMap<Integer, Salvage.Place> before = new TreeMap<>();
    salvage.others.forEach(place -> before.put(place.position(), place));
    List<Salvage.Place> all = new ArrayList<>();
    long seq = 0;
    for (Salvage.Place result : salvage.places) {
      while (!before.isEmpty() && before.firstKey() < result.position()) {
        all.add(before.pollFirstEntry().getValue());
      }
      if (result.seq() > seq) {
        all.add(result);
      }
      seq = result.seq();
    }
    all.addAll(before.values());
    return all.stream().<Entry>map(place -> new Found(salvage, place)).toList();
  }

  @Override
  public long unreadAfter(long position) {
    BitSet read = salvage.positions;
    int end = (int) Math.min(Salvage.MOST_EVENTS, Math.max(salvage.lastStored, read.length() - 1L));
    return position >= end
        ? 0
        : end - position - read.get((int) position + 1, end + 1).cardinality();
  }

  @Override
  public Map<Long, Long> lostVoids() {
    Map<Long, Long> lost = new TreeMap<>(salvage.voided);
    lost.values()
        .removeIf(
            position ->
                position < 0
                    || position > Salvage.MOST_EVENTS
                    || salvage.positions.get(position.intValue()));
    return lost;
  }

  @Override
  public Set<String> storePlans(Database database, Set<String> wanted) throws SQLException {
    return new PlanStore(database).addFiles(wanted, salvage.files);
  }
}
