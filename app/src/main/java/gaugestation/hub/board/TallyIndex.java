package gaugestation.hub.board;

import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.hub.store.HubIndex;
import gaugestation.records.FeatureResult;
import gaugestation.records.Result;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Notes what a transaction changes in the tallies, in one row. Each result counts in more than a
 * dozen tallies, and writing those at every commit would cost more than the events do. {@link
 * TallyFold} writes them for many commits at once.
 */
public final class TallyIndex implements HubIndex {
  /** The end of the year 2999. A time that is outside 1970 to this counts as the nearer one. */
  static final long END_OF_TIME = 32_503_680_000_000L;

  /** The parts of one stream in five minutes. */
  record Slot(PartStream stream, long start) {}

  private record Known(String key, double classWidth) {}

  private final HubDatabase database;
  private final Map<Slot, Tally> changes = new LinkedHashMap<>();
  private final Map<FeatureLimits, Known> known = new HashMap<>();

  public TallyIndex(HubDatabase database) {
    this.database = database;
  }

  @Override
  public void add(HubEvent event) {
    count(event, 1);
  }

  @Override
  public void remove(HubEvent event) {
    count(event, -1);
  }

  private void count(HubEvent event, long times) {
    Result result = event.result();
    if (result == null) {
      return;
    }
    long time = Math.max(0, Math.min(END_OF_TIME - 1, event.time()));
    Slot slot = new Slot(PartStream.of(event.station(), result.job()), time - time % Grain.FINEST);
    Tally tally = changes.computeIfAbsent(slot, any -> new Tally());
    tally.counts.add(result, time, event.voided(), times);
    if (event.voided() || !result.isProduction()) {
      return;
    }
    for (FeatureResult feature : result.features()) {
      FeatureLimits limits = FeatureLimits.of(feature);
      Known stored =
          known.computeIfAbsent(limits, any -> new Known(limits.key(), limits.classWidth()));
      tally
          .features
          .computeIfAbsent(
              stored.key(),
              any -> new ValueTally(HubDatabase.label(feature.balloon().before(feature.size()))))
          .add(feature, limits, stored.classWidth(), times);
    }
  }

  @Override
  public void flush() throws SQLException {
    if (changes.isEmpty()) {
      return;
    }
    Packer out = new Packer();
    changes.forEach(
        (slot, tally) -> {
          slot.stream().write(out);
          out.number(slot.start());
          out.block(tally.counts.bytes());
          out.block(tally.sizes());
        });
    database.insert(
        "INSERT INTO tally_changes SELECT coalesce(max(number), 0) + 1, ? FROM tally_changes",
        out.bytes());
    changes.clear();
    known.clear();
  }

  /** Hands on what {@link #flush} wrote. */
  static void read(byte[] changes, BiConsumer<Slot, Tally> sink) {
    Unpacker in = new Unpacker(changes);
    while (in.hasMore()) {
      sink.accept(new Slot(PartStream.read(in), in.number()), new Tally(in.block(), in.block()));
    }
  }
}
